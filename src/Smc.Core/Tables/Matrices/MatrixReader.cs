namespace Smc.Core;

/// <summary>A labelled table of valuations, before it is known which side its rows are.</summary>
/// <param name="Table">Where it was read from.</param>
/// <param name="Corner">The cell above the row labels.</param>
/// <param name="Rows">The labels of the rows.</param>
/// <param name="Columns">The labels of the columns.</param>
/// <param name="Codes">The valuations by row and column, encoded.</param>
internal sealed record Matrix(Table Table, Label Corner, LabelSet Rows, LabelSet Columns, List<double[]> Codes)
{
    public required TableHead Head { get; init; }
}

/// <summary>Reads a table with names along its top and down its side.</summary>
internal static class MatrixReader
{
    private const int MostTitleCells = 3;

    private static readonly string[] Notes = ["note", "notes", "comment", "comments", "remark", "remarks"];
    private static readonly string[] Totals = ["total", "totals", "grand total", "sum", "average", "mean"];

    public static bool IsNotes(string header) => Notes.Contains(header, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The top of a matrix, with the corner's column as its names and all later ones but its notes as its grid.
    /// </summary>
    public static TableHead Detect(Table table)
    {
        TableHead head = new(table, top => top.Where((row, index) => !IsTitle(row, top.Skip(index + 1))).FirstOrDefault());
        TableRow header = head.Header ?? throw table.Stop(head.Top[0].Place(0),
            "A matrix needs names along its top row and down its first column, but the table has one column."
            + table.Options.Advise("If it has an unusual delimiter, give it", InputOption.Delimiter));
        int[] cells = [.. header.Filled.Where(cell => cell > head.FirstColumn && !HoldsNotes(cell))];
        head.Map = ColumnMap.Of(ColumnRole.Name, head.FirstColumn).With(ColumnRole.Grid, cells);
        return head;

        bool HoldsNotes(int cell) => IsNotes(header[cell].ToString()) && !head.Top.Exists(row => NumberCell.IsNumber(row[cell]));
    }

    public static Matrix Read(Table table, ValueCodes codes, MarketSide side = MarketSide.Left)
    {
        TableHead head = Detect(table);
        (TableRow header, ColumnMap map, int corner) = (head.Header!, head.Map!, head.FirstColumn);
        RankChecks.RefuseRankHeaders(
            table, side, header, [corner, .. header.Filled.Where(cell => cell > corner).Take(RankChecks.Sample)]);
        Label cornerLabel = new(header[corner].ToString(), table.Source.Name, header.Place(corner));
        Matrix matrix = new(table, cornerLabel, new(table.Options), new(table.Options), []) { Head = head };
        int[] cells = [.. map[ColumnRole.Grid].Where(cell => matrix.Columns.ReadNew(table, header, cell))];
        int[] notes = [.. header.Filled.Except(map.Used)];
        List<TableRow> noted = [];
        int[] unlabelled =
            [.. Enumerable.Range(0, header.Width).Where(cell => cell < corner || (cell > corner && header[cell].IsEmpty))];
        NumberReader numbers = new(table);
        LabelSet names = new(table.Options with { IgnoreCase = false });
        long count = 0;
        foreach (TableRow row in head.Rows)
        {
            table.CheckPairCount(count += cells.Length, row);
            names.Read(table, row, corner, isSurvey: true);
            Array.ForEach(cells, cell => numbers.Survey(row, cell));
        }

        if (count == 0)
        {
            throw table.Stop(header.Place(corner), "The matrix has a header but no values.");
        }

        MarketBuilder builder = codes.Builder((int)count);

        // A name alone is an agent who gave no values.
        bool IsWhole(TableRow row) => table.CheckShape(row, needed: row.Width > corner + 1 ? cells[^1] + 1 : 0, header.Width);
        foreach (TableRow row in head.Rows.Where(IsWhole))
        {
            table.CheckUnheaded(row, unlabelled, () => "");
            bool isNew = matrix.Rows.ReadNew(table, row, corner);
            double[] values = Array.ConvertAll(cells, cell => numbers.ReadValuation(row, cell, builder));
            if (isNew)
            {
                matrix.Codes.Add(values);
                noted.AddRange(notes.Length > 0 ? [row.Pick(notes)] : []);
            }
        }

        AgentColumns.Describe(matrix.Rows, new AgentRows(head, notes, noted), map, notes);
        RefuseTotals(table, matrix.Columns,
            _ => head.Offer("To leave that column out", map.With(ColumnRole.Grid, [.. cells.Take(cells.Length - 1)])));
        RefuseTotals(table, matrix.Rows, total => RepeatAdvice.OfferWithout(head, corner, total.Name));
        return matrix;
    }

    /// <summary>Refuses a last row or column that sums up the others.</summary>
    public static void RefuseTotals(Table table, LabelSet names, Func<Label, string> offer)
    {
        foreach (Label last in names.Labels.Skip(Math.Max(1, names.Count - 1)))
        {
            if (Totals.Contains(last.Name, StringComparer.OrdinalIgnoreCase))
            {
                table.Error(last.Place,
                    $"{last.Quoted} looks like a summary of the other values. "
                        + "Delete it, or if it is an agent, move it from the last place." + offer(last));
            }
        }
    }

    /// <summary>A title is a lone cell that cannot head a column, or a few cells above rows that are clearly wider.</summary>
    private static bool IsTitle(TableRow row, IEnumerable<TableRow> below)
    {
        int filled = row.Filled.Count();
        return (filled == 1 && row.Width - 1 <= below.Select(next => next.Filled.First()).DefaultIfEmpty(0).Min())
            || (filled <= MostTitleCells && below.Take(MostTitleCells)
                .Any(next => next.Filled.Count() >= filled + 2 && next.Width > row.Width));
    }
}
