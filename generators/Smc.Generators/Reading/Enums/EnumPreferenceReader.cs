using System.Collections.Immutable;
using System.Globalization;
using Smc.Core;
using Smc.Generators.Declarations;
using Smc.Generators.Diagnostics;
using static System.FormattableString;

namespace Smc.Generators.Reading;

/// <summary>Reads the valuations or the rankings that one enum's members give of the other's.</summary>
internal sealed class EnumPreferenceReader(ReadContext context, EnumSide side, EnumSide other)
{
    private readonly Findings _findings = context.Findings;
    private readonly List<(int Partner, Rational Value)>[] _values = [.. side.Members.Select(_ => new List<(int, Rational)>())];
    private readonly List<Choice>[] _rankings = [.. side.Members.Select(_ => new List<Choice>())];

    public DeclaredSide Read()
    {
        if (side.Ranks)
        {
            RefuseValuations();
            side.Marked(SmcSymbols.Ranking).ForEach(ranking => ReadRanking(ranking.Agent, ranking.Attribute));
        }
        else
        {
            side.Marked(SmcSymbols.Valuations).ForEach(list => ReadList(list.Agent, list.Attribute));
            side.Marked(SmcSymbols.Valuation).ForEach(single => ReadSingle(single.Agent, single.Attribute));
        }

        // Beside valuations, a side that says nothing gets nothing. Beside rankings that would leave seats empty that
        // someone wants.
        PreferenceKind kind = side.Ranks ? PreferenceKind.Ranks
            : other.Ranks && !side.Members.Exists(HasValuations) ? PreferenceKind.Indifferent
            : PreferenceKind.Values;
        return new DeclaredSide(side.Agents, kind, Frozen(_values), Frozen(_rankings));
    }

    private static bool HasValuations(IFieldSymbol member) =>
        member.Has(SmcSymbols.Valuations) || member.Has(SmcSymbols.Valuation);

    private static EquatableArray<EquatableArray<T>> Frozen<T>(List<T>[] lists) =>
        new(lists.Select(list => new EquatableArray<T>(list)));

    private void RefuseValuations()
    {
        if (side.Members.FindIndex(HasValuations) is >= 0 and int agent)
        {
            string ranker = side.Members.Find(member => member.Has(SmcSymbols.Ranking)).Name;
            _findings.Report(
                Rules.BadRanking,
                context.Places.Of(side.FirstAgent + agent, SmcSymbols.Valuations, SmcSymbols.Valuation),
                $"'{side.Members[agent].Name}' has valuations, but '{ranker}' has a ranking. "
                    + $"Give every member of '{side.Type.Name}' the one or the other.");
        }
    }

    private void ReadRanking(int agent, AttributeData attribute)
    {
        string name = side.Members[agent].Name;
        List<List<Argument>> positions = Argument.TiersOf(attribute);
        if (positions.Exists(tied => tied.Count == 0))
        {
            _findings.Report(Rules.BadRanking, attribute.Location(), $"The ranking by '{name}' has an empty tie. Remove it.");
        }

        for (int position = 0; position < positions.Count; position++)
        {
            foreach (Argument argument in positions[position])
            {
                if (other.FindPartner(argument, name) is not { } partner)
                {
                    continue;
                }

                if (TryPlace(agent, partner, argument))
                {
                    _rankings[agent].Add(new Choice(partner, Rank: position + 1));
                }
                else
                {
                    string message = $"'{name}' ranks '{other.Members[partner].Name}' twice. Keep one of the positions.";
                    _findings.Report(Rules.RepeatedPair, argument.Location, message);
                }
            }
        }
    }

    private void ReadList(int agent, AttributeData attribute)
    {
        context.CancellationToken.ThrowIfCancellationRequested();

        List<Argument> values = Argument.ListOf(attribute);
        int length = other.Members.Count;
        if (values.Count != length && length > 0)
        {
            _findings.Report(
                Rules.WrongLength,
                attribute.Location(),
                Invariant($"'{side.Members[agent].Name}' lists {values.Count} {(values.Count == 1 ? "value" : "values")}, ")
                    + Invariant($"but '{other.Type.Name}' has {length}. Give one for each of its members, in their order."),
                ImmutableDictionary<string, string?>.Empty.Add(
                    FixContract.Length, length.ToString(CultureInfo.InvariantCulture)));
        }

        for (int partner = 0; partner < Math.Min(values.Count, length); partner++)
        {
            AddValue(agent, partner, values[partner]);
        }
    }

    private void ReadSingle(int agent, AttributeData attribute)
    {
        if (other.FindPartner(Argument.Of(attribute, 0), side.Members[agent].Name) is { } partner)
        {
            AddValue(agent, partner, Argument.Of(attribute, 1));
        }
    }

    private void AddValue(int agent, int partner, Argument argument)
    {
        (string name, string partnerName) = (side.Members[agent].Name, other.Members[partner].Name);
        if (TryPlace(agent, partner, argument))
        {
            _values[agent].Add((partner, argument.ReadNumber(_findings, $"The valuation of '{partnerName}' by '{name}'")));
        }
        else
        {
            string message = $"'{name}' values '{partnerName}' twice. Keep one of the values.";
            _findings.Report(Rules.RepeatedPair, argument.Attribute.Location(), message);
        }
    }

    /// <summary>Notes where an agent speaks of a partner, unless it has done so before.</summary>
    private bool TryPlace(int agent, int partner, Argument argument)
    {
        (int, int) pair = (side.FirstAgent + agent, other.FirstAgent + partner);
        if (context.Places.Values.ContainsKey(pair))
        {
            return false;
        }

        context.Places.Values.Add(pair, argument);
        return true;
    }
}
