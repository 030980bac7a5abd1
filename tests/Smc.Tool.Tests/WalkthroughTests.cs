using System.Text.RegularExpressions;

namespace Smc.Tool.Tests;

/// <summary>
/// Follows the pages that show the tool at work. A block fenced as <c>csv NAME</c> is saved, each <c>smc</c> line of an
/// <c>sh</c> block is run, and the lines of a <c>text</c> block must be among those that the block before it printed.
/// The C# on these pages is compiled by the generator's tests.
/// </summary>
public sealed partial class WalkthroughTests : ToolTest
{
    [Fact]
    public void From_a_form_to_letters()
    {
        string[] printed = [];
        int commands = 0;
        foreach ((string language, string tag, string body) in Blocks("placing.md").Where(block => block.Language != "csharp"))
        {
            if (language == "csv")
            {
                Save(body, tag);
            }
            else if (language == "sh")
            {
                printed = [.. Lines(body.Replace("\\\n", "", StringComparison.Ordinal)).SelectMany(RunLine)];
                commands++;
            }
            else if (tag.Length > 0)
            {
                string page = Tags().Replace(File.ReadAllText(PathOf(tag)), "").ReplaceLineEndings("");
                Assert.All(Lines(body), line => Assert.Contains(line, page, StringComparison.Ordinal));
            }
            else
            {
                Assert.All(Lines(body), line =>
                    Assert.True(printed.Contains(line), $"'{line}' is not in:\n{string.Join('\n', printed)}"));
            }
        }

        Assert.InRange(commands, 3, 10);

        IEnumerable<string> RunLine(string line)
        {
            // The page asks for this edit before it checks the workbook.
            bool isCheck = line.StartsWith("smc check", StringComparison.Ordinal);
            if (isCheck)
            {
                Spreadsheet.Type(PathOf("plan.xlsx"), "Students", "B2", "Robots");
            }

            string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[1..];
            Outcome outcome = RunWith(
                terminal => terminal with { ShowsProgress = true },
                [.. words.Select(word =>
                    word.Contains('.', StringComparison.Ordinal) || word == "letters" ? PathOf(word) : word)]);
            string text = outcome.Exits(isCheck ? 1 : 0).Output + outcome.Error;
            return Lines(text.Replace(Folder + Path.DirectorySeparatorChar, "", StringComparison.Ordinal));
        }
    }

    /// <summary>The page's first program ends with its output as comments, which compiling it does not check.</summary>
    [Fact]
    public void The_placement_in_C_sharp_is_the_one_in_its_comments()
    {
        foreach ((_, string name, string body) in Blocks("placing.md").Where(block => block.Language == "csv"))
        {
            Save(body, name);
        }

        string[] program = Lines(Blocks("placing.md").First(block => block.Language == "csharp").Body);

        Instance<string, string> instance =
            Instance.FromRankFiles(PathOf("form.csv"), options: new() { CapacityFile = PathOf("projects.csv") });
        Solution<string, string> placement = instance.Solve(SolveOptions.WholePlacements with { Seed = 2025 });

        Assert.Equal(
            program.Where(line => line.StartsWith("//", StringComparison.Ordinal)),
            instance.Right.Select(project => $"// {project}: {string.Join(", ", placement.PartnersOfRight(project))}"));
    }

    /// <summary>The sample is run, and its output compared with this page, by the package's tests.</summary>
    [Fact]
    public void The_rotation_in_C_sharp_is_the_sample()
    {
        string[] sample =
            [.. Directory.GetFiles(Path.Combine(Repository.Root, "samples", "Mentoring"), "*.cs").SelectMany(File.ReadLines)];
        string[] shown =
            [.. Blocks("rota.md").Where(block => block.Language == "csharp").SelectMany(block => Lines(block.Body))];
        Assert.NotEmpty(shown);
        Assert.Empty(shown.Except(sample.Select(line => line.Trim())));
    }

    private static string[] Lines(string text) =>
        text.Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static IEnumerable<(string Language, string Tag, string Body)> Blocks(string page) =>
        Fence().Matches(File.ReadAllText(Path.Combine(Repository.Root, "docs", "guide", page)).ReplaceLineEndings("\n"))
            .Select(match => (match.Groups[1].Value, match.Groups[2].Value, match.Groups[3].Value));

    [GeneratedRegex(@"^```(\w+) ?(\S*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tags();
}
