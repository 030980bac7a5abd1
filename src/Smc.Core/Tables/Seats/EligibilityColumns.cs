namespace Smc.Core;

/// <summary>
/// Sorts the further columns of a table of allowed pairs. Each holds more partners, gives the verdict on its row, or is an aside.
/// A header must say which, since <c>allowed</c> and <c>conflict</c> stand above the same words.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="header">Its header, if it has one.</param>
/// <param name="body">The first rows below that.</param>
internal sealed class EligibilityColumns(Table table, TableRow? header, List<TableRow> body)
{
    private static readonly HashSet<string> VerdictWords =
        Heading.Set("allowed allow eligible eligibility permitted qualified approved ok");

    private static readonly HashSet<string> VetoWords =
        Heading.Set("not never ineligible banned barred forbidden excluded avoid conflict conflicts");

    private static readonly HashSet<string> Fillers = Heading.Set("is pair yes no y n");

    /// <summary>The columns that cannot be those of the agents or of their allowed partners.</summary>
    public int[] Excluded =>
        header is null ? [] : [.. Skipped.Union(header.Filled.Where(cell => HeadingOf(cell).Has(VetoWords)))];

    private List<int> Skipped => table.Skipped(Heading.Of(header!));

    /// <summary>The columns to pass over, and those of the verdicts. Any other after the first partners has more.</summary>
    /// <param name="own">The column of the agents.</param>
    /// <param name="first">The first column of their partners.</param>
    /// <param name="namesPartners">Whether a column names any partner.</param>
    public (int[] Asides, int[] Verdicts) Sort(int own, int first, Func<int, bool> namesPartners)
    {
        int[] others = [.. Enumerable.Range(0, body.Max(row => row.Width)).Except([own, first])];
        if (header is null)
        {
            // Ada,Owls,yes
            bool hasVerdict = others is [.., int last] && last == first + 1 && HoldsReplies(last) && !namesPartners(last);
            return ([], hasVerdict ? [first + 1] : []);
        }

        List<int> asides = Skipped;
        if (asides.Intersect([own, first]).ToList() is [int skipped, ..])
        {
            string? option = table.Options.NameAlone(InputOption.SkipColumns);
            string cause = $"The pairs need the column {header.Quote(skipped)}. Leave it out of {option}.";
            throw table.Stop(header.Place(skipped), cause, ProblemKind.BadTerms);
        }

        if (Excluded.Intersect([own, first]).ToList() is [int excluded, ..])
        {
            string advice = table.Options.Advise("If it lists pairs to keep apart, give the file", InputOption.Forbidden)
                + table.Options.Offer("If they are allowed", Rename(header[excluded].ToString(), "partners"));
            string problem = $"The only partners are under {header.Quote(excluded)}, which does not sound like the allowed ones.";
            throw table.Stop(header.Place(excluded), problem + advice, ProblemKind.BadTerms);
        }

        int[] verdicts = [.. header.Filled.Except([own, first]).Except(asides)
            .Where(cell => IsVerdict(cell) && (HoldsReplies(cell) || !namesPartners(cell)))];
        foreach (int cell in header.Filled.Except([own, first]).Except(asides).Except(verdicts).ToList())
        {
            if (cell > first && Stem(cell) == Stem(first))
            {
                continue;
            }

            Question(cell, first, cell > first && namesPartners(cell), hasVerdict: verdicts.Length > 0);
            asides.Add(cell);
        }

        if (asides.Count + verdicts.Length > 0)
        {
            string verdict = verdicts.Length > 0 ? $"the pairs with yes under {header.Quote(verdicts[0])}" : "every row's pairs";
            table.NoteRead(verdict, Heading.Of(header), [.. Enumerable.Range(0, header.Width).Except(asides)]);
        }

        return ([.. asides], verdicts);
    }

    private Heading HeadingOf(int cell) => new(table.Renamed(header![cell].ToString()));

    /// <summary>A header without its number, so that <c>Club 2</c> goes with <c>Club 1</c>.</summary>
    private string Stem(int cell) => RankWords.PositionOf(HeadingOf(cell))?.Stem ?? string.Join(" ", HeadingOf(cell).Words);

    private bool IsVerdict(int cell) =>
        HeadingOf(cell) is var heading && heading.Has(VerdictWords) && heading.Words.Except(VerdictWords).All(Fillers.Contains);

    private bool HoldsReplies(int cell) => Replies.Fill(table, body, cell) && body.Exists(row => !row[cell].IsEmpty);

    /// <summary>Stops at a column that seems to say which pairs are allowed, and warns of any other.</summary>
    private void Question(int cell, int first, bool hasPartners, bool hasVerdict)
    {
        (string text, InputOptions options) = (header![cell].ToString(), table.Options);
        string skip = options.Offer("To pass it over", new Setting(InputOption.SkipColumns, text));
        string allows = options.Offer("If yes allows the pair", Rename(text, "allowed"));
        string more =
            hasPartners ? options.Offer("If they are allowed partners too", Rename(text, header[first].ToString())) : "";
        if (!hasVerdict && HoldsReplies(cell))
        {
            bool isFilled = body.TrueForAll(row => !row[cell].IsEmpty);
            string forbids = isFilled ? options.Offer("If yes forbids it", [Rename(text, "allowed"), .. Opposites(cell)]) : "";
            throw Stop($"It is not clear what yes and no mean under {header.Quote(cell)}.{allows}{forbids}{more}{skip}");
        }

        if (hasPartners)
        {
            string alone = options.Offer("If only those are", new Setting(InputOption.SkipColumns, header[first].ToString()));
            throw Stop($"It is not clear whether the partners under {header.Quote(cell)} are allowed.{more}{alone}{skip}");
        }

        string offer = options.Offer("If it says which pairs are allowed", Rename(text, "allowed"));
        table.Warn(header.Place(cell), $"The column {header.Quote(cell)} was not read, so it forbids no pair.{offer}");

        Exception Stop(string message) => table.Stop(header.Place(cell), message, ProblemKind.BadTerms);
    }

    private IEnumerable<Setting> Opposites(int cell) => body
        .GroupBy(row => row[cell].ToString(), StringComparer.OrdinalIgnoreCase)
        .Select(same => Rename(same.Key, Replies.In(table, same.First(), cell) == true ? "no" : "yes"));

    private static Setting Rename(string old, string spelling) => new(InputOption.Rename, $"{old}={spelling}");
}
