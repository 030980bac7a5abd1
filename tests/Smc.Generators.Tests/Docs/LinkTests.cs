using System.Text.RegularExpressions;

namespace Smc.Generators.Tests.Docs;

/// <summary>Checks that each relative link in the README and the docs leads to a file, and each anchor to a heading.</summary>
public sealed partial class LinkTests
{
    [Theory]
    [MemberData(nameof(ExampleTests.Pages), MemberType = typeof(ExampleTests))]
    public void Every_link_leads_somewhere(string page)
    {
        string path = Path.Combine(Repository.Root, page);

        string[] broken = BrokenLinks(Path.GetDirectoryName(path)!, File.ReadAllText(path));

        Assert.True(broken.Length == 0, $"These links in {page} are broken:\n{string.Join('\n', broken)}");
    }

    [Theory]
    [InlineData("[a](README.md#smc), [b](docs), [c](https://example.org/absent.md)", null)]
    [InlineData("## The `smc` tool, and ε-stability\n[a](#the-smc-tool-and-ε-stability)", null)]
    [InlineData("# Twice\n# Twice\n[a](#twice), [b](#twice-1), [c](#twice-2)", "#twice-2")]
    [InlineData("`[a](absent.md)`\n```text\n[b](absent.md)\n```", null)]
    [InlineData("[`a`\nb](absent.md)", "absent.md")]
    [InlineData("![a](absent.png)", "absent.png")]
    [InlineData("[a](README.md#absent)", "README.md#absent")]
    [InlineData("```sh\n# comment\n```\n[a](#comment)", "#comment")]
    public void Only_a_broken_link_is_reported(string text, string? broken) =>
        Assert.Equal(broken, BrokenLinks(Repository.Root, text).SingleOrDefault());

    private static string[] BrokenLinks(string folder, string text)
    {
        string prose = CodeSpan().Replace(Fence().Replace(text, ""), "");
        return [.. Link().Matches(prose).Select(link => link.Groups["target"].Value).Where(target => !Exists(target))];

        bool Exists(string target)
        {
            string[] parts = Uri.UnescapeDataString(target).Split('#', 2);
            string path = Path.Combine(folder, parts[0]);
            return parts switch
            {
                ["", string anchor] => Anchors(text).Contains(anchor),
                [_, string anchor] => File.Exists(path) && Anchors(File.ReadAllText(path)).Contains(anchor),
                _ => Path.Exists(path),
            };
        }
    }

    /// <summary>
    /// The anchors that GitHub gives a page's headings. It lowers the case, drops punctuation, turns spaces into hyphens, and
    /// numbers a heading that repeats.
    /// </summary>
    private static IEnumerable<string> Anchors(string text) => Heading().Matches(Fence().Replace(text, ""))
        .Select(heading => Punctuation().Replace(heading.Groups["title"].Value.Trim(), "").Replace(' ', '-').ToLowerInvariant())
        .GroupBy(anchor => anchor)
        .SelectMany(same => same.Select((anchor, index) => index == 0 ? anchor : $"{anchor}-{index}"));

    // A target that starts with a scheme, such as https:, is not relative.
    [GeneratedRegex(@"\]\((?!\w+:)(?<target>[^)\s]+)[^)]*\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (?<title>.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("^ *```.*?^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"`[^`\n]*`")]
    private static partial Regex CodeSpan();
}
