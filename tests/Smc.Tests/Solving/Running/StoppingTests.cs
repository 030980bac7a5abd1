namespace Smc.Tests.Running;

/// <summary>Time limits, cancellation and progress. How promptly they act is measured by the <c>soak</c> benchmark.</summary>
public class StoppingTests
{
    // No method finishes this market in any time that a test would wait.
    private static readonly Instance<string, string> Hard = Families.Random(RandomFamily.Popular, 250, seed: 1);

    [Theory]
    [InlineData(Method.Exact, 0)]
    [InlineData(Method.Exact, 300)]
    [InlineData(Method.OptStab, 0)]
    [InlineData(Method.OptStab, 1500)]
    [InlineData(Method.OptThresh, 300)]
    [InlineData(Method.BestIntegral, 0)]
    [InlineData(Method.HalfStable, 0)]
    public void At_its_time_limit_a_search_returns_a_stable_matching_and_a_valid_bound(Method method, int milliseconds)
    {
        Solution<string, string> stopped = Hard.Solve(new SolveOptions { Method = method, TimeLimit = TimeSpan.FromMilliseconds(milliseconds) });
        Solution<string, string> galeShapley = Hard.Solve(new SolveOptions { Method = Method.LeftProposing });

        Assert.Equal(SolveStatus.TimeLimit, stopped.Status);
        Assert.True(stopped.Matching.IsStable(stopped.Epsilon));
        Assert.True(stopped.Welfare >= galeShapley.Welfare);
        Assert.InRange(stopped.Gap, 1e-6, 1);
        Assert.Contains("Time ran out", stopped.Guarantee, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Method.Exact, 2)]
    [InlineData(Method.Exact, 1)]
    [InlineData(Method.OptStab, 2)]
    [InlineData(Method.OptThresh, 2)]
    [InlineData(Method.OptThresh, 1)]
    public async Task Cancellation_stops_a_solve_that_has_no_time_limit(Method method, int threads)
    {
        using CancellationTokenSource source = new(TimeSpan.FromMilliseconds(700));
        SolveOptions options = new() { Method = method, Threads = threads, TimeLimit = Timeout.InfiniteTimeSpan };
        Task solve = Hard.SolveAsync(options, source.Token);

        OperationCanceledException exception = await Assert.ThrowsAnyAsync<OperationCanceledException>(() => solve);

        Assert.Equal(source.Token, exception.CancellationToken);
        Assert.True(solve.IsCanceled);
    }

    [Fact]
    public void Every_method_refuses_a_token_that_is_already_cancelled() => Assert.All(Enum.GetValues<Method>(), method =>
        Assert.Throws<OperationCanceledException>(
            () => Families.NonConvex().Instance.Solve(new SolveOptions { Method = method }, new CancellationToken(true))));

    [Fact]
    public void Progress_gives_verified_matchings_that_only_improve_and_bounds_that_cover_the_optimum()
    {
        List<Solution<string, string>> reports = [];
        HashSet<int> threads = [];
        Handler handler = new(report =>
        {
            reports.Add((Solution<string, string>)report);
            threads.Add(Environment.CurrentManagedThreadId);
        });

        Solution<string, string> best = Families.Random(RandomFamily.Skewed, 40, seed: 1).Solve(new SolveOptions { Progress = handler });

        Assert.Same(best, reports[^1]);
        Assert.Equal([Environment.CurrentManagedThreadId], threads);
        Assert.True(reports.DistinctBy(report => report.Welfare).Count() >= 3 && reports.DistinctBy(report => report.UpperBound).Count() >= 3);
        Assert.All(reports, report => Assert.True(report.Matching.IsStable() && report.UpperBound >= best.Welfare.ToDouble() * (1 - 1e-9)));
        Assert.All(reports.Zip(reports.Skip(1)), step =>
            Assert.True(step.Second.Welfare >= step.First.Welfare && step.Second.UpperBound <= step.First.UpperBound * (1 + 1e-9)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void An_exception_from_the_progress_handler_ends_the_solve_and_reaches_the_caller(int failingReport)
    {
        int reports = 0;
        Handler handler = new(_ => Assert.NotEqual(failingReport, ++reports));

        Assert.Throws<Xunit.Sdk.NotEqualException>(() => Hard.Solve(new SolveOptions { Progress = handler, TimeLimit = Timeout.InfiniteTimeSpan }));
        Assert.Equal(failingReport, reports);
    }
}
