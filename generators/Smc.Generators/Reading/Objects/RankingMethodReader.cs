using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Finds and checks the method that gives one side's rankings.</summary>
internal static class RankingMethodReader
{
    public static string AttributeOf(MarketSide side) =>
        side == MarketSide.Left ? SmcSymbols.LeftRanking : SmcSymbols.RightRanking;

    /// <summary>The method and what it returns, or null if there is none that can be called.</summary>
    public static (IMethodSymbol Method, PreferenceShape Shape)? Find(
        ReadContext context, MarketSide side, ITypeSymbol agent, ITypeSymbol partner)
    {
        if (MethodShapes.WhollyTyped(context, AttributeOf(side)) is not [IMethodSymbol method, ..] methods)
        {
            return null;
        }

        List<IMethodSymbol> valuations = MethodShapes.Marked(context, ValuationMethodReader.AttributeOf(side));
        foreach (IMethodSymbol rival in methods.Skip(1).Concat(valuations))
        {
            context.Findings.Report(Rules.BadRanking, rival.Locations[0],
                $"Both '{method.Name}' and '{rival.Name}' give the preferences of the {side.ToString().ToLowerInvariant()} "
                    + "side. Keep one.");
        }

        ITypeSymbol list = MethodShapes.SequenceOf(context, partner);
        PreferenceShape? shape = MethodShapes.Converts(context, method.ReturnType, list) ? PreferenceShape.List
            : MethodShapes.Converts(context, method.ReturnType, MethodShapes.SequenceOf(context, list)) ? PreferenceShape.Tiers
            : null;
        if (shape is not null && MethodShapes.IsCallable(method) && MethodShapes.Takes(context, method, agent))
        {
            return (method, shape.Value);
        }

        context.Findings.Report(Rules.BadRanking, method.Locations[0],
            $"'{method.Name}' has the wrong signature. The [{side}Ranking] method takes one {agent.Shown()} and returns an "
                + $"IEnumerable<{partner.Shown()}>, best first, or for ties an IEnumerable<IEnumerable<{partner.Shown()}>>.");
        return null;
    }
}
