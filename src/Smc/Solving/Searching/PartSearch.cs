using System.Diagnostics;
using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving;

/// <summary>
/// Runs a search on each connected part of a market separately, because one tree for all the parts would be as large as the
/// product of their trees. The parts take turns, a round at a time.
/// </summary>
/// <remarks>
/// <para>
/// Every part has two rounds before any has a third. The first gives it a bound, and the second a chance to improve its answer.
/// After that, each round goes to the part with the largest gap for the work that it has had. The search ends as soon as the
/// entire market is within the allowed gap, even if some parts are not.
/// </para>
/// <para>
/// Invariant. Each part has an incumbent of its own. The union of their answers is an answer for the entire market, and the sum
/// of their bounds is a bound for it. <see cref="Question.Separates"/> says for which questions that holds.
/// </para>
/// </remarks>
internal sealed class PartSearch
{
    // A search is active from the end of its first rounds until it finishes, and may hold native solvers all that time. Parts
    // beyond this number wait for an active one to finish, and meanwhile keep only their incumbents.
    private const int MostActiveSearches = 512;
    private const int FirstRounds = 2;

    // Putting the parts together means verifying the entire market. If that took a time t, an improvement of a part sets it off
    // again only once this many times t have passed since it began.
    private const int PublishingInterval = 5;

    private readonly Problem _problem;
    private readonly Incumbent _entire;
    private readonly SearchFactory _start;
    private readonly List<Part> _parts = [];
    private readonly object _gate = new();
    private TimeSpan _nextPublication = TimeSpan.MaxValue;
    private long _publications;

    private PartSearch(Problem problem, Incumbent entire, SearchFactory start)
    {
        _problem = problem;
        _entire = entire;
        _start = start;
    }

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

    /// <summary>Makes a part of each component that has a pair. It starts from its share of the present answer.</summary>
    private void Divide(int[] labels, HashSet<int> withPairs)
    {
        using Counters.Phase timing = _problem.Counters.Time("dividing into parts");
        ILookup<int, PairWeight> weights = _entire.Current.Check.Weights.Entries.ToLookup(entry => labels[entry.Left]);
        IEnumerable<int> agents = Enumerable.Range(0, labels.Length).Where(agent => withPairs.Contains(labels[agent]));
        foreach (IGrouping<int, int> members in agents.GroupBy(agent => labels[agent]))
        {
            _problem.Deadline.ThrowIfPassed();
            Submarket submarket = new(_problem.Market, [.. members]);
            StabilityCheck first = new(submarket.Market, new Weights(weights[members.Key].Select(submarket.FromParent)));
            Problem problem = _problem.For(_problem.Question.Within(submarket, first));
            Incumbent incumbent =
                new(problem, first, FirstBound.Of(problem.Question.Objective, problem.Market), _ => PublishIfDue());
            _parts.Add(new Part(_parts.Count, submarket, problem, incumbent));
        }

        _nextPublication = TimeSpan.Zero;
    }

    private void TakeTurns()
    {
        PriorityQueue<Part, (int, double, int)> queue =
            new(_parts.Where(part => !part.Incumbent.IsProven).Select(part => (part, part.Priority)));
        Queue<Part> waiting = [];
        double slack = _parts.Sum(part => part.Slack);
        int active = 0;
        try
        {
            while (queue.TryDequeue(out Part? part, out _))
            {
                _problem.Deadline.ThrowIfPassed();
                slack -= part.Slack;
                active -= part.IsPastFirstRounds ? 1 : 0;
                bool needsMore = part.Advance(_start);
                slack += part.Slack;
                if (slack >= 0)
                {
                    // The slack is only an estimate. The entire market's incumbent decides whether the gap is met.
                    bool isProven = Publish();
                    if (isProven)
                    {
                        return;
                    }
                }

                if (needsMore && part.IsPastFirstRounds && active == MostActiveSearches)
                {
                    part.DisposeSearch();
                    waiting.Enqueue(part);
                }
                else if (needsMore)
                {
                    Enqueue(part);
                }
                else
                {
                    // A part that finishes within its first rounds was never active, so it leaves no room for another.
                    part.DisposeSearch();
                    if (active < MostActiveSearches && waiting.Count > 0)
                    {
                        Part resumed = waiting.Dequeue();
                        Enqueue(resumed);
                    }
                }
            }
        }
        finally
        {
            _parts.ForEach(part => part.DisposeSearch());
            Publish();
        }

        void Enqueue(Part part)
        {
            active += part.IsPastFirstRounds ? 1 : 0;
            Debug.Assert(active <= MostActiveSearches, "A part becomes active only if there is room for it.");
            queue.Enqueue(part, part.Priority);
        }
    }

    private void PublishIfDue()
    {
        if (_problem.Deadline.Elapsed >= _nextPublication)
        {
            Publish();
        }
    }

    /// <summary>Offers the union of the parts' answers and bounds, and returns whether that is within the gap.</summary>
    private bool Publish()
    {
        lock (_gate)
        {
            TimeSpan start = _problem.Deadline.Elapsed;
            BoundedMatching[] states = [.. _parts.Select(part => part.Incumbent.Current)];
            Weights weights =
                new(_parts.SelectMany(part => states[part.Number].Check.Weights.Entries.Select(part.Submarket.ToParent)));

            // Of two equal answers, the incumbent keeps the one with the earlier turn. The turns here count down, so the last
            // publication is kept, and the result does not depend on how many the clock allowed before it.
            _publications++;
            _entire.Offer(new StabilityCheck(_problem.Market, weights), turn: -_publications);
            Rational bound = states.Aggregate(Rational.Zero, (sum, state) => sum + state.Bound);
            _entire.TightenExactly(bound, states.Max(state => state.Kind));
            _nextPublication = start + (PublishingInterval * (_problem.Deadline.Elapsed - start));
            return _entire.IsProven;
        }
    }

    private sealed class Part(int number, Submarket submarket, Problem problem, Incumbent incumbent)
    {
        private Rational _galeShapleyValue = incumbent.Current.Value;
        private ISearch? _search;
        private int _rounds;

        public int Number => number;

        public Submarket Submarket => submarket;

        public Incumbent Incumbent => incumbent;

        public bool IsPastFirstRounds => _rounds >= FirstRounds;

        /// <summary>
        /// How far the part's bound is below the highest that the allowed gap permits. It is negative while the part is not
        /// proven. The entire market is within the gap when the slacks of its parts add up to 0 or more.
        /// </summary>
        public double Slack =>
            (incumbent.Estimate * (1 + Math.Max(problem.RelativeGap, Tolerances.LeastGap))) - incumbent.Current.UpperBound;

        /// <summary>
        /// The part with the lowest priority goes next. In the first rounds, the parts that have not yet beaten Gale-Shapley's
        /// matching come before those that have, and within each group the smaller parts come first.
        /// </summary>
        public (int, double, int) Priority
        {
            get
            {
                if (IsPastFirstRounds)
                {
                    return (FirstRounds, Slack / ((double)_rounds * problem.Market.AgentCount), number);
                }

                bool hasImproved = incumbent.Current.Value > _galeShapleyValue;
                return (_rounds, hasImproved ? problem.Market.PairCount : -1.0 / problem.Market.PairCount, number);
            }
        }

        /// <summary>Runs one round of the part's search, and returns whether more could help.</summary>
        public bool Advance(SearchFactory start)
        {
            _rounds++;
            _search ??= start(problem, incumbent);
            bool needsMore = _search.Advance();
            if (_rounds == 1 && !incumbent.IsProven)
            {
                OfferGaleShapley();
            }

            return needsMore && !incumbent.IsProven;
        }

        public void DisposeSearch()
        {
            _search?.Dispose();
            _search = null;
        }

        /// <summary>Tries both sides as proposers, since the better one for the entire market may be the worse here.</summary>
        private void OfferGaleShapley()
        {
            foreach (MarketSide side in (ReadOnlySpan<MarketSide>)[MarketSide.Left, MarketSide.Right])
            {
                int[] pairs = GaleShapley.Match(problem.Market, side, TieBreak.FirstListed, problem.Deadline);
                Candidate? answer = incumbent.Offer(Weights.OfPairs(problem.Market, pairs));
                _galeShapleyValue = Rational.Max(_galeShapleyValue, answer?.Value ?? 0);
            }
        }
    }
}
