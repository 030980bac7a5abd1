namespace Smc.Solving.Placements.Strict;

/// <summary>
/// The best stable matching with strict preferences and single seats, in polynomial time. Every stable matching is the left
/// side's best after some <em>rotations</em>, in each of which a cycle of left agents step down. Some must precede others, so
/// the best set is a heaviest closure.
/// </summary>
internal sealed class Rotations
{
    private const int None = -1;

    private readonly int[] _first;
    private readonly Entry[] _entries;

    // Each agent's entry in the present matching, and for each left agent the entry from which it looks for its next partner.
    private readonly int[] _held;
    private readonly int[] _next;

    // The latest rotation of each left agent, and for each pair the one after which its right agent would refuse it.
    private readonly int[] _latest;
    private readonly int[] _refusedAfter;
    private readonly List<(int From, int To)[]> _rotations = [];
    private readonly List<(int Later, int Earlier)> _precedence = [];

    private Rotations(Ladders ladders, StrictLists lists)
    {
        (_first, _entries) = (lists.First, lists.Entries);
        _held = [.. Enumerable.Repeat(None, ladders.Holders.Count)];
        _next = lists.First[..ladders.Market.LeftCount];
        _latest = [.. _next.Select(_ => None)];
        _refusedAfter = [.. Enumerable.Repeat(None, ladders.Market.PairCount)];
    }

    /// <summary>The heaviest matching that is stable for the lists, and a rigorous bound on the weight of any that is.</summary>
    public static (int[] Pairs, double Bound) Solve(Ladders ladders, StrictLists lists, double[] weights, Deadline deadline)
    {
        Rotations rotations = new(ladders, lists);
        rotations.Propose(deadline);
        int[] first = rotations._held[..ladders.Market.LeftCount];
        rotations.FindAll(deadline);
        return rotations.Best(first, weights, deadline);
    }

    private void Propose(Deadline deadline)
    {
        for (int first = 0; first < _next.Length; first++)
        {
            deadline.ThrowIfPassed();
            for (int left = first; left != None && NextWilling(left) is int entry and not None;)
            {
                int refused = RivalAt(entry);
                Hold(entry);
                if ((left = refused) != None)
                {
                    _held[left] = None;
                }
            }
        }
    }

    /// <summary>
    /// Follows each left agent to the one whose partner it would take next. A cycle is a rotation, and a dead end is final.
    /// </summary>
    private void FindAll(Deadline deadline)
    {
        bool[] isFinal = [.. _next.Select((_, left) => _held[left] == None)];
        int[] places = [.. _next.Select(_ => None)];
        List<int> path = [];
        for (int start = 0; start < _next.Length; start += isFinal[start] ? 1 : 0)
        {
            deadline.ThrowIfPassed();
            for (int left = start; !isFinal[start]; left = path.Count > 0 ? Following(path[^1]) : start)
            {
                if (left == None || isFinal[left])
                {
                    path.ForEach(member => isFinal[member] = true);
                    path.Clear();
                }
                else if (places[left] is int place and not None)
                {
                    List<int> cycle = path[place..];
                    path.RemoveRange(place, cycle.Count);
                    cycle.ForEach(member => places[member] = None);
                    Rotate(cycle);
                }
                else
                {
                    places[left] = path.Count;
                    path.Add(left);
                }
            }
        }

        int Following(int left) => NextWilling(left) is int entry and not None ? RivalAt(entry) : None;
    }

    private void Rotate(List<int> cycle)
    {
        int number = _rotations.Count;
        (int From, int To)[] steps = [.. cycle.Select(left => (_held[left], _next[left]))];
        HashSet<int> earlier = [.. cycle.Select(left => _latest[left])];
        foreach ((int from, int to) in steps)
        {
            // A left agent passes over a right agent only once that one has a partner whom it prefers.
            for (int passed = from + 1; passed < to; passed++)
            {
                earlier.Add(_refusedAfter[_entries[passed].Pair]);
            }
        }

        foreach ((_, int to) in steps)
        {
            int taken = _entries[to].Twin;
            for (int passed = taken + 1; passed < _held[_entries[taken].Agent]; passed++)
            {
                _refusedAfter[_entries[passed].Pair] = number;
            }

            Hold(to);
            _latest[_entries[to].Agent] = number;
        }

        _rotations.Add(steps);
        _precedence.AddRange(earlier.Where(other => other != None).Order().Select(other => (number, other)));
    }

    /// <summary>
    /// The closure is found exactly, for weights that are rounded up to a unit in which their sum fits 60 bits.
    /// </summary>
    private (int[] Pairs, double Bound) Best(int[] held, double[] weights, Deadline deadline)
    {
        IEnumerable<int> later = _rotations.SelectMany(steps => steps).Select(step => step.To);
        double total = held.Where(entry => entry != None).Concat(later).Sum(entry => weights[_entries[entry].Pair]);
        double unit = Math.ScaleB(1, Math.ILogB(Math.Max(1e-100, total)) - 59);
        long[] gains = [.. _rotations.Select(steps => steps.Sum(step => UnitsOf(step.To) - UnitsOf(step.From)))];
        foreach ((_, int to) in Closure.Heaviest(gains, _precedence, deadline).SelectMany(rotation => _rotations[rotation]))
        {
            held[_entries[to].Agent] = to;
        }

        int[] entries = [.. held.Where(entry => entry != None)];
        double bound = Outward.Above(entries.Sum(UnitsOf)) * unit;
        return (Array.ConvertAll(entries, entry => _entries[entry].Pair), bound);

        long UnitsOf(int entry) => (long)Math.Ceiling(weights[_entries[entry].Pair] / unit);
    }

    /// <summary>A left agent's best entry, below any that it has held, whose right agent would take it now.</summary>
    private int NextWilling(int left)
    {
        for (; _next[left] < _first[left + 1]; _next[left]++)
        {
            int offered = _entries[_next[left]].Twin;
            int held = _held[_entries[offered].Agent];
            if (held == None || offered < held)
            {
                return _next[left];
            }
        }

        return None;
    }

    /// <summary>The left agent who holds the right agent of a left agent's entry.</summary>
    private int RivalAt(int entry) =>
        _held[_entries[_entries[entry].Twin].Agent] is int held and not None ? _entries[_entries[held].Twin].Agent : None;

    private void Hold(int entry)
    {
        _held[_entries[entry].Agent] = entry;
        _held[_entries[_entries[entry].Twin].Agent] = _entries[entry].Twin;
    }
}
