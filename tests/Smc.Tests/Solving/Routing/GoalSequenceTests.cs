using Smc.Core;
using Smc.Solving;
using Smc.Solving.Backend;
using Smc.Solving.PaperMethods;
using Smc.Solving.Routing;
using Smc.Tests.Oracle;
using Smc.Tests.Support;

namespace Smc.Tests.Routing;

/// <summary>Resuming goals. The searches here try every whole placement, and most are cut short by lot.</summary>
public class GoalSequenceTests
{
    private static readonly Goal[] Goals = [Goal.WorstRight, Goal.LeftWelfare, Goal.RightWelfare, Goal.Welfare];

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0, 2)]
    [InlineData(0.3, 2)]
    public void Goals_that_were_cut_short_are_resumed_until_all_are_proven(double gap, int threads) =>
        Assert.All(OracleAssert.Seeds(40), seed =>
        {
            Trial trial = new(seed, gap, threads);

            Solution result = trial.Run(trial.SearchFitfully);

            Assert.Equal(SolveStatus.Optimal, result.Status);
            OracleAssert.Truthful(trial.Allocation, trial.Reports, new ExactOracle(trial.Allocation));
        });

    [Fact]
    public void When_the_time_is_used_up_the_result_is_true_and_has_lost_nothing() => Assert.All(OracleAssert.Seeds(60), seed =>
    {
        Trial trial = new(seed);
        int turns = 0;
        int? reportsOfFirstTurns = null;

        Solution result = trial.Run((problem, incumbent) =>
        {
            if (turns == Goals.Length)
            {
                reportsOfFirstTurns = trial.Reports.Count - 1;
            }

            if (++turns == 5 + (seed % 3))
            {
                trial.Deadline.Stop();
            }

            trial.SearchFitfully(problem, incumbent);
        });

        Assert.True(turns <= 5 + (seed % 3));
        Assert.Equal(result.Goals.All(goal => goal.IsOptimal) ? SolveStatus.Optimal : SolveStatus.TimeLimit, result.Status);
        Assert.True(result.Status == SolveStatus.Optimal || trial.Deadline.HasPassed);
        OracleAssert.Truthful(trial.Allocation, trial.Reports, new ExactOracle(trial.Allocation));

        // A first turn may settle a tie against a goal that has not had its own, so the order is checked once all have.
        Solution[] resumed = [.. trial.Reports.Skip(reportsOfFirstTurns ?? trial.Reports.Count)];
        Assert.All(resumed.Zip(resumed.Skip(1)), step => Assert.True(step.Second.Goals
            .Zip(step.First.Goals, (now, before) => now.Value.CompareTo(before.Value))
            .FirstOrDefault(sign => sign != 0) >= 0));
    });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_resumed_goal_outlasts_its_share_until_it_improves_and_then_leaves_time_for_the_others(int threads)
    {
        // In this market the first goal can improve on what the later goals leave it.
        // A share of the time needs a clock. If the machine stalls for most of one limit, a longer one is tried.
        Assert.Contains([0.4, 4, 40], seconds =>
        {
            Trial trial = new(seed: 2, threads: threads, limit: TimeSpan.FromSeconds(seconds));
            int turnsOfFirstGoal = 0;
            bool hasImproved = false;

            Solution result = trial.Run((problem, incumbent) =>
            {
                if (problem.Question.Floors.Count > 0 || ++turnsOfFirstGoal > 2)
                {
                    trial.Search(problem, incumbent, isCutShort: false);
                    return;
                }

                if (turnsOfFirstGoal == 1)
                {
                    throw problem.Deadline.Expire();
                }

                // The share of the first of four goals is a quarter.
                PollUntil(problem.Deadline.Share(0.4), problem.Deadline);
                Rational before = incumbent.Current.Value;
                Array.ForEach(trial.Placements(problem), placement => incumbent.Offer(placement, turn: 0));
                hasImproved = incumbent.Current.Value > before;
                PollUntil(Deadline.None, problem.Deadline);
            });

            OracleAssert.Truthful(trial.Allocation, trial.Reports, new ExactOracle(trial.Allocation));
            return hasImproved && !trial.Deadline.HasPassed && result.Status == SolveStatus.Optimal;
        });

        static void PollUntil(Deadline end, Deadline polled)
        {
            while (!end.HasPassed)
            {
                polled.ThrowIfPassed();
                Thread.Sleep(1);
            }
        }
    }

    [Fact]
    public void A_search_that_ends_without_a_proof_is_not_repeated()
    {
        List<Objective> searched = [];

        Solution result = new Trial(seed: 1).Run((problem, _) => searched.Add(problem.Question.Objective));

        Assert.Equal(SolveStatus.Approximate, result.Status);
        Assert.Equal(searched.Distinct(), searched);
        Assert.Contains("ended without a proof", result.Guarantee, StringComparison.Ordinal);
    }

    [Fact]
    public void A_lone_goal_has_had_all_the_time_and_is_not_started_again()
    {
        HashSet<(SolveStatus, int)> endings = [];
        foreach (int seed in Enumerable.Range(0, 20))
        {
            int turns = 0;
            Solution result = new Trial(seed, goals: [Goal.Welfare]).Run((problem, _) =>
            {
                turns++;
                throw problem.Deadline.Expire();
            });
            endings.Add((result.Status, turns));
        }

        // In some of the markets, Gale-Shapley meets the first bound.
        Assert.Equal([(SolveStatus.Optimal, 0), (SolveStatus.TimeLimit, 1)], endings.Order());
    }

    /// <summary>A small market without stability, in which every whole placement is an answer and the goals pull apart.</summary>
    private sealed class Trial(int seed, double gap = 0, int threads = 2, Goal[]? goals = null, TimeSpan? limit = null)
    {
        private readonly Random _random = new(seed);

        public Allocation Allocation { get; } = new(
            SmallMarket.Random(seed, 3, 3, [1, 2, 3, 4]),
            new SolveOptions { Method = Method.MaxWelfare, Periods = 1, Goals = goals ?? Goals, RelativeGap = gap });

        public Deadline Deadline { get; } =
            new(limit ?? Timeout.InfiniteTimeSpan, CancellationToken.None) { IsInline = threads == 1 };

        public List<Solution> Reports { get; } = [];

        public Solution Run(Action<Problem, Incumbent> search)
        {
            Instance<int, int> instance = Allocation.ToInstance();
            Request request = new()
            {
                View = new MarketView(instance.Market, instance.UsableMarket, order: null),
                Models = MarketModels.Of(instance.UsableMarket),
                Settings = Allocation.Options.Settings,
                Epsilon = 0,
                Goals = Allocation.Options.Goals,
                RelativeGap = gap,
                Threads = threads,
                Backend = OrToolsBackend.Instance,
                Deadline = Deadline,
            };
            Report(GoalSequence.Run(request with { Report = Report }, search));
            return Reports[^1];

            void Report(Outcome outcome) => Reports.Add(new Solution<int, int>(instance, Allocation.Options, request, outcome));
        }

        /// <summary>Either proves the optimum, or offers a few answers and is cut short. Of equal answers the last is kept.</summary>
        public void SearchFitfully(Problem problem, Incumbent incumbent) =>
            Search(problem, incumbent, isCutShort: _random.Next(2) == 0);

        public StabilityCheck[] Placements(Problem problem) =>
            [.. Allocation.Market.IntegralMatchings().Select(weight => new StabilityCheck(
                problem.Market,
                new Weights(Allocation.Market.Cells
                    .Where(cell => weight(cell.Left, cell.Right) == 1)
                    .Select(cell => new PairWeight(cell.Left, cell.Right, 1)))))];

        public void Search(Problem problem, Incumbent incumbent, bool isCutShort)
        {
            StabilityCheck[] all = Placements(problem);
            _random.Shuffle(all);
            for (int turn = 1; turn <= (isCutShort ? _random.Next(12) : all.Length); turn++)
            {
                incumbent.Offer(all[turn - 1], -turn);
                problem.Deadline.ThrowIfPassed();
            }

            if (isCutShort)
            {
                throw problem.Deadline.Expire();
            }

            incumbent.TightenExactly(incumbent.Current.Value);
        }
    }
}
