namespace Smc.Core;

/// <summary>What the other files tell about a table of capacities or of groups.</summary>
/// <param name="Draft">The sides' nouns and titles.</param>
/// <param name="Expected">Names that the table may have, the likeliest first. There are none if another file has errors.</param>
internal sealed record SeatContext(MarketDraft Draft, LabelSet[] Expected)
{
    /// <summary>The side whose option for the column of names applies, if any.</summary>
    public MarketSide? NameSide { get; init; }

    /// <summary>For a table of groups, the names of the right agents. Null for a table of capacities.</summary>
    public LabelSet[]? RightAgents { get; init; }

    /// <summary>Whether the capacities have put agents in groups.</summary>
    public bool HasMembers { get; init; }

    public bool IsOfGroups => RightAgents is not null;

    public bool IsExpected(Table table, string text) => Has(Expected, table, text)
        || (!IsOfGroups && (Draft.TitlesOf(MarketSide.Right).Has(text) || Draft.TitlesOf(MarketSide.Left).Has(text)));

    public bool IsRightAgent(Table table, string text) =>
        Has(RightAgents ?? [], table, text) || Array.Exists(RightAgents ?? [], agents => agents.HasTitle(text));

    /// <summary>The members in a cell. Spaces separate them if most of the words are right agents: <c>Owls Ferns</c>.</summary>
    public List<string> MembersIn(Table table, string text, char? separator)
    {
        text = Brackets.Enclose(text.AsSpan()) ? text[1..^1] : text;
        List<string> names = CellNames.Split(text, separator, IsMember);
        List<string> words = names.Count == 1 && separator is null ? CellNames.Split(text, ' ', IsMember) : names;
        return 2 * words.Count(IsMember) >= words.Count ? words : names;

        bool IsMember(string name) => IsRightAgent(table, name);
    }

    /// <summary>The side that a word stands for: <c>left</c>, <c>right</c>, or what a header calls that side's agents.</summary>
    public MarketSide? SideOf(Table table, string text)
    {
        string word = Nouns.Singular(table.Renamed(text).ToLowerInvariant());
        bool isLeft = word == MarketSide.Left.Word() || word == Draft.LeftNoun;
        bool isRight = word == MarketSide.Right.Word() || word == Draft.RightNoun;
        return isLeft == isRight ? null : isLeft ? MarketSide.Left : MarketSide.Right;
    }

    private static bool Has(LabelSet[] sets, Table table, string text) =>
        Array.Exists(sets, names => names.Find(table.NameIn(text)) >= 0);
}
