namespace Smc.Core;

/// <summary>
/// CSV and its relatives. The delimiter is the one that Excel's <c>sep=</c> line names, or else the one that best splits
/// off numbers.
/// </summary>
internal sealed class DelimitedSource(string name, Func<Table, TextReader> open) : TableSource(name)
{
    private const int SampleRows = 40;

    // A comma may be a decimal comma or part of a name, so it comes last and counts half.
    private static readonly (char Delimiter, int Weight)[] Candidates = [('\t', 2), (';', 2), ('|', 2), (',', 1)];

    private (char Delimiter, int FirstLine)? _dialect;

    public override bool ImpliesDecimalPoint => _dialect?.Delimiter == ',';

    public override TableSource Lines => new DelimitedSource(Name, open) { _dialect = (RowScanner.WholeLines, 1) };

    public override IEnumerable<TableRow> ReadRows(Table table)
    {
        (char delimiter, int firstLine) = _dialect ??= Detect(table);
        using TextReader reader = open(table);
        RowScanner scanner = new(reader, delimiter);
        while (scanner.Next())
        {
            if (scanner.Row.Line >= firstLine)
            {
                yield return scanner.Row;
            }
        }

        if (scanner.Fault is ({ } place, { } message))
        {
            throw table.Stop(place, message);
        }
    }

    private static int Score(string sample, char delimiter)
    {
        RowScanner scanner = new(new StringReader(sample), delimiter);
        TableRow row = scanner.Row;
        int score = 0;
        for (int rows = 0; rows < SampleRows && scanner.Next(); rows += Math.Min(row.Width, 1))
        {
            // In "a,⇥b" the tab only aligns the columns, and in a,"b; c" the semicolon is within a quoted cell.
            score += row.Width < 2 || row[0] is [.., ',' or ';'] || row[0].IndexOf(",\"".AsSpan()) >= 0
                ? 0
                : row.Filled.Any(cell => cell > 0 && NumberCell.IsNumber(row[cell])) ? 4 : 1;
        }

        return score;
    }

    /// <summary>
    /// The number of cells in each of the first rows below any title, if at least three rows all have the same. Otherwise 0.
    /// </summary>
    private static int EvenWidth(string sample, char delimiter)
    {
        RowScanner scanner = new(new StringReader(sample[..(sample.LastIndexOfAny(['\r', '\n']) + 1)]), delimiter);
        List<int> widths = [];
        while (widths.Count < SampleRows && scanner.Next())
        {
            bool isTitle = widths.Count == 0 && scanner.Row.Count == 1;
            widths.AddRange(scanner.Row.Width == 0 || isTitle ? [] : [scanner.Row.Count]);
        }

        return widths.Count > 2 && scanner.Fault is null && widths.Distinct().Count() == 1 ? widths[0] : 0;
    }

    private (char, int) Detect(Table table)
    {
        using TextReader reader = open(table);
        char[] buffer = new char[1 << 16];
        int length = 0;
        while (length < buffer.Length / 2 && reader.Read(buffer, length, buffer.Length - length) is > 0 and int read)
        {
            length += read;
        }

        string sample = new(buffer, 0, length);
        string first = sample.TrimStart('\uFEFF', '"');
        if (first.Length > 4 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && first[4] is not ('"' or '\r' or '\n'))
        {
            return (first[4], 2);
        }

        (char best, int score) = Candidates
            .Select(each => (each.Delimiter, Score: Score(sample, each.Delimiter) * each.Weight))
            .OrderByDescending(each => each.Score)
            .First();
        best = score > 0 ? best : ',';
        char outer = Candidates.Select(each => each.Delimiter).Where(Encloses).DefaultIfEmpty(best).First();

        // Marks within the cells may outnumber a delimiter that divides every row alike.
        char[] even = EvenWidth(sample, outer) > 1
            ? []
            : [.. Candidates.Select(each => each.Delimiter).Where(each => EvenWidth(sample, each) > 2)];
        return (table.Options.Delimiter ?? (even is [char only] ? only : outer), 1);

        bool Encloses(char other) =>
            other != best && SplitsAround(sample, other, best, table.HoldsLists, isWhole: length < buffer.Length / 2);
    }

    /// <summary>
    /// Whether <paramref name="inner"/> only separates the entries of a list within a cell, as in <c>Ana,3;1;2</c>. Then
    /// <paramref name="outer"/> comes first in every row and gives them all the same cells, the header too.
    /// </summary>
    private static bool SplitsAround(string sample, char outer, char inner, bool holdsLists, bool isWhole)
    {
        RowScanner scanner = new(new StringReader(isWhole ? sample : sample[..(sample.LastIndexOfAny(['\r', '\n']) + 1)]), outer);
        List<TableRow> rows = [];
        while (rows.Count < SampleRows && scanner.Next())
        {
            bool isTitle = rows.Count == 0 && scanner.Row.Width == 1 && scanner.Row[0].IndexOf(inner) < 0;
            if (scanner.Row.Width > 0 && !isTitle && !Table.IsComment(scanner.Row))
            {
                rows.Add(scanner.Row.Copy());
            }
        }

        int width = rows.Select(row => row.Count).DefaultIfEmpty().Max();
        if (rows.Count < 2 || width < 2)
        {
            return false;
        }

        bool comesFirst = rows.TrueForAll(row => row[0].IndexOf(inner) < 0);
        bool headerLacksInner = rows[0].Count == width && !rows[0].Filled.Any(cell => rows[0][cell].IndexOf(inner) >= 0);
        bool isEven = rows.TrueForAll(row => row.Count == width || (holdsLists && row.Count == 1));

        // "Ito, Ana;Bees;Kites" has a space after its comma.
        bool isInNames = outer == ',' && rows.TrueForAll(row => row.Count == 1 || HasSpaceAfterFirst(row));
        return isEven && ((comesFirst && headerLacksInner) || (holdsLists && !isInNames && (comesFirst || headerLacksInner)));

        static bool HasSpaceAfterFirst(TableRow row) => row.Place(1).Column > row.Place(0).Column + row.Place(0).Length + 1;
    }
}
