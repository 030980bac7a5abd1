using static System.FormattableString;

namespace Smc.Core;

/// <summary>Writes a table's columns as the text of a layout that finds the same columns again.</summary>
internal static class LayoutWriter
{
    private const int LongestHeader = 40;
    private const int ShortestRange = 4;

    public static string Write(TableHead head, ColumnMap map)
    {
        List<string> headers = [];
        List<string> entries = [.. map.Roles.Select(role => $"{LayoutText.WordFor(role)}={string.Join(",", Items(role))}")];
        if (map.Separator is { } separator)
        {
            entries.Add($"separator={LayoutText.WordFor(separator)}");
        }

        if (map.BestRank is { } best)
        {
            entries.Add(Invariant($"best={best}"));
        }

        // Columns that are named by their headers show where the header is, unless a row above it has the same words.
        if (head.Header is null || head.Header.Line != HeaderFinder.RowWith(head.Top, headers)?.Line)
        {
            entries.Add(head.Header is null ? "header=none" : Invariant($"header={head.Header.Line}"));
        }

        return string.Join(";", head.Table.Part.Layout?.Parts.IsTurned == true ? [.. entries, "turn=yes"] : entries);

        IEnumerable<string> Items(ColumnRole role)
        {
            int[] cells = map[role];
            bool isOpenEnded = map.IsOpenEnded && role == map.PreferenceRole;
            if (role == ColumnRole.Choices && map.Places is { } places && places.Distinct().Count() < places.Length)
            {
                IEnumerable<string> ties = cells.Zip(places, (cell, place) => (Cell: cell, Place: place))
                    .GroupBy(column => column.Place, column => Position(column.Cell))
                    .Select(tie => string.Join("+", tie));
                return [string.Join(",", ties) + (isOpenEnded ? "-" : "")];
            }

            List<List<int>> runs = Runs(cells);
            return runs.SelectMany(run => isOpenEnded && run == runs[^1] ? [Position(run[0]) + "-"]
                : run.Count >= ShortestRange ? [$"{Position(run[0])}-{Position(run[^1])}"]
                : run.Select(Named));
        }

        string Named(int cell)
        {
            string name = NameOf(head, cell);
            if (name[0] != '#')
            {
                headers.Add(name);
            }

            return name;
        }
    }

    /// <summary>
    /// A column's header, if that is short, is its own, and needs no care in a layout or a shell. Otherwise its position.
    /// </summary>
    public static string NameOf(TableHead head, int cell)
    {
        string header = cell < 0 ? "" : head.HeadingOf(cell).Text;
        bool isPlain = header.Length is > 0 and <= LongestHeader && char.IsLetterOrDigit(header[0])
            && header.All(character => char.IsLetterOrDigit(character) || " _-.()[]/?:#".Contains(character));
        return isPlain && head.Headed(header).Length == 1 ? header : Position(cell);
    }

    public static string Position(int cell) =>
        cell == ColumnMap.RowNumber ? ColumnName.RowNumberText : Invariant($"#{cell + 1}");

    /// <summary>Divides columns into runs of neighbours.</summary>
    private static List<List<int>> Runs(int[] cells)
    {
        List<List<int>> runs = [];
        foreach (int cell in cells)
        {
            if (runs.Count == 0 || runs[^1][^1] != cell - 1)
            {
                runs.Add([]);
            }

            runs[^1].Add(cell);
        }

        return runs;
    }
}
