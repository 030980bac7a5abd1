using Smc.Core;

namespace Smc;

/// <summary>
/// Chooses a table's rows by the text in one column. Case does not matter. Of several filters on one column a row must match
/// one, and it must pass those on every column.
/// </summary>
/// <param name="Column">The column's header, or its position as in <c>#3</c>.</param>
/// <param name="Text">What the cell holds. It may be empty.</param>
public sealed record RowFilter(string Column, string Text)
{
    /// <summary>Whether the rows that hold the text are the ones to leave out.</summary>
    public bool Excludes { get; init; }

    internal ColumnName Name =>
        ColumnName.Read(Column.Trim()) is [{ IsSingle: true, First: >= 0 } one] ? one : new ColumnName(Column);

    /// <summary>Reads <c>COLUMN=TEXT</c>, or <c>COLUMN!=TEXT</c> for a filter that <see cref="Excludes"/>.</summary>
    /// <exception cref="FormatException">The text has no column and equals sign.</exception>
    public static RowFilter Parse(string text)
    {
        int quoteEnd = (text ?? throw new ArgumentNullException(nameof(text))) is ['"', ..] ? text.IndexOf('"', 1) : 0;
        int sign = text.IndexOf('=', Math.Max(0, quoteEnd));
        bool excludes = sign > 0 && text[sign - 1] == '!';
        string column = sign < 0 ? "" : text[..(excludes ? sign - 1 : sign)].Trim();
        return column.Length > 0
            ? new RowFilter(column, text[(sign + 1)..].Trim()) { Excludes = excludes }
            : throw new FormatException($"The filter {UserText.Quote(text)} must be COLUMN=TEXT or COLUMN!=TEXT, as in day=mon.");
    }

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public override string ToString()
    {
        bool needsQuotes = Column is not ['"', ..] && (Column.Contains('=') || Column is [.., '!']);
        return $"{(needsQuotes ? $"\"{Column}\"" : Column)}{(Excludes ? "!=" : "=")}{Text}";
    }
}
