using System.Collections.Immutable;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Finds and checks the method that gives one side's valuations.</summary>
internal static class ValuationMethodReader
{
    public static string AttributeOf(MarketSide side) =>
        side == MarketSide.Left ? SmcSymbols.LeftValuation : SmcSymbols.RightValuation;

    /// <summary>The method, or null if there is none that can be called.</summary>
    public static IMethodSymbol? Find(
        ReadContext context, MarketSide side, ISymbol agents, ITypeSymbol agent, ITypeSymbol partner)
    {
        List<IMethodSymbol> methods = MethodShapes.Marked(context, AttributeOf(side));
        string wanted = $"takes ({agent.Shown()}, {partner.Shown()}) and returns a number";
        ImmutableDictionary<string, string?> fix = ImmutableDictionary<string, string?>.Empty
            .Add(FixContract.Side, side.ToString())
            .Add(FixContract.AgentType, CSharpText.Type(agent))
            .Add(FixContract.PartnerType, CSharpText.Type(partner));
        if (methods is not [IMethodSymbol method, ..])
        {
            context.Findings.Report(
                Rules.BadValuationMethod,
                agents.Locations[0],
                $"Nothing says what the agents in '{agents.Name}' get from their partners. "
                    + $"Add a method marked [{side}Valuation] that {wanted}, or one marked [{side}Ranking].",
                fix.Add(FixContract.MethodName, FreeName(context.Type, $"{side}Value")));
            return null;
        }

        foreach (IMethodSymbol extra in methods.Skip(1))
        {
            context.Findings.Report(
                Rules.BadValuationMethod, extra.Locations[0],
                $"Both '{method.Name}' and '{extra.Name}' are marked [{side}Valuation]. Keep one.");
        }

        if (MethodShapes.IsHalfTyped(method))
        {
            context.Findings.NoteCompilerError();
            return null;
        }

        if (!MethodShapes.IsCallable(method))
        {
            context.Findings.Report(Rules.BadValuationMethod, method.Locations[0],
                $"'{method.Name}' cannot be called directly. Mark an ordinary method, without type parameters, that {wanted}.");
            return null;
        }

        (bool takesAgents, bool returnsNumber) =
            (MethodShapes.Takes(context, method, agent, partner), MethodShapes.IsNumber(method.ReturnType));
        if (takesAgents && returnsNumber)
        {
            return method;
        }

        // Null could mean "worth nothing" or "never", which give different matchings.
        bool returnsNull =
            takesAgents && MethodShapes.ValueOfNullable(method.ReturnType) is { } value && MethodShapes.IsNumber(value);
        string message = returnsNull
            ? $"'{method.Name}' may return null, but the [{side}Valuation] method always returns a number. "
                + "Return 0 for a partner who is worth nothing, and rule a pair out with a [Forbidden] method."
            : $"'{method.Name}' has the wrong signature. The [{side}Valuation] method {wanted}, with the agent who values first.";
        fix = takesAgents ? fix.Add(FixContract.TakesAgents, null)
            : MethodShapes.Takes(context, method, partner, agent) ? fix.Add(FixContract.IsReversed, null)
            : fix;
        fix = returnsNumber ? fix.Add(FixContract.ReturnsNumber, null) : fix;
        context.Findings.Report(Rules.BadValuationMethod, method.Locations[0], message, fix);
        return null;
    }

    private static string FreeName(INamedTypeSymbol type, string name) =>
        type.Name != name && type.GetMembers(name).IsEmpty ? name : FreeName(type, name + "Of");
}
