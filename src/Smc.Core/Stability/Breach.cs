namespace Smc.Core;

/// <summary>The ways in which a pair's weight can break a market's terms.</summary>
internal enum BreachKind
{
    /// <summary>A pinned pair has a weight other than 1.</summary>
    Unpinned,
    Forbidden,

    /// <summary>One of its agents did not list the other.</summary>
    Unacceptable,

    /// <summary>Its weight is above 1, though both agents have the seats for it.</summary>
    AboveOne,
}

/// <summary>A pair whose weight makes a matching infeasible.</summary>
internal readonly record struct Breach(int Left, int Right, BreachKind Kind);
