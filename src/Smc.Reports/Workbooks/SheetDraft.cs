namespace Smc.Reports.Workbooks;

/// <summary>How a cell looks. The numbers index the styles that <see cref="WorkbookWriter"/> writes.</summary>
internal enum CellLook
{
    Number = 0,

    /// <summary>Formatted as text, so that a name such as 007 or 1/2 stays a name when it is typed again.</summary>
    Text = 1,
    Heading = 2,
    Title = 3,
    Paragraph = 4,

    /// <summary>Shown as a fraction, so that a typed 1/3 is a number and not a date.</summary>
    Fraction = 5,
    Decimal = 6,
    Warning = 7,
    Detail = 8,
}

/// <summary>A cell with text, a number or nothing. It is never a formula.</summary>
internal readonly record struct CellDraft(string? Text, double? Number, CellLook Look)
{
    public static implicit operator CellDraft(string text) => new(text, null, CellLook.Text);

    public static implicit operator CellDraft(int? number) => new(null, number, CellLook.Number);

    public static CellDraft Of(Rational number) =>
        new(null, number.ToDouble(), (number * 1000).IsInteger ? CellLook.Number : CellLook.Decimal);

    public static CellDraft Share(Rational share) =>
        new(null, share.ToDouble(), share.Denominator < 100 ? CellLook.Fraction : CellLook.Decimal);

    public static CellDraft Styled(string text, CellLook look) => new(text, null, look);
}

/// <summary>A sheet to be written. Its rows are read more than once.</summary>
internal sealed record SheetDraft(string Name, IEnumerable<CellDraft[]> Rows)
{
    /// <summary>Whether the first row is a header, which stays in view and can filter the rest.</summary>
    public bool IsTable { get; init; }

    public bool IsHidden { get; init; }

    public static SheetDraft Table(string name, IEnumerable<string> headings, IEnumerable<CellDraft[]> rows) =>
        new(name, rows.Prepend([.. headings.Select(heading => CellDraft.Styled(heading, CellLook.Heading))])) { IsTable = true };
}
