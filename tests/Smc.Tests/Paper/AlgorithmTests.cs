using Smc.Tests.Support;

namespace Smc.Tests.Paper;

public class AlgorithmTests
{
    [Theory]
    [InlineData(Method.LeftProposing)]
    [InlineData(Method.RightProposing)]
    public void Proposition1_Gale_Shapley_gives_a_stable_matching(Method method) =>
        Assert.All(BruteForce.Trials(200), trial => Assert.True(trial.Solve(method).IsStable(rule: SeatRule.Worst)));

    [Theory]
    [InlineData(1.5)]
    [InlineData(4)]
    public void Lemma1_symmetric_ternary_valuations_have_an_integral_optimum(double alpha) => Assert.All(BruteForce.Trials(60, [0, 1, 1, alpha]), trial =>
    {
        trial = new Trial(trial.Market with { V = trial.Market.U }, trial.MutualOnly);

        Assert.Equal(trial.BestIntegral, trial.Solve(Method.OptStab).Welfare);
        Assert.Equal(trial.BestIntegral, trial.Solve(Method.Exact).Welfare);
    });

    [Fact]
    public void Theorem4_binary_valuations_have_a_stable_integral_matching_of_maximum_welfare() => Assert.All(BruteForce.Trials(300, [0, 1]), trial =>
    {
        Matching<int, int> matching = trial.Solve(Method.Binary);

        Assert.True(matching.IsIntegral);
        Assert.Equal(trial.MaxWelfare, matching.Welfare);
    });

    [Fact]
    public void Lemma2_the_heavy_pairs_pay_for_the_optimal_pairs_that_they_displace() =>
        AssertDisplacement(SmallMarket.Ties, trial => 1 + (trial.PositiveValues.Max() / trial.PositiveValues.Min()));

    [Theory]
    [InlineData(1.5)]
    [InlineData(5)]
    public void Lemma3_they_pay_more_with_ternary_valuations(double alpha) => AssertDisplacement([0, 1, 1, alpha], _ => Rational.Max(2, alpha));

    [Fact]
    public void Theorem5_the_approximation_is_within_one_plus_the_ratio_of_valuations() => Assert.All(BruteForce.Trials(300, [0, 0, 4, 4, 5]), trial =>
        Assert.True(trial.Solve(Method.Approximate).Welfare * (1 + (trial.PositiveValues.Max() / trial.PositiveValues.Min())) >= trial.MaxWelfare));

    [Theory]
    [InlineData(1.5)]
    [InlineData(2)]
    [InlineData(5)]
    public void Theorem5_and_within_the_larger_of_two_and_alpha_with_ternary_valuations(double alpha) =>
        Assert.All(BruteForce.Trials(300, [0, 1, 1, alpha]), trial =>
        Assert.True(trial.Solve(Method.Approximate).Welfare * Rational.Max(2, alpha) >= trial.MaxWelfare));

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.5)]
    [InlineData(0.95)]
    public void Theorem6_the_mix_is_epsilon_stable_with_epsilon_of_the_maximum_welfare(double epsilon) => Assert.All(BruteForce.Trials(150), trial =>
        Assert.True(trial.Solve(Method.EpsilonMix, epsilon).Welfare >= epsilon * trial.MaxWelfare));

    [Fact]
    public void Theorem9_the_relaxation_is_half_stable_and_no_worse_than_the_optimum() => Assert.All(BruteForce.Trials(100, SmallMarket.Skewed), trial =>
        Assert.InRange(
            trial.Solve(Method.HalfStable, 0.5).Welfare, Rational.Max(trial.Solve(Method.OptStab).Welfare, trial.BestIntegral), trial.MaxWelfare));

    [Fact]
    public void Section2_1_both_exponential_algorithms_find_the_same_optimum() => Assert.All(BruteForce.Trials(60, SmallMarket.Skewed), trial =>
        Assert.Equal(trial.Solve(Method.OptStab).Welfare, trial.Solve(Method.OptThresh).Welfare));

    /// <summary>W(μ₁ \ μ₁ᵒᵖᵗ) × factor ≥ W(μ₁ᵒᵖᵗ \ μ₁), for every matching of maximum welfare.</summary>
    private static void AssertDisplacement(Rational[] palette, Func<Trial, Rational> factor) => Assert.All(BruteForce.Trials(200, palette), seated =>
    {
        Trial trial = new(seated.Seats, MutualOnly: false);
        (SmallMarket market, Matching<int, int> result, Rational most) = (trial.Market, trial.Solve(Method.Approximate), trial.MaxWelfare);
        (int Left, int Right)[] heavy =
            [.. market.Cells.Where(cell => result[cell.Left, cell.Right] * market.U[cell.Left, cell.Right] * market.V[cell.Left, cell.Right] > 0)];
        Rational Welfare(IEnumerable<(int, int)> pairs) => market.Welfare((i, j) => pairs.Contains((i, j)) ? 1 : 0);
        foreach (Func<int, int, Rational> best in market.IntegralMatchings().Where(matching => market.Welfare(matching) == most))
        {
            (int, int)[] touched = [.. market.Cells.Where(cell =>
                best(cell.Left, cell.Right) == 1 && heavy.Any(pair => pair.Left == cell.Left || pair.Right == cell.Right))];
            Assert.True(Welfare(heavy.Except(touched)) * factor(trial) >= Welfare(touched.Except(heavy)));
        }
    });
}
