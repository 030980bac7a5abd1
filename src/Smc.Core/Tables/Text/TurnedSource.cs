namespace Smc.Core;

/// <summary>
/// A table with its columns as rows, which is held in memory to turn it. A row's <see cref="TableRow.Line"/> is the number of
/// its column, and each cell keeps its place in the file.
/// </summary>
internal sealed class TurnedSource(TableSource source) : TableSource(source.Name)
{
    private List<TableRow>? _rows;

    public override bool ImpliesDecimalPoint => source.ImpliesDecimalPoint;

    public override bool OmitsEmptyCells => true;

    public override IEnumerable<TableRow> ReadRows(Table table)
    {
        _rows ??= Load(table);
        int width = _rows.Select(row => row.Width).DefaultIfEmpty().Max();
        TableRow turned = new();
        for (int column = 0; column < width; column++)
        {
            turned.Clear();
            turned.Line = column + 1;
            foreach (TableRow row in _rows)
            {
                turned.Append(row[column]);
                turned.EndCell(row.Place(column), row.IsTypedNumber(column));
            }

            yield return turned;
        }
    }

    private List<TableRow> Load(Table table)
    {
        List<TableRow> rows = [];
        int width = 0;
        foreach (TableRow row in table.With(source).RowsFrom(0))
        {
            width = Math.Max(width, row.Count);
            table.CheckPairCount((rows.Count + 1L) * width, row);
            if (MarketRules.CheckAgentCount(rows.Count) is { } problem)
            {
                throw table.Stop(row.Place(0), $"The table {problem}.");
            }

            rows.Add(row.Copy());
        }

        // A lone cell above a wider table is its title.
        return [.. rows.SkipWhile(row => row.Width == 1 && width > 1)];
    }
}
