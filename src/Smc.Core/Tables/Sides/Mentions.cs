namespace Smc.Core;

/// <summary>
/// Checks the partners that one side names against the other files, so that a slip never becomes an agent unnoticed.
/// </summary>
internal static class Mentions
{
    private const int MostCompared = 30;
    private const int MostNamesCompared = 3_000;

    /// <summary>Checks one file.</summary>
    /// <param name="answers">The file.</param>
    /// <param name="other">The other side's file, if there is one.</param>
    /// <param name="seats">The capacities, if they have the other side.</param>
    /// <param name="roster">The other side's agents, as those two have them.</param>
    public static void Check(Answers answers, Answers? other, SeatList? seats, LabelSet roster)
    {
        (Table table, InputOptions options) = (answers.Table, answers.Table.Options);
        List<Label> unknown = answers.Partners.Except(roster);
        if ((other?.Table ?? seats?.Table) is not { } source)
        {
            WarnOfLookalikes(answers);
            return;
        }

        if (unknown.Count == 0 || options.AllowUnmatchedNames)
        {
            return;
        }

        string allow = options.Advise("If it really is another agent, say so", InputOption.AllowUnmatchedNames);
        if (unknown.Count == answers.Partners.Count && unknown.Count > 1)
        {
            throw table.Stop(
                unknown[0].Place,
                $"This file has {Label.List(unknown)} where {source.Name} has {Label.List(roster.Labels)}. "
                    + "Agents are matched by name, never by position."
                    + options.Advise("If that file has another column of names, choose it", answers.Side.Other().NameOption())
                    + answers.OfferInstead(roster),
                ProblemKind.BadRanking);
        }

        List<Label> unmentioned = roster.Except(answers.Partners);
        bool isComplete = IsComplete(answers, other, seats, unknown.Count, unmentioned.Count);
        IReadOnlyList<Label> candidates = answers.DeclaresPartners ? unmentioned : roster.Labels;
        foreach (Label label in unknown.Take(MostCompared)
            .Where(label => isComplete || Spelling.Nearest(label.Name, candidates) is not null))
        {
            Label? meant = Spelling.Meant(label.Name, candidates);
            string offers = answers.OfferFor(label, roster) + Spelling.OfferRename(label.Name, meant?.Name, options);
            string advice = meant is not null ? $" Did you mean {meant.Quoted}?"
                : " Add it there, with a capacity of 0 if it was withdrawn."
                    + (answers.DeclaresPartners
                        ? options.Advise("If its column is about something else, pass it over", InputOption.SkipColumns)
                        : "");
            table.Error(label.Place, $"{label.Quoted} is not in {source.Name}.{advice}{allow}{offers}", ProblemKind.BadRanking);
        }
    }

    /// <summary>
    /// Whether the other files seem meant to name the whole side. People fail to answer, so a left file need not. Capacities
    /// may leave out those with one seat, unless they list such an agent, or list nearly everyone.
    /// </summary>
    private static bool IsComplete(Answers answers, Answers? other, SeatList? seats, int unknown, int unmentioned)
    {
        if (answers.DeclaresPartners && (other is not null || answers.Values is not null))
        {
            return unmentioned > 0;
        }

        return answers.Side == MarketSide.Left && (other is not null || unmentioned > 0
            || seats!.Entries.Exists(entry => entry.Capacity is 1 or null) || 2 * unknown < seats.Agents.Count);
    }

    /// <summary>With nothing to check against, a name that one agent alone typed is compared with the others.</summary>
    private static void WarnOfLookalikes(Answers answers)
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
    }
}
