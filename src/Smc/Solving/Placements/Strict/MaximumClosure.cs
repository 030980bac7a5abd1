using System.Diagnostics;

namespace Smc.Solving.Placements.Strict;

/// <summary>
/// Finds a closure of maximum weight. Items have weights of either sign, and a closure is a set that contains, with each item,
/// all the items that must precede it.
/// </summary>
/// <remarks>
/// The problem is a minimum cut (Picard, "Maximal Closure of a Graph and Applications to Combinatorial Problems", 1976). Positive
/// weight flows from an item to those that precede it, where it cancels negative weight. Once no more can flow, the closure is
/// what can still be reached from the positive weight that is left. The flow is found by Dinic's algorithm, exactly, in O(n²m)
/// time at worst for n items and m precedences.
/// </remarks>
internal sealed class MaximumClosure
{
    private const int Unreached = -1;

    // Each item's weight, plus the flow into it, less the flow out of it.
    private readonly long[] _excesses;

    // Arc 2i goes from the later item of precedence i to the earlier one, and has no limit. Arc 2i + 1 is its reverse, and can
    // take back its flow. So the tail of arc a is the head of arc a ^ 1.
    private readonly int[] _heads;
    private readonly long[] _flows;

    // The arcs out of item v run from _arcs[_first[v]] up to, but not including, _arcs[_first[v + 1]].
    private readonly int[] _first;
    private readonly int[] _arcs;

    // Each item's distance from the nearest positive excess, along arcs that have room.
    private readonly int[] _depths;

    private MaximumClosure(long[] weights, List<(int Later, int Earlier)> precedences)
    {
        _excesses = [.. weights];
        _flows = new long[precedences.Count];
        _depths = new int[weights.Length];
        _heads = [.. precedences.SelectMany(precedence => (int[])[precedence.Earlier, precedence.Later])];
        _arcs = [.. Enumerable.Range(0, _heads.Length).OrderBy(TailOf)];
        _first = new int[weights.Length + 1];
        foreach (int arc in _arcs)
        {
            _first[TailOf(arc) + 1]++;
        }

        for (int item = 0; item < weights.Length; item++)
        {
            _first[item + 1] += _first[item];
        }
    }

    /// <summary>The items of the closure, in rising order.</summary>
    public static IEnumerable<int> Find(long[] weights, List<(int Later, int Earlier)> precedences, Deadline deadline)
    {
        MaximumClosure closure = new(weights, precedences);
        while (closure.MeasureDepths())
        {
            int[] nextArcs = [.. closure._first];
            for (int item = 0; item < weights.Length; item++)
            {
                deadline.ThrowIfPassed();
                closure.SendExcess(item, nextArcs);
            }
        }

        Debug.Assert(
            precedences.TrueForAll(precedence => !closure.IsReached(precedence.Later) || closure.IsReached(precedence.Earlier)),
            "A closure contains everything that precedes one of its items.");
        return Enumerable.Range(0, weights.Length).Where(closure.IsReached);
    }

    /// <summary>Sets the depths by a breadth-first search, and returns whether it reached a negative excess.</summary>
    private bool MeasureDepths()
    {
        Array.Fill(_depths, Unreached);
        List<int> reached = [.. Enumerable.Range(0, _depths.Length).Where(item => _excesses[item] > 0)];
        foreach (int source in reached)
        {
            _depths[source] = 0;
        }

        for (int index = 0; index < reached.Count; index++)
        {
            int item = reached[index];
            foreach (int arc in _arcs.AsSpan(_first[item].._first[item + 1]))
            {
                if (RoomOf(arc) > 0 && !IsReached(_heads[arc]))
                {
                    _depths[_heads[arc]] = _depths[item] + 1;
                    reached.Add(_heads[arc]);
                }
            }
        }

        return reached.Exists(item => _excesses[item] < 0);
    }

    /// <summary>Sends an item's excess along shortest paths, which it finds depth first, until it or the paths run out.</summary>
    /// <param name="source">The item.</param>
    /// <param name="nextArcs">For each item, the position of its first arc that has not proved useless at these depths.</param>
    private void SendExcess(int source, int[] nextArcs)
    {
        List<int> path = [];
        while (_excesses[source] > 0)
        {
            int item = path.Count > 0 ? _heads[path[^1]] : source;
            if (_excesses[item] < 0)
            {
                long amount = Math.Min(Math.Min(_excesses[source], -_excesses[item]), path.Min(RoomOf));
                foreach (int arc in path)
                {
                    _flows[arc / 2] += arc % 2 == 0 ? amount : -amount;
                }

                _excesses[source] -= amount;
                _excesses[item] += amount;
                path.Clear();
            }
            else if (nextArcs[item] < _first[item + 1])
            {
                int arc = _arcs[nextArcs[item]];
                if (RoomOf(arc) > 0 && _depths[_heads[arc]] == _depths[item] + 1)
                {
                    path.Add(arc);
                }
                else
                {
                    nextArcs[item]++;
                }
            }
            else if (path.Count > 0)
            {
                // The item is a dead end, so the arc that led to it is useless too.
                nextArcs[TailOf(path[^1])]++;
                path.RemoveAt(path.Count - 1);
            }
            else
            {
                return;
            }
        }
    }

    private bool IsReached(int item) => _depths[item] != Unreached;

    private int TailOf(int arc) => _heads[arc ^ 1];

    private long RoomOf(int arc) => arc % 2 == 0 ? long.MaxValue : _flows[arc / 2];
}
