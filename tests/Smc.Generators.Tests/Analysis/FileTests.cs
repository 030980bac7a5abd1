using System.Text;

namespace Smc.Generators.Tests.Analysis;

/// <summary>The diagnostics about CSV files.</summary>
public sealed class FileTests
{
    private const string Header = "left,right,left_value,right_value\n";
    private const string Pair = Header + "Ada,Xi,1,1\n";
    private const string Source = """[SmcInstance(File = "pairs.csv")] partial class C;""";

    [Theory]
    [InlineData("pairs.csv", "/p/data/pairs.csv", "/p/old-pairs.csv")]
    [InlineData("data/pairs.csv", "/p/data/pairs.csv", "/p/old/pairs.csv")]
    [InlineData(@"data\\pairs.csv", "/p/data/pairs.csv", "/p/old/pairs.csv")]
    [InlineData("data/pairs.csv", @"C:\p\data\pairs.csv", @"C:\p\old\pairs.csv")]
    [InlineData("PAIRS.csv", "/p/pairs.csv", "/p/other.csv")]
    [InlineData("Pairs.csv", "/p/Pairs.csv", "/p/pairs.csv")]
    [InlineData("./pairs.csv", "/project/pairs.csv", "/project/old/pairs.csv")]
    [InlineData("../data/pairs.csv", "/project/../data/pairs.csv", "/project/data/pairs.csv")]
    [InlineData("pairs.csv", "/p/a;b#c/pairs.csv", "/p/a;b#c/./pairs.csv")]
    public async Task SMC010_is_silent_when_one_file_matches(string name, string meant, string other) =>
        await Examples.AssertSolvesAsync(
        new UserProject($"[SmcInstance(File = \"{name}\")] partial class C;").WithFile(meant, Examples.PairList)
            .WithFile(other, Pair), "C");

    [Theory]
    [InlineData("\"absent.csv\"", "'absent.csv' is not among the project's AdditionalFiles")]
    [InlineData("\"\"", "is not among")]
    [InlineData("null", "is not among")]
    [InlineData("\"pairs.csv\"", "could be /a/pairs.csv or /b/pairs.csv")]
    public Task SMC010_stands_on_the_name(string name, string message) =>
        Verify.DiagnosticsAsync(
            "[SmcInstance({|SMC010:File = " + name
                + "|})] partial class C;", message, ("/a/pairs.csv", Pair), ("/b/pairs.csv", Pair));

    [Theory]
    [InlineData(Pair + "Ben,Xi,1,1,{|SMC011:9|}\n", "The row has 5 cells")]
    [InlineData("{|SMC011:|}", "empty")]
    [InlineData(Pair + "Ben,Xi,{|SMC004:-2|},{|SMC004:high|}\n", "is negative")]
    [InlineData(Pair + "\r\nBen,Xi,1,1\r\n\"Cy\nJr\",Xi,1,{|SMC004:1/0|}\n", "divides by zero")]
    [InlineData(Pair + "{|SMC005:A|}da,Xi,2,2\n", "on line 2 and on line 3")]
    public Task An_error_in_a_file_stands_on_its_cell_and_once_on_the_attribute(string text, string message)
    {
        string mark = text.Substring(text.IndexOf('{'), "{|SMC000:".Length);
        return Verify.DiagnosticsAsync(
            $"[SmcInstance({mark}File = \"pairs.csv\"|}})] partial class C;", message, ("/pairs.csv", text));
    }

    [Theory]
    [InlineData(19, "the first of 19 errors")]
    [InlineData(40, "the first of 20 or more errors")]
    public async Task The_count_of_errors_is_exact_only_if_the_whole_file_was_read(int rows, string count)
    {
        string text = Header + string.Concat(Enumerable.Range(0, rows).Select(row => $"A{row},Xi,-1,1\n"));
        Build build = await new UserProject(Source).WithFile("/pairs.csv", text).BuildAsync();

        Assert.Single(build.Warnings, error => error.ToString().Contains(count));
    }

    [Fact]
    public Task A_warning_in_a_file_stands_on_its_cell() =>
        Verify.DiagnosticsAsync(Source, "'Ben' values nobody", ("/pairs.csv", Pair + "{|SMC101:Ben|},Xi,0,0\n"));

    [Fact]
    public Task SMC008_stands_on_the_cell_of_a_bad_capacity() => Verify.DiagnosticsAsync(
        """[SmcInstance(File = "pairs.csv", {|SMC008:CapacityFile = "seats.csv"|})] partial class C;""",
        "not a whole number",
        ("/pairs.csv", Pair),
        ("/seats.csv", "team,seats\nXi,{|SMC008:2.5|}\n"));

    [Fact]
    public Task SMC105_points_out_an_agent_that_one_matrix_lacks() => Verify.DiagnosticsAsync(
        """[SmcInstance(LeftFile = "u.csv", RightFile = "v.csv")] partial class C;""",
        "lacks 'Ben'",
        ("/u.csv", ",Xi,Yan\nAda,1,5\n{|SMC105:Ben|},2,1\n"),
        ("/v.csv", ",Ada\nXi,1\nYan,2\n"));

    [Fact]
    public Task SMC012_stands_in_the_file() => Verify.DiagnosticsAsync(
        """[SmcInstance(File = "pairs.csv", Expect = ValuationClass.Binary)] partial class C;""", "'Xi' values 'Ben' at 2",
        ("/pairs.csv", Pair + "Ben,Xi,1,{|SMC012:2|}\n"));

    [Theory]
    [InlineData("left,Xi,Yan\nAda,1,1\nBen,{|SMC012:2|},1\n", ",Xi,Yan\nAda,1,1\nBen,1,1\n")]
    [InlineData(",Xi,Yan\nAda,1,1\nBen,1,1\n", "Scores\n,ben,ada\nYan,1,{|SMC012:2|}\nXi,1,1\n")]
    public Task SMC012_stands_on_its_cell_in_either_matrix_either_way_round(string leftValues, string rightValues) =>
        Verify.DiagnosticsAsync(
        """[SmcInstance(LeftFile = "u.csv", RightFile = "v.csv", Expect = ValuationClass.Binary)] partial class C;""",
        "at 2",
        ("/u.csv", leftValues),
        ("/v.csv", rightValues));

    [Fact]
    public Task SMC012_stands_on_its_cell_in_a_matrix_beside_a_form_and_on_Expect_for_the_form() => Verify.DiagnosticsAsync(
        """
        #pragma warning disable SMC105
        [SmcInstance(LeftFile = "form.csv", RightFile = "ones.csv", {|SMC012:Expect = ValuationClass.Binary|})] partial class C;
        [SmcInstance(LeftFile = "binary.csv", RightFile = "two.csv", Expect = ValuationClass.Binary)] partial class D;
        """,
        "at 2",
        ("/form.csv", "Timestamp,Name,Xi,Yan\n2026-01-05 10:00,Ada,1,2\n2026-01-05 11:00,Ben,1,1\n"),
        ("/ones.csv", "right,Ada,Ben\nXi,1,1\nYan,1,1\n"),
        ("/binary.csv", "Timestamp,Name,Xi,Yan\n2026-01-05 10:00,Ada,1,1\n2026-01-05 11:00,Ben,1,1\n"),
        ("/two.csv", "right,Ada,Ben\nXi,1,{|SMC012:2|}\nYan,1,1\n"));

    [Theory]
    [InlineData("DecimalSeparator = ';'", "a point or a comma")]
    [InlineData("Delimiter = '\"'", "cannot be the delimiter")]
    [InlineData("Columns = [\"a\", \"b\"]", "Name four columns")]
    [InlineData("CapacitySide = (MarketSide)9", "Left or Right")]
    public Task SMC011_stands_on_an_option_that_no_file_could_have(string option, string message) =>
        Verify.DiagnosticsAsync(
            "[SmcInstance(File = \"pairs.csv\", {|SMC011:" + option + "|})] partial class C;", message, ("/pairs.csv", Pair));

    [Fact]
    public Task SMC013_refuses_a_generated_enum_as_the_agents_of_another_instance() => Verify.DiagnosticsAsync(
        Source + "[SmcInstance] partial class D { [Left] C.Left[] {|SMC013:People|} => []; [Right] int[] Teams => []; }",
        "which is generated",
        ("/pairs.csv", Pair));

    [Theory]
    [InlineData(501, 500, "more than 250,000 pairs")]
    [InlineData(65_001, 1, "more than 65,000 agents on a side")]
    public async Task SMC014_says_to_load_a_large_file_at_run_time(int lefts, int rights, string message)
    {
        StringBuilder text = new(Header);
        for (int pair = 0; pair < lefts * rights; pair++)
        {
            text.Append('a').Append(pair / rights).Append(",b").Append(pair % rights).Append(",1,2\n");
        }

        Build build = await Examples.FileProject(text.ToString()).BuildAsync();
        Diagnostic diagnostic = Assert.Single(build.Diagnostics, error => error.Location.IsInSource);

        Assert.Equal("SMC014", diagnostic.Id);
        Assert.Contains(message, diagnostic.ToString());
        Assert.Contains("Instance.FromPairFile", diagnostic.ToString());
    }

    [Fact]
    public async Task A_bad_file_leaves_the_enums_in_place_so_that_the_compiler_reaches_the_analyzer()
    {
        UserProject project = Examples.FileProject(Examples.PairList + "\nDee,Xi,-1,1");
        string user = "class Report { const Placement.Engineer First = Placement.Engineer.Ada; "
            + "Solution<Placement.Engineer, Placement.Mentor> Run() => Placement.Solve(); }";

        Assert.Equal(["SMC004", "SMC004"], (await (project with { Sources = [.. project.Sources, user] }).BuildAsync()).Ids);
    }
}
