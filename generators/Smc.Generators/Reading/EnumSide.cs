using System.Globalization;
using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>An enum as one side: its members in order of declaration, whatever their values, and their capacities.</summary>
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
        Agents = new(Members.Select(member => new EnumAgent(member.Name, Expression(spelling, member), ReadCapacity(member))));
    }

    public INamedTypeSymbol Type { get; }

    /// <summary>The number, across both sides, of this side's first agent.</summary>
    public int FirstAgent { get; }

    public List<IFieldSymbol> Members { get; }

    public EquatableArray<EnumAgent> Agents { get; }

    /// <summary>The first agent with several seats, if there is one.</summary>
    public IFieldSymbol? FirstWithSeats => Members.Where((_, index) => Agents[index].Capacity > 1).FirstOrDefault();

    /// <summary>The index of the member that a constant denotes, or null if it denotes none of this side's.</summary>
    public int? IndexOf(TypedConstant constant)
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
            _findings.Report(Rules.BadEnum, flags.Location(), $"The members of '{Type.Name}' are agents, which cannot be combined. Remove [Flags].");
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
                    $"'{member.Name}' has the same value as '{Members[first].Name}', so they cannot be told apart. Give each agent a value of its own.");
            }
            else
            {
                _indices.Add(value, index);
                _indices.Add(member.Name, index);
            }
        }
    }

    private int ReadCapacity(IFieldSymbol member)
    {
        switch (member.Attribute(SmcSymbols.Capacity))
        {
            case null:
                break;
            case { AttributeConstructor.Parameters: [] } attribute:
                _findings.Report(Rules.BadCapacity, attribute.Location(), $"The capacity of '{member.Name}' is missing. Write it, as in [Capacity(2)].");
                break;
            case { ConstructorArguments: [{ Kind: TypedConstantKind.Primitive, Value: int capacity }] } attribute:
                if (MarketRules.CheckCapacity(capacity) is not { } problem)
                {
                    return capacity;
                }

                _findings.Report(
                    Rules.BadCapacity, Argument.Of(attribute, 0).Location, $"The capacity of '{member.Name}', {(Rational)capacity}, {problem}.");
                break;
            default:
                _findings.NoteCompilerError();
                break;
        }

        return 1;
    }
}
