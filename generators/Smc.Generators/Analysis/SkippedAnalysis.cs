using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Smc.Generators.Diagnostics;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>
/// Has the generator report the analyzer's errors in a build that skips analyzers, as Visual Studio's Run does. Otherwise
/// an invalid instance would build.
/// </summary>
internal static class SkippedAnalysis
{
    // Smc.props sets it, and never for an editor, so the compilation does not enter the pipeline that runs at each key.
    private const string Property = "build_property.SmcAnalyzersSkipped";

    public static void Register(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<Compilation?> unanalyzed = context.AnalyzerConfigOptionsProvider
            .Combine(context.CompilationProvider)
            .Select(static (input, _) => AreSkipped(input.Left) ? input.Right : null);
        context.RegisterSourceOutput(
            unanalyzed.Combine(context.AdditionalTextsProvider.Collect()),
            static (output, input) => Report(output, input.Left, input.Right));
    }

    private static bool AreSkipped(AnalyzerConfigOptionsProvider options) =>
        options.GlobalOptions.TryGetValue(Property, out string? value) && value == "true";

    private static void Report(SourceProductionContext output, Compilation? compilation, ImmutableArray<AdditionalText> files)
    {
        foreach (ISymbol type in compilation?.GetSymbolsWithName(_ => true, SymbolFilter.Type, output.CancellationToken) ?? [])
        {
            if (DeclarationChecks.AttributeOf(type) is not { } attribute)
            {
                continue;
            }

            Findings findings = new(ReportError);
            DeclarationChecks.Run(
                new((INamedTypeSymbol)type, attribute, compilation!, findings, output.CancellationToken), files);
            if (findings.Fault == Findings.Unseen)
            {
                ReportError(Diagnostic.Create(Rules.Unseen, attribute.Location(), Findings.Unseen));
            }
        }

        void ReportError(Diagnostic diagnostic)
        {
            if (diagnostic.DefaultSeverity == DiagnosticSeverity.Error)
            {
                output.ReportDiagnostic(diagnostic);
            }
        }
    }
}
