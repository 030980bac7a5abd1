using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>
/// Reports what is wrong with a class that has <c>[SmcInstance]</c>, with its files, and with the market they describe.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.NotPartial, Rules.BadSides, Rules.WrongLength, Rules.BadValue, Rules.RepeatedPair, Rules.BadPartner,
        Rules.BadEnum, Rules.BadCapacity, Rules.BadValuationMethod, Rules.FileNotFound, Rules.MalformedFile,
        Rules.Unexpected, Rules.CannotExtend, Rules.TooLarge, Rules.InfeasiblePlan, Rules.BadRanking, Rules.BadTerms,
        Rules.Unseen, Rules.IsolatedAgent, Rules.BlockedPlan, Rules.NoEffect, Rules.FileRemark, Rules.ShortPlan);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // A declaration that a template or a script wrote needs its errors as much as any other.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            // An editor runs generators less often than analyzers. Only at the end of a build must the two agree.
            ConcurrentQueue<Diagnostic> disagreements = new();
            start.RegisterSymbolAction(symbol => Analyze(symbol, disagreements), SymbolKind.NamedType);
            start.RegisterCompilationEndAction(end => disagreements.ToList().ForEach(end.ReportDiagnostic));
        });
    }

    private static void Analyze(SymbolAnalysisContext context, ConcurrentQueue<Diagnostic> disagreements)
    {
        if (DeclarationChecks.AttributeOf(context.Symbol) is not { } attribute)
        {
            return;
        }

        INamedTypeSymbol type = (INamedTypeSymbol)context.Symbol;
        Findings findings = new(diagnostic => Report(context, attribute, diagnostic));
        DeclarationChecks.Run(
            new(type, attribute, context.Compilation, findings, context.CancellationToken), context.Options.AdditionalFiles);
        if (findings.Fault is null && type.GetMembers(GeneratedNames.Fault).Any(SmcSymbols.IsGenerated))
        {
            disagreements.Enqueue(Diagnostic.Create(Rules.Unseen, attribute.Location(), Findings.Unseen));
        }
    }

    /// <summary>
    /// No pragma or [*.cs] section reaches into a CSV file, so a warning there takes the severity it would have on the
    /// attribute.
    /// </summary>
    private static void Report(SymbolAnalysisContext context, AttributeData attribute, Diagnostic diagnostic)
    {
        if (diagnostic.Location.IsInSource || diagnostic.DefaultSeverity == DiagnosticSeverity.Error)
        {
            context.ReportDiagnostic(diagnostic);
            return;
        }

        Diagnostic[] probe = [Diagnostic.Create(diagnostic.Descriptor, attribute.Location(), "")];
        Diagnostic? effective = CompilationWithAnalyzers.GetEffectiveDiagnostics(probe, context.Compilation).FirstOrDefault();
        if (effective is { IsSuppressed: false })
        {
            string message = diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture);
            context.ReportDiagnostic(
                Diagnostic.Create(diagnostic.Descriptor, diagnostic.Location, effective.Severity, null, null, message));
        }
    }
}
