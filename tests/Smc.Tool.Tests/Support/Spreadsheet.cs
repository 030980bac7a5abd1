using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;

namespace Smc.Tool.Tests;

/// <summary>Reads and edits a workbook as a person would, without the tool's own reader.</summary>
internal static class Spreadsheet
{
    /// <summary>Each row with its cells joined by bars.</summary>
    public static string[] Rows(string path, string sheet)
    {
        using SpreadsheetDocument document = SpreadsheetDocument.Open(path, isEditable: false);
        return [.. SheetOf(document, sheet).Descendants<Row>().Select(row =>
            string.Join('|', row.Elements<Cell>().Select(cell => cell.InnerText)))];
    }

    /// <summary>Types into a cell: a number if it reads as one, and else text.</summary>
    public static void Type(string path, string sheet, string reference, string text)
    {
        using SpreadsheetDocument document = SpreadsheetDocument.Open(path, isEditable: true);
        Cell cell = SheetOf(document, sheet).Descendants<Cell>().Single(each => each.CellReference == reference);
        bool isNumber = text is ['0', '.', ..];
        cell.RemoveAllChildren();
        cell.DataType = isNumber ? CellValues.Number : CellValues.InlineString;
        cell.Append(isNumber ? new CellValue(text) : new InlineString(new Text(text)));
    }

    public static void Rename(string path, string sheet, string name)
    {
        using SpreadsheetDocument document = SpreadsheetDocument.Open(path, isEditable: true);
        document.WorkbookPart!.Workbook!.Descendants<Sheet>().Single(each => each.Name == sheet).Name = name;
    }

    /// <summary>What breaks the format's schema, and every formula.</summary>
    public static string[] Flaws(string path)
    {
        using SpreadsheetDocument document = SpreadsheetDocument.Open(path, isEditable: false);
        IEnumerable<CellFormula> formulas =
            document.WorkbookPart!.WorksheetParts.SelectMany(part => part.Worksheet!.Descendants<CellFormula>());
        return [.. new OpenXmlValidator().Validate(document).Select(error => error.Description), .. formulas.Select(formula =>
            formula.Text)];
    }

    private static Worksheet SheetOf(SpreadsheetDocument document, string name)
    {
        Sheet sheet = document.WorkbookPart!.Workbook!.Descendants<Sheet>().Single(each => each.Name == name);
        return ((WorksheetPart)document.WorkbookPart.GetPartById(sheet.Id!)).Worksheet!;
    }
}
