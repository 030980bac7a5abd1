using System.Globalization;
using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>An enum as one side: its members in order of declaration, whatever their values, and their seats.</summary>
internal sealed class EnumSide
{
    // Each member is here twice: by its value and by its name.
    private readonly Dictionary<object, int> _indices = [];
    private readonly Findings _findings;

    public EnumSide(INamedTypeSymbol type, int firstAgent, Findings findings)
    {
        (Type, FirstAgent, _findings) = (type, firstAgent, findings);
        Members = [.. type.GetMembers().OfType<IFieldSymbol>()];
        CheckEnum();
        string spelling = CSharpText.Type(type);
        Agents = new(Members.Select(member => new EnumAgent(
            member.Name,
            Expression(spelling, member),
            ReadSeats(member, SmcSymbols.Capacity, "capacity", Rules.BadCapacity) ?? 1,
            ReadSeats(member, SmcSymbols.Minimum, "minimum", Rules.BadTerms) ?? 0)));
        Ranks = Members.Exists(member => member.Has(SmcSymbols.Ranking));
    }

    public INamedTypeSymbol Type { get; }

    /// <summary>The number, across both sides, of this side's first agent.</summary>
    public int FirstAgent { get; }

    public List<IFieldSymbol> Members { get; }

    public EquatableArray<EnumAgent> Agents { get; }

    /// <summary>Whether any member has a <c>[Ranking]</c>.</summary>
    public bool Ranks { get; }

    /// <summary>
    /// The members' attributes of one kind whose constructor the compiler could choose, in order of declaration.
    /// </summary>
    public List<(int Agent, AttributeData Attribute)> Marked(string name)
    {
        List<(int Agent, AttributeData Attribute)> all =
            [.. Members.SelectMany((member, agent) => member.Attributes(name).Select(attribute => (agent, attribute)))];
        if (all.RemoveAll(marked => !IsBound(marked.Attribute)) > 0)
        {
            _findings.NoteCompilerError();
        }

        return all;

        static bool IsBound(AttributeData attribute) =>
            attribute.AttributeConstructor?.Parameters.Length == attribute.ConstructorArguments.Length
            && attribute.ConstructorArguments.All(argument => argument.Kind != TypedConstantKind.Error);
    }

    /// <summary>The member that an agent of the other side names, or null after reporting that it names none.</summary>
    public int? FindPartner(Argument partner, string agent)
    {
        if (partner.Constant.Kind == TypedConstantKind.Error)
        {
            _findings.NoteCompilerError();
            return null;
        }

        int? index = IndexOf(partner.Constant);
        if (index is null)
        {
            _findings.Report(Rules.BadPartner, partner.Location,
                $"The partner of '{agent}', {Constants.Show(partner.Constant)}, is not an agent of the other side. "
                    + $"Name a member of '{Type.Name}'.");
        }

        return index;
    }

    /// <summary>The index of the member that a constant denotes, or null if it denotes none of this side's.</summary>
    private int? IndexOf(TypedConstant constant)
    {
        // Inside a generic type the language allows no enum constant as an argument, so nameof(Side.Agent) stands in for it.
        bool isMeant = constant is { Kind: TypedConstantKind.Primitive, Value: string }
            ? Type.IsGenericType
            : SymbolEqualityComparer.Default.Equals(constant.Type, Type);
        return isMeant && _indices.TryGetValue(constant.Value!, out int index) ? index : null;
    }

    // Another attribute may be one, like Obsolete, that makes it an error to name the member.
    private static string Expression(string type, IFieldSymbol member) =>
        member.GetAttributes().All(attribute => attribute.AttributeClass.SmcName() is not null)
            ? $"{type}.{CSharpText.Identifier(member.Name)}"
            : $"({type})({Convert.ToString(member.ConstantValue, CultureInfo.InvariantCulture)})";

    private void CheckEnum()
    {
        if (Members.Count == 0)
        {
            _findings.Report(Rules.BadSides, Type.Locations[0], $"The side '{Type.Name}' has no agents. Add a member for each.");
        }

        if (Type.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is("System.FlagsAttribute")) is { } flags)
        {
            _findings.Report(
                Rules.BadEnum,
                flags.Location(),
                $"The members of '{Type.Name}' are agents, which cannot be combined. Remove [Flags].");
        }

        for (int index = 0; index < Members.Count; index++)
        {
            IFieldSymbol member = Members[index];
            if (member.ConstantValue is not { } value || member.Name.Length == 0 || _indices.ContainsKey(member.Name))
            {
                _findings.NoteCompilerError();
            }
            else if (_indices.TryGetValue(value, out int first))
            {
                _findings.Report(Rules.BadEnum, member.Locations[0],
                    $"'{member.Name}' has the same value as '{Members[first].Name}', so they cannot be told apart. "
                        + "Give each agent a value of its own.");
            }
            else
            {
                _indices.Add(value, index);
                _indices.Add(member.Name, index);
            }
        }
    }

    /// <summary>A capacity or a minimum, or null if the member has none that is valid.</summary>
    private int? ReadSeats(IFieldSymbol member, string name, string noun, DiagnosticDescriptor rule)
    {
        switch (member.Attribute(name))
        {
            case null:
                break;
            case { AttributeConstructor.Parameters: [] } attribute:
                string example = SmcSymbols.Written(name).Replace("]", "(2)]");
                _findings.Report(
                    rule, attribute.Location(), $"The {noun} of '{member.Name}' is missing. Write it, as in {example}.");
                break;
            case { ConstructorArguments: [{ Kind: TypedConstantKind.Primitive, Value: int seats }] } attribute:
                if (MarketRules.CheckCapacity(seats) is not { } problem)
                {
                    return seats;
                }

                _findings.Report(
                    rule, Argument.Of(attribute, 0).Location, $"The {noun} of '{member.Name}', {(Rational)seats}, {problem}.");
                break;
            default:
                _findings.NoteCompilerError();
                break;
        }

        return null;
    }
}
