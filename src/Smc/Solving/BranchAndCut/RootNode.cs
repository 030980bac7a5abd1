using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The work before the first branch: it finds a good answer and solves the relaxation of the root node. The first worker,
/// called the primal worker, looks for answers, while the second, the dual worker, tightens the bound.
/// </summary>
/// <remarks>
/// The rounds are these. Each is left out once the gap is met.
/// <list type="number">
/// <item>In a large market, the primal worker anneals while the dual worker runs <see cref="FirstOrderRoot"/>.</item>
/// <item>With seats or periods, the <see cref="DecompositionRounds"/> follow.</item>
/// <item>The primal worker dives while the dual worker solves the root's relaxation by the simplex method.</item>
/// <item>Every worker dives from the solved relaxation, and takes a copy of it for the tree.</item>
/// <item>For a worst-off goal, every worker makes a <see cref="RelaxationDive"/> in its copy.</item>
/// </list>
/// With periods, annealing and rounding take the place of the dives, and there is one more round in which all workers anneal.
/// It comes before the simplex method in a large market, and last in a small one.
/// </remarks>
internal sealed class RootNode(Problem problem, Incumbent incumbent, WorkerPool workers, Assignment assignment)
{
    /// <summary>With fewer agents, the entire search takes no longer than annealing or a decomposition would.</summary>
    public const int FewestAgentsToPrepare = 24;

    /// <summary>From this many agents, the round of the first-order method pays for itself.</summary>
    public const int LargeMarketAgents = 160;

    private const int FirstColumnsPerAgent = 5;

    // The first covers cost nothing until their cuts arrive, so the bound stands still in the first few solves.
    private const int FewestRootSolves = 6;

    // With more agents than this in pairs that block the assignment, a dive may take hours. Annealing then runs until it stalls.
    private const int MostAgentsInBlockingPairs = 4_000;

    private const int FewEpochs = 2;

    private readonly Market _market = problem.Market;

    private bool HasPeriods => problem.Question.Periods is not null;

    private bool IsLarge => _market.AgentCount >= LargeMarketAgents;

    private bool CanDecompose => _market.AgentCount >= FewestAgentsToPrepare && DecompositionRounds.Suit(problem.Question);

    private Worker PrimalWorker => workers.All[0];

    private Worker DualWorker => workers.All[1];

    /// <summary>Runs the rounds, and returns the node from which the tree starts.</summary>
    public Node Solve()
    {
        int[] columns = [.. PairsOf(incumbent.Current.Check), .. PairsOfBestReducedCost()];
        DiveStart? diveStart = IsLarge ? RunFirstOrderRound(columns) : null;

        // The node does not get the decomposition's bound. Its descendants would long have that same one, and the tree could not
        // tell which of them is best.
        Node root = new(new Domain(problem), incumbent.Current.UpperBound);
        if (CanDecompose && (HasPeriods || DecompositionRounds.IsWide(incumbent.Current)) && !incumbent.IsProven)
        {
            new DecompositionRounds(problem, incumbent, workers, assignment.Prices).Run();
        }

        if (IsLarge)
        {
            columns = [.. PairsOf(incumbent.Current.Check)];
            AnnealOnAllWorkers();
        }

        root = RunSimplexRound(root, columns, diveStart);
        root = DiveOnAllWorkers(root);
        if (!IsLarge)
        {
            AnnealOnAllWorkers();
        }

        return root;
    }

    /// <summary>
    /// Leaves the dual worker's relaxation with the rows and columns that the root will need. Returns where the first dive
    /// should start, or null if it should start from the best answer.
    /// </summary>
    private DiveStart? RunFirstOrderRound(int[] columns)
    {
        DiveStart? diveStart = null;
        RunPrimalAndDual(
            primal: (worker, bound) =>
            {
                worker.Heuristics.Anneal(bound, IsDiveTooSlow() ? int.MaxValue : FewEpochs);
                worker.Heuristics.Polish(bound);
            },
            dual: (worker, bound) =>
            {
                using FirstOrderRoot root = new(worker.Problem, incumbent, worker.Incumbent.Best, assignment, columns);
                root.TightenBound(bound);
                worker.Incumbent.RecordPruned(root.PrunedBound);
                worker.Relaxation.Rebuild(root.Relaxation, maxAge: 0);

                // The decomposition's dive will do better than this one, unless there are floors, which it ignores.
                bool dives = !HasPeriods && !(CanDecompose && problem.Question.Floors.Count == 0);
                if (dives && root.Dive() is { } guide)
                {
                    diveStart = new DiveStart(guide, [.. root.Relaxation.Matchings.Support]);
                }
            });
        return diveStart;
    }

    /// <summary>Returns the bounded node. Without a <paramref name="diveStart"/>, the best answer guides the dive.</summary>
    private Node RunSimplexRound(Node root, int[] columns, DiveStart? diveStart)
    {
        // The dual worker may be stopped at any moment, so it keeps the node up to date after each solve.
        RunPrimalAndDual(primal: AnnealOrDive, dual: (worker, _) => CutAndPrice(worker));
        return root;

        void AnnealOrDive(Worker worker, double bound)
        {
            if (HasPeriods && !IsLarge)
            {
                worker.Heuristics.Anneal(bound, FewEpochs);
            }

            DiveStart start = diveStart ?? new DiveStart(StabilityEstimate.Of(problem, worker.Incumbent.Best.Check), columns);
            worker.Heuristics.Dive(start.Pairs, start.Guide, bound);
        }

        void CutAndPrice(Worker worker)
        {
            worker.Relaxation.Add(columns, covers: [], cuts: []);
            while (!root.Domain.IsEmpty)
            {
                if (worker.Evaluator.Evaluate(root.Domain) is not { } evaluation)
                {
                    return;
                }

                bool hasStalled = Math.Abs(root.Bound - evaluation.Bound) < Tolerances.RootStall * evaluation.Bound;
                root = root with { Bound = Math.Min(root.Bound, evaluation.Bound) };
                incumbent.Tighten(Math.Max(root.Domain.IsEmpty ? 0 : root.Bound, worker.Incumbent.PrunedBound));
                if (evaluation.HasConverged || (hasStalled && worker.Relaxation.Solves > FewestRootSolves))
                {
                    return;
                }
            }
        }
    }

    /// <summary>
    /// Every worker copies the dual worker's rows and columns, and looks for an answer near the root's solution. Returns the root
    /// node with its basis, so that no worker has to find that again.
    /// </summary>
    private Node DiveOnAllWorkers(Node root)
    {
        if (incumbent.IsProven)
        {
            return root;
        }

        Relaxation solved = DualWorker.Relaxation;
        WarmStart warmStart = solved.Save();
        int[] columns = HasPeriods ? [] : [.. PrimalWorker.Heuristics.ThresholdProgram.Pairs];
        workers.RunRoundUnlessProven((worker, number, bound) =>
        {
            // The workers round the levels at 1/2, 7/8, 13/14 and so on, so that their dives differ.
            double leastShare = 1 - (0.5 / (1 + (3 * number)));
            if (!HasPeriods)
            {
                worker.Heuristics.ThresholdProgram.AddPairs(columns);
            }

            worker.Heuristics.RoundOrDive(solved, leastShare, bound);
            if (worker != DualWorker)
            {
                worker.Relaxation.Rebuild(solved, maxAge: int.MaxValue);
                worker.Relaxation.Resume(warmStart);
            }
        });

        // A worst-off goal is held back by any one poor threshold, so it pays to fix the thresholds a few at a time.
        if (!HasPeriods && !problem.Question.Objective.IsAdditive)
        {
            workers.RunRoundUnlessProven((worker, number, bound) =>
            {
                RelaxationDive dive = new(worker.Problem, worker.Evaluator);
                if (dive.Solve(new Key[_market.AgentCount]) && dive.Run(number) is { } guide)
                {
                    worker.Heuristics.Dive(worker.Relaxation.Matchings.Support, guide, bound);
                }
            });
        }

        return root with { WarmStart = warmStart };
    }

    private void AnnealOnAllWorkers()
    {
        if (HasPeriods)
        {
            workers.RunRoundUnlessProven((worker, _, bound) => worker.Heuristics.Anneal(bound, mostEpochs: int.MaxValue));
        }
    }

    /// <summary>Runs a round in which the primal and the dual worker each have a job, and any other workers are idle.</summary>
    private void RunPrimalAndDual(Action<Worker, double> primal, Action<Worker, double> dual)
    {
        workers.RunRoundUnlessProven((worker, _, bound) =>
        {
            try
            {
                if (worker == PrimalWorker)
                {
                    primal(worker, bound);
                }
                else if (worker == DualWorker)
                {
                    dual(worker, bound);
                }
            }
            catch (OperationCanceledException) when (!problem.Deadline.HasPassed)
            {
                // The search has time left. Only the dual worker was stopped, by the lines below.
            }

            if (worker == PrimalWorker && bound <= worker.Incumbent.ObjectiveCutoff)
            {
                // The gap is met. The dual worker offers no matching, so stopping it at any moment cannot change the answer.
                DualWorker.Problem.Deadline.Stop();
            }
        });
    }

    private bool IsDiveTooSlow() => _market.AgentCount > MostAgentsInBlockingPairs && problem.Question
        .BlockingPairs(new StabilityCheck(_market, Weights.OfPairs(_market, assignment.Pairs)))
        .SelectMany(pair => (int[])[_market.LeftOf(pair), _market.RightAgentOf(pair)])
        .Distinct()
        .Skip(MostAgentsInBlockingPairs)
        .Any();

    private IEnumerable<int> PairsOf(StabilityCheck check) =>
        check.Weights.Entries.Select(entry => _market.Find(entry.Left, entry.Right));

    /// <summary>Each agent's few pairs that lose least welfare at the prices of the maximum-welfare assignment.</summary>
    private IEnumerable<int> PairsOfBestReducedCost() => new PairWeights(_market, heavyBonus: 0, scale: 1, problem.Deadline)
        .BestByReducedCost(assignment.Prices, FirstColumnsPerAgent, perSeat: 1);

    /// <summary>The guide of a dive, and the pairs that need columns before it starts.</summary>
    private sealed record DiveStart(StabilityEstimate Guide, int[] Pairs);
}
