using Smc.Core;

namespace Smc;

/// <summary>Neither side, one or both.</summary>
[Flags]
public enum MarketSides
{
    /// <summary>Neither side.</summary>
    None = 0,

    /// <summary>The left agents.</summary>
    Left = 1,

    /// <summary>The right agents.</summary>
    Right = 2,

    /// <summary>All agents.</summary>
    Both = Left | Right,
}

/// <summary>Which row counts when someone has sent a form more than once.</summary>
public enum RepeatedAnswers
{
    /// <summary>The row nearest the top of the file.</summary>
    First = 0,

    /// <summary>The row nearest the end of the file.</summary>
    Last = 1,
}

/// <summary>What the numbers in a rank file are.</summary>
public enum RankLayout
{
    /// <summary>The cells name partners, best first.</summary>
    Choices = 0,

    /// <summary>The headers name partners, and the cells are their ranks.</summary>
    Grid = 1,
}

public sealed partial record InputOptions
{
    /// <summary>
    /// Whether a pair list's numbers are ranks, of which 1 is best, or values, of which the highest is. Unset, they are
    /// values, but a header that speaks of ranks is an error. False also vouches for a matrix that looks like ranks.
    /// </summary>
    public bool? HasRanks { get; init; }

    /// <summary>
    /// What ranks 1, 2 and so on are worth. Later ranks fall towards 0 in equal steps. Unset, rank i among n possible
    /// partners is worth n + 1 − i.
    /// </summary>
    public IReadOnlyList<Rational>? RankValues
    {
        get;
        init => field = value is not null && RankScale.Check(value) is { } problem
            ? throw new ArgumentException($"The values of ranks {problem}.", nameof(RankValues))
            : value?.ToArray();
    }

    /// <summary>
    /// Who accepts the partners that they did not rank, tied in last place. To anyone else those are unacceptable.
    /// </summary>
    public MarketSides UnlistedLast
    {
        get;
        init => field = value is >= MarketSides.None and <= MarketSides.Both
            ? value
            : throw new ArgumentOutOfRangeException(nameof(UnlistedLast));
    }

    /// <summary>The header of the column that names the agents in the left side's file. Unset, it is found.</summary>
    public string? LeftNameColumn { get; init; }

    /// <summary>The same for the right side's file or, if that side has none, for the capacities.</summary>
    public string? RightNameColumn { get; init; }

    /// <summary>Which row counts when an agent has several. Unset, that is an error.</summary>
    public RepeatedAnswers? Repeats { get; init; }

    /// <summary>The values of the words in a table of values, such as 3 for "Keen". Case does not matter.</summary>
    public IReadOnlyDictionary<string, Rational>? Scale
    {
        get;
        init => field = value is not null && WordScale.Check(value) is { } problem
            ? throw new ArgumentException($"The scale {problem}.", nameof(Scale))
            : value?.ToDictionary(word => word.Key, word => word.Value);
    }

    /// <summary>
    /// Columns of a form or of the capacities to pass over: each one's header, or words that several headers share.
    /// </summary>
    public IReadOnlyList<string>? SkipColumns
    {
        get;
        init => field = value is not null && value.Any(string.IsNullOrWhiteSpace)
            ? throw new ArgumentException("A column to skip needs a name.", nameof(SkipColumns))
            : value?.ToArray();
    }

    /// <summary>
    /// Whether a rank file's cells name partners or give ranks. Only numbered partners can leave that in doubt.
    /// </summary>
    public RankLayout? RankLayout { get; init; }

    internal bool IsUnlistedLast(MarketSide side) =>
        (UnlistedLast & (side == MarketSide.Left ? MarketSides.Left : MarketSides.Right)) != 0;

    internal string? NameColumn(MarketSide side) => side == MarketSide.Left ? LeftNameColumn : RightNameColumn;

    internal MarketSide? FileRows(MarketSide side) => side == MarketSide.Left ? LeftFileRows : RightFileRows;
}
