using System.Buffers;
using System.Text.RegularExpressions;
using Smc.Core;

namespace Smc.Reports.Formats;

/// <summary>CSV that a spreadsheet shows as it was meant.</summary>
internal static partial class Csv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\"\t\r\n");

    public static void WriteRow(TextWriter writer, params IEnumerable<string> cells) =>
        writer.WriteLine(string.Join(',', cells.Select(Quoted)));

    /// <summary>
    /// A name that a spreadsheet would run as a formula or turn into a date, or that a terminal would act on, goes after an
    /// apostrophe with its control characters escaped. No two names give the same cell.
    /// </summary>
    public static string Name(string name) => Risky().IsMatch(name) || UserText.Printable(name) != name
        ? "'" + UserText.Printable(name.Replace(@"\", @"\\", StringComparison.Ordinal))
        : name;

    /// <summary>An exact number, after an apostrophe if it is a fraction, which would otherwise become a date.</summary>
    public static string Exact(Rational value) => value.IsInteger ? value.ToString() : $"'{value}";

    private static string Quoted(string cell) =>
        cell.AsSpan().ContainsAny(NeedQuotes) ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;

    [GeneratedRegex(@"^([=+\-@'＝＋－＠]|[0-9]+[/:\-][0-9/:\-]+$)")]
    private static partial Regex Risky();
}
