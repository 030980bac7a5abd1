namespace Smc.Tests.Routing;

/// <summary>The methods against markets whose answers were computed elsewhere.</summary>
public class ReferenceMarketTests
{
    [ReferenceTheory]
    [InlineData("optimal_stable", Method.Exact, 0)]
    [InlineData("optimal_0.05_stable", Method.Exact, 0.05)]
    [InlineData("best_integral", Method.BestIntegral, 0)]
    [InlineData("half_stable_lp", Method.HalfStable, 0)]
    [InlineData("max_welfare", Method.MaxWelfare, 0)]
    public void Every_known_welfare_is_reproduced(string column, Method method, double epsilon)
    {
        // The proof of a whole placement can take too long for a test on the markets of 100 agents a side.
        (string File, double Welfare)[] cells = [.. ReferenceData.Expected(column)
            .Where(cell => method != Method.BestIntegral || !cell.File.EndsWith("-100.csv", StringComparison.Ordinal))];

        Assert.True(cells.Length >= 39);
        Assert.All(cells, cell =>
        {
            Solution<string, string> solution =
                Read(cell.File).Solve(new SolveOptions { Method = method, Epsilon = epsilon, TimeLimit = TimeSpan.FromMinutes(3) });

            Assert.Equal(method == Method.HalfStable ? SolveStatus.Approximate : SolveStatus.Optimal, solution.Status);
            Assert.Equal(cell.Welfare, solution.Welfare.ToDouble(), tolerance: 1e-6 * cell.Welfare);
            Assert.True(solution.UpperBound >= cell.Welfare - 1e-6);
            Assert.True(method == Method.MaxWelfare || solution.Matching.IsStable(solution.Epsilon));
        });
    }

    [ReferenceFact]
    public void OptStab_reproduces_the_papers_examples() =>
        Assert.All(ReferenceData.Expected("optimal_stable").Where(cell => cell.File.StartsWith("paper/", StringComparison.Ordinal)), cell =>
        {
            Solution solution = Read(cell.File).Solve(new SolveOptions { Method = Method.OptStab, TimeLimit = TimeSpan.FromMinutes(3) });

            Assert.Equal(cell.Welfare, solution.Welfare.ToDouble(), tolerance: 1e-6 * cell.Welfare);
        });

    [ReferenceTheory]
    [InlineData("2017-2018", 1401.29, 1404.673299)]
    [InlineData("2018-2019", 1611.279878, 1611.279880)]
    public void A_real_year_of_student_placements_is_solved_to_a_small_gap(string year, double bestKnown, double maxWelfare)
    {
        Instance<string, string> instance = Instance.FromMatrixFiles(
            ReferenceData.PathOf($"wpi/{year}/student_preference.csv"),
            ReferenceData.PathOf($"wpi/{year}/project_preference.csv"),
            new InputOptions { CapacityFile = ReferenceData.PathOf($"wpi/{year}/project_capacity.csv") });

        Solution<string, string> solution = instance.Solve(new SolveOptions { RelativeGap = 5e-4, TimeLimit = TimeSpan.FromMinutes(3) });

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.InRange(solution.Welfare.ToDouble(), bestKnown, maxWelfare);
        Assert.True(solution.Matching.IsStable());
    }

    private static Instance<string, string> Read(string file)
    {
        string capacities = ReferenceData.PathOf(Path.ChangeExtension(file, ".capacities.csv"));
        return Instance.FromPairFile(ReferenceData.PathOf(file), new InputOptions { CapacityFile = File.Exists(capacities) ? capacities : null });
    }
}
