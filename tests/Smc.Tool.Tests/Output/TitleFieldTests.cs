using System.Text.Json.Nodes;

namespace Smc.Tool.Tests.Output;

/// <summary>Outputs for programs keep the agents' names, and have titles beside them.</summary>
public class TitleFieldTests : TitledTest
{
    [Fact]
    public void Json_has_the_title_beside_each_name()
    {
        Outcome result = Solve(Course, "--format", "json", "--draw", "1").Exits();
        Assert.Equal(
            """{"left":"11","leftTitle":"Hal Roe","right":"31","rightTitle":"Kilns","weight":"1"}""",
            result.Json["pairs"]![0]!.ToJsonString());
        Assert.Equal(("13", "Hal Roe"), (result["agents.2.name"], result["agents.2.title"]));
        Assert.Equal(("14", "14"), (result["summary.left.unplaced.0"], result["galeShapleySummary.left.unplaced.0"]));
        Assert.Equal(("31", "Kilns"), (result["draw.pairs.0.right"], result["draw.pairs.0.rightTitle"]));
        Check(Course, Save(result.Output, "plan.json")).Exits();
    }

    [Fact]
    public void The_findings_of_a_check_have_them_too()
    {
        Outcome unstable = Check(Course, Save("11,31\n12,31", "typed.csv"), "--format", "json").Exits(1);
        Assert.Equal(("13", "Hal Roe"), (unstable["blockingPairs.0.left"], unstable["blockingPairs.0.leftTitle"]));

        Solve(Course, "--output", Plan).Exits();
        Spreadsheet.Type(Plan, "Students", "C3", "Looms");
        Outcome moved = Check(Course, Plan, "--format", "json").Exits(1);
        Assert.Equal(("32", "Looms"), (moved["overloaded.0.agent"], moved["overloaded.0.title"]));
        Assert.Equal(("32", "Looms"), (moved["faults.0.right"], moved["faults.0.rightTitle"]));
        Assert.Equal(("12", "Ivo Park"), (moved["moves.0.name"], moved["moves.0.title"]));
        Assert.Equal(("31", "Kilns"), (moved["moves.0.from.0.name"], moved["moves.0.from.0.title"]));
    }

    [Fact]
    public void Csv_has_the_titles_last()
    {
        string csv = Solve(Course, "--format", "csv", "--draw", "1").Exits().Output;
        Assert.StartsWith(
            "left,right,weight,exact_weight,draw,left_title,right_title\n11,31,1,1,1,Hal Roe,Kilns\n",
            csv,
            StringComparison.Ordinal);
        Check(Course, Save(csv, "plan.csv")).Exits();
        Outcome retitled = Check(Course, Save(csv.Replace("Ivo Park,Kilns", "Ivo Park,Looms"), "plan.csv")).Exits();
        Holds(retitled.Error, "'Looms' is not the title of '31'. The name counts, so the row is read as 'Kilns'.");
    }

    [Fact]
    public void A_title_with_an_accent_gets_a_csv_file_its_byte_order_mark()
    {
        Solve(Students("1=Zoë", "2=Ivo"), "--output", PathOf("plan.csv")).Exits();
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(PathOf("plan.csv"))[..3]);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    public void Without_titles_there_is_no_field_for_them(string format) =>
        Assert.DoesNotContain("title", Solve(Ranked, "--format", format).Exits().Output, StringComparison.OrdinalIgnoreCase);

    [Fact]
    public void Titles_change_neither_the_lot_nor_the_draw_nor_a_model()
    {
        string[] input = [Save("left,right,left_value,right_value\n" + string.Join('\n', Pairs()))];
        string[] plain = ["--capacities", Save("id,seats\n31,1\n32,1\n33,1\n34,1", "plain.csv")];
        string[] titled = ["--capacities", Save("id,title,seats\n31,Yarn,1\n32,Looms,1\n33,Kilns,1\n34,Inks,1", "titled.csv")];
        foreach (string seed in Names("", 8))
        {
            string[] options = ["--seed", seed, "--draw", seed, "--format", "json"];
            Outcome result = Solve([.. input, .. titled], options).Exits();
            Assert.Equal("Yarn", result["agents.4.title"]);
            Assert.Equal(Rights(Solve([.. input, .. plain], options).Exits()), Rights(result));
        }

        Assert.Equal(Run(["export", .. input, .. plain]).Exits().Output, Run(["export", .. input, .. titled]).Exits().Output);

        static IEnumerable<string> Pairs() =>
            Names("s", 4).SelectMany(student => Names("3", 4).Select(studio => $"{student},{studio},1,1"));

        static string[] Rights(Outcome result) =>
            [.. new JsonNode[] { result.Json, result.Json["draw"]! }
                .SelectMany(part => part["pairs"]!.AsArray())
                .Select(pair => $"{pair!["right"]}")];
    }
}
