namespace Smc.Core;

/// <summary>A labelled table of valuations, before it is known which side its rows are.</summary>
/// <param name="Table">Where it was read from.</param>
/// <param name="Corner">The cell above the row labels.</param>
/// <param name="Rows">The labels of the rows.</param>
/// <param name="Columns">The labels of the columns.</param>
/// <param name="Codes">The valuations by row and column, encoded.</param>
internal sealed record Matrix(Table Table, Label Corner, LabelSet Rows, LabelSet Columns, List<double[]> Codes);

/// <summary>Reads a table with names along its top and down its side.</summary>
internal static class MatrixReader
{
    private const int MostTitleCells = 3;

    private static readonly string[] Notes = ["note", "notes", "comment", "comments", "remark", "remarks"];
    private static readonly string[] Totals = ["total", "totals", "grand total", "sum", "average", "mean"];

    public static Matrix Read(Table table, ValueCodes codes, MarketSide side = MarketSide.Left)
    {
        List<TableRow> head = table.ReadHead();
        TableRow header = head.Where((row, index) => !IsTitle(row, head.Skip(index + 1))).FirstOrDefault()
            ?? throw table.Stop(head[0].Place(0),
                "A matrix needs names along its top row and down its first column, but the table has one column."
                + table.Options.Advise("If it has an unusual delimiter, give it", InputOption.Delimiter));
        int corner = head.Where(row => row.Line >= header.Line).Min(row => row.Filled.First());
        if (NumberCell.IsNumber(header[corner]))
        {
            throw table.Stop(
                header.Place(corner),
                $"The corner of the matrix holds the number {header.Quote(corner)}, so its labels seem to be missing. "
                + "Put names along the top row and down the first column, and a word or nothing in the corner.");
        }

        RankChecks.RefuseRankHeaders(
            table, side, header, [corner, .. header.Filled.Where(cell => cell > corner).Take(RankChecks.Sample)]);
        Matrix matrix =
            new(table, new Label(header[corner].ToString(), table.Source.Name, header.Place(corner)),
                new(table.Options), new(table.Options), []);
        int[] cells =
            [.. header.Filled.Where(cell => cell > corner && !HoldsNotes(cell) && matrix.Columns.ReadNew(table, header, cell))];
        int[] unlabelled =
            [.. Enumerable.Range(0, header.Width).Where(cell => cell < corner || (cell > corner && header[cell].IsEmpty))];
        NumberReader numbers = new(table);
        LabelSet names = new(table.Options with { IgnoreCase = false });
        long count = 0;
        foreach (TableRow row in table.RowsFrom(header.Line + 1))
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
        foreach (TableRow row in table.RowsFrom(header.Line + 1).Where(IsWhole))
        {
            table.CheckUnheaded(row, unlabelled);
            bool isNew = matrix.Rows.ReadNew(table, row, corner);
            double[] values = Array.ConvertAll(cells, cell => numbers.ReadValuation(row, cell, builder));
            if (isNew)
            {
                matrix.Codes.Add(values);
            }
        }

        RefuseTotals(table, [matrix.Columns, matrix.Rows]);
        return matrix;

        bool HoldsNotes(int cell) =>
            Notes.Contains(header[cell].ToString(), StringComparer.OrdinalIgnoreCase)
                && !head.Exists(row => NumberCell.IsNumber(row[cell]));
    }

    /// <summary>Refuses a last row or column that sums up the others.</summary>
    public static void RefuseTotals(Table table, LabelSet[] sides)
    {
        foreach (Label last in sides.SelectMany(side => side.Labels.Skip(Math.Max(1, side.Count - 1))))
        {
            if (Totals.Contains(last.Name, StringComparer.OrdinalIgnoreCase))
            {
                table.Error(last.Place,
                    $"{last.Quoted} looks like a summary of the other values. "
                        + "Delete it, or if it is an agent, move it from the last place.");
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
