using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Reads a class whose sides are collections of the application's own objects.</summary>
internal static class ObjectSourceReader
{
    public static (SideTypes, InstanceSource)? Read(ReadContext context, ISymbol leftMember, ISymbol rightMember)
    {
        ITypeSymbol? left = AgentType(context, leftMember);
        ITypeSymbol? right = AgentType(context, rightMember);
        if (left is null || right is null)
        {
            return null;
        }

        (IMethodSymbol? leftMethod, PreferenceMethod? leftPreference) =
            ReadPreference(context, MarketSide.Left, leftMember, left, right);
        (IMethodSymbol? rightMethod, PreferenceMethod? rightPreference) =
            ReadPreference(context, MarketSide.Right, rightMember, right, left);
        SeatMethodReader seats = new(context, [left, right], [leftMethod, rightMethod]);
        (MethodCall?[] capacities, MethodCall?[] minimums) = (seats.ReadCapacities(), seats.ReadMinimums());
        ObjectTermReader terms = new(context, left, right);
        SideTypes sides = SideTypeReader.Read(context.Type, left, right) with
        {
            LeftNoun = SideNouns.Of(left, leftMethod),
            RightNoun = SideNouns.Of(right, rightMethod),
        };
        return (sides, new ObjectSource(
            new ObjectSide(CSharpText.Member(leftMember), leftPreference, capacities[0], minimums[0]),
            new ObjectSide(CSharpText.Member(rightMember), rightPreference, capacities[1], minimums[1]),
            RankOptionsReader.ReadFor(context, Ranks(context, MarketSide.Left), Ranks(context, MarketSide.Right)),
            terms.ReadPairs(SmcSymbols.Pinned),
            terms.ReadPairs(SmcSymbols.Forbidden),
            terms.ReadGroups()));
    }

    private static bool Ranks(ReadContext context, MarketSide side) =>
        MethodShapes.Marked(context, RankingMethodReader.AttributeOf(side)).Count > 0;

    /// <summary>A side may go without a method if the other side ranks. It then values everyone at 1.</summary>
    private static (IMethodSymbol? Method, PreferenceMethod? Preference) ReadPreference(
        ReadContext context, MarketSide side, ISymbol agents, ITypeSymbol agent, ITypeSymbol partner)
    {
        if (Ranks(context, side))
        {
            return RankingMethodReader.Find(context, side, agent, partner) is var (ranking, shape)
                ? (ranking, new PreferenceMethod(MethodShapes.Call(ranking, [agent], resultCast: null), shape))
                : default;
        }

        bool isIndifferent = Ranks(context, side == MarketSide.Left ? MarketSide.Right : MarketSide.Left)
            && MethodShapes.Marked(context, ValuationMethodReader.AttributeOf(side)).Count == 0;
        if (isIndifferent || ValuationMethodReader.Find(context, side, agents, agent, partner) is not { } valuation)
        {
            return default;
        }

        MethodCall call = MethodShapes.Call(valuation, [agent, partner], MethodShapes.CastToRational(valuation.ReturnType));
        bool returnsDouble = valuation.ReturnType.SpecialType == SpecialType.System_Double;
        return (valuation, new PreferenceMethod(call, PreferenceShape.Value, returnsDouble));
    }

    private static ITypeSymbol? AgentType(ReadContext context, ISymbol member)
    {
        ITypeSymbol type = member is IPropertySymbol property ? property.Type : ((IFieldSymbol)member).Type;
        if (type.IsUnresolved())
        {
            context.Findings.NoteCompilerError();
            return null;
        }

        if (!member.CanBeReferencedByName || member is IPropertySymbol { GetMethod: null }
            || ElementTypes(type).Distinct<ITypeSymbol>(SymbolEqualityComparer.Default)
                .ToList() is not [{ IsRefLikeType: false } agent]
            || type.IsRefLikeType)
        {
            context.Findings.Report(Rules.BadSides, member.Locations[0],
                $"'{member.Name}' is not a collection of agents that can be read by its name. "
                    + "Make it a property or field of a type such as IReadOnlyList<T>.");
            return null;
        }

        if (type.Parts().FirstOrDefault(part => part.IsGenerated()) is { } generated)
        {
            context.Findings.Report(Rules.CannotExtend, member.Locations[0],
                $"'{member.Name}' holds '{generated.Name}', which is generated, and a generator cannot see generated types. "
                    + "Call Instance.FromFunctions instead.");
            return null;
        }

        // A null agent is refused at run time, so results never hold one.
        return agent.IsValueType ? agent : agent.WithNullableAnnotation(NullableAnnotation.NotAnnotated);
    }

    public static IEnumerable<ITypeSymbol> ElementTypes(ITypeSymbol type) => type is ITypeParameterSymbol parameter
        ? parameter.ConstraintTypes.SelectMany(ElementTypes)
        : type.AllInterfaces.Prepend(type).OfType<INamedTypeSymbol>()
            .Where(candidate => candidate.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
            .Select(enumerable => enumerable.TypeArguments[0]);
}
