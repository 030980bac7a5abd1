namespace Smc.Algorithms;

/// <summary>How much an agent wants a pair: by score, then by tie-break, and then the earlier pair.</summary>
internal readonly record struct Rank(double Score, double TieBreak, int Pair) : IComparable<Rank>
{
    /// <summary>A rank whose ties fall by a hash of the pair, so that agents with equal tastes do not all pick the same partners.</summary>
    public static Rank Scattered(double score, int pair)
    {
        uint hash = unchecked((uint)pair * 0x9E3779B1);
        return new Rank(score, unchecked((hash ^ (hash >> 15)) * 0x85EBCA6B), pair);
    }

    public int CompareTo(Rank other) =>
        Score != other.Score ? Score.CompareTo(other.Score)
        : TieBreak != other.TieBreak ? TieBreak.CompareTo(other.TieBreak)
        : other.Pair.CompareTo(Pair);
}

/// <summary>
/// Each agent's best few pairs among those it is offered. One pass over a market in memory order fills the lists of
/// both sides, which is many times faster than walking down a column of a dense market.
/// </summary>
internal sealed class Shortlists(int agentCount, Func<int, int> lengthOf)
{
    private readonly PriorityQueue<int, Rank>?[] _lists = new PriorityQueue<int, Rank>?[agentCount];

    /// <summary>For each agent, a score below which an offer is pointless. A hot loop tests this before it calls <see cref="Offer"/>.</summary>
    public double[] Floors { get; } = [.. Enumerable.Repeat(double.NegativeInfinity, agentCount)];

    public bool IsFull(int agent) => Floors[agent] > double.NegativeInfinity;

    /// <summary>Returns the pair that is left out as a result, which may be the one offered, or -1.</summary>
    public int Offer(int agent, Rank rank)
    {
        PriorityQueue<int, Rank> list = _lists[agent] ??= new();
        int dropped = -1;
        if (IsFull(agent))
        {
            dropped = list.EnqueueDequeue(rank.Pair, rank);
        }
        else
        {
            list.Enqueue(rank.Pair, rank);
        }

        if (list.Count == lengthOf(agent) && list.TryPeek(out _, out Rank worst))
        {
            Floors[agent] = worst.Score;
        }

        return dropped;
    }

    /// <summary>Removes and returns the agent's worst remaining pair until none is left.</summary>
    public IEnumerable<Rank> DrainWorstFirst(int agent)
    {
        while (_lists[agent] is { } list && list.TryDequeue(out _, out Rank rank))
        {
            yield return rank;
        }
    }

    /// <summary>Every list's pairs. A pair on both of its agents' lists comes twice.</summary>
    public IEnumerable<int> Pairs() => _lists.SelectMany(list => list?.UnorderedItems.Select(item => item.Element) ?? []);
}
