using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving;

/// <summary>
/// Searches a market's connected parts separately, because one tree for them all would be the product of their trees.
/// Every part first gets a bound, and then a full round. After that a round goes to the part that has the most to gain
/// for the work that it has had. The search ends as soon as the whole market is within the gap.
/// </summary>
internal sealed class PartSearch
{
    // Each unfinished search may hold native solvers. The others wait their turn, and keep only their incumbents.
    private const int MostOpenSearches = 512;
    private const int OpeningRounds = 2;

    // Putting the parts together verifies the whole market, so it gets at most one part in this many of the time.
    private const int PublishingShare = 5;

    private readonly Problem _problem;
    private readonly Incumbent _whole;
    private readonly SearchFactory _start;
    private readonly List<Part> _parts = [];
    private readonly object _gate = new();
    private TimeSpan _nextPublication = TimeSpan.MaxValue;
    private long _publications;

    private PartSearch(Problem problem, Incumbent whole, SearchFactory start) =>
        (_problem, _whole, _start) = (problem, whole, start);

    /// <summary>Runs a kind of search to its end, a part at a time if the question separates.</summary>
    public static void Run(Problem problem, Incumbent incumbent, SearchFactory start)
    {
        Market market = problem.Market;
        int[] labels = problem.Question.Separates ? Submarket.Components(market) : new int[market.AgentCount];
        HashSet<int> withPairs = [.. Enumerable.Range(0, market.LeftCount)
            .Where(left => market.FirstPair[left + 1] > market.FirstPair[left])
            .Select(left => labels[left])];
        if (withPairs.Count > 1)
        {
            PartSearch parts = new(problem, incumbent, start);
            parts.Divide(labels, withPairs);
            parts.TakeTurns();
            return;
        }

        using ISearch search = start(problem, incumbent);
        while (!incumbent.IsProven && search.Advance())
        {
            problem.Deadline.ThrowIfPassed();
        }
    }

    private void Divide(int[] labels, HashSet<int> withPairs)
    {
        using Counters.Phase timing = _problem.Counters.Time("dividing into parts");
        ILookup<int, PairWeight> weights = _whole.Current.Check.Weights.Entries.ToLookup(entry => labels[entry.Left]);
        IEnumerable<int> agents = Enumerable.Range(0, labels.Length).Where(agent => withPairs.Contains(labels[agent]));
        foreach (IGrouping<int, int> members in agents.GroupBy(agent => labels[agent]))
        {
            _problem.Deadline.ThrowIfPassed();
            Submarket submarket = new(_problem.Market, [.. members]);
            StabilityCheck first = new(submarket.Market, new Weights(weights[members.Key].Select(submarket.FromWhole)));
            Problem problem = _problem.For(_problem.Question.Within(submarket, first));
            Incumbent incumbent =
                new(problem, first, FirstBound.Of(problem.Question.Objective, problem.Market), _ => PublishIfDue());
            _parts.Add(new Part(_parts.Count, submarket, problem, incumbent));
        }

        _nextPublication = TimeSpan.Zero;
    }

    private void TakeTurns()
    {
        PriorityQueue<Part, (int, double, int)> turns =
            new(_parts.Where(part => !part.Incumbent.IsProven).Select(part => (part, part.Priority)));
        Queue<Part> waiting = [];
        double slack = _parts.Sum(part => part.Slack);
        try
        {
            for (int open = 0; turns.TryDequeue(out Part? part, out _);)
            {
                _problem.Deadline.ThrowIfPassed();
                slack -= part.Slack;
                open -= part.IsOpen ? 1 : 0;
                bool goesOn = part.Advance(_start);
                slack += part.Slack;
                if (slack >= 0 && Publish())
                {
                    return;
                }

                if (goesOn && part.IsOpen && open == MostOpenSearches)
                {
                    part.Close();
                    waiting.Enqueue(part);
                }
                else if ((goesOn ? part : NextAfter(part)) is { } next)
                {
                    open += next.IsOpen ? 1 : 0;
                    turns.Enqueue(next, next.Priority);
                }
            }
        }
        finally
        {
            _parts.ForEach(part => part.Close());
            Publish();
        }

        Part? NextAfter(Part finished)
        {
            finished.Close();
            return finished.IsOpen && waiting.TryDequeue(out Part? next) ? next : null;
        }
    }

    private void PublishIfDue()
    {
        if (_problem.Deadline.Elapsed >= _nextPublication)
        {
            Publish();
        }
    }

    /// <summary>Puts the parts together, and returns whether the whole is within the gap.</summary>
    private bool Publish()
    {
        lock (_gate)
        {
            TimeSpan start = _problem.Deadline.Elapsed;
            BoundedMatching[] states = [.. _parts.Select(part => part.Incumbent.Current)];
            Weights weights =
                new(_parts.SelectMany(part => states[part.Number].Check.Weights.Entries.Select(part.Submarket.ToWhole)));

            // Each has an earlier turn than the one before, so the last stands however many came between.
            _whole.Offer(new StabilityCheck(_problem.Market, weights), turn: -++_publications);
            Rational bound = states.Aggregate(Rational.Zero, (sum, state) => sum + state.Bound);
            _whole.TightenExactly(bound, states.Max(state => state.Kind));
            _nextPublication = start + (PublishingShare * (_problem.Deadline.Elapsed - start));
            return _whole.IsProven;
        }
    }

    private sealed class Part(int number, Submarket submarket, Problem problem, Incumbent incumbent)
    {
        private Rational _baseline = incumbent.Current.Value;
        private ISearch? _search;
        private int _rounds;

        public int Number => number;

        public Submarket Submarket => submarket;

        public Incumbent Incumbent => incumbent;

        /// <summary>Whether it has had its opening rounds.</summary>
        public bool IsOpen => _rounds >= OpeningRounds;

        /// <summary>
        /// How far its bound could rise and still be within the gap.
        /// The whole is within it when these add up to 0 or more.
        /// </summary>
        public double Slack =>
            (incumbent.Estimate * (1 + Math.Max(problem.RelativeGap, Tolerances.LeastGap))) - incumbent.Current.UpperBound;

        /// <summary>The lowest goes first. In the opening rounds that is the smallest of those that have gained nothing.</summary>
        public (int, double, int) Priority => IsOpen
            ? (OpeningRounds, Slack / ((double)_rounds * problem.Market.AgentCount), number)
            : (_rounds, incumbent.Current.Value > _baseline ? problem.Market.PairCount : -1.0 / problem.Market.PairCount, number);

        public bool Advance(SearchFactory start)
        {
            _rounds++;
            bool goesOn = (_search ??= start(problem, incumbent)).Advance();
            if (_rounds == 1 && !incumbent.IsProven)
            {
                OfferGaleShapley();
            }

            return goesOn && !incumbent.IsProven;
        }

        public void Close()
        {
            _search?.Dispose();
            _search = null;
        }

        /// <summary>The side whose proposals are better for the whole market may be worse for this part.</summary>
        private void OfferGaleShapley()
        {
            foreach (MarketSide side in (ReadOnlySpan<MarketSide>)[MarketSide.Left, MarketSide.Right])
            {
                int[] pairs = GaleShapley.Match(problem.Market, side, TieBreak.FirstListed, problem.Deadline);
                _baseline = Rational.Max(_baseline, incumbent.Offer(Weights.OfPairs(problem.Market, pairs))?.Value ?? 0);
            }
        }
    }
}
