using static Smc.Generators.Tests.Support.Examples;

namespace Smc.Generators.Tests.Emission;

public sealed class InCodeTests
{
    [Fact]
    public async Task The_papers_example_gives_every_member()
    {
        string[] results = await new UserProject(InCode, "global using static Mentoring;").EvaluateAsync<string[]>("""
            new[]
            {
                Solve().Welfare.ToString(),
                SolveAsync(new SolveOptions { Method = Method.OptStab }).Result.Welfare.ToString(),
                Solve(new SolveOptions { Method = Method.OptThresh }).Welfare.ToString(),
                Solve().Matching[Engineer.Ben, Mentor.Yan].ToString(),
                $"{LeftValuations[Engineer.Cy, Mentor.Zoe]} {LeftValuations[Engineer.Cy, Mentor.Yan]} "
                    + $"{RightValuations[Mentor.Xi, Engineer.Ada]}",
                $"{Mentoring.Models.OptStab.Variables.Count} {Mentoring.Models.OptThresh.Variables.Count}",
            }
            """);

        Assert.Equal([Optimum, Optimum, Optimum, "1/2", "3 0 3", "24 15"], results);
    }

    [Fact]
    public async Task A_transposed_index_does_not_compile() => Assert.Equal(
        ["CS1503", "CS1503"],
        (await new UserProject(InCode).WithProbe("Mentoring.LeftValuations[Mentoring.Mentor.Xi, Mentoring.Engineer.Ada]")
            .BuildAsync()).Ids);

    [Fact]
    public async Task The_token_reaches_the_solver() => await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
        new UserProject(InCode)
            .EvaluateAsync<object>("Mentoring.Solve(cancellationToken: new System.Threading.CancellationToken(true))"));

    [Theory]
    [InlineData("0.1", "1/10")]
    [InlineData("0.1f", "1/10")]
    [InlineData("0.6799999999999999", "17/25")]
    [InlineData("\" 1/3 \"", "1/3")]
    [InlineData("\"2.5e-3\"", "1/400")]
    [InlineData("ulong.MaxValue", "18446744073709551615")]
    [InlineData("1e-30", "1/1000000000000000000000000000000")]
    public async Task A_value_is_read_by_the_runtimes_rule(string written, string expected) => Assert.Equal(
        expected,
        await new UserProject($"[SmcInstance] partial class C {{ [Left] public enum L {{ [Valuations({written})] A }} "
            + "[Right] public enum R { X } }")
            .EvaluateAsync<string>("C.LeftValuations[C.L.A, C.R.X].ToString()"));

    [Fact]
    public async Task Capacities_count_every_seat() => Assert.Equal("2 0 11", await new UserProject("""
        [SmcInstance] partial class C
        {
            [Left] public enum L { [Valuations(1, 9)] A, [Valuations(2, 9)] B, [Valuations(3, 9)] C }
            [Right] public enum R { [Valuations(1, 2, 4), Capacity(2)] X, [Valuations(9, 9, 9), Capacity(0)] Y }
        }
        """).EvaluateAsync<string>(
            "$\"{C.Instance.RightCapacity(C.R.X)} {C.Instance.RightCapacity(C.R.Y)} {C.Solve().Welfare}\""));

    [Fact]
    public async Task A_static_field_may_solve_its_own_class() => Assert.Equal(
        Optimum,
        await new UserProject(
                InCode, "static partial class Mentoring { public static readonly Rational Best = Solve().Welfare; }")
            .EvaluateAsync<string>("Mentoring.Best.ToString()"));

    [Theory]
    [InlineData("1, 0", "1", "2 valued pairs. Its valuations are binary.", "in polynomial time")]
    [InlineData("1, 3", "3", "Its valuations are ternary (0, 1 or 3) and symmetric.", "over integral matchings")]
    [InlineData("2, 3", "1", "An instance of 1 left agent, 2 right agents and 2 valued pairs. Its valuations are general.",
        "over fractional matchings")]
    public async Task Hovering_over_Instance_tells_its_size_class_and_method(string values, string fromY,
        string summary, string route)
    {
        Build build = await new UserProject($$"""
            [SmcInstance] partial class C { [Left] enum L { [Valuations({{values}})] A }
            [Right] enum R { [Valuations(1)] X, [Valuations({{fromY}})] Y } }
            """).BuildAsync();

        string? hover = build.Compilation.GetTypeByMetadataName("C")!.GetMembers("Instance")[0].GetDocumentationCommentXml();

        Assert.Contains(summary, hover);
        Assert.Contains(route, hover);
    }
}
