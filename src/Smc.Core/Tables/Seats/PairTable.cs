namespace Smc.Core;

/// <summary>
/// A table of pinned or forbidden pairs: a left and a right agent in each row, in either order, under any header or none.
/// </summary>
/// <param name="Table">Where it was read.</param>
/// <param name="Places">Each pair, and where it first stands.</param>
internal sealed record PairTable(Table Table, Dictionary<AgentPair, CellPlace> Places)
{
    private const int MostColumns = 20;

    public PairSet Pairs => field ??= new(Places.Keys);

    public static PairTable Read(Table table, MarketDraft draft)
    {
        PairTable pairs = new(table, []);
        if (!table.RowsFrom(0).Any())
        {
            table.Warn(default, "The file lists no pairs.");
            return pairs;
        }

        List<TableRow> head = table.ReadHead();
        TableRow first = head.Find(row => row.Filled.Count() > 1 || NamesAnyone(row)) ?? throw table.Stop(
            head[0].Place(0), "Each row needs two cells: a left agent and a right agent."
                + table.Options.Advise("If they have an unusual delimiter, give it", InputOption.Delimiter));
        bool hasHeader = !NamesAnyone(first);
        Heading[] headings = hasHeader ? Heading.Of(first) : [];
        if (hasHeader && !headings.Any(heading => heading.IsClerical || heading.Has("left")))
        {
            table.Warn(
                first.Place(0), "The row names no agent, so it was taken for a header. Head the columns left, right to be sure.");
        }

        (int left, int right) = FindColumns(table, headings, head.FindAll(row => row.Line >= first.Line), draft);
        long count = 0;
        foreach (TableRow row in table.RowsFrom(first.Line + (hasHeader ? 1 : 0)))
        {
            table.CheckPairCount(++count, row);
            AgentPair pair = new(Agent(row, left, MarketSide.Left), Agent(row, right, MarketSide.Right));
            if (pair.Left >= 0 && pair.Right >= 0 && !pairs.Places.ContainsKey(pair))
            {
                pairs.Places.Add(pair, row.Place(left));
            }

            foreach (int cell in row.Filled.Where(cell => cell > Math.Max(left, right) && IsAnotherPartner(row, cell)).Take(1))
            {
                table.Error(row.Place(cell), $"{row.Quote(cell)} is a third agent in the row. Give each pair a row of its own.",
                    ProblemKind.BadTerms);
            }
        }

        if (headings.Count(heading => heading.Text.Length > 0) > 2)
        {
            table.NoteRead($"pairs from {headings[left].Quoted} and {headings[right].Quoted}", headings, [left, right]);
        }

        return pairs;

        bool NamesAnyone(TableRow row) =>
            row.Filled.Any(cell => Knows(MarketSide.Left, row, cell) || Knows(MarketSide.Right, row, cell));

        bool Knows(MarketSide side, TableRow row, int cell) => draft.Knows(side, table, row[cell].ToString());

        bool IsAnotherPartner(TableRow row, int cell) => Knows(right > left ? MarketSide.Right : MarketSide.Left, row, cell)
            && (cell >= headings.Length || !NumberCell.IsNumber(row[cell]));

        int Agent(TableRow row, int cell, MarketSide side)
        {
            int agent = draft.Find(side, table, row[cell].ToString(), row.Place(cell));
            if (agent < 0)
            {
                (string name, string own, string other) = (row.Quote(cell), side.Word(), side.Other().Word());
                bool isOfOtherSide = Knows(side.Other(), row, cell);
                Label? meant = Spelling.Meant(row[cell].ToString(), draft[side].Labels);
                string problem = row[cell].IsEmpty ? $"The {own} agent is missing."
                    : isOfOtherSide ? $"{name} is a {other} agent, but this column has {own} agents."
                    : $"{name} is not one of the {own} agents.{(meant is null ? "" : $" Did you mean {meant.Quoted}?")}"
                        + Spelling.OfferRename(row[cell].ToString(), meant?.Name, table.Options);
                table.Error(row.Place(cell), problem, ProblemKind.BadTerms);
            }

            return agent;
        }
    }

    /// <summary>
    /// The columns that the header names, or else those that hold the most agents of each side, the left one first if in
    /// doubt.
    /// </summary>
    public static (int Left, int Right) FindColumns(
        Table table, Heading[] headings, List<TableRow> rows, MarketDraft draft, params int[] unlikely)
    {
        int left = Array.FindIndex(headings, heading => heading.Is("left") || (draft.LeftNoun is { } noun && heading.Is(noun)));
        int right =
            Array.FindIndex(headings, heading => heading.Is("right") || (draft.RightNoun is { } noun && heading.Is(noun)));
        int start = rows.Min(row => row.Filled.First());
        int[] cells = [.. Enumerable.Range(start, Math.Max(2, Math.Min(MostColumns, rows.Max(row => row.Width) - start)))];
        return cells
            .SelectMany(first => cells.Where(second => second != first).Select(second => (Left: first, Right: second)))
            .OrderBy(two => unlikely.Contains(two.Left) || unlikely.Contains(two.Right))
            .ThenByDescending(two => two == (left, right))
            .ThenByDescending(two => rows.Count(row => draft.Knows(MarketSide.Left, table, row[two.Left].ToString()))
                + rows.Count(row => draft.Knows(MarketSide.Right, table, row[two.Right].ToString())))
            .ThenByDescending(two => (two.Left == left ? 1 : 0) + (two.Right == right ? 1 : 0))
            .First();
    }
}
