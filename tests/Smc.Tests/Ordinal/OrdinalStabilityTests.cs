using Smc.Tests.Lotteries;
using Smc.Tests.Support;

namespace Smc.Tests.Ordinal;

public class OrdinalStabilityTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_verdict_and_witness_follows_the_definitions(bool strict)
    {
        HashSet<(bool?, bool?, bool?)> seen = [];
        foreach ((SmallMarket market, Matching<int, int> matching) in OrdinalOracle.Samples(strict ? 100 : 400, strict))
        {
            OrdinalViolation<int, int>[] threats = [.. market.Cells
                .Select(cell => (cell.Left, cell.Right, Times: OrdinalOracle.TimesWorseOff(market, matching, cell.Left, cell.Right)))
                .Where(pair => pair.Times.Left > 0 && pair.Times.Right > 0)
                .Select(pair => new OrdinalViolation<int, int>(pair.Left, pair.Right, pair.Times.Left, pair.Times.Right, matching[pair.Left, pair.Right]))];
            OrdinalViolation<int, int>[] overfull = [.. threats.Where(pair => pair.LeftTimeWorseOff + pair.RightTimeWorseOff + pair.Weight > 1)];
            OrdinalStability<int, int> strong = matching.CheckStrongStability();
            OrdinalStability<int, int> fractional = matching.CheckFractionalStability();
            OrdinalStability<int, int> exPost = matching.CheckExPostStability();

            Assert.Equal((threats.Length == 0, threats.Cast<OrdinalViolation<int, int>?>().FirstOrDefault()), (strong.Holds, strong.Violation));
            Assert.Equal((overfull.Length == 0, overfull.Cast<OrdinalViolation<int, int>?>().FirstOrDefault()), (fractional.Holds, fractional.Violation));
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

    [Fact]
    public void A_flaw_far_below_any_tolerance_is_found()
    {
        (SmallMarket market, Matching<int, int> flawed) = OrdinalOracle.Samples(400, strict: false).First(sample => sample.Matching.CheckExPostStability().Obstacle.Count > 0);
        Rational tiny = new(1, System.Numerics.BigInteger.Pow(10, 40));
        Matching<int, int>[] nearlyStable = [.. market.IntegralMatchings().Where(integral => market.IsStable(integral)).Select(stable => flawed.Instance.CreateMatching(
            market.Cells.Select(cell => (cell.Left, cell.Right, ((1 - tiny) * stable(cell.Left, cell.Right)) + (tiny * flawed[cell.Left, cell.Right])))))];
        OrdinalStability<int, int>[] verdicts = [.. nearlyStable.Select(matching => matching.CheckExPostStability())];

        Assert.Contains(verdicts, verdict => verdict.Holds == false);
        Assert.All(verdicts, verdict => Assert.NotNull(verdict.Holds));
        Assert.All(verdicts.Select(verdict => verdict.Lottery).OfType<Lottery<int, int>>(), lottery => LotteryAssert.Reproduces(lottery.Matching, lottery));
    }

    [Fact]
    public void A_violation_is_told_in_a_sentence() => Assert.Equal(
        "No. 'm1' spends 1 of the time, and 'w3' 1/2, worse off than with each other. With their 0 together, that adds up to more than 1.",
        Families.Example1().Witness.CheckFractionalStability().ToString());

    [Fact]
    public void Capacities_and_infeasible_weights_are_refused()
    {
        Instance<string, string> instance = Families.Example1().Instance;

        Assert.Throws<NotSupportedException>(instance.WithRightCapacities(_ => 2).CreateMatching([]).CheckStrongStability);
        Assert.Throws<InvalidOperationException>(instance.CreateMatching([("m1", "w1", 2)]).CheckFractionalStability);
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
