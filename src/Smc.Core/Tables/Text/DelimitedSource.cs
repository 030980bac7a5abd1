namespace Smc.Core;

/// <summary>CSV and its relatives. The delimiter is the one that Excel's <c>sep=</c> line names, or else the one that best splits off numbers.</summary>
internal sealed class DelimitedSource(string name, Func<Table, TextReader> open) : TableSource(name)
{
    private const int SampleRows = 40;

    // A comma may be a decimal comma or part of a name, so it comes last and counts half.
    private static readonly (char Delimiter, int Weight)[] Candidates = [('\t', 2), (';', 2), ('|', 2), (',', 1)];

    private (char Delimiter, int FirstLine)? _dialect;

    public override bool ImpliesDecimalPoint => _dialect?.Delimiter == ',';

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
            // In "a,⇥b" the tab only aligns the columns.
            score += row.Width < 2 || row[0] is [.., ',' or ';'] ? 0 : row.Filled.Any(cell => cell > 0 && NumberCell.IsNumber(row[cell])) ? 4 : 1;
        }

        return score;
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
        if (first.Length > 4 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && first[4] is not ('"' or '\r' or '\n'))
        {
            return (first[4], 2);
        }

        (char best, int score) = Candidates
            .Select(each => (each.Delimiter, Score: Score(sample, each.Delimiter) * each.Weight))
            .OrderByDescending(each => each.Score)
            .First();
        return (table.Options.Delimiter ?? (score > 0 ? best : ','), 1);
    }
}
