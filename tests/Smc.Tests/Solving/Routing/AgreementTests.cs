using Smc.Tests.Support;

namespace Smc.Tests.Routing;

/// <summary>The methods against each other, brute force and cloned seats, on seeded random markets.</summary>
public class AgreementTests
{
    private static readonly Rational[] Epsilons = [0, 0, new(1, 20), new(1, 3), new(9, 10)];

    [Theory]
    [InlineData(Method.OptStab, 0, 4, 350)]
    [InlineData(Method.OptStab, 5, 7, 35)]
    [InlineData(Method.OptThresh, 0, 3, 210)]
    public void Exact_equals_the_papers_algorithm(Method method, int minSize, int maxSize,
        int markets) => Assert.All(Enumerable.Range(0, markets), seed =>
    {
        SmallMarket market = SmallMarket.Random(seed, minSize, maxSize, capacities: seed % 3 == 0);
        Rational epsilon = Epsilons[seed % Epsilons.Length];

        AssertSameWelfare(Optimum(market, method, epsilon), Optimum(market, Method.Exact, epsilon));
    });

    [Theory]
    [InlineData(Method.Exact)]
    [InlineData(Method.BestIntegral)]
    [InlineData(Method.MaxWelfare)]
    [InlineData(Method.HalfStable)]
    public void Capacities_equal_cloned_seats(Method method) => Assert.All(Enumerable.Range(0, 100), seed =>
    {
        SmallMarket market = SmallMarket.Random(seed, 1, 4, capacities: true);
        SolveOptions options = new() { Method = method, Epsilon = Epsilons[seed % Epsilons.Length] };

        AssertSameWelfare(market.CloneSeats().ToInstance().Solve(options).Welfare, market.ToInstance().Solve(options).Welfare);
    });

    [Fact]
    public void BestIntegral_equals_brute_force() => Assert.All(Enumerable.Range(0, 210), seed =>
    {
        SmallMarket market = SmallMarket.Random(seed, 0, 4);
        Rational epsilon = Epsilons[seed % Epsilons.Length];
        Rational best = market.IntegralMatchings().Where(matching => market.IsStable(matching, epsilon)).Max(market.Welfare);

        AssertSameWelfare(best, Optimum(market, Method.BestIntegral, epsilon));
    });

    [Fact]
    public void MaxWelfare_equals_brute_force() => Assert.All(Enumerable.Range(0, 210), seed =>
    {
        SmallMarket market = SmallMarket.Random(seed, 0, 5);
        Solution<int, int> best = market.ToInstance().Solve(new SolveOptions { Method = Method.MaxWelfare });

        AssertSameWelfare(market.IntegralMatchings().Max(market.Welfare), best.Welfare);
        Assert.Equal(market.IsStable(best.Matching), best.IsStable);
    });

    [Fact]
    public void Every_method_is_stable_and_keeps_to_mutual_pairs_when_asked() => Assert.All(Enumerable.Range(0, 60), seed =>
    {
        SmallMarket market = SmallMarket.Random(seed, 0, 3, capacities: seed % 2 == 0);
        foreach (Method method in Enum.GetValues<Method>().Except([Method.Binary, Method.MaxWelfare]))
        {
            Solution<int, int> solution =
                market.ToInstance().Solve(new SolveOptions { Method = method, MutualOnly = true, Epsilon = Epsilons[seed % 5] });

            Assert.True(market.IsStable(solution.Matching, solution.Epsilon));
            Assert.All(solution.Matching.Pairs, pair => Assert.True(market.U[pair.Left, pair.Right] > 0 && market.V[pair.Left, pair.Right] > 0));
        }
    });

    private static Rational Optimum(SmallMarket market, Method method, Rational epsilon)
    {
        Solution<int, int> solution =
            market.ToInstance().Solve(new SolveOptions { Method = method, Epsilon = epsilon, TimeLimit = TimeSpan.FromMinutes(2) });

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.True(market.IsStable(solution.Matching, epsilon));
        Assert.Equal(market.Welfare((i, j) => solution.Matching[i, j]), solution.Welfare);
        Assert.InRange(solution.Gap, 0, 1e-6);
        return solution.Welfare;
    }

    private static void AssertSameWelfare(Rational expected, Rational actual) =>
        Assert.Equal(expected.ToDouble(), actual.ToDouble(), tolerance: 1e-6 * expected.ToDouble());
}
