namespace Smc.Core;

/// <summary>The agents and pairs that the tables have given so far.</summary>
internal sealed class MarketDraft(InputOptions options)
{
    private readonly Titles _leftTitles = new(options);
    private readonly Titles _rightTitles = new(options);

    public LabelSet Left { get; private set; } = new(options);

    public LabelSet Right { get; private set; } = new(options);

    /// <summary>What the headers call a left agent.</summary>
    public string? LeftNoun { get; set; }

    public string? RightNoun { get; set; }

    public ValueCodes Codes { get; } = new();

    /// <summary>The pairs that a mark in place of a rank or a value forbids.</summary>
    public List<AgentPair> Conflicts { get; } = [];

    /// <summary>Every table's agents, with their side, for the titles and other cells of their rows.</summary>
    public List<(MarketSide Side, LabelSet Agents)> Described { get; } = [];

    public LabelSet this[MarketSide side] => side == MarketSide.Left ? Left : Right;

    public Titles TitlesOf(MarketSide side) => side == MarketSide.Left ? _leftTitles : _rightTitles;

    /// <summary>The agent that a table names by its id, its name or its title, or -1.</summary>
    public int Find(MarketSide side, Table table, string text, CellPlace place) =>
        Find(side, table, new Label(table.NameIn(text), table.Source.Name, place));

    /// <summary>The same for a name that has been read, and so renamed, already.</summary>
    public int Find(MarketSide side, Table table, Label label) => this[side].Find(label.Name) is >= 0 and int agent
        ? agent
        : this[side].Find(TitlesOf(side).Resolve(label, table).Name);

    /// <summary>Whether a text names somebody, or more than one.</summary>
    public bool Knows(MarketSide side, Table table, string text) =>
        table.NameIn(text) is var name && (this[side].Find(name) >= 0 || TitlesOf(side).Has(name));

    /// <summary>Puts ids in place of the titles by which a pair list or a matrix named its agents.</summary>
    public void UseIds(Table table) => (Left, Right) = (_leftTitles.Rename(Left, table), _rightTitles.Rename(Right, table));
}
