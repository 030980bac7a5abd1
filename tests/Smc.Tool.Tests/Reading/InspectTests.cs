namespace Smc.Tool.Tests.Reading;

public class InspectTests : ReadingTest
{
    private string[] Input =>
    [
        "--left-ranks", Save("Timestamp,Pupil,Pick 1,Pick 2\n9:00,Ada,7,8\n9:05,Ben,7,\n9:09,Cy,8,7", "form.csv"),
        "--capacities", Save("id,title,seats\n7,Owls,1\n8,Yew,1", "clubs.csv"),
    ];

    [Fact]
    public void It_shows_the_roles_the_first_rows_and_the_totals() =>
        Run(["inspect", .. Input, "--skip-columns", "Timestamp"]).Exits().Prints(
        "  #1      Timestamp  not read  9:00 | 9:05 | 9:09\n  #2      Pupil      name      Ada | Ben | Cy\n",
        "  Cy    1      1. Yew, 2. Owls\n",
        "  7     Owls   1      3          2\n",
        "Demand for seats  3, which is 1 more than there are",
        "--left-columns \"name=Pupil;choices=Pick 1,Pick 2\" --capacity-columns \"id=id;name=title;seats=seats\" "
            + "--capacity-side right\n");

    [Fact]
    public void Its_JSON_has_the_same()
    {
        Outcome result = Run(["inspect", .. Input, "--format", "json", "--sides", "child,club"]).Exits();
        Assert.Equal(("choices", "capacities"), (result["tables.0.columns.2.role"], result["tables.1.content"]));
        Assert.Equal(("child", "3", "2"), (result["left.noun"], result["left.count"], result["right.seats"]));
        Assert.Equal(("8", "3"), (result["left.firstAgents.2.preferences.0.partner"], result["right.firstAgents.0.demand"]));
        Assert.Contains("child,club", result["arguments"], StringComparison.Ordinal);
    }

    [Fact]
    public void A_failed_reading_shows_its_columns_and_exits_with_2()
    {
        Outcome result = Run("inspect", "--left-ranks", Save("Name,Owls,Yew\nAda,1,?"), "--format", "json").Exits(2);
        Assert.Equal(("grid", "2", null), (result["tables.0.columns.2.role"], result["errors.0.line"], result["left"]));
        Assert.Contains("'?' is not a rank", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Hostile_headers_and_cells_stay_text_and_out_of_the_arguments()
    {
        string[] cells =
            [.. HostileNames.Append("$(id)").Select(name => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"")];
        foreach (string cell in cells)
        {
            string[] input = ["--left-ranks", Save($"{cell},Pick 1,Pick 2\n{cell},Owls,Yew")];
            Outcome result = Run(["inspect", .. input]).Exits();
            Assert.DoesNotContain(result.Output + result.Error, character => char.IsControl(character) && character != '\n');
            Assert.DoesNotContain(result.Output.TrimEnd().Split('\n')[^1], "$`\\<".Contains);
            Assert.Contains("Owls", Run(["solve", .. Words(result.Output.TrimEnd().Split('\n')[^1])]).Exits().Output,
                StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("--left-columns", "nmae=a", "unknown role 'nmae'")]
    [InlineData("--left-columns", "name=Who;list=#3", "#2 'Pupil', #3 'Pick 1'")]
    [InlineData("--left-where", "Pupil", "COLUMN=TEXT")]
    [InlineData("--left-where", "Pupil=Zoe", "'Ada', 'Ben', 'Cy'")]
    [InlineData("--right-seats", "0", "a whole number from 1, or even")]
    [InlineData("--rename", "Owls", "OLD=NEW")]
    [InlineData("--shift", "3", "applies only to files of values")]
    [InlineData("--conflict", " ", "a number or a word")]
    public void A_bad_option_is_refused_with_its_name(string flag, string value, string words) =>
        Run(["solve", .. Input, flag, value]).Refuses(flag, words);
}
