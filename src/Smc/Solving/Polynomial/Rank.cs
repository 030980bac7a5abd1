using System.Runtime.CompilerServices;

namespace Smc.Solving.Polynomial;

/// <summary>How much an agent wants a pair: by score, then by tie-break, and then the earlier pair.</summary>
internal readonly record struct Rank(double Score, double TieBreak, int Pair) : IComparable<Rank>
{
    /// <summary>
    /// A rank whose ties fall by a hash of the pair, so that agents with equal tastes do not all pick the same partners.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rank Scattered(double score, int pair)
    {
        uint hash = unchecked((uint)pair * 0x9E3779B1);
        return new Rank(score, unchecked((hash ^ (hash >> 15)) * 0x85EBCA6B), pair);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBelow(in Rank other) =>
        Score != other.Score ? Score < other.Score : TieBreak != other.TieBreak ? TieBreak < other.TieBreak : Pair > other.Pair;

    /// <summary>The rank that stands where this one would if the order were reversed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rank Reversed() => new(-Score, -TieBreak, -Pair);

    public int CompareTo(Rank other) => IsBelow(other) ? -1 : other.IsBelow(this) ? 1 : 0;
}

/// <summary>
/// A binary heap of ranks with the lowest first. <see cref="PriorityQueue{TElement, TPriority}"/> would run unoptimised for
/// the whole of a program's first solve, which makes that solve several times slower.
/// </summary>
internal static class RankHeap
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Arrange(Rank[] heap, int count)
    {
        for (int place = (count / 2) - 1; place >= 0; place--)
        {
            Sink(heap, count, place, heap[place]);
        }
    }

    /// <summary>Replaces the rank at a place, below which the heap is in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sink(Rank[] heap, int count, int place, Rank rank)
    {
        for (int child = (2 * place) + 1; child < count; child = (2 * place) + 1)
        {
            child += child + 1 < count && heap[child + 1].IsBelow(heap[child]) ? 1 : 0;
            if (!heap[child].IsBelow(rank))
            {
                break;
            }

            heap[place] = heap[child];
            place = child;
        }

        heap[place] = rank;
    }
}
