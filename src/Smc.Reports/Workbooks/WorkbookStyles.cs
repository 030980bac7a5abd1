using DocumentFormat.OpenXml.Spreadsheet;

namespace Smc.Reports.Workbooks;

/// <summary>The styles of a workbook, one for each <see cref="CellLook"/> and in its order.</summary>
internal static class WorkbookStyles
{
    // The format's own numbers for General, @ and # ??/??, and the first that is free.
    private const uint General = 0;
    private const uint AsText = 49;
    private const uint AsFraction = 13;
    private const uint AsDecimal = 164;

    public static Stylesheet Create() => new(
        new NumberingFormats(new NumberingFormat { NumberFormatId = AsDecimal, FormatCode = "0.0000" }),
        new Fonts(
            FontOf(11, "FF1B2430"),
            FontOf(11, "FFFFFFFF", isBold: true),
            FontOf(16, "FF0F6E74", isBold: true),
            FontOf(11, "FFB3382C")),
        new Fills(
            new Fill(new PatternFill { PatternType = PatternValues.None }),
            new Fill(new PatternFill { PatternType = PatternValues.Gray125 }),
            new Fill(new PatternFill(new ForegroundColor { Rgb = "FF0F6E74" }) { PatternType = PatternValues.Solid })),
        new Borders(new Border()),
        new CellStyleFormats(new CellFormat { NumberFormatId = General, FontId = 0, FillId = 0, BorderId = 0 }),
        new CellFormats(Enum.GetValues<CellLook>().Select(FormatOf)),
        new CellStyles(new CellStyle { Name = "Normal", FormatId = 0, BuiltinId = 0 }));

    private static CellFormat FormatOf(CellLook look) => new()
    {
        NumberFormatId = look switch
        {
            CellLook.Number or CellLook.Paragraph => General,
            CellLook.Fraction => AsFraction,
            CellLook.Decimal => AsDecimal,
            _ => AsText,
        },
        FontId = look switch { CellLook.Heading => 1u, CellLook.Title => 2u, CellLook.Warning => 3u, _ => 0u },
        FillId = look == CellLook.Heading ? 2u : 0u,
        BorderId = 0,
        FormatId = 0,
        ApplyNumberFormat = true,
        ApplyFont = true,
        ApplyFill = true,
        ApplyAlignment = true,
        Alignment = new Alignment
        {
            Horizontal = HorizontalAlignmentValues.Left,
            Vertical = VerticalAlignmentValues.Top,
            WrapText = look == CellLook.Paragraph,
            Indent = look == CellLook.Detail ? 1u : 0u,
        },
    };

    private static Font FontOf(double size, string colour, bool isBold = false) => new()
    {
        Bold = isBold ? new Bold() : null,
        FontSize = new FontSize { Val = size },
        Color = new Color { Rgb = colour },
        FontName = new FontName { Val = "Calibri" },
    };
}
