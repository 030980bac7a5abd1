using Smc.Tests.Support;

namespace Smc.Tests.Lotteries;

public class ScheduleTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(12)]
    public void A_rota_rounds_every_pair_and_agent_and_reports_its_true_epsilon(int periods)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            SmallMarket market = SmallMarket.Random(seed, 0, 5, SmallMarket.Skewed, capacities: seed % 2 == 0);
            Matching<int, int> exact = RandomMatchings.Of(market, seed);
            Schedule<int, int> rota = exact.ToLottery().ToSchedule(periods);
            Matching<int, int>[] all = [.. rota.Periods];
            Rational Share(int i, int j) => new(all.Count(period => period[i, j] == 1), periods);

            Assert.Equal(periods, all.Length);
            Assert.All(all, period => Assert.True(period.IsIntegral && market.IsFeasible((i, j) => period[i, j])));
            Assert.All(market.Cells, cell => Assert.Equal(Share(cell.Left, cell.Right), rota.Matching[cell.Left, cell.Right]));
            Assert.All(market.Cells, cell => LotteryAssert.Rounds(exact[cell.Left, cell.Right] * periods, Share(cell.Left, cell.Right) * periods));
            Assert.All(exact.Instance.Left, left => LotteryAssert.Rounds(exact.LeftLoad(left) * periods, rota.Matching.LeftLoad(left) * periods));
            Assert.All(exact.Instance.Right, right => LotteryAssert.Rounds(exact.RightLoad(right) * periods, rota.Matching.RightLoad(right) * periods));
            Assert.True(market.IsStable(Share, rota.LeastEpsilon));
            Assert.True(rota.LeastEpsilon.IsZero || !market.IsStable(Share, rota.LeastEpsilon - 1e-9));
        }
    }

    [Fact]
    public void A_stable_rounding_beats_a_likelier_one_with_more_welfare()
    {
        Instance<int, int> instance = Instance.FromMatrices(new[,] { { 0, 1 } }, new[,] { { 9 }, { 1 } });
        Schedule<int, int> rota = instance.CreateMatching([(0, 0, 0.9), (0, 1, 0.1)]).ToLottery().ToSchedule(1);

        Assert.Equal(Rational.One, rota.Matching[0, 1]);
        Assert.Equal("Rota of 1 period, least epsilon 0", rota.ToString());
    }

    [Fact]
    public void Among_stable_roundings_the_one_with_the_most_welfare_is_taken()
    {
        Instance<int, int> instance = Instance.FromMatrices(new[,] { { 1, 2 } }, new[,] { { 0 }, { 0 } });
        Schedule<int, int> rota = instance.CreateMatching([(0, 0, 0.9), (0, 1, 0.1)]).ToLottery().ToSchedule(2);

        Assert.Equal(new Rational(3, 2), rota.Matching.Welfare);
        Assert.Equal("Rota of 2 periods, least epsilon 0", rota.ToString());
    }

    [Fact]
    public void Of_more_roundings_than_can_be_tried_the_likeliest_are()
    {
        Instance<int, int> instance = Instance.FromFunctions([0], Enumerable.Range(0, 101), (_, right) => right == 70 ? 2 : 1, (_, _) => 1);
        Matching<int, int> matching = instance.CreateMatching(instance.Right.Select(right => (0, right, (Rational)(right == 70 ? 0.5 : 0.005))));

        Assert.Equal(Rational.One, matching.ToLottery().ToSchedule(1).Matching[0, 70]);
    }

    [Fact]
    public void Any_positive_number_of_periods_is_allowed_and_no_other()
    {
        Lottery<int, int> lottery = Instance.FromMatrices(new[,] { { 1 } }, new[,] { { 1 } }).CreateMatching([(0, 0, 0.75)]).ToLottery();
        Schedule<int, int> rota = lottery.ToSchedule(int.MaxValue);

        Assert.Single(rota.Periods[0].Pairs);
        Assert.Empty(rota.Periods[int.MaxValue - 1].Pairs);
        Assert.Throws<ArgumentOutOfRangeException>(() => lottery.ToSchedule(0));
    }
}
