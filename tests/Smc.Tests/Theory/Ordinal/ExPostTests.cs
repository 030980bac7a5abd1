using Smc.Solving;
using Smc.Tests.Lotteries;
using Smc.Tests.Running;
using Smc.Tests.Support;
using Smc.Theory.Ordinal;

namespace Smc.Tests.Ordinal;

public class ExPostTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Ex_post_stability_agrees_with_a_list_of_all_stable_matchings(bool strict)
    {
        HashSet<(bool?, bool?, bool?)> seen = [];
        foreach ((SmallMarket market, Matching<int, int> matching) in OrdinalOracle.Samples(strict ? 100 : 400, strict))
        {
            OrdinalStability<int, int> strong = matching.CheckStrongStability();
            OrdinalStability<int, int> fractional = matching.CheckFractionalStability();
            OrdinalStability<int, int> exPost = matching.CheckExPostStability();

            Assert.Equal((OrdinalOracle.IsExPostStable(market, matching), fractional.Violation), (exPost.Holds, exPost.Violation));
            Assert.Equal(exPost.Holds, exPost.Lottery is not null);
            Assert.Equal(exPost.Holds != fractional.Holds, exPost.Obstacle.Count > 0);
            if (exPost.Lottery is { } lottery)
            {
                LotteryAssert.Reproduces(matching, lottery);
                Assert.All(lottery.Outcomes, outcome => Assert.True(market.IsStable(outcome.Matching)));
            }

            seen.Add((strong.Holds, exPost.Holds, fractional.Holds));
        }

        Assert.Equal(strict ? 3 : 4, seen.Count);
    }

    [Fact]
    public void Strict_preferences_need_no_search()
    {
        foreach ((_, Matching<int, int> matching) in OrdinalOracle.Samples(60, strict: true))
        {
            Assert.NotNull(matching.CheckExPostStability(TimeSpan.Zero).Holds);
        }
    }

    [Fact]
    public void A_mix_of_many_stable_matchings_with_ties_is_recognised()
    {
        Matching<int, int> mix = MixUnderTies(size: 20);
        Lottery<int, int> lottery = mix.CheckExPostStability().Lottery!;

        Assert.Contains(mix.ToLottery().Outcomes, outcome => !outcome.Matching.IsStable());
        LotteryAssert.Reproduces(mix, lottery);
        Assert.All(lottery.Outcomes, outcome => Assert.True(outcome.Matching.IsStable()));
    }

    [Fact]
    public void Without_time_the_answer_is_unknown_and_cancellation_throws()
    {
        Matching<int, int> mix = MixUnderTies(size: 20);

        Assert.Equal("Unknown. Time ran out before the search could settle it.", mix.CheckExPostStability(TimeSpan.Zero).ToString());
        Assert.Throws<OperationCanceledException>(() => mix.CheckExPostStability(cancellationToken: new CancellationToken(canceled: true)));
        Assert.Throws<ArgumentOutOfRangeException>(() => mix.CheckExPostStability(TimeSpan.FromSeconds(-2)));
    }

    [Theory]
    [InlineData(Fault.AlwaysAbnormal, false)]
    [InlineData(Fault.NoisyValues, true)]
    public void A_faulty_back_end_never_gives_a_wrong_answer(Fault fault, bool isSettled)
    {
        FaultyBackend backend = new(fault);
        ExPostSearch search = ExPostSearch.Run(new OrdinalCheck(MixUnderTies(size: 20).Check), backend, Deadline.None);

        Assert.Equal((isSettled, null, null, 0), (search.Lottery is not null, search.Violation, search.Obstacle, backend.Open));
    }

    [Fact]
    public void A_flaw_far_below_any_tolerance_is_found()
    {
        (SmallMarket market, Matching<int, int> flawed) = OrdinalOracle.Samples(400, strict: false)
            .First(sample => sample.Matching.CheckExPostStability().Obstacle.Count > 0);
        Rational tiny = new(1, System.Numerics.BigInteger.Pow(10, 40));
        Matching<int, int>[] nearlyStable = [.. market.IntegralMatchings().Where(integral => market.IsStable(integral))
            .Select(stable => flawed.Instance.CreateMatching(
            market.Cells.Select(cell => (cell.Left, cell.Right, ((1 - tiny) * stable(cell.Left, cell.Right)) + (tiny * flawed[cell.Left, cell.Right])))))];
        OrdinalStability<int, int>[] verdicts = [.. nearlyStable.Select(matching => matching.CheckExPostStability())];

        Assert.Contains(verdicts, verdict => verdict.Holds == false);
        Assert.All(verdicts, verdict => Assert.NotNull(verdict.Holds));
        Assert.All(verdicts.Select(verdict => verdict.Lottery).OfType<Lottery<int, int>>(), lottery => LotteryAssert.Reproduces(lottery.Matching, lottery));
    }

    /// <summary>Gale-Shapley's matchings for six ways to break the ties, mixed unevenly.</summary>
    private static Matching<int, int> MixUnderTies(int size)
    {
        SmallMarket market = SmallMarket.Random(1, size, size, [1, 1, 2, 2, 3, 4]);
        Random random = new(1);
        IEnumerable<int> Shuffled() => Enumerable.Range(0, size).OrderBy(_ => random.Next());
        return market.ToInstance().CreateMatching(Enumerable.Range(1, 6)
            .SelectMany(share => Instance.FromFunctions(Shuffled(), Shuffled(), (i, j) => market.U[i, j], (j, i) => market.V[i, j])
                .Solve(new() { Method = Method.LeftProposing }).Matching.Pairs.Select(pair => (pair.Left, pair.Right, share)))
            .GroupBy(item => (item.Left, item.Right), (pair, items) => (pair.Left, pair.Right, new Rational(items.Sum(item => item.share), 21))));
    }
}
