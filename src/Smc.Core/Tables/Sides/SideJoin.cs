using static System.FormattableString;

namespace Smc.Core;

/// <summary>Makes one market of up to one file a side, matching their agents by name.</summary>
/// <param name="left">The left side's preferences, or null if it values everyone at 1.</param>
/// <param name="right">The same for the right side.</param>
/// <param name="draft">Where the agents are collected.</param>
internal sealed class SideJoin(Answers? left, Answers? right, MarketDraft draft)
{
    private Table Table => (left ?? right)!.Table;

    /// <summary>Settles who each file's agents are, and returns the names by which the capacities may know them.</summary>
    public LabelSet[] NameAgents()
    {
        left?.NameAgents(right?.Partners);
        if (left is not null)
        {
            Orientation.Settle(left, other: null);
        }

        right?.NameAgents(left?.Partners);
        if (right is not null)
        {
            Orientation.Settle(right, left);
        }

        return [left?.Partners ?? right!.Agents, left?.Agents ?? right!.Partners];
    }

    /// <summary>Fills the draft's sides from all files. An agent who has seats is one of them, even if nobody chose it.</summary>
    public void Enrol(SeatList? seats, TermsDraft terms)
    {
        if (right is not null && seats is not null && GroupList.ShareLists(right, seats) is { } limits)
        {
            terms.GroupLimits ??= limits;
        }

        (draft.LeftNoun, draft.RightNoun) = (left?.AgentNoun ?? right?.PartnerNoun, right?.AgentNoun ?? left?.PartnerNoun);
        (IReadOnlyList<Label> seatedLeft, IReadOnlyList<Label> seatedRight) = ([], []);
        if (seats is not null)
        {
            MarketDraft named = new(Table.Options) { LeftNoun = draft.LeftNoun, RightNoun = draft.RightNoun };
            Include(named.Left, left?.Agents, right?.Partners);
            Include(named.Right, right?.Agents, left?.Partners);
            seats.FindSide(named, mayAddRight: right is null && !left!.DeclaresPartners);
            List<Label> notLeft = seats.Agents.Except(named.Left);
            (seatedLeft, seatedRight) = seats.Side is null
                ? ([.. seats.Agents.Labels.Except(notLeft)], notLeft)
                : (seats.Agents.Labels, seats.Agents.Labels);
        }

        Enrol(MarketSide.Left, seatedLeft, seats);
        Enrol(MarketSide.Right, seatedRight, seats);
        terms.Seats.AddRange(new[] { left?.Seats, right?.Seats, seats }.OfType<SeatList>());
        if (draft.Left.Count == 0 || draft.Right.Count == 0)
        {
            throw Table.Stop(default, "Nobody lists anyone.", ProblemKind.BadRanking);
        }
    }

    public Market Build(PairSet? pinned)
    {
        int most = Table.Options.MostPairs;
        return PreferenceJoin.Build(draft.Left.Count, draft.Right.Count, PreferencesOf(left), PreferencesOf(right), most, pinned)
            ?? throw Table.Stop(
                default, Invariant($"The instance has more than the limit of {most:N0} pairs."), ProblemKind.TooManyPairs);
    }

    private void Enrol(MarketSide side, IReadOnlyList<Label> seated, SeatList? seats)
    {
        (Answers? own, Answers? other) = side == MarketSide.Left ? (left, right) : (right, left);
        seats = seats?.Covers(side) == true ? seats : null;
        if (own is not null && seats?.Side == side)
        {
            seats.CheckNames(own.Agents);
        }

        // A grid's columns keep their order, as a matrix's do, so they come before those who only have seats.
        bool startsWithColumns = own is null && other!.DeclaresPartners;
        LabelSet roster = startsWithColumns ? new(Table.Options) : draft[side];
        Include(roster, own?.Agents);
        foreach (Label label in seats is null ? [] : seated)
        {
            roster.Include(label, Table);
        }

        if (other is not null)
        {
            Mentions.Check(other, own, seats, roster);
        }

        Include(draft[side], other?.Partners, startsWithColumns ? roster : null);
    }

    private void Include(LabelSet side, params LabelSet?[] others)
    {
        foreach (LabelSet other in others.OfType<LabelSet>())
        {
            side.Include(other, Table);
        }
    }

    private Preferences PreferencesOf(Answers? answers)
    {
        if (answers is null)
        {
            return Preferences.Indifferent;
        }

        (LabelSet agents, LabelSet partners) = (draft[answers.Side], draft[answers.Side.Other()]);
        int[] partnerOf = [.. answers.Partners.Labels.Select(label => partners.Find(label.Name))];
        Choice[][] lists = [.. Enumerable.Repeat<Choice[]>([], agents.Count)];
        bool isRenumbered = partnerOf.Where((partner, index) => partner != index).Any();
        for (int agent = 0; agent < answers.Lists.Count; agent++)
        {
            // The agents of a side's own file come first in it.
            lists[agent] = isRenumbered ? Renumber(answers.Lists[agent], partnerOf) : answers.Lists[agent];
        }

        InputOptions options = Table.Options;
        Preferences preferences = answers.Values is { } values
            ? Preferences.Valued(lists, values)
            : Preferences.Ranked(lists, partners.Count, options.RankValues, options.IsUnlistedLast(answers.Side));
        AnswerWarnings.Give(answers, preferences, agents, partners.Count);
        return preferences;
    }

    private static Choice[] Renumber(Choice[] list, int[] partnerOf)
    {
        Choice[] renumbered = new Choice[list.Length];
        for (int index = 0; index < list.Length; index++)
        {
            renumbered[index] = new Choice(partnerOf[list[index].Partner], list[index].Rank);
        }

        return renumbered;
    }
}
