using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Smc.Reports.Formats;

namespace Smc.Reports.Workbooks;

/// <summary>Writes sheets as an .xlsx file, a row at a time.</summary>
internal static partial class WorkbookWriter
{
    public const int MostColumns = 16_384;
    public const int LongestText = 32_767;

    private const int MostRows = 1_048_576;
    private const int RowsMeasured = 500;

    // In points.
    private const int LineHeight = 15;
    private const int TitleHeight = 26;
    private const int TallestRow = 409;

    // A paragraph is merged over the first columns, and a merged cell's height does not follow its text.
    private const int ParagraphColumns = 4;
    private const int ParagraphWidth = 100;

    public static void Write(IEnumerable<SheetDraft> drafts, Stream output)
    {
        // The package must be able to read what it has written, which a pipe cannot.
        using MemoryStream buffer = new();
        using (SpreadsheetDocument document = SpreadsheetDocument.Create(buffer, SpreadsheetDocumentType.Workbook))
        {
            WorkbookPart book = document.AddWorkbookPart();
            book.AddNewPart<WorkbookStylesPart>().Stylesheet = WorkbookStyles.Create();
            Sheets sheets = new();
            foreach ((int index, SheetDraft draft) in drafts.Index())
            {
                WorksheetPart part = book.AddNewPart<WorksheetPart>();
                WriteSheet(draft, part);
                SheetStateValues state = draft.IsHidden ? SheetStateValues.Hidden : SheetStateValues.Visible;
                sheets.Append(
                    new Sheet { Name = draft.Name, SheetId = (uint)index + 1, Id = book.GetIdOfPart(part), State = state });
            }

            book.Workbook = new Workbook(new BookViews(new WorkbookView()), sheets);
        }

        buffer.WriteTo(output);
    }

    private static void WriteSheet(SheetDraft draft, WorksheetPart part)
    {
        double[] widths = Widths(draft);
        using OpenXmlWriter writer = OpenXmlWriter.Create(part);
        writer.WriteStartElement(new Worksheet());
        writer.WriteElement(new SheetProperties(new PageSetupProperties { FitToPage = widths.Length <= 12 }));
        writer.WriteElement(new SheetViews(ViewOf(draft)));
        writer.WriteElement(new Columns(widths.Select((width, index) =>
            new Column { Min = (uint)index + 1, Max = (uint)index + 1, Width = width, CustomWidth = true })));
        writer.WriteStartElement(new SheetData());
        List<MergeCell> merged = [];
        int line = 0;
        foreach (CellDraft[] cells in draft.Rows)
        {
            line = line < MostRows ? line + 1 : throw TooLarge("more rows than a sheet holds");
            Row row = new(cells.Select((cell, column) => CellOf(cell, Reference(column, line)))) { RowIndex = (uint)line };
            if (Array.FindIndex(cells, cell => cell.Look == CellLook.Paragraph) is >= 0 and int first)
            {
                double lines = Math.Ceiling(TextTable.Width(cells[first].Text!) / widths[first..ParagraphColumns].Sum());
                (row.Height, row.CustomHeight) = (Math.Min(TallestRow, LineHeight * lines), true);
                merged.Add(new MergeCell { Reference = $"{Reference(first, line)}:{Reference(ParagraphColumns - 1, line)}" });
            }
            else if (cells is [{ Look: CellLook.Title }])
            {
                (row.Height, row.CustomHeight) = (TitleHeight, true);
            }

            writer.WriteElement(row);
        }

        writer.WriteEndElement();
        if (draft.IsTable || merged.Count > 0)
        {
            string whole = $"A1:{Reference(widths.Length - 1, line)}";
            writer.WriteElement(draft.IsTable ? new AutoFilter { Reference = whole } : new MergeCells(merged));
        }

        writer.WriteElement(new PageSetup { FitToHeight = 0 });
        writer.WriteEndElement();
    }

    private static SheetView ViewOf(SheetDraft draft)
    {
        Pane frozen = new()
        {
            HorizontalSplit = 1,
            VerticalSplit = 1,
            TopLeftCell = "B2",
            ActivePane = PaneValues.BottomRight,
            State = PaneStateValues.Frozen,
        };
        Pane[] panes = draft.IsTable ? [frozen] : [];
        return new SheetView(panes) { WorkbookViewId = 0, ShowGridLines = draft.IsTable };
    }

    private static double[] Widths(SheetDraft draft)
    {
        CellDraft[][] rows = [.. draft.Rows.Take(RowsMeasured)];
        int count = Math.Max(rows.Max(row => row.Length), draft.IsTable ? 1 : ParagraphColumns);
        double[] widths = [.. Enumerable.Range(0, count).Select(column => rows
            .Select(row => row.ElementAtOrDefault(column))
            .Max(cell =>
                cell is { Text: { } text, Look: not (CellLook.Paragraph or CellLook.Title) } ? TextTable.Width(text) : 0))
            .Select(letters => Math.Clamp(letters + 5.0, 10, 45))];
        if (!draft.IsTable)
        {
            widths[ParagraphColumns - 1] += Math.Max(0, ParagraphWidth - widths[..ParagraphColumns].Sum());
        }

        return widths;
    }

    private static Cell CellOf(CellDraft draft, string reference)
    {
        Cell cell = new() { CellReference = reference, StyleIndex = (uint)draft.Look };
        if (draft.Text is { Length: > 0 } text)
        {
            string escaped = text.Length <= LongestText
                ? NeedsEscape().Replace(text, match => FormattableString.Invariant($"_x{(int)match.Value[0]:X4}_"))
                : throw TooLarge("a name or an exact weight that is longer than a cell holds");
            cell.DataType = CellValues.InlineString;
            cell.InlineString = new InlineString(new Text(escaped) { Space = SpaceProcessingModeValues.Preserve });
        }
        else if (draft.Number is { } number)
        {
            cell.CellValue = new CellValue(number.ToString("R", CultureInfo.InvariantCulture));
        }

        return cell;
    }

    private static NotSupportedException TooLarge(string what) =>
        new($"The result has {what}, so it does not fit a workbook. Use JSON or CSV.");

    private static string Reference(int column, int line) => Letters(column) + line.ToString(CultureInfo.InvariantCulture);

    private static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>
    /// What XML cannot hold, half a surrogate pair included, and an underscore that would be read as the start of an escape.
    /// </summary>
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=[xX][0-9A-Fa-f]{4})"
        + @"|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]")]
    private static partial Regex NeedsEscape();
}
