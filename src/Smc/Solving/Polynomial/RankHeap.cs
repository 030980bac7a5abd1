using System.Runtime.CompilerServices;

namespace Smc.Solving.Polynomial;

/// <summary>
/// A binary heap of ranks with the lowest first. <see cref="PriorityQueue{TElement, TPriority}"/> would run unoptimised for
/// the whole of a program's first solve, which makes that solve several times slower.
/// </summary>
internal static class RankHeap
{
    /// <summary>Makes a heap of the first <paramref name="count"/> ranks, in linear time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Heapify(Rank[] heap, int count)
    {
        for (int place = (count / 2) - 1; place >= 0; place--)
        {
            SiftDown(heap, count, place, heap[place]);
        }
    }

    /// <summary>Overwrites a place with a rank and restores the heap below it. Both subtrees must be heaps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SiftDown(Rank[] heap, int count, int place, Rank rank)
    {
        for (int child = (2 * place) + 1; child < count; child = (2 * place) + 1)
        {
            bool secondIsLower = child + 1 < count && heap[child + 1].IsBelow(heap[child]);
            child += secondIsLower ? 1 : 0;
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
