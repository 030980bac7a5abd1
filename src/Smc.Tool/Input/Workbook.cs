using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Smc.Core;

namespace Smc.Tool.Input;

/// <summary>
/// An .xlsx file. It is read with the Open XML SDK because higher-level readers give null, which would pass for 0, for a
/// formula that was never calculated and for the hidden part of a merged cell.
/// </summary>
internal sealed partial class Workbook : IDisposable
{
    // Shared strings and styles are held in memory, and a small archive can unpack to any size.
    private const long LargestPartInMemory = 256 << 20;

    private readonly string _name;
    private readonly SpreadsheetDocument _document;
    private readonly WorkbookPart _book;
    private readonly string[] _sharedStrings;
    private readonly bool[] _isDateStyle;

    public Workbook(Stream stream, string name)
    {
        _name = name;
        _document = Guard(() =>
            SpreadsheetDocument.Open(
                stream, isEditable: false, new OpenSettings { MaxCharactersInPart = 16 * LargestPartInMemory }));
        _book = Guard(() => _document.WorkbookPart ?? throw new InvalidDataException("It has no sheets."));
        _sharedStrings = Guard(() => Elements<SharedStringItem>(Bounded(_book.SharedStringTablePart)).Select(TextOf).ToArray());
        _isDateStyle = Guard(() => DateStyles(Bounded(_book.WorkbookStylesPart)?.Stylesheet));
    }

    public IReadOnlyList<string> SheetNames =>
        Guard(() => _book.Workbook?.Sheets?.Elements<Sheet>().Select(sheet => sheet.Name?.Value ?? "").ToList() ?? []);

    public static bool IsZip(Stream stream)
    {
        long start = stream.Position;
        byte[] mark = new BinaryReader(stream).ReadBytes(4);
        stream.Position = start;
        return mark is [0x50, 0x4B, 3, 4];
    }

    /// <summary>The elements of one type in a part, one at a time.</summary>
    public static IEnumerable<T> Elements<T>(OpenXmlPart? part)
        where T : OpenXmlElement
    {
        using OpenXmlReader? reader = part is null ? null : OpenXmlReader.Create(part);
        while (reader?.Read() == true)
        {
            if (reader.IsStartElement && reader.ElementType == typeof(T))
            {
                yield return (T)reader.LoadCurrentElement()!;
            }
        }
    }

    /// <summary>
    /// The sheet of this name, or else the only visible one, not counting those without numbers if it must have some.
    /// </summary>
    public TableSource Sheet(string? name, bool holdsNumbers = true) => Guard(() =>
    {
        List<(string Name, WorksheetPart Part, bool IsVisible)> sheets = [];
        foreach (Sheet sheet in _book.Workbook?.Sheets?.Elements<Sheet>() ?? [])
        {
            if (_book.GetPartById(sheet.Id?.Value ?? "") is WorksheetPart part
                && Elements<Cell>(part).Any(cell => cell.HasChildren))
            {
                sheets.Add((sheet.Name?.Value ?? "", part, sheet.State is null || sheet.State == SheetStateValues.Visible));
            }
        }

        // A sheet of instructions has no numbers.
        var wanted =
            sheets.FindAll(sheet => name is null ? sheet.IsVisible : sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        wanted = wanted.Count > 1 && holdsNumbers
            ? wanted.FindAll(sheet => Elements<Cell>(sheet.Part).Any(cell => NumberCell.IsNumber(ValueOf(cell).Text)))
            : wanted;
        string choices = string.Join(", ", sheets.Select(sheet => UserText.Quote(sheet.Name)));
        return wanted is [var only]
            ? new SheetSource($"{_name}#{only.Name}", only.Part, this)
            : throw new InputException(_name, default, sheets.Count == 0 ? "The workbook is empty."
                : name is null ? $"The workbook has the sheets {choices}. "
                    + $"Name one after the file, as in {UserText.Printable($"{_name}#{sheets[0].Name}")}."
                : $"The workbook has no sheet {UserText.Quote(name)} with values; it has {choices}.");
    });

    /// <summary>A cell's text, and whether it is stored as a number.</summary>
    public (string Text, bool IsNumber) ValueOf(Cell cell)
    {
        string text = cell.CellValue?.Text ?? "";
        return (cell.DataType?.InnerText ?? "n") switch
        {
            "inlineStr" => (cell.InlineString is { } inline ? TextOf(inline) : text, false),
            _ when text.Length == 0 => ("", false),
            "s" => (_sharedStrings.ElementAt(int.Parse(text, CultureInfo.InvariantCulture)), false),
            "b" => (text == "0" ? "FALSE" : "TRUE", false),

            // A spreadsheet turns a typed 1/2 into a date, whose serial number must not pass for a value.
            "n" when _isDateStyle.ElementAtOrDefault((int)(cell.StyleIndex?.Value ?? 0)) =>
                (DateText(double.Parse(text, CultureInfo.InvariantCulture)), false),
            "n" => (text, true),
            _ => (text, false),
        };
    }

    /// <summary>Runs a step of the SDK, which reports a damaged file by many types of exception.</summary>
    public T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception exception) when (exception is not InputException and (OpenXmlPackageException or InvalidDataException
            or XmlException or IOException or FormatException or OverflowException or ArgumentException
            or InvalidOperationException or KeyNotFoundException or NotSupportedException))
        {
            throw new InputException(_name, default,
                $"The file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV. "
                    + $"({UserText.Printable(exception.Message)})");
        }
    }

    public void Dispose() => _document.Dispose();

    private static string DateText(double serial) =>
        DateTime.FromOADate(serial)
            .ToString(serial % 1 == 0 ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>A string's text, without its phonetic guide.</summary>
    private static string TextOf(RstType text) =>
        XmlConvert.DecodeName(text.Text?.Text + string.Concat(text.Elements<Run>().Select(run => run.Text?.Text)));

    /// <summary>For each cell style, whether it shows a number as a date or a time.</summary>
    private static bool[] DateStyles(Stylesheet? styles)
    {
        ILookup<uint?, string> custom = (styles?.NumberingFormats?.Elements<NumberingFormat>() ?? [])
            .ToLookup(format => format.NumberFormatId?.Value, format => format.FormatCode?.Value ?? "");
        IEnumerable<uint?> formats =
            (styles?.CellFormats?.Elements<CellFormat>() ?? []).Select(style => style.NumberFormatId?.Value);
        return [.. formats.Select(id => custom[id].FirstOrDefault() is { } code
            ? Literals().Replace(code, "").Any(letter => char.ToLowerInvariant(letter) is 'd' or 'm' or 'y' or 'h' or 's')
            : id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58))];
    }

    [GeneratedRegex("""
        "[^"]*"|\[[^\]]*\]|[\\_*].|General
        """, RegexOptions.NonBacktracking)]
    private static partial Regex Literals();

    private T? Bounded<T>(T? part)
        where T : OpenXmlPart
    {
        using Stream? content = part?.GetStream(FileMode.Open, FileAccess.Read);
        return content?.Length > LargestPartInMemory
            ? throw new InputException(_name, default, "The workbook has more than the limit of 256 MB of text.")
            : part;
    }
}
