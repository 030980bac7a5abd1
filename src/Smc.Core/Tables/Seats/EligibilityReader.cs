namespace Smc.Core;

/// <summary>
/// Reads a table of the pairs that are allowed. All agents are known by then, so their names say what each column is.
/// <code>
/// A grid:           Pairs:              Lists:
/// Name,Owls,Ferns   pupil,club,allowed  Ada,Ferns,Tides
/// Ada,no,yes        Ada,Ferns,yes       Ben,"Owls; Ferns"
/// </code>
/// </summary>
internal sealed class EligibilityReader
{
    private readonly Table _table;
    private readonly MarketDraft _draft;
    private readonly Eligibility _result;
    private readonly List<TableRow> _top;

    private EligibilityReader(Table table, MarketDraft draft) =>
        (_table, _draft, _result, _top) = (table, draft, new Eligibility(table, draft), table.ReadHead());

    public static Eligibility Read(Table table, MarketDraft draft)
    {
        bool isSpaced = table.ReadHead().TrueForAll(row => row.Width == 1);
        EligibilityReader reader = new(isSpaced && WordRows.Find(table) is { } words ? table.With(words) : table, draft);
        const string Needs = "The table needs a grid of yes and no, or an agent and its partners in each row.";
        TableRow first = reader._top.Find(row => row.Filled.Count() > 1)
            ?? throw table.Stop(reader._top[0].Place(0), Needs, ProblemKind.BadTerms);
        string layout = reader.FindGrid(first) is { } rows ? reader.ReadGrid(first, rows) : reader.ReadLists(first);
        reader._result.CheckNames();
        if (reader._result.Count == 0 && !table.HasErrors)
        {
            throw table.Stop(default, $"Read as {layout}, the table allows no pair. {Needs}", ProblemKind.BadTerms);
        }

        table.Note($"Read {Prose.Count(reader._result.Count, "allowed pair")} from {layout}. All others are forbidden.");
        return reader._result;
    }

    /// <summary>The partner that a header names, as a whole or as in <c>May join [Owls]</c>.</summary>
    private string PartnerIn(TableRow header, int cell, MarketSide side)
    {
        Heading heading = new(header[cell].ToString());
        return Knows(side, heading.Text) ? heading.Text : heading.Option ?? heading.Text;
    }

    private bool Knows(MarketSide side, string text) => _draft.Knows(side, _table, text);

    private bool HoldsReplies(List<TableRow> rows, int cell) => Replies.Fill(_table, rows, cell);

    /// <summary>The side of the rows, if the first row names the other side's agents above cells of yes and no.</summary>
    private MarketSide? FindGrid(TableRow header)
    {
        List<TableRow> body = _top.FindAll(row => row.Line > header.Line);
        MarketSide rows = Fit(MarketSide.Right) > Fit(MarketSide.Left) ? MarketSide.Right : MarketSide.Left;
        int[] partners = PartnerColumns(header, rows);
        int replies = body.Sum(row => partners.Count(cell => Replies.In(_table, row, cell) is not null));
        bool startsWithAgent = Knows(rows, header[0].ToString())
            || (Knows(rows.Other(), header[0].ToString()) && partners is not [0, ..]);
        return !startsWithAgent && partners.Length > 0 && 2 * replies > body.Count * partners.Length ? rows : null;

        // Numbered sides share names, so the way round in which more of each side is found counts.
        double Fit(MarketSide side)
        {
            int[] columns = PartnerColumns(header, side);
            int names = Enumerable.Range(0, header.Width).Except(columns).FirstOrDefault();
            int unknownColumns = header.Filled.Except(columns).Count(cell => cell != names);
            int knownRows = body.Count(row => Knows(side, row[names].ToString()));
            double shareOfColumns = (double)columns.Length / _draft[side.Other()].Count;
            double shareOfRows = (double)knownRows / Math.Min(Math.Max(body.Count, 1), _draft[side].Count);
            return shareOfColumns + shareOfRows - unknownColumns;
        }
    }

    /// <summary>The columns headed by partners. The first is one only if another is left for the names.</summary>
    private int[] PartnerColumns(TableRow header, MarketSide rows)
    {
        int[] columns = [.. header.Filled.Where(cell => Knows(rows.Other(), PartnerIn(header, cell, rows.Other())))];
        bool hasNamesLater = columns.Length < header.Width && HoldsReplies(_top.FindAll(row => row.Line > header.Line), 0);
        return hasNamesLater ? columns : [.. columns.Where(cell => cell > 0)];
    }

    private string ReadGrid(TableRow header, MarketSide rows)
    {
        List<TableRow> body = _top.FindAll(row => row.Line > header.Line);
        int[] known = PartnerColumns(header, rows);
        int[] others = [.. Enumerable.Range(0, header.Width).Except(known)];

        // The names are in one column, or in two as a first and a last name.
        int[] names = others.Select(cell => new[] { cell })
            .Concat(others.Zip(others.Skip(1), (first, last) => new[] { first, last }))
            .OrderByDescending(cells => body.Count(row => Knows(rows, AgentRows.Join(row, cells))))
            .First();

        // A column of yes and no under an unknown name is read too, so that the name is reported.
        IEnumerable<int> unknown = others.Except(names)
            .Where(cell => cell > names[0] && !header[cell].IsEmpty && HoldsReplies(body, cell));
        int[] columns = [.. known.Union(unknown).Except(SkippedColumns(header, known))];
        int[] partners =
            [.. columns.Select(cell => _result.Find(rows.Other(), PartnerIn(header, cell, rows.Other()), header.Place(cell)))];
        HashSet<int> seen = [];
        long count = 0;
        foreach (TableRow row in _table.RowsFrom(header.Line + 1).Where(row => _table.CheckShape(row, needed: 0, header.Width)))
        {
            _table.CheckPairCount(count += columns.Length, row);
            int agent = _result.Find(rows, AgentRows.Join(row, names), row.Place(names[0]));
            if (agent >= 0 && !seen.Add(agent))
            {
                _table.Error(row.Place(names[0]), $"{row.Quote(names[0])} has a second row in the grid.", ProblemKind.BadTerms);
            }

            for (int index = 0; index < columns.Length; index++)
            {
                _result.Allow(rows, agent, Replies.IsYes(_table, row, columns[index]) ? partners[index] : -1);
            }
        }

        return $"a grid with a row for each {rows.Word()} agent";
    }

    /// <summary>A partner's column is skipped only by its entire header, so that skipping <c>Mark</c> keeps Mark Li.</summary>
    private List<int> SkippedColumns(TableRow header, int[] partners)
    {
        IEnumerable<string> skips = _table.Options.SkipColumns ?? [];
        return _table.Skipped([.. Heading.Of(header)
            .Select((heading, cell) => partners.Contains(cell) && !skips.Any(heading.Is) ? Heading.None : heading)]);
    }

    private string ReadLists(TableRow first)
    {
        bool hasHeader = !first.Filled.Any(cell =>
            NamesIn(first, cell, MarketSide.Right).Any(name => Knows(MarketSide.Right, name) || Knows(MarketSide.Left, name)));
        List<TableRow> body = _top.FindAll(row => row.Line >= first.Line + (hasHeader ? 1 : 0));
        if (body.Count == 0)
        {
            throw _table.Stop(first.Place(0), "The table names none of the agents, so it allows no pair.", ProblemKind.BadTerms);
        }

        EligibilityColumns columns = new(_table, hasHeader ? first : null, body);
        (int left, int right) = PairTable.FindColumns(_table, hasHeader ? Heading.Of(first) : [], body, _draft, columns.Excluded);
        (MarketSide side, int own, int from) = left < right ? (MarketSide.Left, left, right) : (MarketSide.Right, right, left);

        (int[] asides, int[] verdicts) = columns.Sort(own, from, NamesPartners);
        long count = 0;
        foreach (TableRow row in _table.RowsFrom(body[0].Line))
        {
            int agent = _result.Find(side, row[own].ToString(), row.Place(own));
            bool isAllowed = verdicts.All(cell => Replies.IsYes(_table, row, cell));
            foreach (int cell in row.Filled.Where(cell => cell >= from).Except(asides).Except(verdicts))
            {
                foreach (string name in NamesIn(row, cell, side.Other()))
                {
                    _table.CheckPairCount(++count, row);
                    int partner = _result.Find(side.Other(), name, row.Place(cell));
                    _result.Allow(side, agent, isAllowed ? partner : -1);
                }
            }
        }

        return $"rows that start with a {side.Word()} agent";

        bool NamesPartners(int cell) =>
            body.Exists(row => NamesIn(row, cell, side.Other()).Any(name => Knows(side.Other(), name)));
    }

    private List<string> NamesIn(TableRow row, int cell, MarketSide side)
    {
        string text = row[cell].ToString();
        string list = Brackets.Enclose(row[cell]) && !Knows(side, text) ? text[1..^1] : text;
        return RankWords.IsNoAnswer(row[cell]) ? [] : CellNames.Split(list, separator: null, name => Knows(side, name));
    }
}
