using Smc.Solving.Placements.Bounds;
using Smc.Solving.Placements.Cutoffs;
using Smc.Solving.Placements.Strict;

namespace Smc.Solving.Placements;

/// <summary>
/// The search for one <see cref="Target"/>. One lane anneals and another proves. They do equal work in each round and learn of
/// each other's answers only between rounds, so the result is the same on one thread as on two.
/// </summary>
internal sealed class TargetSearch(Target target, IReferee referee, Problem problem)
{
    private const long FirstRound = 100_000;
    private const long LongestRound = 20_000_000;

    // Verifying an answer takes about this much for each agent, and should not take most of a round.
    private const long WorkPerAgent = 2_000;

    // Below this a round is over before a second thread would have started.
    private const long LeastForThreads = 1_000_000;

    private ProvingLane? _proving;
    private AnnealingLane? _annealing;
    private long _rounds;
    private long _roundWork = FirstRound;

    /// <summary>The work that each lane has been given.</summary>
    public long Work { get; private set; }

    /// <summary>Does one round, and returns false once the referee has been given the best answer and its bound.</summary>
    public bool Advance()
    {
        if (_proving is null && !Prepare())
        {
            return false;
        }

        (ProvingLane proving, AnnealingLane annealing) = (_proving!, _annealing!);
        _rounds++;
        proving.Card.BeginRound(turn: 2 * _rounds);
        annealing.Card.BeginRound(turn: (2 * _rounds) + 1);
        Action[] jobs = [() => proving.Advance(_roundWork, problem.Counters), () => annealing.Advance(_roundWork, problem.Counters)];
        try
        {
            if (problem.Threads == 1 || _roundWork < LeastForThreads)
            {
                // The first round is the prover's alone, because that is all that most small markets need.
                Array.ForEach(_rounds == 1 ? jobs[..1] : jobs, job => job());
            }
            else if (!Worker.RunAll(problem.Deadline, jobs))
            {
                throw problem.Deadline.Expire();
            }
        }
        finally
        {
            referee.Tighten(proving.Bound);
        }

        Work += _roundWork;
        _roundWork = Math.Min(2 * _roundWork, Math.Max(LongestRound, WorkPerAgent * problem.Market.AgentCount));
        return !proving.IsFinished;
    }

    /// <summary>Prunes the market, and returns whether that leaves anything to search for.</summary>
    private bool Prepare()
    {
        using Counters.Phase timing = problem.Counters.Time("pruning");
        Domain domain = new(target, problem.Deadline);
        double bound = domain.IsEmpty ? double.NegativeInfinity : double.PositiveInfinity;
        if (!domain.IsEmpty && Rotations.Solve(target, domain, problem.Deadline) is (int[] pairs, double best))
        {
            referee.Offer(pairs, turn: 1);
            bound = best;
        }

        referee.Tighten(bound);
        if (bound <= referee.Standard.Enough)
        {
            return false;
        }

        Choices choices = new(target, domain);
        _proving = new ProvingLane(target, domain, choices, new Scorecard(referee), problem);
        _annealing = new AnnealingLane(target, choices, new Scorecard(referee), problem.Deadline);
        return true;
    }
}
