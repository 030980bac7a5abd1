using System.Globalization;
using static System.FormattableString;

namespace Smc.Core;

/// <summary>
/// PrefLib's orders (soc, soi, toc and toi): numbered alternatives, then lines such as <c>3: 1,{2,4}</c> for three voters.
/// The older form, which starts with the number of alternatives and has commas for colons, is known by its extension.
/// </summary>
internal sealed class PrefLib
{
    private const string NameTag = "ALTERNATIVE NAME";
    private const int MostTagLines = 20;

    private static readonly string[] Kinds = ["soc", "soi", "toc", "toi"];

    private readonly Table _table;
    private readonly Answers _answers;
    private readonly NumberedAgents _alternatives = new("alternatives");
    private readonly NumberList _numbers = new();
    private readonly Dictionary<string, (string Text, CellPlace Place)> _tags = [];
    private long _entries;

    private PrefLib(Table table, MarketSide side) =>
        (_table, _answers) = (table, new Answers(table, side) { DeclaresPartners = true });

    public static bool Matches(Table table) =>
        Kinds.Any(kind => table.Source.Name.EndsWith("." + kind, StringComparison.OrdinalIgnoreCase))
        || Lines(table).Take(MostTagLines).Any(line => TagOf(line[0]).Name is NameTag + " 1" or "NUMBER ALTERNATIVES");

    public static Answers Read(Table table, MarketSide side)
    {
        PrefLib file = new(table, side);
        int oldHeaderLines = 0;
        bool isFirst = true;
        foreach (TableRow line in Lines(table))
        {
            ReadOnlySpan<char> text = line[0];
            if (text[0] == '#')
            {
                file.ReadTag(text, line.Place(0));
            }
            else if (isFirst && Number(text) is >= 0 and int alternatives)
            {
                oldHeaderLines = alternatives + 1;
            }
            else if (oldHeaderLines == 0)
            {
                file.ReadOrder(text, line.Place(0));
            }
            else
            {
                // The alternatives are followed by a line that starts with the number of voters.
                int comma = Math.Max(0, text.IndexOf(','));
                (string number, string rest) = (text[..comma].ToString(), text[(comma + 1)..].ToString());
                file.ReadTag((--oldHeaderLines > 0 ? $"# {NameTag} {number}: {rest}" : $"# NUMBER VOTERS: {number}").AsSpan(),
                    line.Place(0));
            }

            isFirst = false;
        }

        file.CheckVoters();
        table.Note(
            Invariant($"Read PrefLib's orders of {file._answers.Agents.Count:N0} voters, who are named 'Voter 1' and so on."));
        return file._answers;
    }

    private static IEnumerable<TableRow> Lines(Table table) => table.Source.Lines.ReadRows(table).Where(line => line.Width > 0);

    private static (string? Name, string Text) TagOf(ReadOnlySpan<char> line) =>
        line[0] == '#' && line.IndexOf(':') is > 0 and int colon
            ? (line[1..colon].Trim().ToString().ToUpperInvariant(), line[(colon + 1)..].Trim().ToString())
            : (null, "");

    private static int Number(ReadOnlySpan<char> text) =>
        text.Trim() is { Length: <= 9 } digits && NumberCell.AreDigits(digits)
            ? int.Parse(digits.ToString(), CultureInfo.InvariantCulture)
            : -1;

    private void ReadTag(ReadOnlySpan<char> line, CellPlace place)
    {
        (string? name, string text) = TagOf(line);
        if (name == "DATA TYPE" && !Kinds.Contains(text, StringComparer.OrdinalIgnoreCase))
        {
            throw _table.Stop(
                place, $"PrefLib's type {UserText.Quote(text)} holds no rankings. Only soc, soi, toc and toi are read.");
        }

        if (name?.StartsWith(NameTag, StringComparison.Ordinal) == true
            && Number(name.AsSpan(NameTag.Length)) is >= 0 and int number)
        {
            AddAlternative(number, text, place);
        }
        else if (name is "NUMBER ALTERNATIVES" or "NUMBER VOTERS")
        {
            _tags[name] = (text, place);
        }
    }

    private void AddAlternative(int number, string name, CellPlace place)
    {
        // PrefLib's names need not differ, since its orders go by number.
        name = name.Length == 0 ? Invariant($"{number}")
            : _answers.Partners.Find(name) < 0 ? name
            : Invariant($"{name} ({number})");
        if (_alternatives.Find(number) >= 0 || !_answers.Partners.ReadNew(_table, name.AsMemory(), place))
        {
            throw _table.Stop(place, Invariant($"Alternative {number} is repeated, or its name cannot be used."));
        }

        _alternatives.Add(number);
    }

    private void ReadOrder(ReadOnlySpan<char> line, CellPlace place)
    {
        if (_alternatives.Count == 0 && _tags.TryGetValue("NUMBER ALTERNATIVES", out (string Text, CellPlace Place) count))
        {
            for (int number = 1; number <= Number(count.Text.AsSpan()); number++)
            {
                AddAlternative(number, "", count.Place);
            }
        }

        int end = line.IndexOfAny(':', ',');
        int voters = end < 0 ? -1 : Number(line[..end]);
        string? fault = _numbers.Read(line[(end + 1)..], out Choice[] numbers);
        if (voters < 0 || fault is not null)
        {
            fault = voters < 0 ? "The line should give a number of voters and their order, as in '2: 1,{3,4},2'." : fault;
            _table.Error(place, fault!, ProblemKind.BadRanking);
            return;
        }

        Choice[] choices = _alternatives.ListIn(numbers, start: 0, _table, place);
        if (MarketRules.CheckAgentCount((long)_answers.Agents.Count + voters) is { } problem)
        {
            throw _table.Stop(place, $"The file {problem}.");
        }

        _table.CheckPairCount(_entries += (long)voters * choices.Length, place);
        for (int voter = 0; voter < voters; voter++)
        {
            _answers.Agents.Include(
                new Label(Invariant($"Voter {_answers.Agents.Count + 1}"), _table.Source.Name, place), _table);
            _answers.Lists.Add(choices);
        }
    }

    private void CheckVoters()
    {
        int voters = _answers.Agents.Count;
        if (voters == 0 && !_table.HasErrors)
        {
            throw _table.Stop(default, "The file has no orders.");
        }

        if (_tags.TryGetValue("NUMBER VOTERS", out (string Text, CellPlace Place) said) && Number(said.Text.AsSpan()) != voters)
        {
            _table.Warn(said.Place, Invariant(
                $"The file announces {UserText.Quote(said.Text)} voters, but has {voters}. It may have been cut short."));
        }
    }
}
