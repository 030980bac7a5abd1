namespace Smc.Core;

/// <summary>A table of agents and their capacities. An agent that it leaves out has capacity 1.</summary>
internal sealed class CapacityList
{
    private static readonly ListShape Shape = new("the agent and its capacity", ["agent", "capacity"], NameCount: 1);

    private readonly Table _table;
    private readonly ListLayout _layout;
    private readonly LabelSet _agents;
    private readonly List<int> _capacities = [];

    private CapacityList(Table table) => (_table, _layout, _agents) = (table, new ListLayout(table, Shape), new LabelSet(table.Options));

    public static CapacityList Read(Table table)
    {
        CapacityList list = new(table);
        (int agent, int capacity) = (list._layout.Columns[0], list._layout.Columns[1]);
        NumberReader numbers = new(table);
        foreach (TableRow row in list._layout.Rows.Take(Limits.AgentsPerSide))
        {
            numbers.Survey(row, capacity);
        }

        foreach (TableRow row in list._layout.Rows.Where(row => list._layout.CheckShape(row) && list._agents.ReadNew(table, row, agent)))
        {
            if (NumberCell.IsMissing(row[capacity]))
            {
                table.Error(
                    row.Place(capacity), $"The capacity of {row.Quote(agent)} is missing. Write 0 if it has no seats.", ProblemKind.BadCapacity);
                continue;
            }

            list._capacities.Add((int)(numbers.Read(row, capacity, "capacity", ProblemKind.BadCapacity, ReadCapacity) ?? 0).Numerator);
        }

        return list._agents.Count > 0 ? list : throw table.Stop(default, "The table lists no capacities.");
    }

    /// <summary>The market with these capacities.</summary>
    public Market Apply(Market market, MarketDraft draft)
    {
        _layout.CheckHeaderIsNoAgent(draft.Left);
        _layout.CheckHeaderIsNoAgent(draft.Right);
        MarketSide? side = _table.Options.CapacitySide ?? FindSide(draft);
        int[] left = CapacitiesOf(draft.Left, side != MarketSide.Right);
        int[] right = CapacitiesOf(draft.Right, side != MarketSide.Left);
        CheckNames(draft, side);
        if (MarketRules.HaveCapacitiesOnBothSides(left, right))
        {
            Label first = draft.Left.Labels[Array.FindIndex(left, seats => seats > 1)];
            Label second = _agents.Labels[_agents.Find(draft.Right.Labels[Array.FindIndex(right, seats => seats > 1)].Name)];
            throw _table.Stop(second.Place,
                $"Both {first.Quoted} and {second.Quoted} have several seats. {MarketRules.CapacitiesOnBothSides}", ProblemKind.BadCapacity);
        }

        return market.WithCapacities(left, right);
    }

    private static string? ReadCapacity(ReadOnlySpan<char> text, out Rational value) =>
        MarketRules.ReadValuation(text, out value) is { } problem && value.Sign >= 0 ? problem : MarketRules.CheckCapacity(value);

    private int[] CapacitiesOf(LabelSet side, bool isListed) =>
        [.. side.Labels.Select(label => isListed && _agents.Find(label.Name) is >= 0 and int index ? _capacities[index] : 1)];

    /// <summary>The side whose agents are listed, or null if agents of both are and no name is on both.</summary>
    private MarketSide? FindSide(MarketDraft draft)
    {
        List<Label> notLeft = _agents.Except(draft.Left);
        List<Label> notRight = _agents.Except(draft.Right);
        if (_agents.Labels.FirstOrDefault(label => draft.Left.Find(label.Name) >= 0 && draft.Right.Find(label.Name) >= 0) is not { } shared)
        {
            return notLeft.Count == _agents.Count ? MarketSide.Right : notRight.Count == _agents.Count ? MarketSide.Left : null;
        }

        // Where names are on both sides, as numbers are, only a list of exactly one side's agents is beyond doubt.
        bool isLeft = notLeft.Count == 0 && _agents.Count == draft.Left.Count;
        bool isRight = notRight.Count == 0 && _agents.Count == draft.Right.Count;
        return isLeft != isRight ? (isLeft ? MarketSide.Left : MarketSide.Right) : throw _table.Stop(
            shared.Place,
            $"{shared.Quoted} is the name of a left agent and of a right agent."
                + _table.Options.Advise("Say whose capacities these are", InputOption.CapacitySide));
    }

    private void CheckNames(MarketDraft draft, MarketSide? side)
    {
        LabelSet[] sides = side is { } only ? [draft[only]] : [draft.Left, draft.Right];
        List<Label> unknown = [.. _agents.Labels.Where(label => Array.TrueForAll(sides, names => names.Find(label.Name) < 0))];
        List<Label> unlisted = [.. sides.SelectMany(names => names.Except(_agents))];
        if (unknown.Count == _agents.Count || (unknown.Count > 0 && unlisted.Count > 0 && !_table.Options.AllowUnmatchedNames))
        {
            string advice = unknown.Count == _agents.Count
                ? ""
                : _table.Options.Advise("If they really are different agents, say so", InputOption.AllowUnmatchedNames);
            throw _table.Stop(unknown[0].Place,
                $"The valuations have no agent named {Label.List(unknown)}. Spell each agent alike in all files.{advice}", ProblemKind.BadCapacity);
        }

        if (unknown.Count > 0)
        {
            _table.Warn(unknown[0].Place, $"The valuations have no agent named {Label.List(unknown)}; those seats stay empty.");
        }

        if (unlisted.Count > 0)
        {
            _table.Warn(default, $"No capacity is given for {Label.List(unlisted)}; it is taken to be 1.");
        }
    }
}
