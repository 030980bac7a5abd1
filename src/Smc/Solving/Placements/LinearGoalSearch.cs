using Smc.Core;
using Smc.Solving.Placements.Bounds;
using Smc.Solving.Placements.Cutoffs;
using Smc.Solving.Placements.Strict;

namespace Smc.Solving.Placements;

/// <summary>Finds the stable placement that is best for a <see cref="PlacementModel"/>, and proves it.</summary>
/// <remarks>
/// It first removes the pairs that no stable placement can use, and solves the market by <see cref="Rotations"/> if no tie is
/// left. Otherwise one worker runs branch and bound while another anneals. They do equal work in each round and learn of each
/// other's answers only between rounds, so the result is the same on one thread as on two.
/// </remarks>
internal sealed class LinearGoalSearch(PlacementModel model, ISharedIncumbent incumbent, Problem problem) : IMeteredSearch
{
    // The work of a round doubles from the first of these to the second.
    private const long FirstRoundWork = 100_000;
    private const long MostRoundWork = 10_000_000;

    // Verifying an answer takes about this much work for each agent. In a huge market, rounds grow until they are as long.
    private const long VerifyingWorkPerAgent = 1_000;

    // A round with less work than this is over before a second thread would have started.
    private const long LeastWorkForThreads = 1_000_000;

    // Branch and bound takes about 500 bytes for each pair, so a market with more pairs than this is only annealed.
    private const int MostPairsToProve = 4_000_000;

    // The lists are built again if propagation leaves less than this share of the pairs.
    private const double ShareWorthRebuilding = 0.8;

    // The answer that rotations give comes before those of all rounds.
    private const long TurnOfRotations = 1;

    private readonly RoundRunner _runner = new(problem.Deadline, problem.Threads, turnsTaken: TurnOfRotations);
    private PlacementWorker[]? _workers;
    private long _roundWork = FirstRoundWork;

    public long Work { get; private set; }

    public bool CanProve => _workers is not [AnnealingWorker];

    public bool Advance()
    {
        _workers ??= Presolve();
        if (_workers.Length == 0)
        {
            return false;
        }

        // Branch and bound has the first round to itself, because that is all that most small markets need.
        PlacementWorker[] workers = Work == 0 ? _workers[..1] : _workers;
        BranchAndBoundWorker? tree = _workers[0] as BranchAndBoundWorker;
        bool isShort = _roundWork < LeastWorkForThreads;
        try
        {
            _runner.Run(workers, (worker, _) => worker.Advance(_roundWork, problem.Counters), isShort);
        }
        finally
        {
            incumbent.Tighten(tree?.Bound ?? double.PositiveInfinity);
        }

        Work += _roundWork;
        _roundWork = Math.Min(2 * _roundWork, Math.Max(MostRoundWork, VerifyingWorkPerAgent * problem.Market.AgentCount));
        return tree is null || !tree.IsFinished;
    }

    public void Dispose()
    {
        // The search holds only managed memory.
    }

    /// <summary>Reduces the market, and returns the workers that search what is left. It returns none if that is all.</summary>
    private PlacementWorker[] Presolve()
    {
        using Counters.Phase timing = problem.Counters.Time("pruning");
        if (TrySolveByRotations(domain: null))
        {
            return [];
        }

        // Propagation may remove every tie, so rotations get a second chance after it.
        Domain domain = new(model, problem.Deadline);
        if (!domain.IsEmpty)
        {
            if (TrySolveByRotations(domain))
            {
                return [];
            }

            domain = DropIrrelevantPairs(domain);
        }

        if (domain.IsEmpty)
        {
            incumbent.Tighten(double.NegativeInfinity);
            return [];
        }

        SearchSpace space = new(model, domain, kept: model.Lists.PairsOf(incumbent.Best.Matching), problem.Deadline);
        AnnealingWorker annealing = new(model, space, new WorkerIncumbent(incumbent, model), problem.Deadline);
        return model.Weights.Length > MostPairsToProve
            ? [annealing]
            : [new BranchAndBoundWorker(model, domain, space, new WorkerIncumbent(incumbent, model), problem), annealing];
    }

    /// <summary>
    /// If many pairs can neither be matched nor block, replaces the model by one without them, which makes every pass over the
    /// market quicker. Returns the domain of the model that is then in use.
    /// </summary>
    private Domain DropIrrelevantPairs(Domain domain)
    {
        Market rest = problem.Market.Where((_, pair) => domain.StateOf(pair) != PairState.Excluded || domain.CanBlock(pair));
        if (rest.PairCount >= ShareWorthRebuilding * problem.Market.PairCount || model.Lists.HasGroupMoves)
        {
            return domain;
        }

        model = model.On(new PreferenceLists(problem.Question with { Market = rest }, problem.Deadline));
        return new Domain(model, problem.Deadline, domain.WorstSeats());
    }

    /// <summary>
    /// If seats are single and preferences strict, offers the best stable matching and its bound. Returns whether that proves
    /// the incumbent optimal, which it may not if the matching misses a floor.
    /// </summary>
    private bool TrySolveByRotations(Domain? domain)
    {
        // Rotations maximise and bound the sum of the weights, which says nothing about the value of a max-min model.
        PreferenceLists lists = model.Lists;
        if (model.IsMaxMin || !StrictLists.AreExact(lists, domain))
        {
            return false;
        }

        int[] possible =
            domain?.PairsThatAre(state => state != PairState.Excluded) ?? [.. Enumerable.Range(0, model.Weights.Length)];
        StrictLists strict = new(lists, possible, model.Weights, problem.Deadline);
        (int[] pairs, double weight) = Rotations.Solve(lists, strict, model.Weights, problem.Deadline);
        incumbent.Offer(Weights.OfPairs(lists.Market, pairs), TurnOfRotations);

        // With strict preferences every stable matching seats the same agents, so all of them meet the same minimums.
        double bound = Outward.Sum(weight, model.PerMinimum * model.MinimumsMetBy(pairs));
        incumbent.Tighten(bound);
        return bound <= incumbent.Best.ObjectiveCutoff;
    }
}
