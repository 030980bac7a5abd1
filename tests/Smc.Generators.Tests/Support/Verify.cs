using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace Smc.Generators.Tests.Support;

/// <summary>
/// Checks diagnostics and fixes with Microsoft.CodeAnalysis.Testing. <c>{|SMC004:-1|}</c> marks where one must be
/// reported, and no other may be.
/// </summary>
internal static partial class Verify
{
    private const string Usings = "using System;\nusing System.Collections.Generic;\nusing Smc;\n\n";

    /// <summary>Checks the marked diagnostics, and that one of their messages contains <paramref name="message"/>.</summary>
    public static async Task DiagnosticsAsync(string source, string? message = null, params (string Path, string Text)[] files)
    {
        Test<EmptyCodeFixProvider> test = new() { TestCode = Usings + source };
        Array.ForEach(files, file => test.TestState.AdditionalFiles.Add(file));
        await test.RunAsync();

        UserProject project =
            files.Aggregate(new UserProject(Unmarked(source)), (sum, file) => sum.WithFile(file.Path, Unmarked(file.Text)));
        Build build = await project.BuildAsync();
        if (message is not null)
        {
            Assert.Contains(
                message,
                string.Join("\n", build.Diagnostics.Select(diagnostic => diagnostic.GetMessage(CultureInfo.InvariantCulture))));
        }
    }

    /// <summary>
    /// Checks that applying the fix one diagnostic at a time, and with Fix All in each scope, gives
    /// <paramref name="expected"/>.
    /// </summary>
    public static Task FixAsync<TFix>(string source, string expected)
        where TFix : CodeFixProvider, new() =>
            new Test<TFix> { TestCode = Usings + source, FixedCode = Usings + expected }.RunAsync();

    private static string Unmarked(string source) => Markup().Replace(source, "");

    [GeneratedRegex(@"\{\|\w+:|\|\}")]
    private static partial Regex Markup();

    private sealed class Test<TFix> : CSharpCodeFixTest<EmptyDiagnosticAnalyzer, TFix, DefaultVerifier>
        where TFix : CodeFixProvider, new()
    {
        public Test()
        {
            // With no package named, nothing is downloaded.
            ReferenceAssemblies = new ReferenceAssemblies("net8.0");
            TestState.AdditionalReferences.AddRange(Product.References);
            TestState.AnalyzerConfigFiles.Add(("/.editorconfig", "root = true\n[*]\nend_of_line = lf\n"));
            TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck | TestBehaviors.SkipSuppressionCheck;
            MarkupOptions = MarkupOptions.UseFirstDescriptor;
        }

        protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() => Product.Analyzers();

        protected override IEnumerable<Type> GetSourceGenerators() => [Product.GeneratorType];
    }
}
