using Smc.Tests.Lotteries;
using Smc.Tests.Support;

namespace Smc.Tests.Paper;

public class StructureTests
{
    [Fact]
    public void Example1_a_stable_fractional_matching_beats_every_stable_integral_one()
    {
        Construction example = Families.Example1();
        Matching<string, string> witness = example.Witness;

        Assert.True(witness.IsStable());
        Assert.Equal(
            [0, 0.5, 1.5, 3, 1.5, 1], example.Instance.Left.Select(witness.LeftUtility).Concat(example.Instance.Right.Select(witness.RightUtility)));
        Assert.Equal((7.5, 7.5), (witness.Welfare, example.Instance.Solve().Welfare));
        Assert.Equal(7, StableIntegral(example.Instance).Max(matching => matching.Welfare));
        Assert.Equal(example.Instance.Assign(3, 2, 1).Pairs, example.Instance.Solve(new() { Method = Method.LeftProposing }).Matching.Pairs);
        Assert.Equal(example.Instance.Assign(1, 3, 2).Pairs, example.Instance.Solve(new() { Method = Method.RightProposing }).Matching.Pairs);
    }

    [Fact]
    public void Definition4_efficiency_is_the_share_of_the_optimal_stable_welfare()
    {
        Instance<string, string> instance = Families.Example1().Instance;
        (Solution<string, string> optimum, Matching<string, string> integral) = (instance.Solve(), instance.Assign(3, 2, 1));

        Assert.Equal(new Efficiency(1, 1), optimum.Matching.Efficiency(optimum));
        Assert.Equal(new Efficiency(7 / 7.5, 7 / 7.5), integral.Efficiency(optimum));
        Assert.Equal(new Efficiency(7 / 8.0, 1), integral.Efficiency(instance.Solve(new() { Method = Method.MaxWelfare })));
        Assert.Equal(7 / 7.525, integral.Efficiency(instance.Solve(new() { Epsilon = 0.05 }))!.Value.AtLeast, 1e-6);
        Assert.Null(instance.Assign(1, 2, 3).Efficiency(optimum));
        Assert.Throws<ArgumentException>(() => integral.Efficiency(instance.Solve(new() { Method = Method.BestIntegral })));
        Assert.Throws<ArgumentException>(() => integral.Efficiency(Families.Cyclic().Instance.Solve()));
    }

    [Theory]
    [InlineData(2, 2)]
    [InlineData(3, 2.5)]
    [InlineData(3, 7)]
    public void Theorem1_the_gap_family_has_the_stated_welfare(int k, double alpha)
    {
        Construction gap = Families.WelfareGap(k, alpha);

        Assert.True(gap.Witness.IsStable());
        Assert.Equal((4 * k * (alpha - 0.5)) - (5 * alpha) + 3, gap.Witness.Welfare);
        Assert.Equal((4 * k) - 6 + alpha, StableIntegral(gap.Instance).Max(matching => matching.Welfare));
    }

    // The paper prints α² − 23α/2 + 6 in place of α² − 3α/2, which is too small.
    [Theory]
    [InlineData(3, 0.125)]
    [InlineData(12, 0.5)]
    public void Theorem1_a_long_enough_chain_comes_within_delta_of_alpha_less_a_half(int alpha, double delta)
    {
        bool Suffices(double term)
        {
            Construction gap = Families.WelfareGap(Math.Max(2, (int)Math.Ceiling((6 - alpha + (term / delta)) / 4)), alpha);
            return gap.Instance.Solve(new() { Method = Method.BestIntegral }).Welfare * (alpha - 0.5 - delta) <= gap.Witness.Welfare;
        }

        Assert.True(Suffices((alpha * alpha) - (1.5 * alpha)));
        Assert.False(Suffices((alpha * alpha) - (11.5 * alpha) + 6));
    }

    [Fact]
    public void Proposition3_the_stable_matchings_are_not_convex()
    {
        Construction example = Families.NonConvex();

        Assert.True(example.Instance.ValuationClass.HasFlag(ValuationClass.Binary));
        Assert.True(example.Instance.Assign(3, 1, 2).IsStable() && example.Instance.Assign(2, 3, 1).IsStable());
        Assert.Equal(new BlockingPair<string, string>("m2", "w2", 0.5, 1, 0.5, 1), Assert.Single(example.Witness.BlockingPairs()));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    [InlineData(12.5)]
    public void Proposition4_every_matching_in_any_support_can_be_unstable(double alpha)
    {
        Construction example = Families.UnstableSupport(alpha);

        Assert.True(example.Witness.IsStable());
        Assert.Equal(example.Instance.Solve().Welfare, example.Witness.Welfare);
        Assert.Equal(example.Instance.Assign(1, 2, 3).Pairs, Assert.Single(StableIntegral(example.Instance)).Pairs);
        Assert.Equal(0, example.Witness["m1", "w1"]);
        Assert.All(example.Witness.ToLottery().Outcomes, outcome => Assert.False(outcome.Matching.IsStable()));
    }

    [Fact]
    public void Proposition4_the_witness_is_not_the_only_optimum_when_alpha_is_3()
    {
        Construction example = Families.UnstableSupport(3);
        (int Left, int Right, int Sevenths)[] weights = [(1, 1, 1), (1, 3, 6), (2, 1, 2), (2, 2, 4), (2, 3, 1), (3, 1, 4)];
        Matching<string, string> other = example.Instance.CreateMatching(
            weights.Select(pair => ($"m{pair.Left}", $"w{pair.Right}", new Rational(pair.Sevenths, 7))));

        Assert.Equal((true, example.Witness.Welfare), (other.IsStable(), other.Welfare));
    }

    [Fact]
    public void Section3_the_optimal_stable_matching_need_not_use_an_optimal_matching()
    {
        Construction example = Families.TwoByTwo();

        Assert.Equal(example.Witness.Pairs, example.Instance.Solve().Matching.Pairs);
        Assert.Equal(example.Instance.Assign(1, 2).Pairs, example.Instance.Solve(new() { Method = Method.MaxWelfare }).Matching.Pairs);
    }

    [Fact]
    public void Theorem2_an_optimum_has_a_lottery_of_at_most_4n_matchings()
    {
        int fractional = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            Matching<int, int> best = SmallMarket.Random(seed, 5, 9, SmallMarket.Skewed, capacities: seed % 3 == 0).ToInstance().Solve().Matching;
            Lottery<int, int> lottery = best.ToLottery();
            fractional += best.IsIntegral ? 0 : 1;

            LotteryAssert.Reproduces(best, lottery);
            Assert.InRange(lottery.Outcomes.Count, 1, 4 * Math.Max(best.Instance.Left.Count, best.Instance.Right.Count));
        }

        Assert.InRange(fractional, 20, 60);
    }

    // Each partner of w1 needs an outcome of its own, so a small support gives w1 few partners.
    [Theory]
    [InlineData(3)]
    [InlineData(7)]
    [InlineData(11)]
    public void Theorem3_a_rho_efficient_matching_needs_a_large_support(int n)
    {
        int alpha = 2 * n;
        Construction family = Families.LargeSupport(n, alpha);

        Assert.True(family.Witness.IsStable() && family.Witness.Welfare > (n - 1) * alpha);
        for (int kept = 0; kept <= (n - 1) / 2; kept++)
        {
            // With (mn, w1) and this many of the m2i, the support has at least kept + 1 matchings. The m2i below n − 1 are alike.
            HashSet<string> partners = ["m1", $"m{n}", .. Enumerable.Range(0, kept).Select(i => $"m{n - 1 - (2 * i)}")];
            Rational best = Instance.FromPairs(family.Instance.Pairs.Where(pair => pair.Right != "w1" || partners.Contains(pair.Left))
                .Select(pair => (pair.Left, pair.Right, pair.LeftValue, pair.RightValue))).Solve().Welfare;
            Rational rho = new(2 * (kept + 1), n - 1);

            Assert.True(rho <= 1 ? best < rho * family.Witness.Welfare : best >= family.Witness.Welfare);
        }

        Assert.InRange(family.Instance.Solve().Matching.ToLottery().Outcomes.Count, (n + 1) / 2, 4 * n);
    }

    private static IEnumerable<Matching<string, string>> StableIntegral(Instance<string, string> instance) =>
        BruteForce.IntegralMatchings(instance).Where(matching => matching.IsStable());
}
