namespace Smc.Core;

/// <summary>A line of the text format: its numbers, each with its rank if the whole line were one list.</summary>
/// <param name="Numbers">The numbers, as partners.</param>
/// <param name="Place">Where it stands.</param>
/// <param name="Plain">How many numbers stand before the first bracket.</param>
/// <param name="Colons">How many colons it has.</param>
internal sealed record TextLine(Choice[] Numbers, CellPlace Place, int Plain, int Colons)
{
    public int this[int index] => Numbers[index].Partner;

    /// <summary>The file's lines, or null after an error.</summary>
    public static List<TextLine>? ReadAll(Table table)
    {
        List<TextLine> lines = [];
        NumberList list = new();
        long count = 0;
        foreach (TableRow row in table.With(table.Source.Lines).RowsFrom(0).Where(row => row[0][0] != '#'))
        {
            ReadOnlySpan<char> text = row[0];
            int bracket = text.IndexOfAny('(', '[', '{') is >= 0 and int index ? index : text.Length;
            string? problem = list.Read(text, out Choice[] numbers);
            int plain = bracket < text.Length ? CountNumbers(text[..bracket]) : numbers.Length;
            if ((problem ?? (plain == 0 ? "The line should start with an agent's number." : null)) is { } error)
            {
                table.Error(row.Place(0), error, ProblemKind.BadRanking);
                return null;
            }

            // Each pair is listed from both sides, and there are up to three sections.
            table.CheckPairCount((count += numbers.Length - 1) / 2, row);
            if (MarketRules.CheckAgentCount((lines.Count / 3) - 1) is { } tooMany)
            {
                throw table.Stop(row.Place(0), $"The file {tooMany}.");
            }

            int colons = text.IndexOf(':') is >= 0 and int colon ? (text.LastIndexOf(':') > colon ? 2 : 1) : 0;
            lines.Add(new TextLine(numbers, row.Place(0), plain, colons));
        }

        return lines;
    }

    private static int CountNumbers(ReadOnlySpan<char> text) => Heading.WordsOf(text.ToString()).Length;
}
