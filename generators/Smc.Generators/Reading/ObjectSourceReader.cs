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

        IMethodSymbol? leftValuation = ValuationMethodReader.Find(context, MarketSide.Left, leftMember, left, right);
        IMethodSymbol? rightValuation = ValuationMethodReader.Find(context, MarketSide.Right, rightMember, right, left);
        MethodCall?[] capacities = CapacityMethodReader.Read(context, [left, right], [leftValuation, rightValuation]);
        return (SideTypeReader.Read(context.Type, left, right), new ObjectSource(
            CSharpText.Member(leftMember),
            CSharpText.Member(rightMember),
            leftValuation is null ? null : MethodShapes.Call(leftValuation, [left, right], MethodShapes.CastToRational(leftValuation.ReturnType)),
            rightValuation is null ? null : MethodShapes.Call(rightValuation, [right, left], MethodShapes.CastToRational(rightValuation.ReturnType)),
            capacities[0],
            capacities[1]));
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
            || ElementTypes(type).Distinct<ITypeSymbol>(SymbolEqualityComparer.Default).ToList() is not [{ IsRefLikeType: false } agent]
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

    private static IEnumerable<ITypeSymbol> ElementTypes(ITypeSymbol type) => type is ITypeParameterSymbol parameter
        ? parameter.ConstraintTypes.SelectMany(ElementTypes)
        : type.AllInterfaces.Prepend(type).OfType<INamedTypeSymbol>()
            .Where(candidate => candidate.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)
            .Select(enumerable => enumerable.TypeArguments[0]);
}
