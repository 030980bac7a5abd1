using static System.FormattableString;

namespace Smc.Core;

/// <summary>Finds a table's header by what the user has stated: its line, or headers that stand in it.</summary>
internal static class HeaderFinder
{
    /// <summary>
    /// The header, or null if there is none. If nothing that was stated settles it, <paramref name="detect"/> does.
    /// </summary>
    public static TableRow? Find(Table table, List<TableRow> top, Func<List<TableRow>, TableRow?> detect)
    {
        LayoutText? layout = table.Part.Layout?.Parts;
        if (layout?.HeaderLine is { } line)
        {
            return line == LayoutText.NoHeader ? null : RowOn(table, line);
        }

        IEnumerable<string> filtered = table.Part.Filters.Select(filter => filter.Name.Header).OfType<string>();
        string[] headers = [.. layout?.Headers ?? [], .. filtered];
        if (headers.Length == 0)
        {
            return detect(top);
        }

        // If a header is misspelt, the error should list the columns of the row that was meant.
        return RowWith(top, headers)
            ?? headers.Select(header => RowWith(top, [header])).FirstOrDefault(row => row is not null)
            ?? detect(top)
            ?? top[0];
    }

    /// <summary>The first row that has all these headers, of which there is at least one.</summary>
    public static TableRow? RowWith(List<TableRow> rows, IReadOnlyCollection<string> headers) => headers.Count == 0
        ? null
        : rows.Find(row =>
            !headers.Select(ListShape.KeyOf).Except(row.Filled.Select(cell => ListShape.KeyOf(row[cell].ToString()))).Any());

    private static TableRow RowOn(Table table, int line)
    {
        string? option = table.Options.NameAlone(table.Part.Columns);
        return table.RowsFrom(line).Take(1).Select(row => row.Copy()).FirstOrDefault(row => row.Line == line)
            ?? throw table.Stop(default, Invariant($"{option} puts the header on line {line}, where no row starts."));
    }
}
