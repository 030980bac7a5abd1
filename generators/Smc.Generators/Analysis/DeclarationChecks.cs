using System.Collections.Immutable;
using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Loading;
using Smc.Generators.Reading;

namespace Smc.Generators.Analysis;

/// <summary>
/// Reports what is wrong with a class that has <c>[SmcInstance]</c>, with its files, and with the market they describe.
/// </summary>
internal static class DeclarationChecks
{
    public static AttributeData? AttributeOf(ISymbol symbol) =>
        symbol is INamedTypeSymbol { TypeKind: TypeKind.Class } ? symbol.Attribute(SmcSymbols.Instance) : null;

    public static void Run(ReadContext context, ImmutableArray<AdditionalText> additionalFiles)
    {
        switch (DeclarationReader.Read(context))
        {
            case { Fault: null, Source: EnumSource source } declaration:
                CheckEnums(context, KnownInstance.Of(source), declaration.Expect);
                break;
            case { Fault: null, Source: FileSource source } declaration:
                new FileChecks(context, source, additionalFiles).Run(declaration.Expect);
                break;
        }
    }

    private static void CheckEnums(ReadContext context, KnownInstance known, ValuationClass expect)
    {
        EnumPlaces places = context.Places;
        MarketChecks.Run(
            context,
            known,
            expect,
            agent => places.Of(agent),
            (agent, partner) => places.Values.TryGetValue((agent, partner), out Argument value) ? value.Location : null);
        if (known is not { SizeProblem: null, Market: { } market })
        {
            return;
        }

        List<TermConflict> conflicts = [.. TermRules.Conflicts(market, known.Quote).Take(MarketChecks.MostWarnings)];
        foreach (TermConflict conflict in conflicts)
        {
            Location place = conflict.Pins is [.., AgentPair last]
                ? places.Pins[last].Location
                : places.Of(conflict.Agent, SmcSymbols.Minimum, SmcSymbols.Capacity);
            context.Findings.Report(Diagnostics.Rules.BadTerms, place, conflict.Sentence + ".");
        }

        if (conflicts.Count == 0 && known.Plan is { } plan)
        {
            new PlanChecks(context.Findings, known, new StabilityCheck(market, plan), places).Run();
        }
    }
}
