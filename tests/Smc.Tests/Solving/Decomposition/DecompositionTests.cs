using System.Numerics;
using Smc.Core;
using Smc.Solving;
using Smc.Solving.Decomposition;
using Smc.Solving.Polynomial;
using Smc.Tests.Oracle;
using Smc.Tests.Support;

namespace Smc.Tests.Decomposition;

/// <summary>The decomposition by agents, which only markets of some size reach, on markets small enough to know the truth.</summary>
public class DecompositionTests
{
    private static readonly Goal[] Sums = [Goal.Welfare, Goal.Placed, Goal.LeftWelfare, Goal.RightWelfare];

    [Theory]
    [MemberData(nameof(QuestionTests.Axes), MemberType = typeof(QuestionTests))]
    public void The_bound_is_never_below_the_optimum_and_is_mostly_near_it(int? periods, SeatRule seats)
    {
        List<bool> areNear = [];
        foreach (int seed in OracleAssert.Seeds(24))
        {
            Allocation combination = QuestionTests.Combination(seed, periods, seats);
            SolveOptions options = new() { Periods = periods, Seats = seats, Epsilon = combination.Options.Epsilon, Goals = [Sums[seed % 4]] };
            Allocation allocation = new(combination.Market, options);
            Rational optimum = new ExactOracle(allocation).Best([]);

            double bound = LowestBound(allocation);

            Assert.True(OracleAssert.Exactly(bound) >= optimum, $"Seed {seed}: the bound {bound} is below {optimum}.");
            areNear.Add(bound <= (1.02 * optimum.ToDouble()) + 0.01);
        }

        Assert.InRange(areNear.Count(isNear => isNear), areNear.Count * 2 / 3, areNear.Count);
    }

    [Theory]
    [MemberData(nameof(BoundTests.Hostilities), MemberType = typeof(BoundTests))]
    public void The_bound_holds_on_hostile_markets(Hostility hostility) => Assert.All(OracleAssert.Seeds(12), seed =>
    {
        Allocation hostile = HostileMarkets.Of(hostility, seed: 3 * seed, maxSize: 3);
        SolveOptions options = hostile.Options with { Periods = seed % 3 == 0 ? null : seed % 3, Seats = (SeatRule)(seed / 3 % 2), Goals = [Goal.Welfare] };
        Allocation allocation = hostile with { Options = options };

        Assert.True(OracleAssert.Exactly(LowestBound(allocation)) >= new ExactOracle(allocation).Best([]));
    });

    [Theory]
    [InlineData(null, SeatRule.Average)]
    [InlineData(null, SeatRule.Worst)]
    [InlineData(2, SeatRule.Average)]
    [InlineData(2, SeatRule.Worst)]
    public void The_bound_holds_for_the_least_and_the_greatest_valuations_together(int? periods, SeatRule seats) =>
        Assert.All(OracleAssert.Seeds(8), seed =>
        {
            Rational huge = BigInteger.Pow(10, 30);
            Rational[] palette = [0, 1 / huge, 3 / huge, 1, 1 + (1 / huge), 2, huge, huge + 1, 9 * huge];
            SmallMarket market = SmallMarket.Random(seed, 2, 3, palette[..(3 + (3 * (seed % 3)))], capacities: true);
            Rational epsilon = seed % 5 == 0 ? new Rational(1, 3) : 0;
            SolveOptions options = new() { Periods = periods, Seats = seats, Epsilon = epsilon, Goals = [Sums[seed % 4]] };
            Allocation allocation = new(market, options);

            Assert.True(OracleAssert.Exactly(LowestBound(allocation)) >= new ExactOracle(allocation).Best([]));
        });

    /// <summary>The subproblem is exact with periods, except for several seats that are judged by their average.</summary>
    [Theory]
    [InlineData(1, 1, false)]
    [InlineData(1, 4, false)]
    [InlineData(2, 1, true)]
    [InlineData(2, 3, true)]
    [InlineData(3, 2, true)]
    [InlineData(3, 2, false)]
    public void An_agent_earns_what_the_best_of_all_its_rotas_does(int seats, int periods, bool judgesByWorst) =>
        Assert.All(Enumerable.Range(0, 150), seed =>
        {
            Random random = new(seed);
            double share = seed % 3 == 0 ? 0.75 : 1;
            PairCopy[] copies = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => random.Next(8)).OrderDescending().Select(value => new PairCopy
            {
                Valuation = value,
                RequiredUtility = share * value,
                Profit = random.Next(-6, 12),
                RewardApart = value > 0 ? random.Next(3) * random.Next(5) : 0,
                RewardTogether = value > 0 ? random.Next(2) * random.Next(5) : 0,
            })];
            Subproblem agent = new(first: 0, copies.Length, seats, judgesByWorst) { Covered = 0 };
            double best = AllCounts(copies.Length, periods).Where(counts => counts.Sum() <= seats * periods).Max(Earnings);

            double found = new AgentSolver(copies.Length, periods, new WorkBudget(Deadline.None)).Solve(ref agent, copies);

            bool isExact = seats == 1 || judgesByWorst;
            Assert.InRange(found, best - 1e-9, isExact ? best + 1e-9 : double.MaxValue);
            Assert.Equal(found, copies.Select((copy, index) => EarningsOf(copy, copy.Weight, agent.Covers(index))).Sum(), tolerance: 1e-5);

            double Earnings(int[] counts)
            {
                double[] slots = [.. copies.SelectMany((copy, index) => Enumerable.Repeat(copy.Valuation, counts[index]))
                    .Concat(new double[(seats * periods) - counts.Sum()])
                    .Order()];
                double utility = slots.Take(judgesByWorst ? periods : slots.Length).Average();
                return copies.Select((copy, index) => EarningsOf(copy, (double)counts[index] / periods, utility >= copy.RequiredUtility)).Sum();
            }
        });

    [Theory]
    [InlineData(null, SeatRule.Average)]
    [InlineData(2, SeatRule.Worst)]
    public void A_market_with_seats_is_proven_to_within_two_percent_before_any_branching(int? periods, SeatRule seats)
    {
        Random random = new(5);
        Instance<int, int> instance = Instance
            .FromPairs(
                from left in Enumerable.Range(0, 120)
                let merit = random.Next(3)
                from choice in random.GetItems([0, 0, 0, 1, 1, 1, 2, 2, 3, 3, 4, 5, 6, 7, 8, 9, 10, 11], 12).Distinct().Take(4).Index()
                select (left, choice.Item, (Rational)(5 - choice.Index), (Rational)(1 + merit + random.Next(3))))
            .WithRightCapacities(_ => 10);
        SolveOptions options = new() { Periods = periods, Seats = seats, RelativeGap = 0.02, TimeLimit = TimeSpan.FromMinutes(2) };

        Solution<int, int> solution = instance.Solve(options);

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.Contains(solution.Statistics.Phases, phase => phase.Name == "decomposition");
        Assert.DoesNotContain(solution.Statistics.Phases, phase => phase.Name == "probing splits");
        Assert.Equal(solution.Matching.Pairs, instance.Solve(options with { Threads = 1 }).Matching.Pairs);
    }

    [Theory]
    [InlineData(null, SeatRule.Average)]
    [InlineData(2, SeatRule.Worst)]
    public void It_gives_up_on_thousands_of_seats_with_as_many_thresholds(int? periods, SeatRule seats)
    {
        Random random = new(1);
        Instance<int, int> instance = Instance
            .FromPairs(
                from left in Enumerable.Range(0, 4_000)
                from right in Enumerable.Range(0, 2)
                select (left, right, (Rational)(2_000 - (1_000 * right)), (Rational)random.Next(1, 3_000)))
            .WithRightCapacities(_ => 1_500);

        AssertGivesUp(new Question(instance.UsableMarket, 0, seats, periods, Total.Welfare));
    }

    /// <summary>With opposed valuations, what a right agent earns is linear in its utility, so a price rules out no rota.</summary>
    [Fact]
    public void It_gives_up_where_nearly_all_rotas_earn_the_same()
    {
        Random random = new(1);
        Market market = Instance
            .FromPairs(
                from left in Enumerable.Range(0, 150)
                from right in Enumerable.Range(0, 150)
                let value = random.Next(1, 1_000)
                select (left, right, (Rational)value, (Rational)(1_000 - value)))
            .UsableMarket;

        AssertGivesUp(new Question(market, 0, SeatRule.Average, Periods: 6, Objective.Of(Goal.LeftWelfare, market)));
    }

    [Fact]
    public void A_subproblem_that_runs_out_of_work_at_any_point_still_gives_a_bound()
    {
        double exact = Earnings(long.MaxValue);

        double[] limited = [.. Enumerable.Range(0, 1_000).Select(units => Earnings(units))];

        Assert.Equal([double.PositiveInfinity, exact], limited.Distinct());

        static double Earnings(long units)
        {
            PairCopy[] copies = [.. Enumerable.Range(1, 6).Reverse().Select(value =>
                new PairCopy { Valuation = value, RequiredUtility = value, Profit = 20 - (3 * value), RewardApart = 4 })];
            Subproblem agent = new(first: 0, copies.Length, seats: 2, judgesByWorst: true);
            WorkBudget budget = new(Deadline.None);
            budget.Renew(units);
            return new AgentSolver(copies.Length, periods: 3, budget).Solve(ref agent, copies);
        }
    }

    private static void AssertGivesUp(Question question)
    {
        (Problem problem, Incumbent incumbent, Assignment assignment) = SearchStart.Of(question);
        Rational before = incumbent.Current.Bound;
        Descent descent = new(problem, incumbent, assignment.Prices);

        descent.Run(incumbent.Current.Best);

        Assert.True(descent.Method.HasGivenUp);
        Assert.Equal(before, incumbent.Current.Bound);
    }

    private static double EarningsOf(PairCopy copy, double weight, bool isCovered) =>
        (copy.Profit * weight) + (isCovered ? (copy.RewardApart * (1 - weight)) + (copy.RewardTogether * weight) : 0);

    private static IEnumerable<int[]> AllCounts(int length, int periods) => Enumerable.Range(0, length).Aggregate(
        (IEnumerable<int[]>)[[]],
        (all, _) => all.SelectMany(counts => Enumerable.Range(0, periods + 1).Select(count => (int[])[.. counts, count])));

    /// <summary>The lowest of the bounds of many epochs, before any rounding to the values that an answer can have.</summary>
    private static double LowestBound(Allocation allocation)
    {
        Market market = allocation.ToInstance().UsableMarket;
        if (market.PairCount == 0)
        {
            return 0;
        }

        SeatRule seats = allocation.IsWorst ? SeatRule.Worst : SeatRule.Average;
        Objective objective = Objective.Of(allocation.Options.Goals[0], market);
        (Problem problem, _, Assignment assignment) =
            SearchStart.Of(new Question(market, allocation.Options.Epsilon, seats, allocation.Periods, objective));
        SubgradientMethod method = new(problem, assignment.Prices);
        StepControl control = new(method.Spread);
        double lowest = double.PositiveInfinity;
        while (control.EpochCount < 40)
        {
            (double bound, double meanValue) = method.RunEpoch(control.StepSize, control.Memory);
            control.Record(bound, meanValue);
            lowest = Math.Min(lowest, bound);
        }

        return lowest;
    }
}
