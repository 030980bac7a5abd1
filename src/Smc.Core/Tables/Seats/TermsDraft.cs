using static System.FormattableString;

namespace Smc.Core;

/// <summary>What the tables state besides preferences, until it is put on the market.</summary>
/// <param name="draft">The agents.</param>
internal sealed class TermsDraft(MarketDraft draft)
{
    /// <summary>The lists of seats. Where two have an agent, the later one stands.</summary>
    public List<SeatList> Seats { get; } = [];

    public SeatList? GroupLimits { get; set; }

    public PairTable? Pinned { get; set; }

    public PairTable? Forbidden { get; set; }

    /// <summary>Adds the capacities of a pair list or two matrices, which have named all agents that can be matched.</summary>
    public void AddToValues(SeatList seats)
    {
        seats.FindSide(draft, mayAddRight: false);
        List<Label> unknown = seats.CheckNames(seats.Side is { } only ? [draft[only]] : [draft.Left, draft.Right]);
        if (unknown.Count > 0)
        {
            seats.Table.Warn(
                unknown[0].Place, $"The valuations have no agent named {Label.List(unknown)}; those seats stay empty.");
        }

        // An agent whom nobody values still falls short of its minimum, and the result must say so.
        foreach (Label agent in unknown.Where(label => seats.Find(label.Name)!.Minimum > 0))
        {
            _ = seats.Side == MarketSide.Right
                ? draft.Right.Include(agent, seats.Table)
                : throw seats.Table.Stop(agent.Place, $"{agent.Quoted} has a minimum, but is in no pair.", ProblemKind.BadTerms);
        }

        Seats.Add(seats);
    }

    /// <summary>The market with its seats and terms. The draft may have gained right agents since the market was built.</summary>
    public Market Apply(Market market)
    {
        Seats.ForEach(WarnOfUnlisted);
        SeatEntry?[] entries = [.. EntriesOf(MarketSide.Left), .. EntriesOf(MarketSide.Right)];
        int[] capacities = [.. entries.Select(entry => entry?.Capacity ?? 1)];
        bool namesSides = draft.LeftNoun is null || draft.LeftNoun != draft.RightNoun;
        market = market.WithCapacities(capacities.Take(draft.Left.Count), capacities.Skip(draft.Left.Count));
        market = market.WithTerms(market.Terms with
        {
            Pinned = Pinned?.Pairs ?? PairSet.Empty,
            Forbidden = Forbidden?.Pairs ?? PairSet.Empty,
            Minimums = [.. entries.Select(entry => entry?.Minimum ?? 0)],
            Groups = GroupList.Build(draft.Right, Seats, GroupLimits),
            Left = market.Terms.Left with { Noun = namesSides ? draft.LeftNoun ?? NounOf(MarketSide.Left) : null },
            Right = market.Terms.Right with { Noun = namesSides ? draft.RightNoun ?? NounOf(MarketSide.Right) : null },
        });
        foreach (TermConflict conflict in TermRules.Conflicts(market, agent => LabelOf(agent).Quoted))
        {
            if (conflict.Pins.Length > 0)
            {
                Pinned!.Table.Error(Pinned.Places[conflict.Pins[^1]], conflict.Sentence + ".", ProblemKind.BadTerms);
                continue;
            }

            Label agent = entries[conflict.Agent]!.Agent;
            Seats.Find(list => list.Find(agent.Name)?.Agent == agent)!.Table.Error(
                agent.Place, conflict.Sentence + ".", ProblemKind.BadTerms);
        }

        return market;
    }

    public AgentRecord[] RecordsOf(MarketSide side) => [.. draft[side].Labels.Zip(EntriesOf(side), (label, entry) => new AgentRecord(
        label.Title ?? entry?.Agent.Title,
        [.. new[] { label.Others, entry?.Agent.Others }.OfType<OtherCells>().Distinct()],
        HasAssumedSeats: entry?.Capacity is null))];

    private Label LabelOf(int agent) =>
        agent < draft.Left.Count ? draft.Left.Labels[agent] : draft.Right.Labels[agent - draft.Left.Count];

    private string? NounOf(MarketSide side) =>
        Seats.Find(list => list.Side == side)?.Noun is { } noun && noun != draft.LeftNoun && noun != draft.RightNoun
            ? noun
            : null;

    private IEnumerable<SeatEntry?> EntriesOf(MarketSide side)
    {
        List<SeatList> lists = Seats.FindAll(list => list.Covers(side));
        return draft[side].Labels.Select(
            label => lists.Aggregate((SeatEntry?)null, (earlier, list) => Merge(earlier, list, label)));
    }

    private static SeatEntry? Merge(SeatEntry? earlier, SeatList list, Label agent)
    {
        SeatEntry? entry = list.Find(agent.Name);
        if (earlier is null || entry is null)
        {
            return entry ?? earlier;
        }

        if (earlier.Capacity is int other && entry.Capacity is int own && own != other)
        {
            string file = UserText.Printable(earlier.Agent.File);
            list.Table.Warn(entry.Agent.Place,
                Invariant($"The capacity of {agent.Quoted} is {own} here and {other} in {file}. This one counts."));
        }

        return entry with
        {
            Capacity = entry.Capacity ?? earlier.Capacity,
            Minimum = entry.Minimum > 0 ? entry.Minimum : earlier.Minimum,
        };
    }

    private void WarnOfUnlisted(SeatList list)
    {
        List<Label> unlisted = [.. new[] { MarketSide.Left, MarketSide.Right }
            .Where(side => list == Seats.FindLast(other => other.Covers(side)))
            .SelectMany(side => draft[side].Labels.Where(
                label => !Seats.Exists(other => other.Covers(side) && other.Find(label.Name) is not null)))];
        if (unlisted.Count > 0)
        {
            list.Table.Warn(default, $"No capacity is given for {Label.List(unlisted)}; it is taken to be 1.");
        }
    }
}
