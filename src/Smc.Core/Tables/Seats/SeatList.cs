namespace Smc.Core;

/// <summary>What a table says of one agent's seats.</summary>
internal sealed record SeatEntry(Label Agent, int? Capacity)
{
    public int Minimum { get; init; }

    public Label? Group { get; init; }

    /// <summary>The capacity of its <see cref="Group"/>, if the same row gives it.</summary>
    public int? GroupCapacity { get; init; }
}

/// <summary>Agents with their capacities, minimums and groups. An agent that no list has gets one seat.</summary>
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

    public bool Covers(MarketSide side) => Side != side.Other();

    public SeatEntry? Find(string name) => agents.Find(name) is >= 0 and int index ? entries[index] : null;

    /// <summary>Sets <see cref="Side"/> by the options or the names.</summary>
    /// <param name="draft">The agents that the preferences name.</param>
    /// <param name="mayAddRight">
    /// Whether right agents are known only from the lists that chose them, so that there may be more.
    /// </param>
    public void FindSide(MarketDraft draft, bool mayAddRight)
    {
        Side ??= table.Options.CapacitySide;
        if (Side is not null)
        {
            return;
        }

        int left = agents.Count - agents.Except(draft.Left).Count;
        int right = agents.Count - agents.Except(draft.Right).Count;
        if (agents.Labels.FirstOrDefault(
            label => draft.Left.Find(label.Name) >= 0 && draft.Right.Find(label.Name) >= 0) is not { } shared)
        {
            Side = left == 0 ? MarketSide.Right : right == 0 ? MarketSide.Left : null;
            return;
        }

        // Where names are on both sides, as numbers are, only a list of exactly one side's agents is beyond doubt.
        bool isLeft = left == agents.Count && left == draft.Left.Count;
        bool isRight = right == draft.Right.Count && (mayAddRight || right == agents.Count);
        bool isOtherNoun = Noun is not null && draft.LeftNoun is not null && Noun != draft.LeftNoun && Nouns.IsKnown(Noun);
        Side = isLeft != isRight && !(mayAddRight && isLeft && isOtherNoun) ? (isLeft ? MarketSide.Left : MarketSide.Right)
            : Noun is not null && Noun == draft.LeftNoun && Noun != draft.RightNoun ? MarketSide.Left
            : isOtherNoun && (Noun == draft.RightNoun || mayAddRight) ? MarketSide.Right
            : throw table.Stop(
                shared.Place,
                $"{shared.Quoted} is the name of a left agent and of a right agent."
                    + table.Options.Advise("Say whose capacities these are", InputOption.CapacitySide));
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
            throw table.Stop(
                unknown[0].Place, $"{problem} Spell each agent alike in all files.{advice}", ProblemKind.BadCapacity);
        }

        return unknown;
    }
}
