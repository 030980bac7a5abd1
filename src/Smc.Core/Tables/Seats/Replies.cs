namespace Smc.Core;

/// <summary>Reads cells that say yes or no.</summary>
internal static class Replies
{
    private static readonly HashSet<string> YesWords = Heading.Set("1 yes y true t x ok eligible allowed ja oui si sí ✓ ✔");
    private static readonly HashSet<string> NoWords = Heading.Set("0 no n false f ineligible nein non ✗ ✘");

    /// <summary>True for yes, false for no or an empty cell, and null for anything else.</summary>
    public static bool? In(Table table, TableRow row, int cell)
    {
        string word = Label.NameOf(table.RenamedAnswer(row[cell].ToString())).ToLowerInvariant();
        return YesWords.Contains(word) ? true
            : NoWords.Contains(word) || NumberCell.IsMissing(row[cell]) ? false
            : null;
    }

    /// <summary>Whether a column holds nothing else.</summary>
    public static bool Fill(Table table, List<TableRow> rows, int cell) =>
        rows.TrueForAll(row => In(table, row, cell) is not null);

    /// <summary>Any word but yes and no stops the reading.</summary>
    public static bool IsYes(Table table, TableRow row, int cell)
    {
        return In(table, row, cell) ?? throw table.Stop(
            row.Place(cell), $"{row.Quote(cell)} is neither yes nor no.{Offer("yes")}{Offer("no")}", ProblemKind.BadTerms);

        string Offer(string word) =>
            table.Options.Offer($"If it means {word}", new Setting(InputOption.Rename, $"{row[cell].ToString()}={word}"));
    }
}
