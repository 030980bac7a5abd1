namespace Smc.Core;

/// <summary>Lists with no delimiter, as rows of cells: <c>Ana Bees (Kites Maps)</c>, or <c>Ana Ito: Bees, Kites</c>.</summary>
/// <param name="source">The text.</param>
/// <param name="hasColons">Whether a colon ends each name. The rest of the line is then one cell.</param>
internal sealed class WordRows(TableSource source, bool hasColons) : TableSource(source.Name)
{
    private const int ShortestName = 2;
    private const int SpacedPerDelimited = 2;

    private static readonly char[] Delimiters = [',', ';', '\t', '|', '"'];

    /// <summary>The table's lines split in this way, if that is how they are written.</summary>
    public static WordRows? Find(Table table)
    {
        if (table.Options.Delimiter is not (null or ' '))
        {
            return null;
        }

        List<string> lines = [.. table.With(table.Source.Lines).ReadHead().Select(row => row[0].ToString())];
        bool hasTitle = lines.Count > 1 && lines[0].IndexOfAny(Delimiters) < 0;
        if (table.Options.Delimiter is null && lines.Skip(hasTitle ? 1 : 0).All(StartsWithNameAndColon))
        {
            return new WordRows(table.Source.Lines, hasColons: true);
        }

        if (lines.Exists(line => line.Contains('"')))
        {
            return null;
        }

        List<TableRow> head = table.ReadHead();
        HashSet<string> entries = [.. head.SelectMany(row => row.Filled.Skip(1).Select(cell => row[cell].ToString()))];
        int spaced = head.Count(row => row[0].IndexOf(' ') >= 0 && (row.Width == 1 || EndsInEntry(row[0].ToString())));
        int delimited = head.Count(row => row.Width > 1 && !EndsInEntry(row[0].ToString()));
        bool isSpaced = table.Options.Delimiter == ' ' || spaced > SpacedPerDelimited * delimited;
        return isSpaced ? new WordRows(table.Source.Lines, hasColons: false) : null;

        // As in "Ana Bees,Kites" and "Bo (Bees, Maps)".
        bool EndsInEntry(string first)
        {
            string word = first[(first.LastIndexOf(' ') + 1)..];
            bool isEntry = word.Length >= ShortestName && word != first && entries.Contains(word) && word.Any(char.IsLetter);
            return isEntry || (word != first && Brackets.Balance(first.AsSpan()) > 0);
        }
    }

    public override IEnumerable<TableRow> ReadRows(Table table)
    {
        TableRow row = new();
        foreach (TableRow line in source.ReadRows(table).Where(line => line.Width > 0 && !Table.IsComment(line)))
        {
            Split(line, row);
            yield return row;
        }
    }

    private static bool StartsWithNameAndColon(string line)
    {
        int colon = line.IndexOf(':');
        bool isTime = colon > 0 && colon + 2 < line.Length && line.LastIndexOf(' ', colon) >= 0
            && NumberCell.AreDigits(line.AsSpan(colon - 1, 1)) && NumberCell.AreDigits(line.AsSpan(colon + 1, 2));
        return colon > 0 && !isTime && line.IndexOfAny(Delimiters, 0, colon) < 0
            && !line.AsSpan(colon + 1).TrimStart().StartsWith(",".AsSpan());
    }

    private static bool IsSinglySpaced(ReadOnlySpan<char> text) =>
        text.IndexOfAny("([{,'\t\u00A0".AsSpan()) < 0 && text.IndexOf("  ".AsSpan()) < 0;

    private static int LengthOfPart(ReadOnlySpan<char> rest, bool isName) =>
        isName && rest.IndexOf(':') is >= 0 and int colon ? colon : rest.Length;

    private static int LengthOfWord(ReadOnlySpan<char> rest) => Brackets.EndOfItem(rest[..Brackets.EndOfItem(rest, ' ')], ',');

    private void Split(TableRow line, TableRow row)
    {
        row.Clear();
        ReadOnlySpan<char> text = line[0];
        CellPlace place = line.Place(0);
        if (!hasColons && IsSinglySpaced(text))
        {
            row.Split(text, ' ', place);
            return;
        }

        for (int start = 0; start < text.Length;)
        {
            ReadOnlySpan<char> rest = text[start..];
            int length = hasColons ? LengthOfPart(rest, isName: start == 0) : LengthOfWord(rest);
            if (length > 0 || hasColons)
            {
                row.Append(rest[..length]);
                row.EndCell(place with { Column = place.Column + start, Length = length });
            }

            start += length + 1;
        }
    }
}
