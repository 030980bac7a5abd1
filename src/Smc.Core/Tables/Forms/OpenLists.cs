namespace Smc.Core;

/// <summary>
/// A list with an entry in each of several cells, which may go on to the end of the row. Empty cells are passed over.
/// </summary>
internal sealed class OpenLists(SheetHead sheet, ColumnMap map) : AnswerLayout(sheet, map)
{
    private readonly ListText _text = new(sheet.Known.Has);

    public override string Description => Lists();

    public override void Read(TableRow row, ListBuilder list)
    {
        int[] columns = Columns;
        int count = columns.Length + (Map.IsOpenEnded ? Math.Max(0, row.Width - 1 - columns[^1]) : 0);
        for (int entry = 0, cell = 0; entry < count; entry++)
        {
            cell = entry < columns.Length ? columns[entry] : cell + 1;
            if (!list.TryAddKnown(row[cell]))
            {
                if (Brackets.Balance(row[cell]) > 0 || (entry == 0 && row[cell] is ['[', .., ']']))
                {
                    ReadAcrossCells(
                        row, [.. columns.Concat(Enumerable.Range(columns[^1] + 1, count - columns.Length)).Skip(entry)], list);
                    return;
                }

                _text.ReadEntry(row.Memory(cell), row.Place(cell), list);
            }

            list.Advance();
        }
    }

    /// <summary>A tie or a list in brackets that was not put in quotes has been split into cells.</summary>
    private void ReadAcrossCells(TableRow row, int[] cells, ListBuilder list)
    {
        string rest =
            string.Join(ListText.CellBreak.ToString(), cells.Select(cell => row[cell].ToString()).Where(text => text != ""));
        rest = cells[0] == Columns[0] && rest[0] == '[' && Brackets.Enclose(rest.AsSpan()) ? rest[1..^1] : rest;
        _text.ReadList(rest.AsMemory(), ListText.SeparatorOf(rest.AsSpan()), row.Place(cells[0]), list);
    }
}
