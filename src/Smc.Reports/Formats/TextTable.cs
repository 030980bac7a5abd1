using Smc.Core;
using Wcwidth;

namespace Smc.Reports.Formats;

/// <summary>
/// Aligned columns of plain text. No cell can move the cursor or colour the terminal, and none is wrapped or cut.
/// </summary>
internal static class TextTable
{
    // One very long name should not push every other row's columns off the screen.
    private const int WidestColumn = 40;

    public static void Write(TextWriter writer, IEnumerable<string[]> rows, string indent = "")
    {
        List<string[]> lines = [.. rows.Select(row => Array.ConvertAll(row, UserText.Printable))];
        int[] widths = [.. Enumerable.Range(0, lines.FirstOrDefault()?.Length ?? 0)
            .Select(column => Math.Min(WidestColumn, lines.Max(line => Width(line[column]))))];
        foreach (string[] line in lines)
        {
            IEnumerable<string> padded =
                line.Select((cell, column) => cell + new string(' ', Math.Max(0, widths[column] - Width(cell))));
            writer.WriteLine((indent + string.Join("  ", padded)).TrimEnd());
        }
    }

    /// <summary>Writes a heading after an empty line.</summary>
    public static void Section(TextWriter writer, string heading)
    {
        writer.WriteLine();
        writer.WriteLine(UserText.Printable(heading.TrimEnd()));
    }

    /// <summary>The columns that a text takes on a terminal.</summary>
    public static int Width(string text) =>
        text.EnumerateRunes().Sum(rune => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)));
}
