namespace Smc.Generators.Tests.Analysis;

/// <summary>SMC108, for a solve that states no question.</summary>
public sealed class QuestionTests
{
    /// <summary>A declaration with seats.</summary>
    public const string Teams = """
        [SmcInstance] partial class Teams { [Left] public enum L { [Valuations(1)] A } [Right] public enum R { [Capacity(2)] X } }
        """;

    private const string Sides = "[Left] public string[] People = []; [Right] public int[] Rooms = [];";
    private const string Ranks = "[LeftRanking] int[] Choices(string person) => Rooms;";
    private const string Values = "[LeftValuation] int U(string p, int r) => 1; [RightValuation] int V(int r, string p) => 1;";
    private const string Seats = "[Capacity] int Seats(int room) => 2;";
    private const string Groups = "[Group] string Wing(int room) => \"East\"; [GroupCapacity] int Beds(string wing) => 1;";

    [Theory]
    [InlineData("Ranking(R.X)", "", "'C' has rankings, but")]
    [InlineData("Valuations(1)", "[Capacity(2)]", "'C' has seats, but")]
    [InlineData("Ranking(R.X)", "[Capacity(2), Group(\"Lee\", 1)]", "'C' has rankings, seats and groups, but")]
    public Task It_is_reported_in_code(string left, string right, string message) => Verify.DiagnosticsAsync(
        $$"""
        #pragma warning disable SMC103
        [SmcInstance] partial class C { [Left] public enum L { [{{left}}] A } [Right] public enum R { {{right}} X } }
        class Caller { object Run() => C.{|SMC108:Solve|}(); }
        """,
        message);

    [Fact]
    public Task It_is_reported_for_files() => Verify.DiagnosticsAsync(
        """
        [SmcInstance(File = "pairs.csv", CapacityFile = "seats.csv")] partial class Seated;
        [SmcInstance(LeftRanks = "ranks.csv")] partial class Ranked;
        [SmcInstance(File = "pairs.csv")] partial class Plain;
        class Caller { void Run() { Seated.{|SMC108:Solve|}(); Ranked.{|SMC108:SolveAsync|}(); Plain.Solve(); } }
        """,
        "'Ranked' has rankings",
        ("/project/pairs.csv", "left,right,left_value,right_value\nAda,Xi,1,1\n"),
        ("/project/seats.csv", "right,capacity\nXi,2\n"),
        ("/project/ranks.csv", "student,first choice,second choice\nAda,Xi,Yan\nBen,Yan,Xi\n"));

    [Theory]
    [InlineData(Ranks, "has rankings, but")]
    [InlineData(Values + Seats, "has seats, but")]
    [InlineData(Values + Groups, "Groups need SolveOptions.WholePlacements.")]
    public Task It_is_reported_at_run_time(string members, string message) => Verify.DiagnosticsAsync(
        $$"""
        [SmcInstance] partial class C
        {
            {{Sides}} {{members}}
            C Other => this;
            void Run() { {|SMC108:Solve|}(); Other.{|SMC108:SolveAsync|}(); ToInstance().{|SMC108:Solve|}(); }
        }
        """,
        message);

    [Fact]
    public Task It_follows_the_instance_and_the_options() => Verify.DiagnosticsAsync(Calling("""
        Teams.Instance.{|SMC108:Solve|}(null);
        Teams.Instance.AddForbidden((Teams.L.A, Teams.R.X)).AddPinned(Teams.Instance.Pinned).{|SMC108:Solve|}();
        var instance = Teams.Instance;
        instance.{|SMC108:SolveAsync|}(new() { Seed = 1, Method = Method.Exact, Periods = null });
        SolveOptions options = new() { MutualOnly = true };
        Teams.{|SMC108:Solve|}(options with { Seed = 2 });
        Teams.{|SMC108:Solve|}(SolveOptions.Rota(2) with { Periods = null });
        """));

    [Fact]
    public Task It_is_silent_if_a_question_is_or_may_be_stated() => Verify.DiagnosticsAsync(Calling("""
        Teams.Solve(SolveOptions.WholePlacements);
        Teams.Solve(SolveOptions.WholePlacements with { Seed = 1 });
        Teams.Solve(SolveOptions.Rota(4) with { Seed = 1 });
        Teams.Solve(SolveOptions.Rota(number));
        Teams.Solve(new() { Periods = number });
        Teams.Solve(new() { Seats = SeatRule.Average });
        Teams.Solve(new() { Method = Method.LeftProposing });
        Teams.Solve(new() { Method = Method.OptStab });
        Teams.Solve(new() { Method = (Method)number });
        Teams.Solve(unknown);
        Teams.Solve(unknown with { Seed = 1 });
        SolveOptions changed = new();
        changed = unknown;
        Teams.Solve(changed);
        Teams.Instance.WithRightCapacities(_ => 1).Solve();
        """));

    [Fact]
    public Task It_is_silent_for_valuations_with_single_seats() => Verify.DiagnosticsAsync($$"""
        {{Examples.InCode}}
        [SmcInstance] partial class C { {{Sides}} {{Values}} void Run() { Solve(); Mentoring.Solve(); } }
        """);

    [Fact]
    public async Task It_is_a_suggestion_and_reaches_a_call_in_another_project()
    {
        Build library = await new UserProject(Teams.Replace("partial", "public partial")) { Name = "Library" }.BuildAsync();
        UserProject caller = new("class Caller { object Run() => Teams.Solve(); }")
        {
            References = [.. Product.References, MetadataReference.CreateFromImage(library.Emit())],
        };

        Diagnostic found = Assert.Single((await caller.BuildAsync()).Diagnostics);

        Assert.Equal(("SMC108", DiagnosticSeverity.Info), (found.Id, found.Severity));
    }

    private static string Calling(string statements) =>
        $"{Teams}\nclass Caller {{ void Run(SolveOptions unknown, int number) {{\n{statements}\n}} }}";
}
