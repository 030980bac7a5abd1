namespace Smc.Core;

/// <summary>A table's rows as lines of one cell, for a format of lines that was pasted into a worksheet.</summary>
internal sealed class JoinedLines(TableSource source) : TableSource(source.Name)
{
    public override IEnumerable<TableRow> ReadRows(Table table)
    {
        TableRow line = new();
        foreach (TableRow row in source.ReadRows(table).Where(row => row.Width > 0))
        {
            line.Clear();
            foreach (int cell in row.Filled)
            {
                line.Append(row[cell]);
                line.Append("\t".AsSpan());
            }

            line.EndCell(row.Place(0));
            yield return line;
        }
    }
}
