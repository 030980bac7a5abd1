namespace Smc.Core;

/// <summary>
/// Checks the partners that one side names against the other files, so that a slip never becomes an agent unnoticed.
/// </summary>
internal static class Mentions
{
    private const int MostCompared = 30;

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
            Lookalikes.Warn(answers);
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
                    + answers.OfferInstead(roster)
                    + OfferRenames(unknown, roster, options)
                    + Proposals.AsOrder(answers)
                    + Proposals.AsOrder(other),
                ProblemKind.BadRanking);
        }

        List<Label> unmentioned = roster.Except(answers.Partners);
        bool isComplete = IsComplete(answers, other, seats, unknown.Count, unmentioned.Count);
        IReadOnlyList<Label> candidates = answers.DeclaresPartners ? unmentioned : roster.Labels;
        foreach (Label label in unknown.Take(MostCompared)
            .Where(label => isComplete || Spelling.Nearest(label.Name, candidates) is not null))
        {
            Label? meant = Spelling.Meant(label.Name, candidates);
            string offers = answers.OfferFor(label, roster) + Spelling.OfferRename(label.Name, meant?.Name, options)
                + Lookalikes.OfferPadding(label, options)
                + (answers.Partners.Count == 1 ? Proposals.AsOrder(other) : "");
            string advice = meant is not null ? $" Did you mean {meant.Quoted}?"
                : source.Part.Filters.Count > 0 ? $" Only the rows that pass {options.NameAlone(source.Part.Where!.Value)} count."
                : " Add it there, with a capacity of 0 if it was withdrawn."
                    + (answers.DeclaresPartners
                        ? options.Advise("If its column is about something else, pass it over", InputOption.SkipColumns)
                        : "");
            table.Error(label.Place, $"{label.Quoted} is not in {source.Name}.{advice}{allow}{offers}", ProblemKind.BadRanking);
        }
    }

    /// <summary>Reports each unknown name that is a slip away from one of the <paramref name="candidates"/>.</summary>
    public static void RefuseSlips(
        Table table, List<Label> unknown, IReadOnlyList<Label> candidates, string problem, ProblemKind kind)
    {
        InputOptions options = table.Options;
        foreach (Label label in unknown.Take(options.AllowUnmatchedNames ? 0 : MostCompared))
        {
            if (Spelling.Nearest(label.Name, candidates) is { } meant)
            {
                string advice = options.Advise("If it really is another agent, say so", InputOption.AllowUnmatchedNames)
                    + Spelling.OfferRename(label.Name, meant.Name, options);
                table.Error(label.Place, $"{label.Quoted} {problem}. Did you mean {meant.Quoted}?{advice}", kind);
            }
        }
    }

    /// <summary>Offers to rename all the unknown names, if each holds a known one, as <c>Owls (Dr Wu)</c> does.</summary>
    private static string OfferRenames(List<Label> unknown, LabelSet roster, InputOptions options)
    {
        Label?[] meant = [.. unknown.Take(MostCompared).Select(label => Spelling.Meant(label.Name, roster.Labels))];
        bool isWhole =
            meant.Length == unknown.Count && !meant.Contains(null) && !unknown.Exists(label => label.Name.Contains('='));
        return isWhole
            ? options.Offer(
                "If they are the same in other words",
                [.. unknown.Zip(meant, (label, other) => new Setting(InputOption.Rename, $"{label.Name}={other!.Name}"))])
            : "";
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
}
