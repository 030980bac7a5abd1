using Smc.Core;
using Smc.Solving;
using Smc.Solving.Backend;
using Smc.Solving.Polynomial;

namespace Smc.Tests.Searching;

public class PartSearchTests
{
    private const int MostActive = 512;

    [Theory]
    [InlineData(MostActive, 0)]
    [InlineData(MostActive + 20, 10)]
    public void Parts_wait_only_beyond_the_limit_on_active_searches_and_all_are_finished(int parts, int restarts)
    {
        List<CountingSearch> searches = [];
        int mostActive = 0;

        // Beyond the limit, every other part finishes in its second round, while the one before it is waiting.
        Run(parts, (_, _) =>
        {
            bool isShort = searches.Count >= MostActive && searches.Count < parts && searches.Count % 2 == 1;
            searches.Add(new CountingSearch(rounds: isShort ? 2 : 3, CountActive));
            return searches[^1];
        });

        Assert.Equal(MostActive, mostActive);
        Assert.Equal(parts, searches.Count(search => search.HasFinished));
        Assert.Equal(parts + restarts, searches.Count);
        Assert.All(searches, search => Assert.True(search.IsDisposed));

        void CountActive() => mostActive = Math.Max(mostActive, searches.Count(search => search.IsActive));
    }

    /// <summary>
    /// In each part, a right agent prefers one of two left agents, although the other would give more welfare. The first bound
    /// therefore proves no part.
    /// </summary>
    private static void Run(int parts, SearchFactory start)
    {
        int[,] leftValues = new int[2 * parts, parts];
        int[,] rightValues = new int[parts, 2 * parts];
        for (int part = 0; part < parts; part++)
        {
            (leftValues[2 * part, part], rightValues[part, 2 * part]) = (1, 2);
            (leftValues[(2 * part) + 1, part], rightValues[part, (2 * part) + 1]) = (10, 1);
        }

        Market market = Instance.FromMatrices(leftValues, rightValues).UsableMarket;
        Question question = new(market, 0, SeatRule.Average, Periods: null, Total.Welfare);
        Problem problem = new(question, 0, 1, OrToolsBackend.Instance, Deadline.None, new Counters());
        Weights stable = Weights.OfPairs(market, GaleShapley.Match(market, MarketSide.Left, TieBreak.FirstListed, Deadline.None));
        PartSearch.Run(problem, new Incumbent(problem, new StabilityCheck(market, stable), Assignment.QuickBound(market)), start);
    }

    /// <summary>A search that finds nothing, and ends after a given number of rounds.</summary>
    private sealed class CountingSearch(int rounds, Action beforeRound) : ISearch
    {
        private int _roundsDone;

        public bool IsDisposed { get; private set; }

        public bool IsActive => _roundsDone >= 2 && !IsDisposed;

        public bool HasFinished => _roundsDone == rounds;

        public bool Advance()
        {
            beforeRound();
            _roundsDone++;
            return !HasFinished;
        }

        public void Dispose() => IsDisposed = true;
    }
}
