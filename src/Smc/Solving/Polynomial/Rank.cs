using System.Runtime.CompilerServices;

namespace Smc.Solving.Polynomial;

/// <summary>
/// How much an agent wants a pair. A higher score is better, then a higher tie-break, and then the earlier pair, so two
/// different pairs never tie.
/// </summary>
internal readonly record struct Rank(double Score, double TieBreak, int Pair) : IComparable<Rank>
{
    /// <summary>
    /// A rank whose ties are broken by a hash of the pair, so that agents with equal tastes do not all pick the same partners.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rank Scattered(double score, int pair)
    {
        uint hash = unchecked((uint)pair * 0x9E3779B1);
        return new Rank(score, unchecked((hash ^ (hash >> 15)) * 0x85EBCA6B), pair);
    }

    /// <summary>Whether this rank is worse than the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBelow(in Rank other) =>
        Score != other.Score ? Score < other.Score
        : TieBreak != other.TieBreak ? TieBreak < other.TieBreak
        : Pair > other.Pair;

    /// <summary>The negated rank, which sorts in the opposite order. Reversing it again gives this one back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rank Reversed() => new(-Score, -TieBreak, -Pair);

    public int CompareTo(Rank other) => IsBelow(other) ? -1 : other.IsBelow(this) ? 1 : 0;
}
