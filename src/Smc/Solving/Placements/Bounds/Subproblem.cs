using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// What a domain leaves open, packed for quick passes: the pairs that are free or could block, and the holders of those.
/// </summary>
/// <remarks>
/// In the Lagrangian relaxation each holder chooses its own cutoff and pairs. A pair's weight is split among its holders as
/// <em>gains</em>, and a pair that could block has a <em>reward</em> for each holder that is content without it.
/// </remarks>
internal sealed class Subproblem
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Subproblem(Target target, Domain domain, int[] candidates)
    {
        Ladders ladders = target.Ladders;
        Target = target;
        List<OpenPair> pairs = [];
        int[] numbers = new int[ladders.Market.PairCount];
        int[] counts = new int[ladders.Holders.Count];
        foreach (int pair in candidates)
        {
            (bool isFree, bool canBlock) = (domain.StateOf(pair) == PairState.Free, domain.CanBlock(pair));
            if (isFree || canBlock)
            {
                pairs.Add(new OpenPair(pair, isFree, canBlock));
                numbers[pair] = pairs.Count;
                foreach (int rung in ladders.RungsOf(pair))
                {
                    counts[ladders.Rungs[rung].Holder]++;
                }
            }
        }

        (Pairs, Offers) = ([.. pairs], new Offer[counts.Sum()]);
        List<Chooser> choosers = [];
        for (int holder = 0, next = 0; holder < counts.Length; next += counts[holder++])
        {
            if (counts[holder] > 0)
            {
                choosers.Add(Pack(holder, choosers.Count, next, numbers, domain));
            }

            MinimumsMet += Math.Min(domain.Taken(holder), ladders.Holders.Minimums[holder]);
        }

        Choosers = [.. choosers];
        Rows = [.. target.Requirements.Select(row => Restrict(row, numbers, domain))];
        Settled = target.PerMinimum * MinimumsMet;
        for (int pair = 0; pair < numbers.Length; pair++)
        {
            Settled = domain.StateOf(pair) == PairState.Matched ? Outward.Sum(Settled, target.Weights[pair]) : Settled;
        }

        FreeCount = Pairs.Count(pair => pair.IsFree);
    }

    public Target Target { get; }

    public OpenPair[] Pairs { get; }

    /// <summary>Each chooser's pairs, best first.</summary>
    public Offer[] Offers { get; }

    public Chooser[] Choosers { get; }

    /// <summary>What the requirements still ask, of the free pairs by their numbers in <see cref="Pairs"/>.</summary>
    public Requirement[] Rows { get; }

    /// <summary>What the matched pairs add to the objective, rounded up.</summary>
    public double Settled { get; }

    public int FreeCount { get; }

    private int MinimumsMet { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Chooser Pack(int holder, int number, int first, int[] numbers, Domain domain)
    {
        Ladders ladders = Target.Ladders;
        (int next, bool holdsHighest) = (first, false);
        for (int index = ladders.First[holder]; index < ladders.First[holder + 1]; index++)
        {
            Rung rung = ladders.Rungs[index];
            holdsHighest |= rung.Level == domain.Highest(holder) && domain.StateOf(rung.Pair) == PairState.Matched;
            if (numbers[rung.Pair] > 0)
            {
                ref OpenPair pair = ref Pairs[numbers[rung.Pair] - 1];
                (pair.First < 0 ? ref pair.First : ref pair.Second < 0 ? ref pair.Second : ref pair.Third) = next;
                Offers[next++] = new Offer { Chooser = number, Level = rung.Level, Need = rung.Need, IsFree = pair.IsFree };
            }
        }

        int seats = ladders.Holders.Seats[holder] - domain.Taken(holder);
        int lacking = Math.Max(0, ladders.Holders.Minimums[holder] - domain.Taken(holder));
        return new Chooser(holder, first, next, seats, lacking, domain.Lowest(holder), domain.Highest(holder), holdsHighest);
    }

    private Requirement Restrict(Requirement row, int[] numbers, Domain domain)
    {
        (List<int> pairs, List<double> worths, double met) = ([], [], row.PerMinimum * MinimumsMet);
        for (int term = 0; term < row.Pairs.Length; term++)
        {
            if (domain.StateOf(row.Pairs[term]) == PairState.Matched)
            {
                met = Outward.Sum(met, row.Worths[term]);
            }
            else if (domain.StateOf(row.Pairs[term]) == PairState.Free)
            {
                pairs.Add(numbers[row.Pairs[term]] - 1);
                worths.Add(row.Worths[term]);
            }
        }

        return new Requirement([.. pairs], [.. worths], row.PerMinimum, -Outward.Sum(met, -row.Least));
    }
}

/// <summary>
/// A pair of a <see cref="Subproblem"/>, with its offers at its left agent, its right agent and its group, or -1.
/// </summary>
internal struct OpenPair(int pair, bool isFree, bool canBlock)
{
    public readonly int Pair = pair;
    public readonly bool IsFree = isFree;
    public readonly bool CanBlock = canBlock;
    public int First = -1;
    public int Second = -1;
    public int Third = -1;

    public readonly int HolderCount => Third < 0 ? 2 : 3;

    public readonly int OfferAt(int place) => place == 0 ? First : place == 1 ? Second : Third;
}

/// <summary>A pair on one holder's list, at the multipliers of the moment.</summary>
internal struct Offer
{
    public double Gain;
    public double Reward;
    public int Level;
    public int Need;
    public int Chooser;
    public bool IsFree;
    public bool IsTaken;
}

/// <summary>A holder of a <see cref="Subproblem"/>.</summary>
/// <param name="Holder">The agent or group.</param>
/// <param name="First">Its first offer.</param>
/// <param name="End">The offer after its last.</param>
/// <param name="Seats">Its seats that no matched pair takes.</param>
/// <param name="Lacking">How many of those its minimum still needs.</param>
/// <param name="Lowest">Its lowest cutoff.</param>
/// <param name="Highest">Its highest cutoff.</param>
/// <param name="HoldsHighest">Whether a matched pair is at that level, which makes it a cutoff even if no offer is there.</param>
internal readonly record struct Chooser(
    int Holder, int First, int End, int Seats, int Lacking, int Lowest, int Highest, bool HoldsHighest);
