using static System.FormattableString;

namespace Smc.Core;

/// <summary>One side's preferences with a row for each pair: the agent, the partner, and a rank or a value.</summary>
/// <param name="head">The top of the table.</param>
/// <param name="map">Its layout.</param>
/// <param name="grades">Reads its ranks or values.</param>
/// <param name="kept">The columns that may speak of the agent, if every one of its rows agrees on them.</param>
internal sealed class LongList(TableHead head, ColumnMap map, GradeReader grades, int[] kept)
{
    private readonly int[] _agent = map.Key;
    private readonly int[] _partner = map[ColumnRole.Partner];
    private readonly int _grade = map.Only(ColumnRole.Value);
    private readonly int[] _compared = [.. kept.Except(map.Key)];
    private readonly HashSet<int> _varying = [];
    private readonly List<TableRow> _firstRows = [];
    private readonly List<int> _rowCounts = [];

    /// <summary>Offers the table's layout with another best rank, on a condition.</summary>
    public Func<string, int, string> Offer { get; init; } =
        (condition, best) => head.Offer(condition, map with { BestRank = best });

    private Table Table => head.Table;

    private bool KeepsRows => _compared.Length > 0 || map.OrderRole != ColumnRole.None;

    public Answers Read(MarketSide side, Func<IEnumerable<TableRow>> rows, Func<TableRow, bool> isWhole)
    {
        grades.BestRank = map.BestRank;
        Answers answers = new(Table, side) { Grades = grades, StatesRanks = grades.Values is null, Head = head };
        if (grades.Values is not null)
        {
            long count = 0;
            foreach (TableRow row in rows())
            {
                Table.CheckPairCount(++count, row);
                grades.Survey(row, _grade);
            }
        }

        PairRows pairs =
            ReadRows(answers, rows().Where(isWhole), Table.MostUnsurveyed) ?? ReadRows(answers, rows(), long.MaxValue)!;
        RankChecks.CheckZeros(Table, grades, eachHasOne: grades.Zeros == answers.Agents.Count, Offer);
        pairs.FillLists(answers, () => RepeatAdvice.ForPairs(head, map));
        answers.AgentNoun = Nouns.OfColumn(head.HeadingOf(_agent[0]).Text);
        answers.PartnerNoun = Nouns.OfColumn(head.HeadingOf(_partner[0]).Text);
        if (KeepsRows)
        {
            int[] constant = [.. kept.Except(_varying.Except(map.Used))];
            AgentColumns.Read(answers, new AgentRows(head, kept, _firstRows), map, constant);
        }

        return answers;
    }

    /// <summary>The pairs, or null if they are sound but more than <paramref name="most"/>.</summary>
    private PairRows? ReadRows(Answers answers, IEnumerable<TableRow> rows, long most)
    {
        (Table table, PairRows pairs, long count) = (Table, new(), 0);
        _rowCounts.Clear();
        foreach (TableRow row in rows)
        {
            table.CheckPairCount(++count, row);
            int agent = ReadName(answers.Agents, row, _agent);
            int partner = table.IsRenamedNone(row[_partner[0]]) ? -1 : ReadName(answers.Partners, row, _partner);
            int grade = _grade == ColumnMap.RowNumber ? NextPlace(agent) : grades.Read(row, _grade);
            if (agent >= 0 && partner >= 0 && count <= most)
            {
                pairs.Add(agent, new Choice(partner, grade), row.Line);
            }

            if (agent >= 0 && KeepsRows)
            {
                Keep(row, agent);
            }
        }

        return count <= most || table.HasErrors ? pairs : null;
    }

    private int ReadName(LabelSet names, TableRow row, int[] cells) => cells.Length == 1
        ? names.Read(Table, row, cells[0])
        : names.Read(Table, AgentRows.Join(row, cells).AsMemory(), row.Place(cells[0]));

    /// <summary>The rank of a pair whose agent lists its partners in the order of the rows.</summary>
    private int NextPlace(int agent)
    {
        if (agent == _rowCounts.Count)
        {
            _rowCounts.Add(0);
        }

        return agent < 0 ? Preferences.Unlisted : ++_rowCounts[agent];
    }

    /// <summary>Keeps an agent's first row, and notes the columns in which a later one says something else.</summary>
    private void Keep(TableRow row, int agent)
    {
        if (agent == _firstRows.Count)
        {
            _firstRows.Add(row.Pick(kept));
            return;
        }

        for (int index = 0; index < kept.Length; index++)
        {
            int cell = kept[index];
            bool differs = !row[cell].IsEmpty && !row[cell].SequenceEqual(_firstRows[agent][index]);
            if (!differs || !_varying.Add(cell) || !map.Used.Except(_agent).Contains(cell))
            {
                continue;
            }

            string problem = Invariant($"The agent has {_firstRows[agent].Quote(index)} under {head.Name(cell)} ")
                + Invariant($"on line {_firstRows[agent].Line}, and {row.Quote(cell)} here.");
            if (map[ColumnRole.Name].Contains(cell))
            {
                Table.Warn(row.Place(cell), $"{problem} The rows have one id, and were read as one agent's.");
            }
            else
            {
                Table.Error(row.Place(cell), problem);
            }
        }
    }
}
