using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Smc.Tool.Tests.Reading;

/// <summary>Runs commands as a user types them, and follows the advice that they print.</summary>
public abstract partial class ReadingTest : ToolTest
{
    /// <summary>Splits a command line as a POSIX shell does.</summary>
    protected static string[] Words(string line) =>
        [.. Word().Matches(line).Select(word => string.Concat(word.Groups["part"].Captures))];

    /// <summary>
    /// The command with the arguments of the first offer that has these words. They replace the same flags, but for filters.
    /// </summary>
    protected static string[] Following(string[] command, Outcome outcome, string words)
    {
        string? line = outcome.Error.Split('\n').FirstOrDefault(
            line => line.StartsWith("smc:   ", StringComparison.Ordinal) && line.Contains(words, StringComparison.Ordinal));
        Assert.True(line is not null, $"Nothing offers '{words}' in:\n{outcome.Error}");
        string[] offered = Words(line[(line.IndexOf(": --", StringComparison.Ordinal) + 2)..]);
        bool IsReplaced(int index) =>
            index >= 0 && command[index].EndsWith("-columns", StringComparison.Ordinal) && offered.Contains(command[index]);
        return [.. command.Where((_, index) => !IsReplaced(index) && !IsReplaced(index - 1)), .. offered];
    }

    /// <summary>
    /// The pairs that a solve gives, as <c>Ada-Owls Ben-Yew</c>, once it is known that the arguments of <c>inspect</c> give the
    /// same.
    /// </summary>
    protected static string Solved(string[] input)
    {
        string[] question = ["--periods", "1", "--format", "json"];
        JsonNode pairs = Run(["solve", .. input, .. question]).Exits().Json["pairs"]!;
        string[] stated = [.. Run(["inspect", .. input, "--format", "json"]).Exits().Json["arguments"]!.AsArray()
            .Select(word => (string)word!)];
        Assert.Equal(stated, Words(Run(["inspect", .. input]).Output.TrimEnd().Split('\n')[^1]));
        Assert.Equal(pairs.ToString(), Run(["solve", .. stated, .. question]).Exits()["pairs"]);
        return string.Join(' ', pairs.AsArray().Select(pair => $"{pair!["left"]}-{pair["right"]}"));
    }

    /// <summary>The words of a command, with files that hold the two texts in place of A and B.</summary>
    protected string[] Arguments(string command, string first, string second) =>
        [.. command.Split(' ').Select(word => word == "A" ? Save(first, "a.csv") : word == "B" ? Save(second, "b.csv") : word)];

    [GeneratedRegex("""(?:"(?<part>[^"]*)"|'(?<part>[^']*)'|\\(?<part>.)|(?<part>[^ "'\\]))+""")]
    private static partial Regex Word();
}
