using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

namespace Smc.Generators.Tests.Support;

/// <summary>A user's project, compiled in memory as C# 12 with every warning wave on and its doc comments checked.</summary>
internal sealed record UserProject(params string[] Sources)
{
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.Linq; global using Smc;";

    public string Name { get; init; } = "User";

    public AdditionalText[] Files { get; init; } = [];

    public MetadataReference[] References { get; init; } = Product.References;

    public LanguageVersion Language { get; init; } = LanguageVersion.CSharp12;

    public CSharpCompilationOptions Options { get; init; } =
        new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999);

    public CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    public UserProject WithFile(string path, string text) => this with { Files = [.. Files, new TextFile(path, text)] };

    public CSharpCompilation Compile() => CSharpCompilation.Create(
        Name,
        Sources.Append(Usings).Select(
            (source, index) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"/project/Source{index}.cs", Encoding.UTF8)),
        References,
        Options);

    public GeneratorDriver CreateDriver() => CSharpGeneratorDriver.Create(
        [Product.Generator()], Files, ParseOptions, driverOptions: new(
            IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    /// <summary>
    /// Runs the generator and the analyzers. Whatever the sources, neither may crash, and generated code may cause no
    /// diagnostic.
    /// </summary>
    public async Task<Build> BuildAsync()
    {
        GeneratorDriver driver = CreateDriver().RunGeneratorsAndUpdateCompilation(
            Compile(), out Compilation output, out ImmutableArray<Diagnostic> crashes);
        ImmutableArray<SyntaxTree> generated = driver.GetRunResult().GeneratedTrees;
        ImmutableArray<DiagnosticAnalyzer> analyzers = [.. Product.Analyzers(), Product.Suppressor()];
        Diagnostic[] diagnostics = [.. (await output.WithAnalyzers(analyzers, new AnalyzerOptions([.. Files]))
            .GetAllDiagnosticsAsync())
            .Where(diagnostic => diagnostic.Severity > DiagnosticSeverity.Hidden)];

        Diagnostic[] ours =
            [.. crashes, .. diagnostics.Where(diagnostic => diagnostic.Id == "AD0001"
                || generated.Contains(diagnostic.Location.SourceTree!))];
        Assert.True(ours.Length == 0, string.Join("\n", [.. ours.Select(diagnostic => diagnostic.ToString()), .. Sources]));

        // A missing doc comment matters only in generated code.
        return new Build(output, [.. diagnostics.Where(diagnostic => diagnostic.Id != "CS1591")], string.Concat(generated));
    }

    /// <summary>Builds without a warning, and returns the value of a C# expression in that project.</summary>
    public async Task<T> EvaluateAsync<T>(string expression)
    {
        Build build = await WithProbe(expression).BuildAsync();
        Assert.True(build.Warnings.Length == 0, string.Join("\n", build.Warnings.AsEnumerable()));
        return (T)build.RunProbe();
    }

    public UserProject WithProbe(string expression) =>
        this with { Sources = [.. Sources, $"static class Probe {{ public static object Run() => {expression}; }}"] };
}

/// <summary>What a build gave.</summary>
internal sealed record Build(Compilation Compilation, Diagnostic[] Diagnostics, string Generated)
{
    /// <summary>The warnings and errors.</summary>
    public Diagnostic[] Warnings => [.. Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];

    public string[] Ids => [.. Warnings.Select(diagnostic => diagnostic.Id).Order()];

    public byte[] Emit()
    {
        using MemoryStream image = new();
        EmitResult result = Compilation.Emit(image);
        Assert.True(result.Success, string.Join("\n", result.Diagnostics));
        return image.ToArray();
    }

    public object RunProbe(params Build[] dependencies)
    {
        AssemblyLoadContext context = new(name: null, isCollectible: true);
        Assembly assembly =
            dependencies.Append(this).Select(build => context.LoadFromStream(new MemoryStream(build.Emit()))).ToList()[^1];
        return assembly.GetType("Probe")!.GetMethod("Run")!.CreateDelegate<Func<object>>()();
    }
}
