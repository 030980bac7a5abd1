namespace Smc.Core;

/// <summary>What a table says of one agent's seats.</summary>
internal sealed record SeatEntry(Label Agent, int? Capacity)
{
    public int Minimum { get; init; }

    public Label? Group { get; init; }

    /// <summary>The capacity of its <see cref="Group"/>, if the same row gives it.</summary>
    public int? GroupCapacity { get; init; }

    /// <summary>Where the capacity should be, if its cell is empty.</summary>
    public CellPlace? Blank { get; init; }
}

/// <summary>Agents with their capacities, minimums and groups.</summary>
/// <param name="table">Where they were read.</param>
/// <param name="agents">The agents.</param>
/// <param name="entries">An entry for each of the agents, in their order.</param>
internal sealed class SeatList(Table table, LabelSet agents, List<SeatEntry> entries)
{
    public Table Table => table;

    public LabelSet Agents => agents;

    public List<SeatEntry> Entries => entries;

    /// <summary>What the header calls the agents.</summary>
    public string? Noun { get; init; }

    /// <summary>Whose seats these are, or null if they are both sides' or that is not yet known.</summary>
    public MarketSide? Side { get; set; }

    /// <summary>The top of the table, if it holds nothing but one side's seats or both sides' together.</summary>
    public TableHead? Head { get; init; }

    public SharedOrder? Order { get; init; }

    /// <summary>For a table of groups, the right agents that it gives as their members.</summary>
    public SeatList? Members { get; set; }

    /// <summary>
    /// Adds the lists' titles to the <paramref name="draft"/>, and returns them with ids in place of any titles that they use.
    /// </summary>
    /// <param name="lists">The lists of the capacities.</param>
    /// <param name="named">The agents that the preferences name.</param>
    /// <param name="draft">Where the titles are kept.</param>
    public static SeatList[] UseIds(SeatList[] lists, MarketDraft named, MarketDraft draft) => Array.ConvertAll(lists, list =>
    {
        MarketSide side = list.Side ?? list.Table.Options.CapacitySide
            ?? (Known(list, MarketSide.Left) > Known(list, MarketSide.Right) ? MarketSide.Left : MarketSide.Right);
        draft.TitlesOf(side).Add(list.Agents);
        return list.UsingIds(draft.TitlesOf(side));

        // Numbered sides share their ids, so a title that matches counts for more.
        int Known(SeatList seats, MarketSide of) => seats.Agents.Labels.Sum(label =>
            (named[of].Find(label.Name) >= 0 ? 1 : draft.TitlesOf(of).Has(label.Name) ? 2 : 0)
            + (label.Title is { } title && named[of].Find(title) >= 0 ? 2 : 0));
    });

    public SeatList UsingIds(Titles titles)
    {
        LabelSet renamed = titles.Rename(agents, table);
        return renamed == agents
            ? this
            : new(table, renamed, [.. entries.Zip(renamed.Labels, (entry, agent) => entry with { Agent = agent })])
            {
                Noun = Noun,
                Side = Side,
                Head = Head,
                Order = Order,
            };
    }

    /// <summary>The side, which must be one for the table to have <paramref name="what"/>.</summary>
    public MarketSide OnlySide(string what) =>
        Side ?? throw table.Stop(
            default, $"The table lists agents of both sides, so it cannot give {what}.", ProblemKind.BadTerms);

    public bool Covers(MarketSide side) => Side != side.Other();

    public SeatEntry? Find(string name) => agents.Find(name) is >= 0 and int index ? entries[index] : null;

    /// <summary>Sets <see cref="Side"/> by the options or the names.</summary>
    /// <param name="draft">The agents that the preferences name.</param>
    /// <param name="mayAddRight">
    /// Whether right agents are known only from the lists that chose them, so that there may be more.
    /// </param>
    public void FindSide(MarketDraft draft, bool mayAddRight)
    {
        Side ??= table.Options.CapacitySide ?? SideByNames(draft, mayAddRight);
        Head?.RowSide = Side;
    }

    /// <summary>Refuses what looks like a misspelt name, and returns the agents that the preferences do not have.</summary>
    public List<Label> CheckNames(params LabelSet[] sides)
    {
        List<Label> unknown = [.. agents.Labels.Where(label => Array.TrueForAll(sides, names => names.Find(label.Name) < 0))];
        List<Label> unlisted = [.. sides.SelectMany(names => names.Except(agents))];
        if (unknown.Count == agents.Count || (unknown.Count > 0 && unlisted.Count > 0 && !table.Options.AllowUnmatchedNames))
        {
            string advice = unknown.Count == agents.Count
                ? ""
                : table.Options.Advise("If they really are different agents, say so", InputOption.AllowUnmatchedNames);
            string problem =
                $"The preferences have no agent named {Label.List(unknown)}.{Spelling.Suggest(unknown[0].Name, unlisted)}";
            string offer = Spelling.OfferRename(unknown[0].Name, Spelling.Meant(unknown[0].Name, unlisted)?.Name, table.Options);
            throw table.Stop(
                unknown[0].Place, $"{problem} Spell each agent alike in all files.{advice}{offer}", ProblemKind.BadCapacity);
        }

        return unknown;
    }

    private MarketSide? SideByNames(MarketDraft draft, bool mayAddRight)
    {
        int left = agents.Count - agents.Except(draft.Left).Count;
        int right = agents.Count - agents.Except(draft.Right).Count;
        if (agents.Labels.FirstOrDefault(
            label => draft.Left.Find(label.Name) >= 0 && draft.Right.Find(label.Name) >= 0) is not { } shared)
        {
            return left == 0 ? MarketSide.Right : right == 0 ? MarketSide.Left : null;
        }

        // Where names are on both sides, as numbers are, only a list of exactly one side's agents is beyond doubt.
        bool isLeft = left == agents.Count && left == draft.Left.Count;
        bool isRight = right == draft.Right.Count && (mayAddRight || right == agents.Count);
        bool isOtherNoun = Noun is not null && draft.LeftNoun is not null && Noun != draft.LeftNoun && Nouns.IsKnown(Noun);
        return isLeft != isRight && !(mayAddRight && isLeft && isOtherNoun) ? (isLeft ? MarketSide.Left : MarketSide.Right)
            : Noun is not null && Noun == draft.LeftNoun && Noun != draft.RightNoun ? MarketSide.Left
            : isOtherNoun && (Noun == draft.RightNoun || mayAddRight) ? MarketSide.Right
            : throw table.Stop(
                shared.Place,
                $"{shared.Quoted} is the name of a left agent and of a right agent."
                    + table.Options.Advise("Say whose capacities these are", InputOption.CapacitySide)
                    + table.Options.OfferSides("they", InputOption.CapacitySide));
    }
}
