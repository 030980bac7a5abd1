using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Smc.Core;
using Table = Smc.Core.Table;

namespace Smc.Tool.Input;

/// <summary>A worksheet's rows. A place's line is the row's number, and its column is 1 for A.</summary>
internal sealed class SheetSource(string name, WorksheetPart sheet, Workbook workbook) : TableSource(name)
{
    private const int MostColumns = 16_384;

    private readonly HashSet<string> _merged =
        [.. Workbook.Elements<MergeCell>(sheet).Select(merge => (merge.Reference?.Value ?? "").Split(':')[0])];

    public override bool ImpliesDecimalPoint => false;

    public override bool OmitsEmptyCells => true;

    public override IEnumerable<TableRow> ReadRows(Table table)
    {
        TableRow row = new();
        int line = 0;
        using IEnumerator<Row> rows = Workbook.Elements<Row>(sheet).GetEnumerator();
        while (workbook.Guard(() =>
            rows.MoveNext() && Fill(row, rows.Current, line = checked((int?)rows.Current.RowIndex?.Value ?? line + 1), table)))
        {
            yield return row;
        }
    }

    private static int ColumnOf(string reference) =>
        reference.TakeWhile(char.IsAsciiLetter)
            .Aggregate(0, (column, letter) => checked((column * 26) + char.ToUpperInvariant(letter) - 'A' + 1));

    private bool Fill(TableRow row, Row cells, int line, Table table)
    {
        row.Clear();
        foreach (Cell cell in cells.Elements<Cell>())
        {
            CellPlace place = new(line, cell.CellReference?.Value is { } reference ? ColumnOf(reference) : row.Count + 1, 1);
            if (place.Column <= row.Count || place.Column > MostColumns)
            {
                throw new InvalidDataException("Its cells are out of order.");
            }

            while (row.Count + 1 < place.Column)
            {
                row.EndCell(place with { Column = row.Count + 1 });
            }

            (string text, bool isNumber) = workbook.ValueOf(cell);
            if (cell.CellFormula is not null && text.Length == 0 && cell.DataType?.InnerText != "str")
            {
                throw table.Stop(place,
                    "The cell's formula has never been calculated. Open the workbook in a spreadsheet program and save it.");
            }

            if (_merged.Count > 0 && _merged.Contains(cell.CellReference?.Value ?? "") && NumberCell.IsNumber(text))
            {
                throw table.Stop(place, "The number is in merged cells, so it is not clear whose it is. Unmerge them.");
            }

            row.Append(text);
            row.EndCell(place, isNumber);
        }

        if (cells.Hidden?.Value == true && row.Width > 0)
        {
            table.Warn(default, "The sheet has hidden or filtered rows. They are read like the others.");
        }

        return true;
    }
}
