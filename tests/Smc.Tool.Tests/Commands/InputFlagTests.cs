using System.CommandLine;
using System.IO.Compression;
using System.Text.RegularExpressions;
using Smc.Tool.Commands;

namespace Smc.Tool.Tests.Commands;

/// <summary>
/// A command here names its files by their keys in <see cref="Files"/>, and has _ for a space within an argument.
/// </summary>
public partial class InputFlagTests : ToolTest
{
    private static readonly Dictionary<string, string> Files = new()
    {
        ["ranks"] = "s,p,rank,their rank\nAda,Owls,1,1\nAda,Yew,2,1",
        ["years"] = "s,p,2026,2027\nAda,Owls,1,2\nBen,Yew,1,2",
        ["cases"] = "Ada,Owls,2,2\nBen,OWLS,1,1",
        ["thousands"] = "Ada;Owls;1,500;1\nAda;Yew;2;1",
        ["points"] = "Ada;Owls;1.500;1\nAda;Yew;2;1",
        ["spaced"] = "Ada Owls 1 2",
        ["five"] = "n,s,p,u,v\n1,Ada,Owls,1,2",
        ["negative"] = "Ada,Owls,-1,2",
        ["values"] = "Ada,Owls,5,5\nAda,Yew,1,1",
        ["pair"] = "Ada,Owls",
        ["other"] = "Ada,Yew",
        ["numbered"] = "1,1,1,1\n1,2,1,1\n2,1,1,1",
        ["one"] = "1,0",
        ["square"] = ",1,2\n1,0,9\n2,0,0",
        ["zeros"] = ",1,2\n1,0,0\n2,0,0",
        ["picks"] = "Name,Id,Pick 1,Pick 2\nAda,7,Owls,Yew\nBen,8,,",
        ["replies"] = "Club,Code,Pick 1,Pick 2\nOwls,O,Ben,\nYew,Y,Ada,",
        ["twice"] = "Name,Pick 1,Pick 2\nAda,Owls,\nAda,Yew,",
        ["namesakes"] = "Email,Name,Pick 1,Pick 2\na@x,Ada,Owls,\nb@x,Ada,Yew,",
        ["questions"] = "Name,AM pick 1,AM pick 2,PM pick 1,PM pick 2\nAda,Owls,Yew,Oak,Elm",
        ["numbers"] = "Name,1,2,3\nAda,2,3,1",
        ["foreign"] = "Wer,Morgen,Abend\nAda,Owls,Yew\nBen,Yew,Owls",
        ["matrix"] = "Pupil,Owls,Yew,Oak\nAda,2,1,3\nBen,1,2,3",
        ["headed"] = "Rank,Owls,Yew\nAda,2,1",
        ["words"] = "Pupil,Owls,Yew\nAda,Not keen,Keen",
        ["text"] = "1 2\n1 2 1\n1 (1)\n2 (1)",
        ["seats"] = "code,seats,supervisor\nOwls,1,Wu\nYew,1,Ng",
        ["limits"] = "Wu,0\nNg,1",
        ["few"] = "Yew,1",
    };

    /// <summary>Each command, and the pairs that it gives.</summary>
    public static TheoryData<string, string> Commands => new()
    {
        { "ranks --ranks yes", "Ada-Owls" },
        { "ranks --ranks no", "Ada-Yew" },
        { "years --header yes", "Ada-Owls Ben-Yew" },
        { "years --header no", "s-p Ada-Owls Ben-Yew" },
        { "cases --case ignore", "Ada-Owls" },
        { "cases --case keep", "Ada-Owls Ben-OWLS" },
        { "thousands --decimal point", "Ada-Owls" },
        { "thousands --decimal comma", "Ada-Yew" },
        { "spaced --delimiter space --encoding utf-8", "Ada-Owls" },
        { "five --columns s,p,u,v", "Ada-Owls" },
        { "values --pinned other", "Ada-Yew" },
        { "values --forbidden pair", "Ada-Yew" },
        { "values --capacities seats --groups limits", "Ada-Yew" },
        { "numbered --capacities one --capacity-side left", "2-1" },
        { "numbered --capacities one --capacity-side right", "1-2" },
        { "--left-values square --right-values zeros --left-rows left --right-rows left", "1-2" },
        { "--left-values square --right-values zeros --left-rows right --right-rows left", "2-1" },
        { "--left-values zeros --right-values square --right-rows right", "2-1" },
        { "--left-values words --scale Keen=2,Not_keen=1", "Ada-Yew" },
        { "--left-ranks picks --left-name Id", "7-Owls" },
        { "--right-ranks replies --right-name Code", "Ben-O Ada-Y" },
        { "--left-ranks picks --right-ranks replies --unlisted-last left", "Ada-Yew Ben-Owls" },
        { "--left-ranks picks --right-ranks replies --unlisted-last right --rank-values 9,1", "Ada-Owls" },
        { "--left-ranks picks --right-ranks replies --unlisted-last both", "Ada-Yew Ben-Owls" },
        { "--left-ranks picks --capacities few --allow-unmatched-names", "Ada-Owls" },
        { "--left-ranks twice --repeats first", "Ada-Owls" },
        { "--left-ranks twice --repeats last", "Ada-Yew" },
        { "--left-ranks questions --skip-columns AM", "Ada-Oak" },
        { "--left-ranks numbers --rank-layout choices", "Ada-2" },
        { "--left-ranks numbers --rank-layout grid", "Ada-3" },
        { "--instance text", "1-2" },
        { "values --eligible other", "Ada-Yew" },
        { "values --left-seats 2", "Ada-Owls Ada-Yew" },
        { "values --left-seats even", "Ada-Owls Ada-Yew" },
        { "cases --case ignore --right-seats even", "Ada-Owls Ben-Owls" },
        { "values --rename Owls=Oak --rename Ada=Ann", "Ann-Oak" },
        { "values --conflict 5", "Ada-Yew" },
        { "negative --shift 1", "Ada-Owls" },
        { "values --left-where #2=Yew", "Ada-Yew" },
        { "five --left-columns name=p;partner=s;value=u --right-columns value=v", "Owls-Ada" },
        { "--right-ranks replies --right-where Club!=Owls", "Ada-Yew" },
        { "--left-ranks pair --capacities seats --capacity-where supervisor=Wu --capacity-columns name=code", "Ada-Owls" },
        { "values --capacities seats --groups limits --group-columns name=#1;seats=#2", "Ada-Yew" },
    };

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_flag_has_its_effect(string command, string expected) => Assert.Equal(expected, PairsOf(Solve(command).Exits()));

    [Fact]
    public void Those_commands_use_every_value_of_every_flag()
    {
        string all = string.Join(' ', Commands.Select(row => (string)row[0])) + " ";
        IEnumerable<Option> flags = new InputFlags().Groups.SelectMany(group => group.Options);
        IEnumerable<string> uses = flags.SelectMany(flag =>
            flag.HelpName?.Split('|') is { Length: > 1 } values
                ? values.Select(value => value == "N" ? $"{flag.Name} " : $"{flag.Name} {value} ")
                : [$"{flag.Name} "]);
        Assert.All(uses, use => Assert.Contains(use, all, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("ranks", "ranks --ranks yes")]
    [InlineData("years", "years --header yes")]
    [InlineData("cases", "cases --case ignore")]
    [InlineData("points", "points --decimal comma")]
    [InlineData("spaced", "spaced --delimiter space")]
    [InlineData("five", "five --columns s,p,u,v")]
    [InlineData("negative", "values --forbidden pair")]
    [InlineData("matrix", "--left-ranks matrix")]
    [InlineData("matrix", "--left-values matrix --ranks no")]
    [InlineData("picks", "--left-ranks picks")]
    [InlineData("text", "--instance text")]
    [InlineData("numbered --capacities one", "numbered --capacities one --capacity-side left")]
    [InlineData("values --capacities seats", "values --capacities seats --groups limits")]
    [InlineData("--left-values square --right-values zeros", "--left-values square --right-values zeros --right-rows left")]
    [InlineData("--left-values headed", "--left-values headed --ranks no")]
    [InlineData("--left-values matrix", "--left-ranks matrix")]
    [InlineData("--right-values picks", "--right-ranks picks")]
    [InlineData("--left-values words", "--left-values words --scale Keen=2,Not_keen=1")]
    [InlineData("--left-ranks words", "--left-values words --scale Keen=2,Not_keen=1")]
    [InlineData("--left-ranks twice", "--left-ranks twice --repeats last")]
    [InlineData("--left-ranks namesakes", "--left-ranks namesakes --left-name Email")]
    [InlineData("--left-ranks questions", "--left-ranks questions --skip-columns PM")]
    [InlineData("--left-ranks numbers", "--left-ranks numbers --rank-layout grid")]
    [InlineData("--left-ranks foreign", "--left-ranks foreign --header yes --rank-layout choices")]
    [InlineData("--left-ranks text", "--instance text")]
    [InlineData("--left-ranks picks", "--left-ranks picks --unlisted-last left")]
    [InlineData("--left-ranks picks --capacities few", "--left-ranks picks --capacities few --allow-unmatched-names")]
    public void Following_a_messages_advice_ends_the_message(string command, string advised)
    {
        string flag = Flag().Matches(advised).Select(match => match.Value).Except(command.Split(' ')).First();
        string message =
            Assert.Single(Solve(command).Error.Split('\n'), line => line.Contains($"with {flag}", StringComparison.Ordinal));
        Assert.DoesNotContain(message, Solve(advised).Exits().Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--left-ranks picks --rank-values 1,2", "less than the one before")]
    [InlineData("--left-ranks picks --rank-values many", "numbers above 0")]
    [InlineData("--left-values words --scale Keen", "give each word a value")]
    [InlineData("--left-values words --scale Keen=-1", "is negative")]
    [InlineData("--left-values words --scale Keen=1,KEEN=2", "twice")]
    [InlineData("--left-ranks picks --left-values matrix", "either a pair list")]
    [InlineData("values --unlisted-last left", "applies only to a side that gave ranks")]
    public void A_flag_that_cannot_be_honoured_is_refused(string command, string words) => Solve(command).Refuses(words);

    [Fact]
    public void A_form_is_read_from_the_zip_archive_in_which_it_was_downloaded()
    {
        using MemoryStream zipped = new();
        using (ZipArchive archive = new(zipped, ZipArchiveMode.Create, leaveOpen: true))
        using (StreamWriter writer = new(archive.CreateEntry("Club form.csv").Open()))
        {
            writer.Write(Files["picks"]);
        }

        string[] command = ["solve", "--left-ranks", "-", "--method", "left-proposing", "--format", "json"];
        Assert.Equal("Ada-Owls", PairsOf(RunOn(zipped.ToArray(), command).Exits()));
        Fuzz.Run(Fuzz.Damaged([zipped.ToArray()]), 200, bytes => Assert.Contains(RunOn(bytes, command).Code, new[] { 0, 2 }));
    }

    [ReferenceTheory]
    [InlineData("ranks-pairs.csv --ranks yes", "Ana-Bees Bo-Kites")]
    [InlineData("--left-ranks ranks-students.csv --right-ranks ranks-projects.csv", "Ana-Bees Bo-Kites Cy-Maps")]
    [InlineData("--left-ranks choices-by-number.csv", "Ana-3 Bo-2 Cy-1 Di-4")]
    [InlineData("--left-ranks choices-by-name.csv", "Ana-Bees Bo-Maps Cy-Kites")]
    [InlineData("--left-ranks choices-with-comments.csv", "Ana-Bees Bo-Maps Cy-Kites")]
    [InlineData("--left-ranks forms-grid.csv", "Ana-Bees Bo-Kites")]
    [InlineData("--left-ranks forms-one-cell.csv", "Ana-Bees Bo-Kites")]
    [InlineData("--left-ranks grid-in-words.csv", "Ana-Bees Bo-Maps")]
    [InlineData("--left-ranks resubmitted.csv --repeats last", "Ana-Kites Bo-Bees")]
    [InlineData("--left-ranks lists.students.csv --right-ranks lists.projects.csv", "Ana-Kites Bo-Bees")]
    [InlineData("--left-ranks bracketed.students.csv --right-ranks bracketed.projects.csv", "17-KIT 23-BEE")]
    [InlineData("--left-ranks spaces.txt", "Ana-Kites Bo-Maps Cy-Bees")]
    [InlineData("--left-ranks votes.soi", "Voter 3-Maps")]
    [InlineData("--left-values likert.csv --scale Very_interested=3,Somewhat_interested=1,Not_interested=0", "Ana-Bees Bo-Kites")]
    [InlineData("one-score.csv", "Ana-P1 Bo-P2")]
    [InlineData("--left-ranks no-response.students.csv --unlisted-last left", "Ana-Kites Bo-Bees")]
    [InlineData("header-years.csv --header yes", "Ana-Bees Bo-Kites")]
    public void The_reference_forms_give_their_known_placements(string command, string expected)
    {
        string[] arguments = Arguments(
            command, word => word.Contains('.', StringComparison.Ordinal) ? ReferenceData.PathOf($"forms/{word}") : null);
        Assert.EndsWith(expected, PairsOf(Run(["solve", .. arguments, "--format", "json"]).Exits()), StringComparison.Ordinal);
    }

    [GeneratedRegex("--[a-z-]+")]
    private static partial Regex Flag();

    private static string PairsOf(Outcome outcome) =>
        string.Join(' ', outcome.Json["pairs"]!.AsArray().Select(pair => $"{pair!["left"]}-{pair["right"]}"));

    private static string[] Arguments(string command, Func<string, string?> pathOf) =>
        [.. command.Split(' ').Select(word => pathOf(word) ?? word.Replace('_', ' '))];

    private Outcome Solve(string command)
    {
        string[] arguments = Arguments(command, word => Files.TryGetValue(word, out string? text) ? Save(text, word) : null);
        return Run(["solve", .. arguments, "--method", "max-welfare", "--format", "json"]);
    }
}
