using Smc.Core;
using Smc.Solving;
using Smc.Solving.Rotas;
using Smc.Tests.Oracle;
using Smc.Tests.Support;

namespace Smc.Tests.Rotas;

public class ChainSearchTests
{
    [Theory]
    [InlineData(2, SeatRule.Average)]
    [InlineData(2, SeatRule.Worst)]
    [InlineData(3, SeatRule.Worst)]
    public void The_chains_offer_only_answers_and_nearly_always_reach_the_best_rota(int periods, SeatRule seats)
    {
        (int improvable, int missed) = (0, 0);
        foreach (int seed in Enumerable.Range(0, 60))
        {
            SmallMarket small = SmallMarket.Random(seed, periods == 3 ? 2 : 3, 3, SmallMarket.Palettes[1 + (seed % 3)], capacities: seed % 2 == 1);
            Allocation allocation = new(small, new SolveOptions { Periods = periods, Seats = seats, Epsilon = seed % 5 == 0 ? 0.1 : 0 });
            Market market = allocation.ToInstance().UsableMarket;
            Question question = new(market, allocation.Options.Epsilon, seats, periods, Total.Welfare);
            (Problem problem, Incumbent incumbent, _) = SearchStart.Of(question);
            Rational optimum = new ExactOracle(allocation).Best([]);
            improvable += incumbent.Current.Value < optimum ? 1 : 0;
            ChainGuide guide = new([.. Enumerable.Range(0, market.PairCount)], new double[market.PairCount], problem.Units.OfWelfare / 4);
            ChainSearch search = new(problem, guide, seed: 0);

            for (int epoch = 0; epoch < 5; epoch++)
            {
                search.Anneal(incumbent.Current.Check.Weights, check =>
                {
                    Assert.NotNull(incumbent.Offer(check, turn: 0));
                    return true;
                });
            }

            missed += incumbent.Current.Value < optimum ? 1 : 0;
        }

        Assert.InRange(improvable, 10, 60);
        Assert.InRange(missed, 0, 1);
    }

    [Theory]
    [InlineData(1, 1, new[] { 1 })]
    [InlineData(12, 1, new[] { 2, 4, 12 })]
    [InlineData(12, 3, new[] { 12 })]
    [InlineData(7, 1, new[] { 7 })]
    [InlineData(null, 8, new[] { 8, 16, 32, 64 })]
    [InlineData(null, 3, new int[0])]
    public void The_ladder_has_the_coarser_periods_on_which_an_answer_is_whole(int? periods, int denominator, int[] rungs)
    {
        Question question = new(Families.Example1().Instance.Market, 0, SeatRule.Average, periods, Total.Welfare);

        Assert.Equal(rungs, PeriodLadder.RungsFor(question, new Weights([new PairWeight(0, 0, new Rational(1, denominator))])));
    }
}
