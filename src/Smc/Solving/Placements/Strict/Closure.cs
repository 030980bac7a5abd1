namespace Smc.Solving.Placements.Strict;

/// <summary>
/// The heaviest set of items that holds, with each item, all that must precede it. Gains flow along the precedences to cancel
/// losses, by Dinic's algorithm in whole numbers. The set is what can still be reached from a gain that is left over.
/// </summary>
internal sealed class Closure
{
    private readonly long[] _balances;
    private readonly int[] _first;
    private readonly int[] _steps;

    // Step 2i follows precedence i, without limit. Step 2i + 1 takes back its flow.
    private readonly int[] _heads;
    private readonly long[] _flows;
    private readonly int[] _depths;

    private Closure(long[] gains, List<(int Later, int Earlier)> precedence)
    {
        (_balances, _flows, _depths) = ([.. gains], new long[precedence.Count], new int[gains.Length]);
        _heads = [.. precedence.SelectMany(order => (int[])[order.Earlier, order.Later])];
        _steps = [.. Enumerable.Range(0, _heads.Length).OrderBy(step => _heads[step ^ 1])];
        _first = new int[gains.Length + 1];
        Array.ForEach(_heads, item => _first[item + 1]++);
        for (int item = 0; item < gains.Length; item++)
        {
            _first[item + 1] += _first[item];
        }
    }

    /// <summary>The items of the set, in rising order.</summary>
    public static IEnumerable<int> Heaviest(long[] gains, List<(int Later, int Earlier)> precedence, Deadline deadline)
    {
        Closure closure = new(gains, precedence);
        while (closure.ReachesLoss())
        {
            int[] next = [.. closure._first];
            for (int item = 0; item < gains.Length; item++)
            {
                deadline.ThrowIfPassed();
                closure.Spend(item, next);
            }
        }

        return Enumerable.Range(0, gains.Length).Where(item => closure._depths[item] >= 0);
    }

    /// <summary>Finds each item's distance from the gains, and returns whether a loss is among those reached.</summary>
    private bool ReachesLoss()
    {
        Array.Fill(_depths, -1);
        List<int> reached = [.. Enumerable.Range(0, _depths.Length).Where(item => _balances[item] > 0)];
        reached.ForEach(item => _depths[item] = 0);
        for (int index = 0; index < reached.Count; index++)
        {
            int item = reached[index];
            foreach (int step in _steps.AsSpan(_first[item].._first[item + 1]))
            {
                if (RoomOf(step) > 0 && _depths[_heads[step]] < 0)
                {
                    _depths[_heads[step]] = _depths[item] + 1;
                    reached.Add(_heads[step]);
                }
            }
        }

        return reached.Exists(item => _balances[item] < 0);
    }

    /// <summary>
    /// Sends an item's gain to losses along shortest paths. <paramref name="next"/> is each item's first untried step.
    /// </summary>
    private void Spend(int source, int[] next)
    {
        List<int> path = [];
        for (int item = source; _balances[source] > 0; item = path.Count > 0 ? _heads[path[^1]] : source)
        {
            if (_balances[item] < 0)
            {
                long amount = Math.Min(Math.Min(_balances[source], -_balances[item]), path.Min(RoomOf));
                path.ForEach(step => _flows[step / 2] += step % 2 == 0 ? amount : -amount);
                _balances[source] -= amount;
                _balances[item] += amount;
                path.Clear();
            }
            else if (next[item] < _first[item + 1])
            {
                int step = _steps[next[item]];
                if (RoomOf(step) > 0 && _depths[_heads[step]] == _depths[item] + 1)
                {
                    path.Add(step);
                }
                else
                {
                    next[item]++;
                }
            }
            else if (path.Count > 0)
            {
                next[_heads[path[^1] ^ 1]]++;
                path.RemoveAt(path.Count - 1);
            }
            else
            {
                return;
            }
        }
    }

    private long RoomOf(int step) => step % 2 == 0 ? long.MaxValue : _flows[step / 2];
}
