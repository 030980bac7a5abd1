using System.Collections.Immutable;
using System.Globalization;
using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;

namespace Smc.Generators.Reading;

/// <summary>Reads the valuations and the plan that are written as attributes on two enums.</summary>
internal sealed class EnumSourceReader
{
    private readonly ReadContext _context;
    private readonly Findings _findings;
    private readonly EnumSide _left;
    private readonly EnumSide _right;
    private readonly Dictionary<(int Left, int Right), DeclaredPair> _pairs = [];
    private readonly Dictionary<(int Left, int Right), PairWeight> _plan = [];

    public EnumSourceReader(ReadContext context, INamedTypeSymbol left, INamedTypeSymbol right)
    {
        (_context, _findings) = (context, context.Findings);
        _left = new EnumSide(left, firstAgent: 0, _findings);
        _right = new EnumSide(right, _left.Members.Count, _findings);
        context.Places.Agents.AddRange([.. _left.Members, .. _right.Members]);
    }

    public EnumSource Read()
    {
        ReadSide(_left, _right);
        ReadSide(_right, _left);
        if (_left.FirstWithSeats is { } first && _right.FirstWithSeats is { } second)
        {
            _findings.Report(Rules.BadCapacity, Argument.Of(second.Attribute(SmcSymbols.Capacity)!, 0).Location,
                $"Both '{first.Name}' and '{second.Name}' have several seats. {MarketRules.CapacitiesOnBothSides}");
        }

        bool hasPlan = _left.Members.Exists(member => member.Has(SmcSymbols.Assigned));
        return new EnumSource(_left.Agents, _right.Agents, new(_pairs.Values), hasPlan ? new(_plan.Values) : null);
    }

    private void ReadSide(EnumSide side, EnumSide other)
    {
        for (int agent = 0; agent < side.Members.Count; agent++)
        {
            _context.CancellationToken.ThrowIfCancellationRequested();
            IFieldSymbol member = side.Members[agent];
            foreach (AttributeData list in Bound(member, SmcSymbols.Valuations).Take(1))
            {
                ReadList(side, other, agent, list);
            }

            foreach (AttributeData single in Bound(member, SmcSymbols.Valuation))
            {
                if (ReadPartner(single, member, other) is { } partner)
                {
                    AddValue(side, other, agent, partner, Argument.Of(single, 1));
                }
            }

            foreach (AttributeData assigned in side == _left ? Bound(member, SmcSymbols.Assigned) : [])
            {
                if (ReadPartner(assigned, member, other) is { } partner)
                {
                    AddWeight(agent, partner, assigned);
                }
            }
        }
    }

    /// <summary>The attributes of one kind whose constructor the compiler could choose.</summary>
    private IEnumerable<AttributeData> Bound(IFieldSymbol member, string name)
    {
        foreach (AttributeData attribute in member.Attributes(name))
        {
            if (attribute.AttributeConstructor?.Parameters.Length == attribute.ConstructorArguments.Length
                && attribute.ConstructorArguments.All(argument => argument.Kind != TypedConstantKind.Error))
            {
                yield return attribute;
            }
            else
            {
                _findings.NoteCompilerError();
            }
        }
    }

    private void ReadList(EnumSide side, EnumSide other, int agent, AttributeData attribute)
    {
        // [Valuations(null)] passes null as the array itself, and an int[] arrives as the array's only element.
        ImmutableArray<TypedConstant> values = attribute.ConstructorArguments[0] switch
        {
            { IsNull: true } or { Kind: not TypedConstantKind.Array } => ImmutableArray.Create(attribute.ConstructorArguments[0]),
            { Values: [{ Kind: TypedConstantKind.Array, IsNull: false } inner] } => inner.Values,
            { } array => array.Values,
        };
        int length = other.Members.Count;
        if (values.Length != length && length > 0)
        {
            _findings.Report(
                Rules.WrongLength,
                attribute.Location(),
                FormattableString.Invariant($"'{side.Members[agent].Name}' lists {values.Length} {(values.Length == 1 ? "value" : "values")}, ")
                    + FormattableString.Invariant($"but '{other.Type.Name}' has {length}. Give one for each of its members, in their order."),
                ImmutableDictionary<string, string?>.Empty.Add(FixContract.Length, length.ToString(CultureInfo.InvariantCulture)));
        }

        for (int partner = 0; partner < Math.Min(values.Length, length); partner++)
        {
            AddValue(side, other, agent, partner, new Argument(attribute, values[partner], Parameter: 0, Element: partner));
        }
    }

    private int? ReadPartner(AttributeData attribute, IFieldSymbol member, EnumSide other)
    {
        Argument partner = Argument.Of(attribute, 0);
        int? index = other.IndexOf(partner.Constant);
        if (index is null)
        {
            _findings.Report(Rules.BadPartner, partner.Location,
                $"The partner of '{member.Name}', {Constants.Show(partner.Constant)}, is not an agent of the other side. "
                    + $"Name a member of '{other.Type.Name}'.");
        }

        return index;
    }

    private void AddValue(EnumSide side, EnumSide other, int agent, int partner, Argument argument)
    {
        (string agentName, string partnerName) = (side.Members[agent].Name, other.Members[partner].Name);
        (int, int) place = (side.FirstAgent + agent, other.FirstAgent + partner);
        if (_context.Places.Values.ContainsKey(place))
        {
            _findings.Report(Rules.RepeatedPair, argument.Attribute.Location(), $"'{agentName}' values '{partnerName}' twice. Keep one of the values.");
            return;
        }

        _context.Places.Values.Add(place, argument);
        Rational value = ReadNumber(argument, $"The valuation of '{partnerName}' by '{agentName}'");
        (int left, int right) = side == _left ? (agent, partner) : (partner, agent);
        DeclaredPair pair = _pairs.TryGetValue((left, right), out DeclaredPair known) ? known : new(left, right, 0, 0);
        _pairs[(left, right)] = side == _left ? pair with { LeftValue = value } : pair with { RightValue = value };
    }

    private void AddWeight(int left, int right, AttributeData attribute)
    {
        (string leftName, string rightName) = (_left.Members[left].Name, _right.Members[right].Name);
        if (_plan.ContainsKey((left, right)))
        {
            _findings.Report(Rules.RepeatedPair, attribute.Location(), $"'{leftName}' is assigned to '{rightName}' twice. Keep one of the weights.");
            return;
        }

        Rational weight = attribute.ConstructorArguments.Length == 1
            ? Rational.One
            : ReadNumber(Argument.Of(attribute, 1), $"The weight of '{leftName}' with '{rightName}'", noun: "weight");
        _plan.Add((left, right), new PairWeight(left, right, weight));
        _context.Places.Plan.Add((left, _right.FirstAgent + right, attribute));
    }

    private Rational ReadNumber(Argument argument, string subject, string noun = "valuation")
    {
        if (argument.Constant.Kind == TypedConstantKind.Error)
        {
            _findings.NoteCompilerError();
        }
        else if (Constants.ReadValuation(argument.Constant, out Rational value) is { } problem)
        {
            _findings.Report(
                Rules.BadValue, argument.Location, $"{subject}, {Constants.Show(argument.Constant)}, {problem.Replace("valuation", noun)}.");
        }
        else
        {
            return value;
        }

        return Rational.Zero;
    }
}
