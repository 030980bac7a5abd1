using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// The Lagrangian relaxation of one node, packed into arrays for quick passes. It has only the pairs that are free or can still
/// block, and their holders. <see cref="PreferenceLists"/> defines holders, levels and cutoffs.
/// </summary>
/// <remarks>
/// <para>
/// Each holder gets its own <em>copy</em> of each of its pairs, and its own <em>subproblem</em>: to choose a cutoff, and the
/// copies that fill its seats. Three kinds of constraint tie the holders together, and each is replaced by
/// <see cref="Multipliers"/>:
/// </para>
/// <list type="bullet">
/// <item>A pair's holders must agree on whether it is matched. Instead, each earns a <em>profit</em> if it takes its copy.</item>
/// <item>
/// A pair must be matched or have a holder that is satisfied without it. Instead, each holder that is satisfied and does not take
/// its copy earns the pair's <em>reward</em>, and the reward is subtracted once from the total.
/// </item>
/// <item>The side constraints must hold. Instead, each is added to the objective at a <em>price</em>.</item>
/// </list>
/// <para>
/// A pair's profits add up to its weight, with the prices included, plus its reward. For any multipliers, the sum of the holders'
/// best earnings then gives a bound, as <see cref="Certificate"/> shows. Each subproblem keeps a holder's seats and its cutoff
/// together, which ordinary linear relaxations do not. The rule on moves within a group is left out. Copying variables in this
/// way is from Guignard and Kim, "Lagrangean Decomposition: A Model Yielding Stronger Lagrangean Bounds" (1987).
/// </para>
/// </remarks>
internal sealed class Relaxation
{
    /// <summary>The relaxation of a domain as it is now.</summary>
    /// <param name="model">The model.</param>
    /// <param name="domain">The domain.</param>
    /// <param name="candidates">Pairs, in rising order, that include all those that are free or can block.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Relaxation(PlacementModel model, Domain domain, int[] candidates)
    {
        PreferenceLists lists = model.Lists;
        Model = model;
        List<RelaxedPair> pairs = [];

        // For each pair of the market, one more than its index in Pairs, or 0 if it is not there.
        int[] numbers = new int[lists.Market.PairCount];
        int[] copyCounts = new int[lists.Holders.Count];
        foreach (int pair in candidates)
        {
            bool isFree = domain.StateOf(pair) == PairState.Free;
            bool canBlock = domain.CanBlock(pair);
            if (isFree || canBlock)
            {
                pairs.Add(new RelaxedPair(pair, isFree, canBlock));
                numbers[pair] = pairs.Count;
                foreach (int index in lists.EntriesOf(pair))
                {
                    copyCounts[lists.Entries[index].Holder]++;
                }
            }
        }

        Pairs = [.. pairs];
        Copies = new PairCopy[copyCounts.Sum()];
        List<Subproblem> subproblems = [];
        int firstCopy = 0;
        int minimumsMet = 0;
        for (int holder = 0; holder < copyCounts.Length; holder++)
        {
            if (copyCounts[holder] > 0)
            {
                subproblems.Add(AddCopies(holder, subproblems.Count, firstCopy, numbers, domain));
                firstCopy += copyCounts[holder];
            }

            minimumsMet += Math.Min(domain.MatchedCount(holder), lists.Holders.Minimums[holder]);
        }

        Subproblems = [.. subproblems];
        Constraints = [.. model.Constraints.Select(constraint => Restrict(constraint, minimumsMet, numbers, domain))];
        MatchedValue = model.PerMinimum * minimumsMet;
        for (int pair = 0; pair < numbers.Length; pair++)
        {
            Debug.Assert(numbers[pair] > 0 || domain.StateOf(pair) != PairState.Free, "Every free pair is a candidate.");
            if (domain.StateOf(pair) == PairState.Matched)
            {
                MatchedValue = Outward.Sum(MatchedValue, model.Weights[pair]);
            }
        }

        FreeCount = Pairs.Count(pair => pair.IsFree);
    }

    public PlacementModel Model { get; }

    public RelaxedPair[] Pairs { get; }

    /// <summary>The copies of each subproblem in turn, each in the order of its holder's list.</summary>
    public PairCopy[] Copies { get; }

    public Subproblem[] Subproblems { get; }

    /// <summary>What the side constraints still ask of the free pairs, which they name by index in <see cref="Pairs"/>.</summary>
    public SideConstraint[] Constraints { get; }

    /// <summary>What the pairs that are already matched add to the objective, rounded up.</summary>
    public double MatchedValue { get; }

    /// <summary>How many of the pairs are free.</summary>
    public int FreeCount { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<PairCopy> CopiesOf(in Subproblem subproblem) => Copies.AsSpan(subproblem.First..subproblem.End);

    /// <summary>A side constraint, less what the matched pairs already give it.</summary>
    private static SideConstraint Restrict(SideConstraint constraint, int minimumsMet, int[] numbers, Domain domain)
    {
        List<int> pairs = [];
        List<double> coefficients = [];
        double met = constraint.PerMinimum * minimumsMet;
        for (int summand = 0; summand < constraint.Pairs.Length; summand++)
        {
            int pair = constraint.Pairs[summand];
            if (domain.StateOf(pair) == PairState.Matched)
            {
                met = Outward.Sum(met, constraint.Coefficients[summand]);
            }
            else if (domain.StateOf(pair) == PairState.Free)
            {
                pairs.Add(numbers[pair] - 1);
                coefficients.Add(constraint.Coefficients[summand]);
            }
        }

        // Negating a sum that is rounded up gives a difference that is rounded down.
        double lowerBound = -Outward.Sum(met, -constraint.LowerBound);
        return new SideConstraint([.. pairs], [.. coefficients], constraint.PerMinimum, lowerBound)
        {
            PerValue = constraint.PerValue,
            Agent = constraint.Agent,
        };
    }

    /// <summary>Writes a holder's copies from the index <paramref name="first"/> on, and returns its subproblem.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Subproblem AddCopies(int holder, int subproblem, int first, int[] numbers, Domain domain)
    {
        PreferenceLists lists = Model.Lists;
        int end = first;
        bool hasMatchAtMax = false;
        for (int index = lists.First[holder]; index < lists.First[holder + 1]; index++)
        {
            ListEntry entry = lists.Entries[index];
            hasMatchAtMax |= entry.Level == domain.MaxCutoff(holder) && domain.StateOf(entry.Pair) == PairState.Matched;
            if (numbers[entry.Pair] > 0)
            {
                ref RelaxedPair pair = ref Pairs[numbers[entry.Pair] - 1];
                pair.AddCopy(end);
                Copies[end] = new PairCopy
                {
                    Subproblem = subproblem,
                    Level = entry.Level,
                    SatisfiedAt = entry.SatisfiedAt,
                    IsFree = pair.IsFree,
                };
                end++;
            }
        }

        int seats = lists.Holders.Seats[holder] - domain.MatchedCount(holder);
        int shortfall = Math.Max(0, lists.Holders.Minimums[holder] - domain.MatchedCount(holder));
        Debug.Assert(shortfall <= seats, "A propagated domain keeps to the seats, and a minimum is within them.");
        return new Subproblem(
            holder, first, end, seats, shortfall, domain.MinCutoff(holder), domain.MaxCutoff(holder), hasMatchAtMax);
    }
}
