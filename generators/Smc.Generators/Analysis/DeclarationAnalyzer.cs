using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;
using Smc.Generators.Loading;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>Reports what is wrong with a class that has <c>[SmcInstance]</c>, with its files, and with the market they describe.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.NotPartial, Rules.BadSides, Rules.WrongLength, Rules.BadValue, Rules.RepeatedPair, Rules.BadPartner, Rules.BadEnum,
        Rules.BadCapacity, Rules.BadValuationMethod, Rules.FileNotFound, Rules.MalformedFile, Rules.Unexpected, Rules.CannotExtend,
        Rules.TooLarge, Rules.Overloaded, Rules.IsolatedAgent, Rules.BlockedPlan, Rules.NoEffect, Rules.FileRemark);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // A declaration that a template or a script wrote needs its errors as much as any other.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        if (context.Symbol is not INamedTypeSymbol { TypeKind: TypeKind.Class } type || type.Attribute(SmcSymbols.Instance) is not { } attribute)
        {
            return;
        }

        Findings findings = new(diagnostic => Report(context, attribute, diagnostic));
        ReadContext reading = new(type, attribute, context.Compilation, findings, context.CancellationToken);
        switch (DeclarationReader.Read(reading))
        {
            case { HasErrors: false, Source: EnumSource source } declaration:
                KnownInstance known = KnownInstance.Of(source);
                EnumPlaces places = reading.Places;
                MarketChecks.Run(
                    reading,
                    known,
                    declaration.Expect,
                    agent => places.Agents[agent].Locations[0],
                    (agent, partner) => places.Values[(agent, partner)].Location);
                PlanChecks.Run(findings, known, places);
                break;
            case { HasErrors: false, Source: FileSource source } declaration:
                new FileChecks(reading, source, context.Options.AdditionalFiles).Run(declaration.Expect);
                break;
        }
    }

    /// <summary>No pragma or [*.cs] section reaches into a CSV file, so a warning there takes the severity it would have on the attribute.</summary>
    private static void Report(SymbolAnalysisContext context, AttributeData attribute, Diagnostic diagnostic)
    {
        if (diagnostic.Location.IsInSource || diagnostic.DefaultSeverity == DiagnosticSeverity.Error)
        {
            context.ReportDiagnostic(diagnostic);
            return;
        }

        Diagnostic[] probe = [Diagnostic.Create(diagnostic.Descriptor, attribute.Location(), "")];
        if (CompilationWithAnalyzers.GetEffectiveDiagnostics(probe, context.Compilation).FirstOrDefault() is { IsSuppressed: false } effective)
        {
            string message = diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture);
            context.ReportDiagnostic(Diagnostic.Create(diagnostic.Descriptor, diagnostic.Location, effective.Severity, null, null, message));
        }
    }
}
