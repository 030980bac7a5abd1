using System.Runtime.CompilerServices;

namespace Smc.Solving.Polynomial;

/// <summary>
/// Each agent's best few pairs among those it is offered. One pass over a market in memory order fills the lists of
/// both sides, which is many times faster than walking down a column of a dense market.
/// </summary>
internal sealed class Shortlists
{
    private readonly Func<int, int> _lengthOf;
    private readonly int _initialCapacity;

    // A list is in no order until it is full, and from then on it is a heap with its worst pair first.
    private readonly Rank[]?[] _heaps;
    private readonly int[] _counts;

    /// <summary>Empty lists.</summary>
    /// <param name="agentCount">The number of lists.</param>
    /// <param name="lengthOf">The most pairs that an agent's list keeps. It must not change while the list has any.</param>
    /// <param name="initialCapacity">The most room that a list is given at first. It grows on demand.</param>
    public Shortlists(int agentCount, Func<int, int> lengthOf, int initialCapacity = 16)
    {
        _lengthOf = lengthOf;
        _initialCapacity = initialCapacity;
        _heaps = new Rank[agentCount][];
        _counts = new int[agentCount];
        LeastScores = new double[agentCount];
        Array.Fill(LeastScores, double.NegativeInfinity);
    }

    /// <summary>
    /// For each agent whose list is full, the worst score on the list, and otherwise minus infinity. An offer with a lower
    /// score would be refused, so a hot loop tests this before it calls <see cref="Offer"/>.
    /// </summary>
    public double[] LeastScores { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFull(int agent) => LeastScores[agent] > double.NegativeInfinity;

    /// <summary>Whether an offer would join the agent's list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(int agent, in Rank rank) =>
        rank.Score > LeastScores[agent] || !IsFull(agent) || _heaps[agent]![0].IsBelow(rank);

    /// <summary>
    /// Offers a pair to an agent's list, in O(log length) amortised time. It returns the pair that is left out as a result,
    /// which may be the one offered, or -1 if there was room.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Offer(int agent, Rank rank)
    {
        ref Rank[]? heap = ref _heaps[agent];
        if (!Admits(agent, rank))
        {
            return rank.Pair;
        }

        if (IsFull(agent))
        {
            int dropped = heap![0].Pair;
            RankHeap.SiftDown(heap, _counts[agent], 0, rank);
            LeastScores[agent] = heap[0].Score;
            return dropped;
        }

        int length = _lengthOf(agent);
        int place = _counts[agent];
        _counts[agent]++;
        if (heap is null || place == heap.Length)
        {
            Array.Resize(ref heap, Math.Max(2 * place, Math.Clamp(length, 1, _initialCapacity)));
        }

        heap[place] = rank;
        if (_counts[agent] == length)
        {
            RankHeap.Heapify(heap, length);
            LeastScores[agent] = heap[0].Score;
        }

        return -1;
    }

    /// <summary>Empties the agent's list and returns what it held, in no order.</summary>
    public ArraySegment<Rank> Take(int agent)
    {
        ArraySegment<Rank> taken = new(_heaps[agent] ?? [], 0, _counts[agent]);
        _heaps[agent] = null;
        _counts[agent] = 0;
        LeastScores[agent] = double.NegativeInfinity;
        return taken;
    }

    /// <summary>Every list's pairs. A pair on both of its agents' lists comes twice.</summary>
    public IEnumerable<int> Pairs()
    {
        List<int> pairs = [];
        for (int agent = 0; agent < _counts.Length; agent++)
        {
            for (int place = 0; place < _counts[agent]; place++)
            {
                pairs.Add(_heaps[agent]![place].Pair);
            }
        }

        return pairs;
    }
}
