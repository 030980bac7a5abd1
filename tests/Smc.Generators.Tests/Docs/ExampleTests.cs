using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Smc.Generators.Tests.Docs;

/// <summary>
/// Compiles the C# in the README and the docs. A page's <c>csharp</c> blocks are one console program, and its <c>csv NAME</c>
/// blocks are additional files. A block fenced as <c>csharp SMC004</c> is compiled alone and must give that diagnostic.
/// </summary>
public sealed partial class ExampleTests
{
    private const string Usings =
        "global using System.IO; global using System.Net.Http; global using System.Threading; "
            + "global using System.Threading.Tasks;";

    // An example may declare what it does not go on to use.
    private static readonly string[] Tolerated = ["CS0168", "CS0169", "CS0219", "CS0414", "CS0649", "CS8321"];

    private static readonly MetadataReference[] References =
        [.. Product.References, MetadataReference.CreateFromFile(typeof(Smc.Reports.ReportFile).Assembly.Location)];

    public static TheoryData<string> Pages => [.. Directory.GetFiles(Repository.Root, "README.md")
        .Concat(Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories))
        .Select(path => Path.GetRelativePath(Repository.Root, path))];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Every_example_compiles(string page)
    {
        string[] faults = await FaultsAsync(page, await File.ReadAllTextAsync(Path.Combine(Repository.Root, page)));

        Assert.True(faults.Length == 0, string.Join("\n", faults));
    }

    [Theory]
    [InlineData("```csharp\nrecord A;\n```\n```csharp\nusing System.Text;\n_ = (new A(), new StringBuilder());\n```", null)]
    [InlineData("Text.\n\n```csharp\nint a = 1;\n```\n\n```csharp\nstring b = a;\n```", "page.md(8,")]
    [InlineData("```csharp SMC103\n_ = new SolveOptions { Epsilon = 0.5 };\n```", "page.md(2): expected SMC103")]
    [InlineData("```cs\nint a = 1;\n```", "fence it as csharp")]
    public async Task A_faulty_example_is_found_at_its_line(string text, string? fault)
    {
        string[] faults = await FaultsAsync("page.md", text);

        Assert.Equal(fault is null ? 0 : 1, faults.Length);
        Assert.All(faults, found => Assert.Contains(fault!, found));
    }

    private static async Task<string[]> FaultsAsync(string page, string text)
    {
        Block[] blocks = [.. Fence().Matches(text).Select(match => new Block(
            match.Groups["language"].Value, match.Groups["tag"].Value, match.Groups["body"].Value, 1
                + text.AsSpan(0, match.Groups["body"].Index)
                .Count('\n')))];
        AdditionalText[] files =
            [.. blocks.Where(block => block is { Language: "csv", Tag: not "" })
                .Select(block => new TextFile("/project/" + block.Tag, block.Body))];

        List<string> faults =
            [.. blocks.Where(block => block.Language is "cs" or "c#" or "C#")
                .Select(block => $"{page}({block.Line}): fence it as csharp.")];
        faults.AddRange((await CompileAsync(page, blocks.Where(block => block is { Language: "csharp", Tag: "" }), files))
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .Select(diagnostic => diagnostic.ToString()));
        foreach (Block wrong in blocks.Where(block => block is { Language: "csharp", Tag: not "" }))
        {
            Diagnostic[] found = await CompileAsync(page, [wrong], files);
            if (!found.Select(diagnostic => diagnostic.Id).Distinct().SequenceEqual([wrong.Tag]))
            {
                faults.Add(
                    $"{page}({wrong.Line}): expected {wrong.Tag} alone, but found: {string.Join("\n", found.AsEnumerable())}");
            }
        }

        return [.. faults];
    }

    private static async Task<Diagnostic[]> CompileAsync(string page, IEnumerable<Block> blocks, AdditionalText[] files)
    {
        IEnumerable<(int Order, string Text)> parts = blocks.SelectMany(block =>
        {
            SyntaxTree tree = CSharpSyntaxTree.ParseText(block.Body, new CSharpParseOptions(LanguageVersion.Latest));
            return tree.GetRoot().ChildNodesAndTokens().Select(part => (
                part.AsNode() switch { UsingDirectiveSyntax => 0, GlobalStatementSyntax => 1, _ => 3 },
                $"\n#line {block.Line + tree.GetLineSpan(part.FullSpan).StartLinePosition.Line} "
                    + $"\"{page}\"\n{part.ToFullString()}"));
        });
        string program = string.Concat(
            parts.Append((Order: 2, Text: "\nConsole.WriteLine();")).OrderBy(part => part.Order).Select(part => part.Text));
        UserProject project = new(program, Usings) { Files = files, References = References, Language = LanguageVersion.Latest };

        Build build =
            await (project with { Options = project.Options.WithOutputKind(OutputKind.ConsoleApplication) }).BuildAsync();
        return [.. build.Diagnostics.Where(diagnostic => !Tolerated.Contains(diagnostic.Id))];
    }

    [GeneratedRegex(@"^ *```(?<language>\S*) *(?<tag>\S*) *\r?\n(?<body>.*?)^ *```",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    private sealed record Block(string Language, string Tag, string Body, int Line);
}
