using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Rotas;

/// <summary>
/// Simulated annealing on stable rotas, by <see cref="Reshuffle"/>s with noisy weights. Every step is stable and has short
/// fractions, so it can be stopped at any time. It finds matchings, and proves nothing.
/// </summary>
/// <remarks>
/// It works in epochs, each longer and hotter than the last. Where any fraction will do, the periods also grow finer.
/// </remarks>
internal sealed class RotaSearch
{
    private const int CandidatesPerAgent = 24;
    private const int FirstPeriods = 4;
    private const int FinestPeriods = 64;

    // With more periods than this, one slot is too small a step, so the search starts from a divisor.
    private const int MostFirstPeriods = 12;
    private const int MovesPerPeriod = 6;

    // Temperatures are parts of the mean reduced cost of the candidates. The last part of an epoch is all but cold.
    private const double FirstHeat = 0.1;
    private const double MostHeat = 1.5;
    private const double LastHeat = 0.04;
    private const double CoolingShare = 0.9;
    private const int NoiseSpan = 1 << 12;

    // Verifying a rota costs about as much as a move or two.
    private const int MovesPerOffer = 8;

    private readonly Problem _problem;
    private readonly SplitMix _random;
    private readonly PairGraph _graph;
    private readonly RotaGoals _goals;
    private readonly double[] _prices;
    private readonly float[] _noise;
    private readonly double _heatUnit;
    private Rota _rota;
    private double _bestScore;
    private int _epochs;
    private long _moves;

    private RotaSearch(Problem problem, Weights first, int periods, double[] prices, ulong seed)
    {
        (_problem, _random, _prices) = (problem, new SplitMix(seed), [.. prices]);
        Market market = problem.Market;
        IEnumerable<int> cheapest = new PairWeights(market, heavyBonus: 0, scale: 1, problem.Deadline)
            .BestAbove(prices, CandidatesPerAgent);
        IEnumerable<int> matched = first.Entries.Select(entry => market.Find(entry.Left, entry.Right));
        _graph = new PairGraph(market, [.. cheapest.Union(matched).Order()]);
        _goals = new RotaGoals(problem, _graph);
        _rota = new Rota(problem.Question, _graph, periods, first);
        _bestScore = _goals.Score(_rota);
        _noise = [.. Enumerable.Range(0, _graph.Pairs.Length + NoiseSpan).Select(_ => (float)Gumbel())];
        _heatUnit = _graph.Pairs.Average(pair =>
            Math.Abs(prices[market.LeftOf(pair)] + prices[market.RightAgentOf(pair)] - Total.Welfare.Estimate(market, pair)));
    }

    public long MovesAfterNextEpoch => _moves + NextMoves;

    private long NextMoves =>
        (long)MovesPerPeriod * Math.Clamp(_rota.Periods, FirstPeriods, MostFirstPeriods) << Math.Min(_epochs, 20);

    /// <summary>A search from an answer, or null if that is not in whole periods.</summary>
    public static RotaSearch? From(Problem problem, Weights first, double[] prices, ulong seed)
    {
        int finest = problem.Question.Periods ?? FinestPeriods;
        int wanted = problem.Question.Periods is null ? FirstPeriods : Math.Min(finest, MostFirstPeriods / 2);
        int periods = Enumerable.Range(wanted, finest - wanted + 1)
            .Where(count => finest % count == 0)
            .FirstOrDefault(count => first.Entries.All(entry => (count % entry.Weight.Denominator).IsZero));
        return periods == 0 || problem.Market.PairCount == 0 ? null : new RotaSearch(problem, first, periods, prices, seed);
    }

    /// <summary>
    /// Runs one epoch, and offers its better rotas on the way. <paramref name="offer"/> returns whether to go on.
    /// </summary>
    public void Anneal(Func<StabilityCheck, bool> offer)
    {
        using Counters.Phase timing = _problem.Counters.Time("annealing rotas");
        Reshuffle reshuffle = new(_problem, _rota, _goals, _prices, _random);
        long moves = NextMoves;
        _moves += moves;
        double heat = Math.Min(MostHeat, FirstHeat * Math.Pow(2, _problem.Question.Periods is null ? 0 : _epochs));
        int[]? unoffered = null;
        for (long move = 1; move <= moves; move++)
        {
            _problem.Deadline.ThrowIfPassed();
            double progress = move / (CoolingShare * moves);
            double temperature = progress < 1 ? heat * Math.Pow(LastHeat / heat, progress) : LastHeat / 100;
            reshuffle.Move(_noise.AsSpan(_random.Below(NoiseSpan)), temperature * _heatUnit);
            if (_goals.Score(_rota) is double score && score > _bestScore * (1 + Tolerances.LeastGap))
            {
                (_bestScore, unoffered) = (score, _rota.Counts.ToArray());
            }

            if (unoffered is not null && (move % MovesPerOffer == 0 || move == moves))
            {
                moves = offer(new StabilityCheck(_problem.Market, _rota.ToWeights(unoffered))) ? moves : 0;
                unoffered = null;
            }
        }

        _epochs++;
        Refine();
    }

    /// <summary>Divides each period by the least factor that the question still allows.</summary>
    private void Refine()
    {
        int rest = (_problem.Question.Periods ?? FinestPeriods) / _rota.Periods;
        if (rest > 1)
        {
            int factor = Enumerable.Range(2, rest - 1).First(count => rest % count == 0);
            _rota = new Rota(_problem.Question, _graph, _rota.Periods * factor, _rota.ToWeights(_rota.Counts));
        }
    }

    private double Gumbel() => -Math.Log(-Math.Log(_random.Fraction() + double.Epsilon));
}
