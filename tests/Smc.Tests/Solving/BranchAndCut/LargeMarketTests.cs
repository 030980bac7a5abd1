using Smc.Core;
using Smc.Solving;
using Smc.Solving.BranchAndCut;
using Smc.Solving.Polynomial;
using Smc.Solving.Programs;
using Smc.Solving.Rotas;
using Smc.Tests.Oracle;
using Smc.Tests.Support;

namespace Smc.Tests.BranchAndCut;

/// <summary>The annealing and the first-order method, which only large markets reach, on markets small enough to know the truth.</summary>
public class LargeMarketTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(3)]
    public void Annealing_offers_only_answers(int? periods)
    {
        int offers = 0;
        foreach (int seed in Enumerable.Range(0, 30))
        {
            SmallMarket market = SmallMarket.Random(seed, 6, seed % 6 == 0 ? 70 : 12, SmallMarket.Palettes[1 + (seed % 3)], capacities: seed % 2 == 1);
            (market.LeftSeats[0], market.RightSeats[0]) = seed % 5 == 0 ? (2, 3) : (1, 1);
            Market usable = market.ToInstance().UsableMarket;
            SeatRule seats = QuestionRules.RuleFor((SeatRule)(seed / 2 % 2), usable);
            Question question = new(usable, seed % 4 == 0 ? 0.05 : 0, seats, periods, Total.Welfare);
            (Problem problem, Incumbent incumbent, Assignment assignment) = SearchStart.Of(question);
            RotaSearch search = RotaSearch.From(problem, incumbent.Current.Check.Weights, assignment.Prices, seed: 0)!;

            search.Anneal(Offer);
            search.Anneal(Offer);

            bool Offer(StabilityCheck check)
            {
                offers++;
                Assert.True(question.Accepts(check));
                return true;
            }
        }

        Assert.InRange(offers, 30, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(BoundTests.Hostilities), MemberType = typeof(BoundTests))]
    public void The_first_order_bound_holds_on_hostile_markets(Hostility hostility) => Assert.All(OracleAssert.Seeds(8), seed =>
    {
        Allocation allocation = HostileMarkets.Of(hostility, seed);
        Question question = new(allocation.ToInstance().UsableMarket, allocation.Options.Epsilon, SeatRule.Average, null, Total.Welfare);

        Assert.True(FirstOrderBound(question) >= new ExactOracle(allocation).Best([]));
    });

    [Theory]
    [InlineData(RandomFamily.Popular)]
    [InlineData(RandomFamily.Sparse)]
    public void The_first_order_bound_closes_most_of_the_gap_that_the_assignment_leaves(RandomFamily family)
    {
        Instance<string, string> instance = Families.Random(family, 25, seed: 1);
        Rational optimum = instance.Solve().Welfare;
        Rational most = instance.Solve(new SolveOptions { Method = Method.MaxWelfare }).Welfare;

        Assert.InRange(FirstOrderBound(new Question(instance.Market, 0, SeatRule.Average, null, Total.Welfare)), optimum, optimum + ((most - optimum) / 4));
    }

    [Fact]
    public void A_large_market_gets_the_same_answer_on_one_thread_or_two()
    {
        Instance<string, string> instance = Families.Random(RandomFamily.Uniform, 90, seed: 1);
        SolveOptions options = new() { RelativeGap = 1e-3, TimeLimit = TimeSpan.FromMinutes(3) };
        Solution<string, string> first = instance.Solve(options);

        Assert.Equal(SolveStatus.Optimal, first.Status);
        Assert.Contains(first.Statistics.Phases, phase => phase.Name == "annealing rotas");
        Assert.InRange(first.Statistics.TimeToFirstImprovement!.Value, TimeSpan.Zero, first.Elapsed);
        Assert.Equal(first.Matching.Pairs, instance.Solve(options with { Threads = 1 }).Matching.Pairs);
    }

    [Fact]
    public void A_large_dive_that_is_stopped_has_offered_a_better_stable_matching()
    {
        Market market = Families.Random(RandomFamily.Sparse, 250, seed: 1).Market;
        (Problem problem, Incumbent incumbent, _) = SearchStart.Of(new Question(market, 0, SeatRule.Average, null, Total.Welfare));
        StabilityCheck first = incumbent.Current.Check;
        using ThresholdProgram program = new(problem);
        program.AddPairs(first.Weights.Entries.Select(entry => market.Find(entry.Left, entry.Right)));
        GuidedDive dive = new(problem, program, StabilityEstimate.Of(problem, first), usesRelativeEffort: false);
        EarlyOffers earlyOffers = new(value => value > 1.001 * first.Welfare.ToDouble(), check =>
        {
            problem.Deadline.Stop();
            return incumbent.Offer(check, turn: 0) is not null;
        });

        Assert.Throws<OperationCanceledException>(() => dive.Run(valueToBeat: 0, earlyOffers));
        Assert.True(incumbent.Current.Value > first.Welfare);
    }

    [Fact]
    public void Every_kind_of_question_gets_through_the_first_order_round() => Assert.All(OracleAssert.Seeds(8), seed =>
    {
        Random random = new(seed);
        Instance<string, string> instance = Families.Random(seed % 2 == 0 ? RandomFamily.Sparse : RandomFamily.Skewed, 85, seed)
            .WithLeftCapacities(_ => seed % 4 == 2 ? random.Next(1, 3) : 1)
            .WithRightCapacities(_ => seed % 4 == 0 ? 1 : random.Next(1, 4))
            .WithRightMinimums(_ => seed % 3 == 0 ? random.Next(2) : 0);
        instance = instance.WithPinned(instance.Pairs.Take(seed % 2).Select(pair => (pair.Left, pair.Right)));
        SolveOptions options = new()
        {
            Method = seed % 7 == 4 ? Method.MaxWelfare : Method.Exact,
            Periods = seed % 5 < 2 ? 2 + (seed % 5) : null,
            Seats = seed % 8 < 4 ? SeatRule.Worst : null,
            Goals = [(Goal)(seed % 6)],
            TimeLimit = TimeSpan.FromSeconds(1.5),
        };

        Solution<string, string> solution = instance.Solve(options);

        Assert.NotEqual(SolveStatus.Approximate, solution.Status);
        Assert.True(options.Method == Method.MaxWelfare || solution.Matching.IsStable(0, solution.Seats));
        Assert.All(solution.Goals, goal => Assert.True(OracleAssert.Exactly(goal.Bound) >= goal.Value));
    });

    private static Rational FirstOrderBound(Question question)
    {
        (Problem problem, Incumbent incumbent, Assignment assignment) = SearchStart.Of(question);
        using FirstOrderRoot root = new(problem, incumbent, incumbent.Current.Best, assignment, [.. Enumerable.Range(0, question.Market.PairCount)]);
        root.TightenBound(incumbent.Current.UpperBound);
        return incumbent.Current.Bound;
    }
}
