using Smc.Tool.Output;

namespace Smc.Tool.Tests.Output;

public class OutputTests : ToolTest
{
    [Theory]
    [InlineData("table")]
    [InlineData("json")]
    [InlineData("csv")]
    public void No_name_can_act_on_a_terminal(string format)
    {
        string output = Run("solve", Save(Opposed(HostileNames, HostileNames)), "--method",
            "left-proposing", "--lottery", "--draw", "1", "--format", format).Exits().Output;
        Assert.Contains("[red]x[/]", output, StringComparison.Ordinal);
        Assert.DoesNotContain(output, character => char.IsControl(character) && character != '\n');
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@x", "'@x")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("1/2", "'1/2")]
    [InlineData("'=1", "''=1")]
    [InlineData("Anne-Marie", "Anne-Marie")]
    public void No_name_becomes_a_formula_or_a_date(string name, string cell) =>
        Run("solve", Save($"{name},x,1,1"), "--format", "csv").Prints($"\n{cell},x,1,1\n");

    [Fact]
    public void A_CSV_file_with_accents_is_marked_for_Excel()
    {
        Run("solve", Save("Zoë,x,1,1"), "--output", PathOf("plan.csv")).Exits();
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(PathOf("plan.csv"))[..3]);
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        string path = Save("old", "plan.csv");
        Assert.Throws<UsageException>(() => Destination.Write(path, TextWriter.Null, writer =>
        {
            writer.Write(new string('x', 1_000_000));
            throw new IOException("No space left on device");
        }));
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(Folder));
    }

    [Fact]
    public void An_output_that_cannot_be_written_is_refused_and_the_input_is_kept()
    {
        string pairs = Save(Mentoring);
        Run("solve", pairs, "--output", pairs).Refuses("also reads or writes");
        Run("solve", pairs, "--output", PathOf("a"), "--report", PathOf("a")).Refuses("also reads or writes");
        Run("solve", pairs, "--report", PathOf("no/plan.html")).Refuses("folder does not exist");
        Run("solve", pairs, "--output", Folder).Refuses("it is a folder");
        Assert.Equal(Mentoring, File.ReadAllText(pairs));
        Assert.Equal([pairs], Directory.GetFiles(Folder));
    }

    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_link_is_written_through_and_a_private_file_stays_private()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string target = Save("old", "target");
        File.SetUnixFileMode(target, Private);
        Run("solve", Save(Mentoring), "--output", File.CreateSymbolicLink(PathOf("link.json"), target).FullName).Exits();
        Assert.Contains("15/2", File.ReadAllText(target), StringComparison.Ordinal);
        Assert.Equal(Private, File.GetUnixFileMode(target));
    }

    [Theory]
    [InlineData("result.json")]
    [InlineData("result.csv")]
    public void A_result_of_release_1_is_still_read_and_still_written(string name)
    {
        string stored = Path.Combine(Repository.Root, "tests", "Smc.Tool.Tests", "Stored", name);
        Assert.Equal("15/2", Run("check", Save(Mentoring), "--matching", stored, "--format", "json").Exits()["welfare"]);
        Run("solve", PathOf("pairs.csv"), "--lottery", "--draw", "1", "--schedule", "4", "--output", PathOf(name)).Exits();
        Assert.Equal(Lasting(stored), Lasting(PathOf(name)));

        // Properties may be added, the wording may change, and the bound may differ in its last digits.
        IEnumerable<string> Lasting(string path) => name == "result.csv" ? File.ReadLines(path) : Properties(path)
            .Where(property => Properties(stored).ContainsKey(property.Key))
            .Select(property => property.Key is "guarantee" or "upperBound" or "gap" ? property.Key : $"{property}");

        static System.Text.Json.Nodes.JsonObject Properties(string path) =>
            System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(path))!.AsObject();
    }
}
