namespace Smc.Generators.Tests.Loading;

/// <summary>The properties that state how a table is read.</summary>
public sealed class FileLayoutTests
{
    private const string Form =
        "No,Who,Day,a,b,Mark,Email\n7,Ada,mon,Owsl,Yew,50,ada@example.org\n8,Ada,mon,Owls,Yew,70,\n7,Ada,tue,Yew,,50,";

    private const string Source = """
        [SmcInstance(LeftRanks = "form.csv", EligibleFile = "may.csv", LeftColumns = "id=No;name=Who;choices=a,b;merit=Mark",
            LeftWhere = ["Day=mon"], Rename = ["Owsl=Owls"], RightSeats = InputOptions.EvenSeats)]
        partial class C;
        """;

    private static readonly UserProject Project =
        new UserProject(Source).WithFile("/form.csv", Form).WithFile("/may.csv", "No,Owls,Yew\n7,1,1\n8,1,0");

    [Fact]
    public async Task They_reach_the_reader_and_titles_reach_the_instance() => Assert.Equal(
        "7 Ada Yew, 8 Ada Owls; 1",
        await Project.EvaluateAsync<string>("""
            string.Join(", ", C.Solve(new() { Periods = 1 }).Matching.Pairs.Select(
                pair => $"{C.Instance.LeftName(pair.Left)} {C.Instance.LeftTitle(pair.Left)} {pair.Right}"))
                    + $"; {C.Instance.Forbidden.Count}"
            """));

    [Fact]
    public async Task Columns_that_are_not_read_stay_out_of_the_assembly() =>
        Assert.DoesNotContain("ada@example.org", (await Project.BuildAsync()).Generated, StringComparison.Ordinal);

    [Theory]
    [InlineData("File", "s,p,bid\na,x,3\na,y,-2\nb,y,-9\nb,x,1", "forbids a pair", "a x 6 | a y 1 | b x 4")]
    [InlineData("LeftRanks", "Name,Day,Pick 1,Pick 2\na,1,x,y\na,2,y,\nb,1,y,", "with '1'", "a x 2 | a y 1 | b y 2")]
    [InlineData("LeftRanks", "Name,x,y\na,0,1\nb,1,0", "0 is best", "a x 2 | a y 1 | b x 1 | b y 2")]
    public async Task An_error_offers_properties_that_compile_and_settle_it(
        string property, string text, string offer, string expected)
    {
        UserProject project = new UserProject($"[SmcInstance({property} = \"t.csv\")] partial class C;").WithFile("/t.csv", text);
        string message =
            (await project.BuildAsync()).Warnings.Select(error => error.GetMessage(null)).First(each => each.Contains(offer));
        string offered = message[message.IndexOf(offer, StringComparison.Ordinal)..].Split("[SmcInstance(")[1].Split(")]")[0];

        UserProject mended = project with { Sources = [$"[SmcInstance({property} = \"t.csv\", {offered})] partial class C;"] };
        Assert.Equal(
            expected,
            await mended.EvaluateAsync<string>("""string.Join(" | ", C.Instance.Pairs.Select(p => $"{p.Left} {p.Right} {p.LeftValue}"))"""));
    }

    [Theory]
    [InlineData("LeftColumns = \"nmae=a\"", "unknown role 'nmae'")]
    [InlineData("LeftWhere = [\"mon\"]", "COLUMN=TEXT")]
    [InlineData("Rename = [\"Owls\"]", "OLD=NEW")]
    [InlineData("RightSeats = 0", "1 or more")]
    [InlineData("Shift = double.NaN", "a finite number")]
    public Task A_malformed_one_is_reported_where_it_stands(string property, string message) => Verify.DiagnosticsAsync(
        $"[SmcInstance(LeftRanks = \"t.csv\", {{|SMC011:{property}|}})] partial class C;", message, ("/t.csv", "Ada,Owls"));
}
