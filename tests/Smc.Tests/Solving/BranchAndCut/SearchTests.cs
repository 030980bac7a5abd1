using Smc.Tests.Support;

namespace Smc.Tests.BranchAndCut;

public class SearchTests
{
    private static readonly SolveOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(3) };

    [Fact]
    public void The_papers_first_example_is_exactly_fifteen_halves_with_no_gap()
    {
        Solution<string, string> best = Families.Example1().Instance.Solve();

        Assert.Equal(("15/2", 7.5, 0, SolveStatus.Optimal), (best.Welfare.ToString(), best.UpperBound, best.Gap, best.Status));
        Assert.Equal("Exact: Optimal, stable, welfare 15/2, bound 7.5, gap 0%", best.ToString());
    }

    [Theory]
    [InlineData(RandomFamily.Popular)]
    [InlineData(RandomFamily.Opposed)]
    [InlineData(RandomFamily.Skewed)]
    public void Exact_equals_OptStab_on_the_benchmark_families(RandomFamily family) => Assert.All(Enumerable.Range(1, 4), seed =>
    {
        Instance<string, string> instance = Families.Random(family, 9, seed);
        SolveOptions options = Patient with { Epsilon = seed == 4 ? 0.02 : 0 };
        double expected = instance.Solve(options with { Method = Method.OptStab }).Welfare.ToDouble();

        Assert.Equal(expected, instance.Solve(options).Welfare.ToDouble(), tolerance: 1e-6 * expected);
    });

    [Theory]
    [InlineData(RandomFamily.Opposed, 30)]
    [InlineData(RandomFamily.Popular, 25)]
    [InlineData(RandomFamily.Sparse, 80)]
    [InlineData(RandomFamily.Likert, 12)]
    public void An_optimal_matching_is_the_same_on_every_run_and_on_one_thread_or_two(RandomFamily family,
        int size) => Assert.All(Enumerable.Range(1, 3), seed =>
    {
        Instance<string, string> instance = Families.Random(family, size, seed);
        Solution<string, string> first = instance.Solve(Patient with { Threads = 1 });

        Assert.Equal(SolveStatus.Optimal, first.Status);
        Assert.All(Enumerable.Range(0, 3), _ => Assert.Equal(first.Matching.Pairs, instance.Solve(Patient).Matching.Pairs));
        Assert.Equal(first.Welfare.ToDouble(), instance.Solve(Patient with { Threads = 5 }).Welfare.ToDouble(), tolerance: 1e-6 * first.UpperBound);
    });

    [Fact]
    public void A_market_of_many_separate_parts_gets_the_sum_of_their_optima()
    {
        Instance<int, int>[] parts = [.. Enumerable.Range(0, 150).Select(seed => SmallMarket.Random(seed, 1, 6, SmallMarket.Skewed).ToInstance())];
        Instance<(int, int), (int, int)> whole = Instance.FromPairs(parts
            .SelectMany((part, number) => part.Pairs.Select(pair => ((pair.Left, number), (pair.Right, number), pair.LeftValue, pair.RightValue)))
            .OrderBy(pair => pair.Item1));
        double expected = parts.Sum(part => part.Solve(Patient with { Method = Method.OptStab }).Welfare.ToDouble());

        Solution<(int, int), (int, int)> solution = whole.Solve(Patient);

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.Equal(expected, solution.Welfare.ToDouble(), tolerance: 1e-6 * expected);
        Assert.Equal(solution.Matching.Pairs, whole.Solve(Patient).Matching.Pairs);
    }

    [Fact]
    public void A_loose_gap_stops_early_with_a_bound_that_still_covers_the_optimum() => Assert.All(Enumerable.Range(1, 6), seed =>
    {
        Instance<string, string> instance = Families.Random(RandomFamily.Skewed, 25, seed);
        Solution<string, string> rough = instance.Solve(Patient with { RelativeGap = 0.03 });

        Assert.Equal(SolveStatus.Optimal, rough.Status);
        Assert.InRange(rough.Gap, 0, 0.03);
        Assert.InRange(instance.Solve(Patient).Welfare.ToDouble(), rough.Welfare.ToDouble() * (1 - 1e-6), rough.UpperBound * (1 + 1e-9));
    });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Ties_broken_by_tiny_noise_do_not_keep_the_search_from_a_small_gap(int seed)
    {
        Random random = new(seed);
        Instance<int, int> instance = Instance.FromFunctions(Enumerable.Range(0, 60), Enumerable.Range(0, 60), Score, Score);

        Assert.True(instance.Solve(new SolveOptions { Method = Method.Approximate }).Gap > 0.02);
        Assert.Equal(SolveStatus.Optimal, instance.Solve(Patient with { RelativeGap = 0.01 }).Status);

        Rational Score(int agent, int partner) => random.Next(1, 10) + (1e-6 * random.NextDouble());
    }

    [Fact]
    public void A_dive_that_reaches_the_gap_ends_the_search_with_the_same_matching_every_time()
    {
        Instance<string, string> instance = Families.Random(RandomFamily.Popular, 150, seed: 1);
        SolveOptions loose = Patient with { RelativeGap = 0.03 };
        Solution<string, string> first = instance.Solve(loose);

        Assert.Equal(SolveStatus.Optimal, first.Status);
        Assert.False(first.Matching.IsIntegral);
        Assert.Equal(first.Matching.Pairs, instance.Solve(loose with { Threads = 1 }).Matching.Pairs);
    }

    [Fact]
    public void Symmetric_ternary_markets_take_the_integral_route_to_the_same_optimum() => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        SmallMarket random = SmallMarket.Random(seed, 2, 6, [0, 0, 1, 1, new Rational(3 + (seed % 4), 2)], capacities: seed % 3 == 0);
        Instance<int, int> instance = (random with { V = random.U }).ToInstance();
        Solution<int, int> solution = instance.Solve();

        Assert.True(solution.Matching.IsIntegral);
        Assert.Equal(instance.Solve(new SolveOptions { Method = Method.OptStab }).Welfare, solution.Welfare);
    });
}
