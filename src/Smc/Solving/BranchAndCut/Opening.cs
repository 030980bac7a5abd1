using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The rounds before the tree. In one, a thread dives while another solves the root. In the next, all of them dive from
/// the root. A large market first has a rough round, in which one thread anneals while another finds a bound, and a guide
/// for the dive, by a first-order method. With periods, annealing takes the place of every dive.
/// </summary>
internal sealed class Opening(Problem problem, Incumbent incumbent, SearchTeam team, Assignment assignment)
{
    /// <summary>From this many agents the rough round pays for itself.</summary>
    public const int LargeAgents = 160;

    private const int FirstColumnsPerAgent = 5;

    // Until their cuts arrive, the first covers cost nothing, so the bound of the first few solves does not move.
    private const int FewestRootSolves = 6;

    // With this many agents in pairs that block the assignment, a dive may take hours, so annealing goes on while it gains.
    private const int MostContested = 4_000;

    // Annealing has stalled after this many epochs in a row that each closed less than this part of the gap.
    private const int Patience = 3;
    private const double WorthwhileGain = 0.01;
    private const int ShortEpochs = 2;

    private readonly Market _market = problem.Market;

    private bool HasPeriods => problem.Question.Periods is not null;

    /// <summary>Returns the root.</summary>
    public Node Run()
    {
        int[] columns = [.. PairsOf(incumbent.Current.Check), .. CheapestPairs()];
        (Guide Guide, int[] Pairs)? rough = null;
        if (_market.AgentCount >= LargeAgents)
        {
            rough = OpenRoughly(columns);
            columns = [.. PairsOf(incumbent.Current.Check)];
            AnnealTogether();
        }

        Node root = new(new Region(problem), incumbent.Current.UpperBound);
        BesideEachOther(
            (thread, bound) =>
            {
                Anneal(thread, bound, HasPeriods && _market.AgentCount < LargeAgents ? ShortEpochs : 0);
                thread.Improve(rough?.Pairs ?? columns, rough?.Guide ?? Guide.Of(problem, thread.Best.Check), bound);
            },
            (thread, _) => SolveRoot(thread, ref root, columns));
        DiveFromRoot();
        if (_market.AgentCount < LargeAgents)
        {
            AnnealTogether();
        }

        return root;
    }

    /// <summary>
    /// Leaves the second thread with the rows and columns that the root will need. Returns a guide, with its pairs.
    /// </summary>
    private (Guide, int[])? OpenRoughly(int[] columns)
    {
        (Guide, int[])? rough = null;
        BesideEachOther(
            (thread, bound) => Anneal(thread, bound, IsContested() ? int.MaxValue : ShortEpochs),
            (thread, bound) =>
            {
                using FirstOrderRoot root = new(thread.Problem, incumbent, thread.Best, assignment, columns);
                root.Run(bound);
                thread.Discard(root.Discarded);
                thread.Relaxation.Rebuild(root.Relaxation, maxAge: 0);
                rough = HasPeriods ? null : (root.Dive(), [.. root.Relaxation.Matchings.Support]);
            });
        return rough;
    }

    private void SolveRoot(SearchThread thread, ref Node root, int[] columns)
    {
        thread.Relaxation.Add(columns, covers: [], cuts: []);
        for (bool isDone = false; !isDone && !root.Region.IsEmpty && thread.Evaluate(root.Region) is { } step;)
        {
            bool hasStalled = Math.Abs(root.Bound - step.Bound) < Tolerances.RootStall * step.Bound;
            isDone = step.IsSettled || (hasStalled && thread.Relaxation.Solves > FewestRootSolves);
            root = root with { Bound = Math.Min(root.Bound, step.Bound) };
            incumbent.Tighten(Math.Max(root.Region.IsEmpty ? 0 : root.Bound, thread.Discarded));
        }
    }

    /// <summary>Every thread dives from the solved root, each trusting it differently, and then copies it.</summary>
    private void DiveFromRoot()
    {
        Relaxation root = team.All[1].Relaxation;
        int[] columns = HasPeriods ? [] : [.. team.All[0].Thresholds.Pairs];
        Round((thread, number, bound) =>
        {
            thread.Thresholds.AddPairs(columns);
            thread.DiveFrom(root, trust: 1 - (0.5 / (1 + (3 * number))), bound);
            if (thread.Relaxation != root)
            {
                thread.Relaxation.Rebuild(root, maxAge: int.MaxValue);
            }
        });
    }

    private void AnnealTogether()
    {
        if (HasPeriods)
        {
            Round((thread, _, bound) => Anneal(thread, bound, int.MaxValue));
        }
    }

    private void Anneal(SearchThread thread, double bound, int mostEpochs)
    {
        // A small market has few rotas to try, and a tree that will soon take over.
        long mostMoves = (long)_market.AgentCount * _market.AgentCount / 4;
        for (int epoch = 0, stalled = 0; epoch < mostEpochs && stalled < Patience; epoch++)
        {
            double before = thread.Best.Estimate;
            if (!thread.Anneal(bound, mostMoves))
            {
                return;
            }

            stalled = thread.Best.Estimate - before > WorthwhileGain * (bound - before) ? 0 : stalled + 1;
        }
    }

    /// <summary>One round, in which the first thread seeks matchings and the second a bound.</summary>
    private void BesideEachOther(Action<SearchThread, double> improve, Action<SearchThread, double> tighten)
    {
        Round(Work);

        void Work(SearchThread thread, int number, double bound)
        {
            try
            {
                (number == 0 ? improve : number == 1 ? tighten : null)?.Invoke(thread, bound);
            }
            catch (OperationCanceledException) when (!problem.Deadline.HasPassed)
            {
                // Only this thread was stopped, because the first has reached the gap.
            }

            if (number == 0 && bound <= thread.Cutoff)
            {
                // The second thread offers no matching, so it may be cut short at any moment without changing the result.
                team.All[1].Problem.Deadline.Stop();
            }
        }
    }

    /// <summary>
    /// One round, unless the gap is met. Each thread is given its number, and the bound as it was at the start.
    /// </summary>
    private void Round(Action<SearchThread, int, double> work)
    {
        double bound = incumbent.Current.UpperBound;
        if (!incumbent.IsProven)
        {
            team.Round((thread, number) => work(thread, number, bound));
        }
    }

    private bool IsContested() => _market.AgentCount > MostContested && problem.Question
        .BlockingPairs(new StabilityCheck(_market, Weights.OfPairs(_market, assignment.Pairs)))
        .SelectMany(pair => (int[])[_market.LeftOf(pair), _market.RightAgentOf(pair)])
        .Distinct()
        .Skip(MostContested)
        .Any();

    private IEnumerable<int> PairsOf(StabilityCheck check) =>
        check.Weights.Entries.Select(entry => _market.Find(entry.Left, entry.Right));

    /// <summary>Each agent's pairs that lose least at the prices of the maximum-welfare matching.</summary>
    private IEnumerable<int> CheapestPairs() => new PairWeights(_market, heavyBonus: 0, scale: 1, problem.Deadline)
        .BestAbove(assignment.Prices, FirstColumnsPerAgent, perSeat: 1);
}
