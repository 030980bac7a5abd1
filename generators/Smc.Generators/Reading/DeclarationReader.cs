using Smc.CompilerServices;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>
/// Reads a class into a <see cref="Declaration"/>. The generator and the analyzer both use it, so they cannot disagree.
/// </summary>
internal static class DeclarationReader
{
    // On a field these have no effect in any form, which the analyzer of attributes' places says.
    private static readonly string[] OnAgentsOrMethods = [SmcSymbols.Capacity, SmcSymbols.Minimum, SmcSymbols.Group];

    private static readonly string[] ObjectAttributes =
    [
        SmcSymbols.LeftValuation, SmcSymbols.RightValuation, SmcSymbols.LeftRanking, SmcSymbols.RightRanking,
        SmcSymbols.Pinned, SmcSymbols.Forbidden, SmcSymbols.GroupCapacity, .. OnAgentsOrMethods,
    ];

    /// <summary>The declaration, or null if no part can be added to the class that is sure to compile.</summary>
    public static Declaration? Read(ReadContext context)
    {
        TypeOutline? outline = OutlineReader.Read(context);
        if (!ForwardedAttributes.AreAbsent(context))
        {
            return null;
        }

        (SideTypes, InstanceSource)? form = FileSourceReader.Applies(context.Attribute)
            ? ReadFiles(context)
            : ReadMembers(context);
        if (form is not var (sides, source) || !Clashes.AreAbsent(context, source) || NamedSymbols.Read(context) is not { } muted)
        {
            return null;
        }

        return outline is null
            ? null
            : new Declaration(outline, sides, source, ReadExpect(context), muted, context.Findings.Fault);
    }

    private static (SideTypes, InstanceSource)? ReadFiles(ReadContext context)
    {
        RefuseMixing(context, "reads its instance from files", [SmcSymbols.Left, SmcSymbols.Right, .. ObjectAttributes]);
        return FileSourceReader.Read(context);
    }

    private static (SideTypes, InstanceSource)? ReadMembers(ReadContext context)
    {
        FileSourceReader.ReportIdleProperties(context);
        ISymbol? left = FindSide(context, SmcSymbols.Left, "Left");
        ISymbol? right = FindSide(context, SmcSymbols.Right, "Right");
        if (left is null or { Name: "" } || right is null or { Name: "" })
        {
            return null;
        }

        string? problem = SymbolEqualityComparer.Default.Equals(left, right)
            ? $"'{left.Name}' is marked as both sides. Give each side a member of its own."
            : left is INamedTypeSymbol != right is INamedTypeSymbol
                ? $"Of the sides '{left.Name}' and '{right.Name}', only one is an enum. Make both enums, "
                    + "or both properties or fields."
            : null;
        if (problem is not null)
        {
            context.Findings.Report(Rules.BadSides, right.Attribute(SmcSymbols.Right)!.Location(), problem);
            return null;
        }

        if (left is INamedTypeSymbol leftEnum && right is INamedTypeSymbol rightEnum)
        {
            RefuseMixing(context, "declares its agents as enums", ObjectAttributes);
            SideTypes sides = SideTypeReader.Read(context.Type, leftEnum, rightEnum);
            return (
                sides with { LeftNoun = SideNouns.Of(leftEnum.Name), RightNoun = SideNouns.Of(rightEnum.Name) },
                EnumSourceReader.Read(context, leftEnum, rightEnum));
        }

        return ObjectSourceReader.Read(context, left, right);
    }

    private static ISymbol? FindSide(ReadContext context, string attribute, string side)
    {
        // On any other kind of type, the compiler refuses the attribute.
        List<ISymbol> members = context.MembersWith(attribute).FindAll(member =>
            member is INamedTypeSymbol { TypeKind: TypeKind.Enum } or IPropertySymbol
                or IFieldSymbol { IsImplicitlyDeclared: false });
        if (members.Count == 0)
        {
            context.Findings.Report(Rules.BadSides, context.Attribute.Location(),
                $"'{context.Type.Name}' has no {side.ToLowerInvariant()} side. Mark a nested enum, "
                    + $"a property or a field with [{side}], or set File.");
        }

        foreach (ISymbol extra in members.Skip(1))
        {
            context.Findings.Report(Rules.BadSides, extra.Attribute(attribute)!.Location(),
                $"Both '{members[0].Name}' and '{extra.Name}' are marked [{side}]. Keep one.");
        }

        return members.FirstOrDefault();
    }

    private static void RefuseMixing(ReadContext context, string form, string[] attributes)
    {
        foreach (string attribute in attributes)
        {
            bool countsOnFields = !OnAgentsOrMethods.Contains(attribute);
            foreach (ISymbol member in context.MembersWith(attribute).Where(member => countsOnFields || member is IMethodSymbol))
            {
                context.Findings.Report(Rules.BadSides, member.Attribute(attribute)!.Location(),
                    $"'{context.Type.Name}' {form}, "
                        + $"but this attribute on '{member.Name}' belongs to another form of declaration. Use one form.");
            }
        }
    }

    private static ValuationClass ReadExpect(ReadContext context)
    {
        TypedConstant? constant = context.Attribute.Property("Expect");
        ValuationClass expect = constant is { Kind: TypedConstantKind.Enum, Value: int value }
            ? (ValuationClass)value
            : ValuationClass.General;
        if ((expect & ~Expectation.AllClasses) != 0)
        {
            context.Findings.Report(Rules.Unexpected, context.Attribute.Location("Expect"),
                $"{Constants.Show(constant!.Value)} is not a class of valuations. Use Binary, Ternary or Symmetric.");
        }

        return expect & Expectation.AllClasses;
    }
}
