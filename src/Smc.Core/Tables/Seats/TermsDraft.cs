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

    public Eligibility? Eligible { get; set; }

    /// <summary>Adds the capacities of a pair list or two matrices, which have named all agents that can be matched.</summary>
    public void AddToValues(SeatList seats)
    {
        if (seats.Order is not null)
        {
            throw seats.Table.Stop(
                default, "The table gives an order for a whole side to share, but both sides have values already.");
        }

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
    public Market Apply(Market market, Table table)
    {
        Seats.ForEach(WarnOfUnlisted);
        SeatEntry?[] entries = [.. EntriesOf(MarketSide.Left), .. EntriesOf(MarketSide.Right)];
        int?[] given = [.. entries.Select(entry => entry?.Capacity)];
        DefaultSeats seats = new(table, [.. given.Take(draft.Left.Count)], [.. given.Skip(draft.Left.Count)]);
        seats.Report();
        if (RefuseBlanks(entries, table.Options))
        {
            return market;
        }

        bool namesSides = draft.LeftNoun is null || draft.LeftNoun != draft.RightNoun;
        GroupLimits?.Members = GroupLimits.Members?.UsingIds(draft.TitlesOf(MarketSide.Right));
        market = market.WithCapacities(seats.Of(MarketSide.Left), seats.Of(MarketSide.Right));
        market = market.WithTerms(market.Terms with
        {
            Pinned = Pinned?.Pairs ?? PairSet.Empty,
            Forbidden = new([.. Forbidden?.Places.Keys ?? Enumerable.Empty<AgentPair>(), .. draft.Conflicts,
                .. Eligible?.Others(market, Pinned?.Pairs) ?? []]),
            Minimums = [.. entries.Select(entry => entry?.Minimum ?? 0)],
            Groups = GroupList.Build(draft.Right, Seats, GroupLimits),
            Left = market.Terms.Left with { Noun = namesSides ? Nouns.ForSide(draft.LeftNoun) ?? NounOf(MarketSide.Left) : null },
            Right = market.Terms.Right with
            {
                Noun = namesSides ? Nouns.ForSide(draft.RightNoun) ?? NounOf(MarketSide.Right) : null,
            },
        });
        foreach (TermConflict conflict in TermRules.Conflicts(market, agent => LabelOf(agent).Quoted))
        {
            if (conflict.Pins.Length > 0)
            {
                Pinned!.Table.Error(Pinned.Places[conflict.Pins[^1]], conflict.Sentence + ".", ProblemKind.BadTerms);
                continue;
            }

            Label? agent = entries[conflict.Agent]?.Agent;
            (agent is null ? table : TableOf(agent)).Error(
                agent?.Place ?? default, conflict.Sentence + ".", ProblemKind.BadTerms);
        }

        return market;
    }

    /// <summary>The titles and other cells of one side's agents, from every table that has a row for them.</summary>
    public IReadOnlyList<AgentRecord> RecordsOf(MarketSide side, InputOptions options)
    {
        IEnumerable<LabelSet> preferences = draft.Described.Where(each => each.Side == side).Select(each => each.Agents);
        IEnumerable<LabelSet> seats = Seats.Where(list => list.Covers(side)).Select(list => list.Agents);
        bool[] areAssumed = [.. EntriesOf(side).Select(entry => (entry?.Capacity ?? options.Seats(side)) is null)];
        bool omitsTitles = options.NameColumn(side) is not null;
        return SideRecords.Of(draft[side], areAssumed, preferences.Concat(seats), omitsTitles);
    }

    /// <summary>Reports each empty capacity that nothing else fills. Returns whether there is one.</summary>
    private bool RefuseBlanks(SeatEntry?[] entries, InputOptions options)
    {
        int[] blank = [.. Enumerable.Range(0, entries.Length)
            .Where(agent => entries[agent] is { Capacity: null, Blank: not null } && options.Seats(SideOf(agent)) is null)];
        foreach (int agent in blank)
        {
            SeatEntry entry = entries[agent]!;
            TableOf(entry.Agent).Error(
                entry.Blank!.Value, $"The capacity of {entry.Agent.Quoted} is missing. Write 0 if it has no seats."
                + options.Offer("To give one seat to all that have no number", new Setting(SideOf(agent).SeatsOption(), "1")),
                    ProblemKind.BadCapacity);
        }

        return blank.Length > 0;

        MarketSide SideOf(int agent) => agent < draft.Left.Count ? MarketSide.Left : MarketSide.Right;
    }

    private Table TableOf(Label agent) => Seats.Find(list => list.Find(agent.Name)?.Agent == agent)!.Table;

    private Label LabelOf(int agent) =>
        agent < draft.Left.Count ? draft.Left.Labels[agent] : draft.Right.Labels[agent - draft.Left.Count];

    private string? NounOf(MarketSide side) =>
        Seats.Find(list => list.Side == side)?.Noun is { } noun && noun != draft.LeftNoun && noun != draft.RightNoun
            ? Nouns.ForSide(noun)
            : null;

    private IEnumerable<SeatEntry?> EntriesOf(MarketSide side)
    {
        List<SeatList> lists = Seats.FindAll(list => list.Covers(side));
        return lists.Count == 0
            ? Enumerable.Repeat<SeatEntry?>(null, draft[side].Count)
            : draft[side].Labels
                .Select(label => lists.Aggregate((SeatEntry?)null, (earlier, list) => Merge(earlier, list, label)));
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
            .Where(side => list == Seats.FindLast(other => other.Covers(side)) && list.Table.Options.Seats(side) is null)
            .SelectMany(side => draft[side].Labels.Where(
                label => !Seats.Exists(other => other.Covers(side) && other.Find(label.Name) is not null)))];
        if (unlisted.Count > 0)
        {
            list.Table.Warn(default, $"No capacity is given for {Label.List(unlisted)}; it is taken to be 1.");
        }
    }
}
