using Smc.Core;
using Smc.Solving.Decomposition;
using Smc.Solving.Programs;
using Smc.Solving.Rotas;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The rounds of the <see cref="RootNode"/> for markets with seats or periods, where the linear relaxation is weak. They take a
/// bound from the <see cref="DecomposedRelaxation"/>, and look for answers near that relaxation's solution.
/// </summary>
/// <remarks>
/// The rounds are these. Each is left out once the gap is met.
/// <list type="number">
/// <item>The first worker lowers the bound. With periods, every worker anneals, the first one afterwards.</item>
/// <item>
/// With seats, every worker rounds the relaxation by a <see cref="CoverDive"/>. It makes an answer of the result by a
/// <see cref="GuidedDive"/>, or by <see cref="ChainSearch.Repair"/> if there are periods.
/// </item>
/// <item>With periods, every worker runs an epoch of the <see cref="ChainSearch"/>. This round is repeated.</item>
/// </list>
/// The bound is lowered further whenever better answers have made that worthwhile. If the first round gives the relaxation up as
/// too much work, it is the only round.
/// </remarks>
internal sealed class DecompositionRounds
{
    // The chains' epochs may try this many steps for each cubed agent. A small market has few rotas, and the tree will soon prove
    // the best. A repair may try a tenth of that, and no more than MostRepairSteps.
    private const double StepsPerCubedAgent = 25;
    private const double MostRepairSteps = 30_000_000;

    // The chains have stalled after this many rounds in a row that each closed less than this share of the gap.
    private const int StalledRounds = 10;
    private const double WorthwhileProgress = 0.005;

    // If finer periods are to follow, the chains get at most this share of the time that is left when they start.
    private const double ShareOfTime = 0.2;

    // Below this relative gap, the tree gains more than the decomposition's dives and chains would.
    private const double LeastWideGap = 0.002;

    private readonly Problem _problem;
    private readonly Incumbent _incumbent;
    private readonly WorkerPool _workers;
    private readonly Descent _descent;

    /// <summary>The prices are those of the maximum-welfare assignment.</summary>
    public DecompositionRounds(Problem problem, Incumbent incumbent, WorkerPool workers, double[] prices)
    {
        _problem = problem;
        _incumbent = incumbent;
        _workers = workers;
        _descent = new Descent(problem, incumbent, prices);
    }

    private Question Question => _problem.Question;

    private Market Market => _problem.Market;

    private double MostSteps => StepsPerCubedAgent * Math.Pow(Market.AgentCount, 3);

    /// <summary>Whether the decomposition can state a question, and is likely to be tighter than the linear relaxation.</summary>
    public static bool Suit(Question question) =>
        question is { NeedsStability: true, Objective: Total, Market.PairCount: > 0 and <= DecomposedRelaxation.MostPairs }
        && (question.Periods is not null || question.Market.HasCapacities);

    /// <summary>Whether a gap is wide enough for these rounds to be of use.</summary>
    public static bool IsWide(BoundedMatching state) => state.UpperBound - state.Best.Estimate > LeastWideGap * state.UpperBound;

    public void Run()
    {
        _workers.RunRoundUnlessProven((worker, number, bound) =>
        {
            if (number == 0)
            {
                _descent.Run(worker.Incumbent.Best);
            }

            if (Question.Periods is not null)
            {
                worker.Heuristics.Anneal(bound, mostEpochs: int.MaxValue);
            }
        });
        if (_descent.Method.HasGivenUp)
        {
            return;
        }

        if (Question.Periods is null)
        {
            DiveOnAllWorkers(FindExactWeights);
        }
        else if (ChainSearch.Suits(Question))
        {
            RunChains();
        }

        if (!_incumbent.IsProven)
        {
            _descent.Run(_incumbent.Current.Best);
        }
    }

    /// <summary>Every worker dives on its own copy of the relaxation, and is then given where it ended and the bound.</summary>
    private void DiveOnAllWorkers(Action<Worker, DiveEnd, double> finish)
    {
        _workers.RunRoundUnlessProven((worker, number, bound) =>
        {
            SubgradientMethod method = new(worker.Problem, _descent.Method);
            if (new CoverDive(Market, method, variant: number).Run(worker.Problem.Deadline) is { } thresholds)
            {
                finish(worker, new DiveEnd(thresholds, [.. method.Support.Select(pair => (pair, method.WeightOf(pair)))]), bound);
            }
        });
    }

    private void FindExactWeights(Worker worker, DiveEnd end, double bound)
    {
        SeatEstimates seats = SeatEstimates.Of(Question, end.Weights);
        IEnumerable<double> reached =
            end.Thresholds.Zip(seats.Utilities, (key, utility) => Math.Max(key.Estimate, utility / _problem.OneMinusEpsilon));
        IEnumerable<int> saturated = end.Weights
            .Where(entry => entry.Weight > 0.5)
            .Select(entry => entry.Pair)
            .Where(pair => Market.BothHaveSeats(Market.LeftOf(pair), Market.RightAgentOf(pair)));
        StabilityEstimate guide = new(seats, [.. reached], [.. saturated]) { StartingThresholds = end.Thresholds };
        worker.Heuristics.Dive(end.Weights.Select(entry => entry.Pair), guide, bound);
    }

    private void RunChains()
    {
        // A pair with a reward is likely to block, and the simplest cure is to give it periods.
        double[] rewards = [.. Enumerable.Range(0, Market.PairCount).Select(_descent.Method.RewardOf)];
        IEnumerable<int> rewarded = Enumerable.Range(0, Market.PairCount).Where(pair => rewards[pair] > 0);
        ChainGuide guide = new([.. _descent.TakenPairs.Union(rewarded)], rewards, _descent.Method.Spread);
        for (int number = 0; number < _workers.All.Count; number++)
        {
            _workers.All[number].Heuristics.Chains = new ChainSearch(_workers.All[number].Problem, guide, seed: (ulong)number);
        }

        if (Market.HasCapacities)
        {
            long steps = (long)Math.Min(MostSteps / 10, MostRepairSteps);
            DiveOnAllWorkers((worker, end, bound) => worker.Heuristics.RepairByChains(end.Weights, steps, bound));
        }

        bool isLastRung = Question.Periods <= ChainSearch.MostPeriods;
        RunEpochs(_problem.Deadline.Share(isLastRung ? 1 : ShareOfTime));
        foreach (Worker worker in isLastRung ? [] : _workers.All)
        {
            worker.Heuristics.StartAnnealingAfresh();
        }
    }

    private void RunEpochs(Deadline share)
    {
        bool[] haveRun = [true];
        for (int stalled = 0; haveRun.Contains(true) && stalled < StalledRounds && !share.HasPassed;)
        {
            BoundedMatching before = _incumbent.Current;
            if (!IsWide(before))
            {
                return;
            }

            haveRun = new bool[_workers.All.Count];
            _workers.RunRoundUnlessProven((worker, number, bound) =>
            {
                if (number == 0)
                {
                    _descent.Run(worker.Incumbent.Best);
                }

                haveRun[number] = worker.Heuristics.RunChains(bound, MostSteps);
            });
            double progress = _incumbent.Estimate - before.Best.Estimate;
            stalled = progress > WorthwhileProgress * (before.UpperBound - before.Best.Estimate) ? 0 : stalled + 1;
        }
    }

    /// <summary>The thresholds at which a dive ended, and the relaxation's weights there.</summary>
    private sealed record DiveEnd(Key[] Thresholds, (int Pair, double Weight)[] Weights);
}
