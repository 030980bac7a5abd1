extern alias generator;

using System.Collections.Immutable;
using generator::Smc.Generators.Diagnostics;
using Microsoft.CodeAnalysis.CSharp;

namespace Smc.Generators.Tests.Diagnostics;

/// <summary>What holds for every rule.</summary>
public sealed class RuleTests
{
    private const string AllWarnings = """
        [SmcInstance] partial class C
        {
            [Left] enum L { [Valuations(1), Assigned(R.X, 0)] Ada, Idle }
            [Right] enum R { [Valuations(1, 0), Assigned(L.Ada)] X }
            object Options => new SolveOptions { Epsilon = 2 };
        }
        [SmcInstance(File = "pairs.csv")] partial class D;
        """;

    private static readonly string[] Warnings = ["SMC101", "SMC101", "SMC102", "SMC103", "SMC104"];

    [Fact]
    public void Every_rule_links_to_its_section_of_the_docs()
    {
        string[] page = File.ReadAllLines(Path.Combine(Repository.Root, "docs", "reference", "diagnostics.md"));
        DiagnosticDescriptor[] rules =
            [.. Product.Analyzers().SelectMany(analyzer => analyzer.SupportedDiagnostics).Distinct().OrderBy(rule => rule.Id)];

        Assert.Equal(
            rules.Select(rule => "## " + rule.Id), page.Where(line => line.StartsWith("## SMC", StringComparison.Ordinal)));
        Assert.All(rules, rule => Assert.Equal(HelpLinks.To(rule.Id, HelpLinks.DocsUrl) ?? "", rule.HelpLinkUri));
    }

    [Theory]
    [InlineData("https://example.org/smc/docs", "https://example.org/smc/docs/reference/diagnostics.md#smc004")]
    [InlineData("https://example.org/smc/docs/", "https://example.org/smc/docs/reference/diagnostics.md#smc004")]
    [InlineData(null, null)]
    public void A_help_link_is_absolute_or_left_out(string? docsUrl, string? expected) =>
        Assert.Equal(expected, HelpLinks.To("SMC004", docsUrl));

    [Fact]
    public async Task Pragma_warning_disable_silences_every_warning_even_in_a_file()
    {
        Assert.Equal(Warnings, (await Project(AllWarnings).BuildAsync()).Ids);
        Assert.Empty((await Project("#pragma warning disable SMC101, SMC102, SMC103, SMC104\n" + AllWarnings).BuildAsync()).Ids);
    }

    [Theory]
    [InlineData("none", null)]
    [InlineData("error", DiagnosticSeverity.Error)]
    public async Task An_editorconfig_section_for_source_files_sets_every_severity_even_in_a_file(
        string setting, DiagnosticSeverity? expected)
    {
        string config = "[*.cs]\n" + string.Concat(Warnings.Select(id => $"dotnet_diagnostic.{id}.severity = {setting}\n"));
        UserProject project = Project(AllWarnings);
        ConfiguredSeverities severities =
            new(AnalyzerConfigSet.Create(ImmutableArray.Create(AnalyzerConfig.Parse(config, "/project/.editorconfig"))));

        Build build = await (project with { Options = project.Options.WithSyntaxTreeOptionsProvider(severities) }).BuildAsync();

        Assert.Equal(expected is null ? [] : Warnings, build.Ids);
        Assert.All(build.Warnings, diagnostic => Assert.Equal(expected, diagnostic.Severity));
    }

    [Fact]
    public async Task An_instance_whose_error_was_suppressed_throws_instead_of_solving_something_else()
    {
        Build build = await new UserProject(
            "#pragma warning disable SMC004\n" + Examples.InCode.Replace("(0, 1, 2)", "(0, -1, 2)"))
            .WithProbe("Mentoring.Solve()").BuildAsync();

        Assert.Contains("could not be generated", Assert.Throws<InvalidOperationException>(() => build.RunProbe()).Message);
    }

    [Fact]
    public async Task A_language_version_that_cannot_compile_the_output_gets_SMC013() =>
        Assert.Equal(
            ["SMC013"], (await (new UserProject(Examples.InCode) with { Language = LanguageVersion.CSharp10 }).BuildAsync()).Ids);

    [Fact]
    public async Task A_runtime_that_generated_code_cannot_name_gets_SMC013()
    {
        UserProject project = new("extern alias smc; using smc::Smc;" + Examples.InCode)
        {
            References = [.. Product.References[..^1], Product.References[^1].WithAliases(["smc"])],
        };

        Assert.Contains("SMC013", (await project.BuildAsync()).Ids);
    }

    private static UserProject Project(string source) =>
        new UserProject(source).WithFile("/project/pairs.csv", "Ada,Xi,1,1\nIdle,Xi,0,0\n");

    /// <summary>What the compiler makes of .editorconfig files.</summary>
    private sealed class ConfiguredSeverities(AnalyzerConfigSet configs) : SyntaxTreeOptionsProvider
    {
        public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken) => GeneratedKind.Unknown;

        public override bool TryGetDiagnosticValue(
            SyntaxTree tree, string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity) =>
            configs.GetOptionsForSourcePath(tree.FilePath).TreeOptions.TryGetValue(diagnosticId, out severity);

        public override bool TryGetGlobalDiagnosticValue(
            string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity) =>
            configs.GlobalConfigOptions.TreeOptions.TryGetValue(diagnosticId, out severity);
    }
}
