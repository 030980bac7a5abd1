using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using static Smc.Generators.Tests.Support.Examples;

namespace Smc.Generators.Tests.Analysis;

/// <summary>
/// No way of building accepts an invalid instance, or one that the generator could not read, without saying why.
/// </summary>
public sealed class UnseenTests
{
    private const string Sides =
        "[Left] public enum L { [Valuations(2), ATTRIBUTES] Ada } [Right] public enum R { [Valuations(1)] X }";

    public static TheoryData<string, string, string, string> Faults => new()
    {
        { "[SmcInstance(File = \"bad.csv\")] partial class C;", "SMC004", "Instance",
            "bad.csv(2,10): The value '-7' is negative" },
        { "[SmcInstance(File = \"absent.csv\")] partial class C;", "SMC010", "Instance", "'absent.csv' is not among" },
        { Declared("Expect = ValuationClass.Binary", ""), "SMC012", "Instance", "but 'Ada' values 'X' at 2" },
        { Declared("", "Assigned(R.X, 2)"), "SMC015", "Assigned", "The weights of 'Ada' add up to 2" },
        { Declared("", "Pinned(R.X), Forbidden(R.X)"), "SMC017", "Instance", "both pinned and forbidden" },
        { "[SmcInstance] static partial class C { [Left] static int[] A => []; [Right] static int[] B => []; }",
            "SMC009", "ToInstance()", "'A'" },
    };

    [Theory]
    [MemberData(nameof(Faults))]
    public void Without_analyzers_the_generator_reports_the_error_and_the_member_throws_it(
        string source, string id, string member, string cause)
    {
        UserProject project = new UserProject(source).WithFile("/bad.csv", "Ada,Xi,1,1\nBen,Xi,2,-7\n").WithProbe($"C.{member}");

        project.CreateDriver().WithUpdatedAnalyzerConfigOptions(new AnalyzersSkipped())
            .RunGeneratorsAndUpdateCompilation(
                project.Compile(), out Compilation output, out ImmutableArray<Diagnostic> reported);

        Assert.Equal([id], reported.Select(error => error.Id).Distinct());
        Assert.Contains(
            reported, error => error.Location.IsInSource && error.ToString().Contains(cause, StringComparison.Ordinal));
        Assert.Contains(cause, Assert.Throws<InvalidOperationException>(() => new Build(output, [], "").RunProbe()).Message);
    }

    [Fact]
    public async Task SMC018_stands_on_a_declaration_that_uses_a_constant_of_another_generator()
    {
        UserProject project = new(Declared("", "Capacity(Written.Seats)"));
        GeneratorDriver skipping = project.CreateDriver().WithUpdatedAnalyzerConfigOptions(new AnalyzersSkipped());

        project.CreateDriver().RunGeneratorsAndUpdateCompilation(project.Compile(), out Compilation output, out _);
        output = output.AddSyntaxTrees(
            CSharpSyntaxTree.ParseText("class Written { public const int Seats = 2; }", project.ParseOptions));

        Assert.Equal(
            "SMC018", Assert.Single(await output.WithAnalyzers([.. Product.Analyzers()]).GetAnalyzerDiagnosticsAsync()).Id);
        Assert.Equal("SMC018", Assert.Single(skipping.RunGenerators(project.Compile()).GetRunResult().Diagnostics).Id);
    }

    [Fact]
    public Task SMC013_stands_on_an_attribute_for_a_property_that_another_generator_writes() => Verify.DiagnosticsAsync(
        "[SmcInstance] partial class C { [property: {|SMC013:Left|}] public int[] people; [Right] int[] Teams => []; }",
        "partial property");

    [Fact]
    public async Task Agents_from_an_experimental_assembly()
    {
        UserProject project = await WithLibrary(
            "[assembly: System.Diagnostics.CodeAnalysis.Experimental(\"LAB1\")]", "#pragma warning disable LAB1");

        Assert.Empty((await project.BuildAsync()).Warnings);
    }

    [Fact]
    public async Task SMC013_stands_on_agents_that_only_an_extern_alias_reaches()
    {
        UserProject project = await WithLibrary("", "extern alias lab; using Person = lab::Person;");

        Build build = await (project with { References = [.. Product.References, project.References[^1].WithAliases(["lab"])] })
            .BuildAsync();

        Assert.Contains(
            "'Person', whose assembly is referenced only through an extern alias", Assert.Single(build.Warnings).ToString());
    }

    [Theory]
    [InlineData(936, 1252)]
    [InlineData(949, 1252)]
    [InlineData(950, 1252)]
    [InlineData(932, 1252)]
    [InlineData(936, 65001)]
    public async Task Names_survive_a_compiler_whose_code_page_has_characters_of_two_bytes(int compiler, int saved)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[] bytes = Encoding.GetEncoding(saved).GetBytes("Zoë,Café,1,1\nRené,Café,2,2\n");
        DirectoryInfo folder = Directory.CreateTempSubdirectory("smc-code-page-");
        try
        {
            string path = Path.Combine(folder.FullName, "pairs.smc.csv");
            await File.WriteAllBytesAsync(path, bytes);
            UserProject project = new(FromFile)
            { Files = [new TextFile(path, SourceText.From(bytes, bytes.Length, Encoding.GetEncoding(compiler)))] };

            Assert.Equal("Zoë René", await project.EvaluateAsync<string>("string.Join(\" \", Placement.Instance.Left)"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Declared(string options, string attributes) =>
        $"[SmcInstance({options})] partial class C {{ {Sides.Replace("ATTRIBUTES", attributes)} }}";

    private static async Task<UserProject> WithLibrary(string libraryHeader, string header)
    {
        Build library = await new UserProject(libraryHeader + "public class Person;") { Name = "Library" }.BuildAsync();
        string source = $$"""
            {{header}}
            [SmcInstance] partial class C { [Left] Person[] People => [];
            [Right] int[] Teams => []; [LeftRanking] int[] Of(Person p) => []; }
            """;
        return new UserProject(source)
        { References = [.. Product.References, MetadataReference.CreateFromImage(library.Emit())] };
    }

    /// <summary>What Smc.props tells the generator.</summary>
    private sealed class AnalyzersSkipped : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options();

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

        private sealed class Options : AnalyzerConfigOptions
        {
            public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
                (value = key == "build_property.SmcAnalyzersSkipped" ? "true" : null) is not null;
        }
    }
}
