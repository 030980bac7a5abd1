using System.Collections.Immutable;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Finds and checks the members that give pins, forbidden pairs and groups of the application's own objects.</summary>
internal sealed class ObjectTermReader(ReadContext context, ITypeSymbol left, ITypeSymbol right)
{
    public EquatableArray<PairSource> ReadPairs(string attribute) =>
        new(context.MembersWith(attribute).Select(member => ReadPairs(member, attribute)).OfType<PairSource>());

    public GroupMethods? ReadGroups()
    {
        IMethodSymbol? groupOf = FindOne(SmcSymbols.Group);
        IMethodSymbol? capacity = FindOne(SmcSymbols.GroupCapacity);
        if (groupOf is null)
        {
            return capacity is null
                ? null
                : Refuse(capacity, "gives the groups' capacities, but no method is marked [Group]. Add one.");
        }

        if (groupOf.Attribute(SmcSymbols.Group)!.ConstructorArguments.Any())
        {
            return Refuse(groupOf, "returns each agent's group, so its [Group] takes no arguments. Remove them.");
        }

        bool returnsGroup = groupOf is { ReturnsVoid: false, ReturnType: { IsRefLikeType: false } and not IPointerTypeSymbol };
        if (!returnsGroup || !MethodShapes.IsCallable(groupOf) || !MethodShapes.Takes(context, groupOf, right))
        {
            return Refuse(
                groupOf, $"has the wrong signature. The [Group] method takes one {right.Shown()} and returns its group.");
        }

        ITypeSymbol group = WithoutNull(groupOf.ReturnType);
        string wanted = $"takes one {group.Shown()} and returns an integer";
        if (capacity is null)
        {
            return Refuse(
                groupOf, $"gives groups, but nothing gives their capacities. Add a method marked [GroupCapacity] that {wanted}.");
        }

        return MethodShapes.IsCallable(capacity) && MethodShapes.Takes(context, capacity, group)
            && MethodShapes.IsWhole(capacity.ReturnType)
            ? new GroupMethods(
                CSharpText.Type(group), MethodShapes.Call(groupOf, [right], null), MethodShapes.CallForInt(capacity, group))
            : Refuse(capacity, $"has the wrong signature. The [GroupCapacity] method {wanted}.");
    }

    private static ITypeSymbol WithoutNull(ITypeSymbol type) =>
        MethodShapes.ValueOfNullable(type) ?? type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);

    private PairSource? ReadPairs(ISymbol member, string attribute)
    {
        string written = SmcSymbols.Written(attribute);
        ITypeSymbol? type = (member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type;
        if (member is IMethodSymbol half ? MethodShapes.IsHalfTyped(half) : type?.IsUnresolved() != false)
        {
            context.Findings.NoteCompilerError();
            return null;
        }

        if (member.Attributes(attribute).Any(use => use.Syntax().ArgumentList?.Arguments.Count > 0))
        {
            Report(member, $"gives the pairs itself, so its {written} takes no arguments. Remove them.");
            return null;
        }

        if (member is IMethodSymbol { ReturnType.SpecialType: SpecialType.System_Boolean } test
            && MethodShapes.IsCallable(test) && MethodShapes.Takes(context, test, left, right))
        {
            return new PairSource(Collection: null, MethodShapes.Call(test, [left, right], null));
        }

        if (type is not null && member is { CanBeReferencedByName: true } and not IPropertySymbol { GetMethod: null }
            && HoldsPairs(type))
        {
            return new PairSource(CSharpText.Member(member), Test: null);
        }

        string pair = $"({left.Shown()}, {right.Shown()})";
        Report(
            member,
            $"gives no pairs. {written} marks a property or field of IEnumerable<{pair}>, "
                + $"or a method that takes {pair} and returns a bool.");
        return null;
    }

    private bool HoldsPairs(ITypeSymbol type)
    {
        ITypeSymbol pair = context.Compilation.CreateTupleTypeSymbol(ImmutableArray.Create(left, right));
        return MethodShapes.Converts(context, type, MethodShapes.SequenceOf(context, pair));
    }

    private IMethodSymbol? FindOne(string attribute)
    {
        List<IMethodSymbol> methods = MethodShapes.WhollyTyped(context, attribute);
        foreach (IMethodSymbol extra in methods.Skip(1))
        {
            Report(extra, $"and '{methods[0].Name}' are both marked {SmcSymbols.Written(attribute)}. Keep one.");
        }

        return methods.FirstOrDefault();
    }

    private GroupMethods? Refuse(IMethodSymbol method, string problem)
    {
        Report(method, problem);
        return null;
    }

    private void Report(ISymbol member, string problem) =>
        context.Findings.Report(Rules.BadTerms, member.Locations[0], $"'{member.Name}' {problem}");
}
