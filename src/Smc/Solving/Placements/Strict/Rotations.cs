using System.Diagnostics;

namespace Smc.Solving.Placements.Strict;

/// <summary>Finds the heaviest stable matching when preferences are strict and every agent has one seat.</summary>
/// <remarks>
/// <para>
/// In a stable matching, let each left agent point to the partner of the next right agent on its list who would rather have it.
/// A cycle of these pointers is a <em>rotation</em>. To <em>eliminate</em> it is to move each of its left agents down to that
/// next right agent, and the result is stable again. Some rotations appear only after others have been eliminated. The stable
/// matchings are exactly those that are reached from the left side's best one by eliminating a set of rotations that includes
/// everything that precedes a member. The best set is therefore a <see cref="MaximumClosure"/>.
/// </para>
/// <para>
/// Left agents only ever move down their lists and right agents up, so finding all rotations takes about one pass over the
/// lists. The method is from Irving, Leather and Gusfield, "An Efficient Algorithm for the 'Optimal' Stable Marriage" (1987).
/// </para>
/// </remarks>
internal sealed class Rotations
{
    private const int None = -1;

    // An entry is named by its index in the strict lists, so of two entries on one list the smaller is the better.
    private readonly int[] _first;
    private readonly StrictEntry[] _entries;

    // Each agent's entry in the present matching.
    private readonly int[] _held;

    // For each left agent, the entry from which it looks for its next partner.
    private readonly int[] _next;

    // For each left agent, the latest rotation that moved it.
    private readonly int[] _latestRotation;

    // For each pair, the rotation that moved its right agent from below the pair to above it.
    private readonly int[] _refusedAfter;

    // Each rotation, as the entries that its left agents leave and take.
    private readonly List<(int From, int To)[]> _rotations = [];
    private readonly List<(int Later, int Earlier)> _precedences = [];

    private Rotations(PreferenceLists lists, StrictLists strict)
    {
        _first = strict.First;
        _entries = strict.Entries;
        _held = [.. Enumerable.Repeat(None, lists.Holders.Count)];
        _next = strict.First[..lists.Market.LeftCount];
        _latestRotation = [.. Enumerable.Repeat(None, LeftCount)];
        _refusedAfter = [.. Enumerable.Repeat(None, lists.Market.PairCount)];
    }

    private int LeftCount => _next.Length;

    /// <summary>The heaviest matching that is stable for the strict lists, and a rigorous bound on any such matching.</summary>
    public static (int[] Pairs, double Bound) Solve(
        PreferenceLists lists, StrictLists strict, double[] weights, Deadline deadline)
    {
        Rotations rotations = new(lists, strict);
        rotations.RunGaleShapley(deadline);
        int[] leftOptimal = rotations._held[..rotations.LeftCount];
        rotations.EliminateAll(deadline);
        return rotations.ApplyBestClosure(leftOptimal, weights, deadline);
    }

    /// <summary>Finds the left side's best stable matching.</summary>
    private void RunGaleShapley(Deadline deadline)
    {
        for (int newcomer = 0; newcomer < LeftCount; newcomer++)
        {
            deadline.ThrowIfPassed();
            int proposer = newcomer;
            while (proposer != None)
            {
                int entry = AdvanceToWilling(proposer);
                if (entry == None)
                {
                    break;
                }

                int displaced = RivalAt(entry);
                Hold(entry);
                if (displaced != None)
                {
                    _held[displaced] = None;
                }

                proposer = displaced;
            }
        }
    }

    /// <summary>
    /// Follows the pointers from each left agent, and eliminates each cycle that it meets. An agent whose pointers lead to a dead
    /// end is in no further rotation, so its partner is final.
    /// </summary>
    private void EliminateAll(Deadline deadline)
    {
        bool[] isFinal = [.. Enumerable.Range(0, LeftCount).Select(left => _held[left] == None)];
        int[] positionsOnPath = [.. Enumerable.Repeat(None, LeftCount)];
        List<int> path = [];
        for (int start = 0; start < LeftCount; start++)
        {
            deadline.ThrowIfPassed();
            while (!isFinal[start])
            {
                int left = path.Count > 0 ? FollowPointer(path[^1]) : start;
                if (left == None || isFinal[left])
                {
                    foreach (int member in path)
                    {
                        isFinal[member] = true;
                    }

                    path.Clear();
                }
                else if (positionsOnPath[left] != None)
                {
                    List<int> cycle = path[positionsOnPath[left]..];
                    path.RemoveRange(positionsOnPath[left], cycle.Count);
                    foreach (int member in cycle)
                    {
                        positionsOnPath[member] = None;
                    }

                    Eliminate(cycle);
                }
                else
                {
                    positionsOnPath[left] = path.Count;
                    path.Add(left);
                }
            }
        }

        int FollowPointer(int left)
        {
            int entry = AdvanceToWilling(left);
            return entry == None ? None : RivalAt(entry);
        }
    }

    /// <summary>Eliminates the rotation of these left agents, and records it with the rotations that must precede it.</summary>
    private void Eliminate(List<int> cycle)
    {
        int rotation = _rotations.Count;
        (int From, int To)[] steps = [.. cycle.Select(left => (_held[left], _next[left]))];

        // Each left agent must first have reached its present partner.
        HashSet<int> earlier = [.. cycle.Select(left => _latestRotation[left])];
        foreach ((int from, int to) in steps)
        {
            Debug.Assert(from < to, "A rotation moves each of its left agents down its list.");

            // A left agent can pass over a right agent only once that one has a partner whom it prefers.
            for (int passed = from + 1; passed < to; passed++)
            {
                earlier.Add(_refusedAfter[_entries[passed].Pair]);
            }
        }

        foreach ((_, int to) in steps)
        {
            // From now on the right agent refuses everyone between its new partner and its old one.
            int taken = _entries[to].Twin;
            for (int passed = taken + 1; passed < _held[_entries[taken].Agent]; passed++)
            {
                _refusedAfter[_entries[passed].Pair] = rotation;
            }

            Hold(to);
            _latestRotation[_entries[to].Agent] = rotation;
        }

        _rotations.Add(steps);
        _precedences.AddRange(earlier.Where(other => other != None).Order().Select(other => (rotation, other)));
    }

    /// <summary>Eliminates the best set of rotations from the left side's best matching, which it overwrites.</summary>
    /// <remarks>
    /// The weights are rounded up to multiples of a power of 2 in which their sum fits 60 bits. The closure is exact for the
    /// rounded weights, so its rounded weight is a bound on the true weight of every stable matching.
    /// </remarks>
    private (int[] Pairs, double Bound) ApplyBestClosure(int[] held, double[] weights, Deadline deadline)
    {
        IEnumerable<int> later = _rotations.SelectMany(steps => steps).Select(step => step.To);
        double total = held.Where(entry => entry != None).Concat(later).Sum(entry => weights[_entries[entry].Pair]);
        double unit = Math.ScaleB(1, Math.ILogB(Math.Max(1e-100, total)) - 59);
        long[] changes = [.. _rotations.Select(steps => steps.Sum(step => UnitsOf(step.To) - UnitsOf(step.From)))];

        // The rotations are numbered in an order in which they can be eliminated.
        foreach ((_, int to) in MaximumClosure.Find(changes, _precedences, deadline).SelectMany(rotation => _rotations[rotation]))
        {
            held[_entries[to].Agent] = to;
        }

        int[] entries = [.. held.Where(entry => entry != None)];
        double bound = Outward.Above(entries.Sum(UnitsOf)) * unit;
        return (Array.ConvertAll(entries, entry => _entries[entry].Pair), bound);

        long UnitsOf(int entry) => (long)Math.Ceiling(weights[_entries[entry].Pair] / unit);
    }

    /// <summary>
    /// Moves a left agent's search down its list to the first right agent who would take it now. Returns that entry, or None.
    /// </summary>
    private int AdvanceToWilling(int left)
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

    /// <summary>The present partner of the right agent that a left agent's entry names, or None.</summary>
    private int RivalAt(int entry)
    {
        int right = _entries[_entries[entry].Twin].Agent;
        return _held[right] == None ? None : _entries[_entries[_held[right]].Twin].Agent;
    }

    /// <summary>Makes the two agents of an entry's pair each other's partners.</summary>
    private void Hold(int entry)
    {
        int twin = _entries[entry].Twin;
        _held[_entries[entry].Agent] = entry;
        _held[_entries[twin].Agent] = twin;
    }
}
