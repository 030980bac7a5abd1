namespace Smc.Tool.Tests.Reports.Outcomes;

public class ShownNameTests : TitledTest
{
    [Fact]
    public void The_terminal_has_titles()
    {
        Solve(Course, "--explain", "14", "kilns", "--lottery", "--draw", "1", "--schedule", "2").Exits().Prints(
            "Not placed: Zoë Vale.", "Hal Roe (11)  Kilns", "Ivo Park      Kilns", "Student Zoë Vale and studio Kilns have no");
        Check(Course, Save("12,32\n13,32", "typed.csv")).Exits(1).Prints("The studio Looms has a capacity of 1");
        Check(Course, Save("12,31\n11,31", "typed.csv")).Exits(1).Prints("Student Hal Roe (13) and studio Looms block");
    }

    [Fact]
    public void Pages_have_titles_and_no_details()
    {
        string letters = PathOf("letters");
        Solve(Course, "--report", PathOf("plan.html"), "--public-report", PathOf("notice.html"), "--statements", letters).Exits();
        Assert.Equal(
            ["11.html", "12.html", "13.html", "14.html"],
            Directory.GetFiles(letters).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Holds(File.ReadAllText(PathOf("letters/12.html")), "<h1><bdi>Ivo Park</bdi></h1>", "<bdi>Kilns</bdi>");
        Holds(File.ReadAllText(PathOf("letters/studios/32.html")), "<bdi>Hal Roe (13)</bdi>");
        Holds(File.ReadAllText(PathOf("plan.html")), "<bdi>Ivo Park</bdi>", "\"name\":\"Hal Roe (11)\"");
        Holds(File.ReadAllText(PathOf("notice.html")), "<bdi>Ivo Park</bdi>", "Hal Roe (13) + Looms");
        IEnumerable<string> outputs = Directory.GetFiles(Folder, "*.html", SearchOption.AllDirectories).Select(File.ReadAllText)
            .Concat([Solve(Course).Output, Solve(Course, "--format", "json").Output, Solve(Course, "--format", "csv").Output]);
        Assert.All(outputs, text => Assert.DoesNotMatch("example\\.org|Annexe", text));
    }

    [Theory]
    [InlineData("1=Hal|2=Ivo|3=", "Hal|Ivo|3")]
    [InlineData("1=Hal|2=HAL|3=Ivo", "Hal (1)|HAL (2)|Ivo")]
    [InlineData("b@example.org=Hal|a@example.org=Hal|c@example.org=Ivo", "Hal (1)|Hal (2)|Ivo")]
    [InlineData("07700900123=Hal|07700900125=Hal", "Hal (1)|Hal (2)")]
    [InlineData("a@example.org=Hal|1=Hal", "Hal (2)|Hal (1)")]
    [InlineData("Hal=Hal|Hal (2)=Hal|7=Hal", "Hal|Hal (2)|Hal (7)")]
    [InlineData("1=2|2=Ivo", "2 (1)|Ivo")]
    [InlineData("s1=S3|s2=Ivo|s3=Jo", "S3 (s1)|Ivo|Jo")]
    [InlineData("5=Hal|6=Hal|7=Hal (5)", "Hal (1)|Hal (6)|Hal (5)")]
    public void A_shown_name_stands_for_one_agent(string students, string shown)
    {
        string[] input = Students(students.Split('|'));
        Solve(input, "--output", Plan).Exits();
        Assert.Equal(shown.Split('|'), Spreadsheet.Rows(Plan, "Students").Skip(1).Select(row => row.Split('|')[0]));
        Assert.Equal("[]", Check(input, Plan, "--format", "json").Exits()["moves"]);
        Outcome typed = Check(input, Save(shown.Replace("|", ",Kilns\n") + ",Kilns", "typed.csv"), "--format", "json").Exits();
        Assert.Equal("[]", typed["summary.left.unplaced"]);
    }

    [Fact]
    public void An_address_that_tells_namesakes_apart_reaches_no_page()
    {
        string[] input = Students("a@example.org=Hal", "b@example.org=Hal", "c@example.org=Ivo");
        Solve(input, "--public-report", PathOf("notice.html"), "--statements", PathOf("letters")).Exits();
        Assert.All(
            Directory.GetFiles(Folder, "*.html", SearchOption.AllDirectories),
            page => Assert.DoesNotContain("example.org", File.ReadAllText(page), StringComparison.Ordinal));
    }

    [Fact]
    public void A_name_wins_over_a_title_and_a_shared_title_is_refused()
    {
        Solve(Students("1=2", "2=Ivo"), "--explain", "2", "31").Exits().Prints("Student Ivo and studio Kilns");
        Solve(Course, "--explain", "hal roe (13)", "Looms").Exits().Prints("Student Hal Roe (13) and studio Looms");
        const string Refusal = "2 students are called 'Hal Roe'. Give the id, or one of 'Hal Roe (11)', 'Hal Roe (13)'.";
        Solve(Course, "--explain", "Hal Roe", "Looms").Refuses(Refusal);
        Check(Course, Save("Ivo Park,Kilns\nHal Roe,Looms", "typed.csv")).Refuses($"typed.csv:2:1: {Refusal}");
        Check(Course, Save("Student,Studio\n11,kilns\nivo park,31\nHal Roe (13),Looms", "typed.csv")).Exits();
        Check(Course, Save("12,31\nIvo Park,Kilns", "typed.csv")).Refuses("'Ivo Park' and 'Kilns' is listed twice");
    }

    [Fact]
    public void Any_title_stays_text_in_every_output()
    {
        string overlong = new string('W', 1000) + "😀";
        string[] titles = [.. HostileNames, .. HostileNames, "../up", "CON", "_x0041_", "# note", "1.0", overlong];
        string[] input = Students([.. titles.Select((title, index) => ($"s{index}", title, ""))]);
        string[] pages = ["--report", PathOf("plan.html"), "--public-report", PathOf("notice.html")];
        Outcome table = Solve(input, [.. pages, "--statements", PathOf("letters")]).Exits();
        Assert.DoesNotContain('\u001B', table.Output);
        Assert.Equal(titles.Length, Directory.GetFiles(PathOf("letters")).Length);
        Assert.All(
            Directory.GetFiles(Folder, "*.html", SearchOption.AllDirectories),
            page => Assert.DoesNotMatch("<img|<script>window", File.ReadAllText(page)));
        foreach (string result in (string[])[Plan, PathOf("plan.json"), PathOf("plan.csv")])
        {
            Solve(input, "--output", result).Exits();
            Outcome check = Check(input, result, "--format", "json").Exits();
            Assert.Equal(("[]", HostileNames[0]), (check["summary.left.unplaced"], check["agents.0.title"]));
            Assert.DoesNotContain(result, check.Error, StringComparison.Ordinal);
        }

        Assert.Empty(Spreadsheet.Flaws(Plan));
        Holds(File.ReadAllText(PathOf("plan.csv")), "s1,31,1,1,'+1,Kilns", "s5,31,1,1,'1/2,Kilns", @"'\u001B[31mred");
    }
}
