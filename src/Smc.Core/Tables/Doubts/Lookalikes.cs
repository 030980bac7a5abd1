namespace Smc.Core;

/// <summary>Finds partners that may be slips or fillers, when no other file says who the partners are.</summary>
internal static class Lookalikes
{
    private const int MostCompared = 30;
    private const int MostNamesCompared = 3_000;

    /// <summary>Offers to read a number that may only fill short lists, as in <c>Ada,1,2,0</c>, as no choice.</summary>
    public static string OfferPadding(Label label, InputOptions options) => label.Name is "0" or "-1"
        ? options.Offer("If it means no choice", new Setting(InputOption.Rename, $"{label.Name}=none"))
        : "";

    /// <summary>Compares each name that one agent alone typed with the others.</summary>
    public static void Warn(Answers answers)
    {
        if (answers.DeclaresPartners || answers.Partners.Count > MostNamesCompared)
        {
            return;
        }

        int[] counts = new int[answers.Partners.Count];
        foreach (Choice[] list in answers.Lists)
        {
            foreach (Choice choice in list)
            {
                counts[choice.Partner]++;
            }
        }

        IReadOnlyList<Label> labels = answers.Partners.Labels;
        foreach (Label label in labels.Where(label => OfferPadding(label, answers.Table.Options) != "" && EndsLists(label)))
        {
            string offer = OfferPadding(label, answers.Table.Options);
            answers.Table.Warn(label.Place, $"{label.Quoted} only ever ends a list, and was read as a partner.{offer}");
        }

        foreach (int rare in Enumerable.Range(0, counts.Length).Where(partner => counts[partner] == 1).Take(MostCompared))
        {
            Label label = labels[rare];
            string[] parts = [.. ListText.Split(label.Name, ListText.SeparatorOf(label.Name.AsSpan()))];
            Label? meant = Spelling.Nearest(label.Name, labels.Where((_, other) => counts[other] > 1 || other < rare));
            bool joinsNames = parts.Length > 1 && parts.Any(part => answers.Partners.Find(part) >= 0);
            string doubt = meant is not null ? $"Did you mean {meant.Quoted}?"
                : joinsNames ? "If it is a tie, put it in parentheses."
                : "";
            if (doubt.Length > 0)
            {
                answers.Table.Warn(
                    label.Place, $"{label.Quoted} is listed only once, and was read as a partner of its own. {doubt}"
                    + Spelling.OfferRename(label.Name, meant?.Name, answers.Table.Options)
                    + answers.OfferFor(label, answers.Partners));
            }
        }

        // Spellings that differ only in their marks and spaces are alike however many people use each.
        IEnumerable<Label[]> alike = labels.Where((_, partner) => counts[partner] > 1)
            .GroupBy(label => string.Join(" ", Heading.WordsOf(label.Name)),
                (words, same) => words.Contains(' ') ? same.ToArray() : []);
        foreach (Label[] same in alike.Where(same => same.Length > 1).Take(MostCompared))
        {
            answers.Table.Warn(same[1].Place, $"{same[1].Quoted} and {same[0].Quoted} were read as two partners."
                + Spelling.OfferRename(same[1].Name, same[0].Name, answers.Table.Options));
        }

        bool EndsLists(Label label)
        {
            int partner = answers.Partners.Find(label.Name);
            return answers.Lists.Count(list => list.Length > 1 && list[^1].Partner == partner) == counts[partner];
        }
    }
}
