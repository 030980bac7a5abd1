namespace Smc.Solving.Placements.Strict;

/// <summary>
/// The best stable matching with strict preferences and single seats, in polynomial time. Every stable matching is the left
/// side's best after some <em>rotations</em>, in each of which a cycle of left agents step down. Some must precede others, so
/// the best set is a heaviest closure.
/// </summary>
internal sealed class Rotations
{
    private const int None = -1;

    private readonly Ladders _ladders;
    private readonly Rung[] _rungs;
    private readonly Domain _domain;

    // Each agent's rung in the present matching, and for each left agent the rung from which it looks for its next partner.
    private readonly int[] _held;
    private readonly int[] _next;

    // The latest rotation of each left agent, and for each pair the one after which its right agent would refuse it.
    private readonly int[] _latest;
    private readonly int[] _refusedAfter;
    private readonly List<(int From, int To)[]> _rotations = [];
    private readonly List<(int Later, int Earlier)> _precedence = [];

    private Rotations(Ladders ladders, Domain domain)
    {
        (_ladders, _rungs, _domain) = (ladders, ladders.Rungs, domain);
        _held = [.. Enumerable.Repeat(None, ladders.Holders.Count)];
        _next = ladders.First[..ladders.Market.LeftCount];
        _latest = [.. _next.Select(_ => None)];
        _refusedAfter = [.. Enumerable.Repeat(None, ladders.Market.PairCount)];
    }

    /// <summary>
    /// The best stable matching among a domain's possible pairs, and a rigorous bound, or null if they have ties or seats. Every
    /// answer is such a matching. The floors are not heeded.
    /// </summary>
    public static (int[] Pairs, double Bound)? Solve(Target target, Domain domain, Deadline deadline)
    {
        Ladders ladders = target.Ladders;
        if (ladders.Market.Terms.Groups is not null || !Enumerable.Range(0, ladders.Holders.Count).All(IsStrict))
        {
            return null;
        }

        Rotations rotations = new(ladders, domain);
        rotations.Propose(deadline);
        int[] first = rotations._held[..ladders.Market.LeftCount];
        rotations.FindAll(deadline);
        return rotations.Best(first, target, deadline);

        bool IsStrict(int holder)
        {
            for (int index = ladders.First[holder], above = None; index < ladders.First[holder + 1]; index++)
            {
                ref readonly Rung rung = ref ladders.Rungs[index];
                if (domain.StateOf(rung.Pair) == PairState.Excluded)
                {
                    continue;
                }

                // The agent must be willing to leave each pair, and an idle seat, for the one above it.
                if (rung.Level == 0 || rung.Need == 0 || (above != None && ladders.Rungs[above].Need <= rung.Level))
                {
                    return false;
                }

                above = index;
            }

            return ladders.Holders.Seats[holder] == 1;
        }
    }

    private void Propose(Deadline deadline)
    {
        for (int first = 0; first < _next.Length; first++)
        {
            deadline.ThrowIfPassed();
            for (int left = first; left != None && NextWilling(left) is int rung and not None;)
            {
                int refused = RivalAt(rung);
                Hold(rung);
                if ((left = refused) != None)
                {
                    _held[left] = None;
                }
            }
        }
    }

    /// <summary>Follows each left agent to the one whose partner it would take next. A cycle is a rotation, and a dead end is final.</summary>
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

        int Following(int left) => NextWilling(left) is int rung and not None ? RivalAt(rung) : None;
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
                earlier.Add(_refusedAfter[_rungs[passed].Pair]);
            }
        }

        foreach ((_, int to) in steps)
        {
            int taken = _rungs[to].Next;
            for (int passed = taken + 1; passed < _held[_rungs[taken].Holder]; passed++)
            {
                _refusedAfter[_rungs[passed].Pair] = IsPossible(passed) ? number : None;
            }

            Hold(to);
            _latest[_rungs[to].Holder] = number;
        }

        _rotations.Add(steps);
        _precedence.AddRange(earlier.Where(other => other != None).Order().Select(other => (number, other)));
    }

    /// <summary>The closure is found exactly, for weights that are rounded up to a unit in which their sum fits 60 bits.</summary>
    private (int[] Pairs, double Bound) Best(int[] held, Target target, Deadline deadline)
    {
        IEnumerable<int> stable = held.Where(rung => rung != None).Concat(_rotations.SelectMany(steps => steps).Select(step => step.To));
        double unit = Math.ScaleB(1, Math.ILogB(Math.Max(1e-100, stable.Sum(rung => target.Weights[_rungs[rung].Pair]))) - 59);
        long[] gains = [.. _rotations.Select(steps => steps.Sum(step => UnitsOf(step.To) - UnitsOf(step.From)))];
        foreach ((_, int to) in Closure.Heaviest(gains, _precedence, deadline).SelectMany(rotation => _rotations[rotation]))
        {
            held[_rungs[to].Holder] = to;
        }

        // Every stable matching seats the same agents, so all meet the same minimums.
        int[] rungs = [.. held.Where(rung => rung != None)];
        int minimumsMet = rungs.Sum(rung => MinimumAt(rung) + MinimumAt(_rungs[rung].Next));
        double bound = Outward.Sum(Outward.Above(rungs.Sum(UnitsOf)) * unit, target.PerMinimum * minimumsMet);
        return (Array.ConvertAll(rungs, rung => _rungs[rung].Pair), bound);

        long UnitsOf(int rung) => (long)Math.Ceiling(target.Weights[_rungs[rung].Pair] / unit);

        int MinimumAt(int rung) => _ladders.Holders.Minimums[_rungs[rung].Holder];
    }

    /// <summary>A left agent's best rung, below any that it has held, whose right agent would take it now.</summary>
    private int NextWilling(int left)
    {
        for (; _next[left] < _ladders.First[left + 1]; _next[left]++)
        {
            int offered = _rungs[_next[left]].Next;
            int held = _held[_rungs[offered].Holder];
            if (IsPossible(offered) && (held == None || offered < held))
            {
                return _next[left];
            }
        }

        return None;
    }

    /// <summary>The left agent who holds the right agent of a left agent's rung.</summary>
    private int RivalAt(int rung) => _held[_rungs[_rungs[rung].Next].Holder] is int held and not None ? _rungs[_rungs[held].Next].Holder : None;

    private bool IsPossible(int rung) => _domain.StateOf(_rungs[rung].Pair) != PairState.Excluded;

    private void Hold(int rung)
    {
        _held[_rungs[rung].Holder] = rung;
        _held[_rungs[_rungs[rung].Next].Holder] = _rungs[rung].Next;
    }
}
