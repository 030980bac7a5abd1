using Smc.Algorithms;
using Smc.Certification;
using Smc.Core;
using Smc.Solving;

namespace Smc.Exact;

/// <summary>
/// Searches a market's connected parts separately, because one tree for them all would be the product of their trees.
/// A part in which the maximum-welfare matching is stable needs no search. The others take turns, a round at a time.
/// </summary>
internal sealed class ComponentSearch(Problem problem, Incumbent incumbent)
{
    // Each unfinished search holds native solvers.
    private const int MostSearchesAtOnce = 64;

    private readonly Market _market = problem.Market;
    private readonly List<(Component Component, Incumbent Incumbent)> _parts = [];
    private readonly object _gate = new();
    private StabilityCheck? _settled;
    private TimeSpan _nextPublication = TimeSpan.MaxValue;
    private long _publications;

    public void Run()
    {
        Assignment assignment = Assignment.MaxWelfare(_market, problem.Deadline);
        StabilityCheck best = new(_market, Weights.OfPairs(_market, assignment.Pairs));
        incumbent.Tighten(assignment.Bound);
        incumbent.Offer(best, turn: 0);
        if (incumbent.IsProven)
        {
            return;
        }

        int[] labels = Component.Labels(_market);
        if (best.Weights.Entries.DistinctBy(entry => labels[entry.Left]).Count() == 1)
        {
            TakeTurns([new BranchAndBound(problem, incumbent, assignment.Prices)]);
            return;
        }

        Divide(labels, best);
        try
        {
            TakeTurns(_parts.Select(part => new BranchAndBound(
                problem.For(part.Component.Market), part.Incumbent, Array.ConvertAll(part.Component.Agents, agent => assignment.Prices[agent]))));
        }
        finally
        {
            Publish();
        }
    }

    private static void TakeTurns(IEnumerable<BranchAndBound> searches)
    {
        Queue<BranchAndBound> active = [];
        try
        {
            foreach (BranchAndBound search in searches)
            {
                active.Enqueue(search);
                RunUntilFewerThan(MostSearchesAtOnce);
            }

            RunUntilFewerThan(1);
        }
        finally
        {
            active.ToList().ForEach(search => search.Dispose());
        }

        void RunUntilFewerThan(int count)
        {
            while (active.Count >= count)
            {
                if (active.Peek().Advance())
                {
                    active.Enqueue(active.Dequeue());
                }
                else
                {
                    active.Dequeue().Dispose();
                }
            }
        }
    }

    private void Divide(int[] labels, StabilityCheck best)
    {
        HashSet<int> unstable = [.. best.BlockingPairs(problem.Epsilon).Select(pair => labels[_market.RightAgentOf(pair)])];
        ILookup<int, PairWeight> stable = incumbent.Current.Check.Weights.Entries.ToLookup(entry => labels[entry.Left]);
        ILookup<int, PairWeight> richest = best.Weights.Entries.ToLookup(entry => labels[entry.Left]);
        _settled = new StabilityCheck(_market, new Weights(best.Weights.Entries.Where(entry => !unstable.Contains(labels[entry.Left]))));
        foreach (IGrouping<int, int> agents in Enumerable.Range(0, labels.Length).GroupBy(agent => labels[agent]).OrderBy(agents => agents.Count()))
        {
            problem.Deadline.ThrowIfPassed();
            if (unstable.Contains(agents.Key))
            {
                Component component = Component.Of(_market, agents);

                // The gap is a little smaller so that rounding cannot leave the parts' sum outside the whole's.
                Incumbent part = new(component.Market, problem.Epsilon, SeatRule.Average, 0.999 * problem.RelativeGap, _ => PublishIfDue());
                part.Offer(new Weights(stable[agents.Key].Select(component.FromWhole)));
                part.Tighten(new StabilityCheck(component.Market, new Weights(richest[agents.Key].Select(component.FromWhole))).Welfare.ToDouble());
                _parts.Add((component, part));
            }
        }

        Publish();
    }

    private void PublishIfDue()
    {
        if (problem.Deadline.Elapsed >= _nextPublication)
        {
            Publish();
        }
    }

    /// <summary>Puts the parts together. That verifies the whole market, so it gets at most a fifth of the time.</summary>
    private void Publish()
    {
        lock (_gate)
        {
            TimeSpan start = problem.Deadline.Elapsed;
            Weights whole = new(_parts
                .SelectMany(part => part.Incumbent.Current.Check.Weights.Entries.Select(part.Component.ToWhole))
                .Concat(_settled!.Weights.Entries));

            // Each has an earlier turn than the one before, so the last stands however many came between.
            incumbent.Offer(new StabilityCheck(_market, whole), turn: -++_publications);
            incumbent.Tighten(_settled.Welfare.ToDouble() + _parts.Sum(part => part.Incumbent.Current.Bound));
            _nextPublication = start + (5 * (problem.Deadline.Elapsed - start));
        }
    }
}
