namespace Smc.Core;

/// <summary>Reads a table of agents or groups and their capacities, with any other columns.</summary>
internal static class CapacityReader
{
    private const int MostColumns = 100;

    private static readonly ListShape Shape = new("the agent and its capacity", ["agent", "capacity"], NameCount: 1);

    /// <summary>Reads the table.</summary>
    /// <param name="table">The table.</param>
    /// <param name="side">The side whose option for the column of names applies, if any.</param>
    /// <param name="expected">
    /// Names that the other files have, the likeliest first. They tell which column holds the names.
    /// </param>
    public static SeatList Read(Table table, MarketSide? side, params LabelSet[] expected)
    {
        List<TableRow> head = table.ReadHead();
        TableRow? header = head.TakeWhile(row => !row.Filled.Any(cell => NumberCell.IsNumber(row[cell])))
            .OrderByDescending(row => row.Filled.Count())
            .FirstOrDefault();
        bool asksForNames = side is { } own && table.Options.NameColumn(own) is not null;
        if (header is not null && ReadByHeader(table, header, head, side, expected, asksForNames) is { } list)
        {
            return list;
        }

        return asksForNames
            ? throw table.Stop(default, "The table has no header to choose a column of names by.")
            : ReadByPosition(table, expected);
    }

    private static SeatList? ReadByHeader(
        Table table, TableRow header, List<TableRow> head, MarketSide? side, LabelSet[] expected, bool asksForNames)
    {
        Heading[] all = Heading.Of(header);
        int first = head.Where(row => row.Line >= header.Line).Min(row => row.Filled.First());
        int[] cells = [.. header.Filled.Prepend(first).Except(table.Skipped(all)).Take(MostColumns)];
        Heading[] headings = [.. cells.Select(cell => all[cell])];
        List<TableRow> body = [.. head.Where(row => row.Line > header.Line).Select(row => row.Pick(cells))];
        bool isPlain = cells.Length == 2 && header.Width - first == 2 && !asksForNames;
        if (cells.Length < 2 || body.Count == 0
            || (isPlain && !HasCapacityFirst(headings, body) && !SeatColumns.IsMinimum(headings[1])))
        {
            return null;
        }

        SeatColumns columns = SeatColumns.Find(table, headings, body);
        if (columns.Capacity < 0)
        {
            // Under a header of any other words, only one column of numbers leaves no doubt.
            int[] numbers = [.. Enumerable.Range(1, cells.Length - 1).Except(columns.All)
                .Where(cell => body.Exists(row => NumberCell.IsNumber(row[cell])))];
            columns = columns with
            {
                Capacity = numbers is [int only] ? only : throw table.Stop(
                    header.Place(cells[^1]), "It is not clear which column holds the capacities. Head it 'capacity'.",
                    ProblemKind.BadCapacity),
            };
        }

        int needed = cells[columns.Capacity] + 1;
        List<TableRow> rows = [.. table.RowsFrom(header.Line + 1)
            .Where(row => table.CheckShape(row, needed, header.Width))
            .Take(Limits.AgentsPerSide + 1)
            .Select(row => row.Pick(cells))];
        NameColumn names = NameColumn.Find(table, side, headings, rows, columns.Numbers, Match);
        columns = columns.Besides(names);
        LabelSet agents = new(table.Options);
        rows = rows.FindAll(row => agents.ReadNew(table, names.NameIn(row).AsMemory(), row.Place(names.Cells[0])));
        names.Describe(agents, headings, rows, columns.All);
        if (cells.Length > 2 || all.Length > cells.Length)
        {
            int[] used = [.. names.Cells.Concat(columns.All).Select(index => cells[index])];
            table.NoteRead(Prose.List([.. names.Describe(headings), .. columns.Describe(headings)]), all, used);
        }

        return NotEmpty(columns.Read(table, agents, rows, side: null, Nouns.OfColumn(headings[names.Cells[0]].Text)));

        // Rows that are numbered from 1 may match the other side's numbers by chance, so the likelier side counts for more.
        double Match(NameColumn column) => column.IsRepetitive() ? -1
            : headings[column.Cells[0]].Is("agent") ? double.MaxValue
            : expected.Select((others, index) => column.Share(others) / (index + 1)).DefaultIfEmpty().Max();
    }

    private static bool HasCapacityFirst(Heading[] headings, List<TableRow> body) =>
        headings[0].Words.Any(SeatColumns.IsSeatWord)
            && body.TrueForAll(row => NumberCell.IsNumber(row[0]) && !NumberCell.IsNumber(row[1]));

    /// <summary>Two columns, a name and a capacity, under any header or none.</summary>
    private static SeatList ReadByPosition(Table table, LabelSet[] expected)
    {
        ListLayout layout = new(table, Shape);
        LabelSet agents = new(table.Options);
        List<TableRow> rows = [.. layout.Rows
            .Where(row => layout.CheckShape(row) && agents.ReadNew(table, row, layout.Columns[0]))
            .Select(row => row.Pick(layout.Columns))];
        string? noun = layout.Header is { } header ? Nouns.OfColumn(header[layout.Columns[0]].ToString()) : null;
        SeatList list = NotEmpty(new SeatColumns(Capacity: 1).Read(table, agents, rows, side: null, noun));
        Array.ForEach(expected, side => layout.CheckHeaderIsNoAgent(side));
        return list;
    }

    private static SeatList NotEmpty(SeatList list) =>
        list.Agents.Count > 0 ? list : throw list.Table.Stop(default, "The table lists no capacities.");
}
