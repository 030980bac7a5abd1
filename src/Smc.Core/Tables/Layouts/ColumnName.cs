using System.Globalization;
using System.Text.RegularExpressions;

namespace Smc.Core;

/// <summary>
/// One or more columns as a user names them: <c>Surname</c>, <c>#3</c>, <c>#4-#9</c>, <c>#4-</c> or <c>#row</c>.
/// </summary>
/// <param name="Header">The header, or null if the columns are given by position.</param>
/// <param name="First">The first column from 0, or <see cref="ColumnMap.RowNumber"/>.</param>
/// <param name="Last">The last column, or <see cref="RowEnd"/>.</param>
internal sealed record ColumnName(string? Header, int First = 0, int Last = 0)
{
    public const string RowNumberText = "#row";
    public const int RowEnd = int.MaxValue;

    /// <summary>
    /// Whether it shares a place among the choices with the column before it, as <c>#5</c> does in <c>#2+#5</c>.
    /// </summary>
    public bool IsTied { get; init; }

    public bool IsSingle => First == Last;

    /// <summary>Reads one item of a list of columns. A header in double quotes is never a position.</summary>
    public static ColumnName[] Read(string text)
    {
        if (text is ['"', .., '"'])
        {
            return [new ColumnName(text[1..^1].Replace("\"\"", "\""))];
        }

        ColumnName?[] positions = [.. text.Split('+').Select(part => ReadPosition(part.Trim()))];
        return positions.Contains(null)
            ? [new ColumnName(text)]
            : [.. positions.Select((position, index) => position! with { IsTied = index > 0 })];
    }

    private static ColumnName? ReadPosition(string text)
    {
        if (text.Equals(RowNumberText, StringComparison.OrdinalIgnoreCase))
        {
            return new ColumnName(null, ColumnMap.RowNumber, ColumnMap.RowNumber);
        }

        Match match = Regex.Match(text, "^#([0-9]{1,6}) *(- *#?([0-9]{1,6})?)?$");
        if (!match.Success)
        {
            return null;
        }

        int first = IndexIn(match.Groups[1]);
        int last = match.Groups[3].Success ? IndexIn(match.Groups[3]) : match.Groups[2].Success ? RowEnd : first;
        return new ColumnName(null, first, last);

        static int IndexIn(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture) - 1;
    }
}
