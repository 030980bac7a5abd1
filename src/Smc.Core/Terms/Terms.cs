namespace Smc.Core;

/// <summary>Two agents, by their indices within their sides. They need not value each other.</summary>
internal readonly record struct AgentPair(int Left, int Right) : IComparable<AgentPair>
{
    public int CompareTo(AgentPair other) => (Left, Right).CompareTo((other.Left, other.Right));
}

/// <summary>An option that files were read with, in the words of a stored result: <c>unlisted-last</c>, <c>left</c>.</summary>
internal sealed record RecordedOption(string Name, string Value);

/// <summary>
/// What an instance states besides valuations and seats. <see cref="TermRules"/> says whether it is consistent.
/// </summary>
internal sealed record Terms
{
    public static Terms None { get; } = new();

    /// <summary>Pairs of weight 1. Each takes a seat from both of its agents, which neither can give up.</summary>
    public PairSet Pinned { get; init; } = PairSet.Empty;

    /// <summary>Pairs that have no weight and cannot block.</summary>
    public PairSet Forbidden { get; init; } = PairSet.Empty;

    /// <summary>The least load wanted for each agent, the left side first, or null if there are no minimums.</summary>
    public int[]? Minimums { get; init => field = value is not null && Array.Exists(value, least => least > 0) ? value : null; }

    public Groups? Groups { get; init; }

    public SideTerms Left { get; init; } = new();

    public SideTerms Right { get; init; } = new();

    /// <summary>The options that the instance's files were read with. Results record them, and no solver looks at them.</summary>
    public IReadOnlyList<RecordedOption> Reading { get; init; } = [];

    /// <summary>Whether some pair is kept out of the choice: pinned, forbidden or unlisted.</summary>
    public bool ClosesPairs => Pinned.Count > 0 || Forbidden.Count > 0 || Left.RefusesUnlisted || Right.RefusesUnlisted;

    public int MinimumOf(int agent) => Minimums?[agent] ?? 0;

    /// <summary>Whether a pair with these valuations is unacceptable to an agent who did not list the other.</summary>
    public bool IsUnacceptable(Key leftKey, Key rightKey) =>
        (Left.RefusesUnlisted && !leftKey.IsPositive) || (Right.RefusesUnlisted && !rightKey.IsPositive);
}
