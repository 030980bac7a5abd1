using Smc.Core;
using Smc.Solving.Placements.Bounds;
using Smc.Solving.Placements.Cutoffs;
using Smc.Solving.Placements.Strict;

namespace Smc.Solving.Placements;

/// <summary>
/// The search for one <see cref="Target"/>. One lane anneals and another proves. They do equal work in each round and learn of
/// each other's answers only between rounds, so the result is the same on one thread as on two.
/// </summary>
internal sealed class TargetSearch(Target target, IReferee referee, Problem problem) : IRounds
{
    private const long FirstRound = 100_000;
    private const long LongestRound = 10_000_000;

    // Verifying an answer takes about this much for each agent, and should not take most of a round.
    private const long WorkPerAgent = 1_000;

    // Below this a round is over before a second thread would have started.
    private const long LeastForThreads = 1_000_000;

    // The bounds take about 500 bytes a pair.
    private const int MostPairsToProve = 4_000_000;

    // Turn 1 belongs to the answer that rotations give.
    private readonly RoundRunner _runner = new(problem.Deadline, problem.Threads, turnsTaken: 1);
    private Lane[]? _lanes;
    private long _roundWork = FirstRound;

    public long Work { get; private set; }

    public bool CanProve => _lanes is not [AnnealingLane];

    public bool Advance()
    {
        if ((_lanes ??= Prepare()) is [])
        {
            return false;
        }

        // The first round is the prover's alone, because that is all that most small markets need.
        Lane[] lanes = Work == 0 ? _lanes[..1] : _lanes;
        ProvingLane? proving = _lanes[0] as ProvingLane;
        try
        {
            _runner.Run(lanes, (lane, _) => lane.Advance(_roundWork, problem.Counters), isShort: _roundWork < LeastForThreads);
        }
        finally
        {
            referee.Tighten(proving?.Bound ?? double.PositiveInfinity);
        }

        Work += _roundWork;
        _roundWork = Math.Min(2 * _roundWork, Math.Max(LongestRound, WorkPerAgent * problem.Market.AgentCount));
        return proving?.IsFinished != true;
    }

    /// <summary>Prunes the market, and returns the lanes for what that leaves, if anything.</summary>
    private Lane[] Prepare()
    {
        using Counters.Phase timing = problem.Counters.Time("pruning");
        if (IsSettledByRotations(domain: null))
        {
            return [];
        }

        // Pruning may remove every tie.
        Domain domain = new(target, problem.Deadline);
        if (HasNoAnswer(domain) || IsSettledByRotations(domain))
        {
            return [];
        }

        // Every pass over the market is quicker without the pairs that can neither be matched nor block.
        Market rest = problem.Market.Where((_, pair) => domain.StateOf(pair) != PairState.Excluded || domain.CanBlock(pair));
        if (rest.PairCount < 0.8 * problem.Market.PairCount && !target.Ladders.HasMoves)
        {
            target = target.On(new Ladders(problem.Question with { Market = rest }, problem.Deadline));
            domain = new Domain(target, problem.Deadline, domain.WorstSeats());
        }

        if (HasNoAnswer(domain))
        {
            return [];
        }

        Choices choices = new(target, domain, kept: target.Ladders.PairsOf(referee.Standard.Matching));
        AnnealingLane annealing = new(target, choices, new Scorecard(referee, target), problem.Deadline);
        return target.Weights.Length > MostPairsToProve
            ? [annealing]
            : [new ProvingLane(target, domain, choices, new Scorecard(referee, target), problem), annealing];
    }

    private bool HasNoAnswer(Domain domain)
    {
        referee.Tighten(domain.IsEmpty ? double.NegativeInfinity : double.PositiveInfinity);
        return domain.IsEmpty;
    }

    /// <summary>
    /// With strict preferences, offers the best stable matching and its bound. Only a floor can leave it unproven.
    /// </summary>
    private bool IsSettledByRotations(Domain? domain)
    {
        Ladders ladders = target.Ladders;
        if (!StrictLists.AreExact(ladders, domain))
        {
            return false;
        }

        int[] possible =
            domain?.PairsThatAre(state => state != PairState.Excluded) ?? [.. Enumerable.Range(0, target.Weights.Length)];
        StrictLists lists = new(ladders, possible, target.Weights);
        (int[] pairs, double weight) = Rotations.Solve(ladders, lists, target.Weights, problem.Deadline);
        referee.Offer(Weights.OfPairs(ladders.Market, pairs), turn: 1);

        // Every stable matching seats the same agents, so all meet the same minimums.
        double bound = Outward.Sum(weight, target.PerMinimum * target.MinimumsMetBy(pairs));
        referee.Tighten(bound);
        return bound <= referee.Standard.Enough;
    }
}
