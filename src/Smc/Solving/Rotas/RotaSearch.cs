using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Rotas;

/// <summary>Simulated annealing on stable rotas. It finds good matchings, and proves nothing.</summary>
/// <remarks>
/// <para>
/// <b>Problem.</b> Improve a stable matching whose weights are whole numbers of periods. If the question allows any fraction,
/// the search picks a number of periods itself.
/// </para>
/// <para>
/// <b>Method.</b> It works on a graph of candidate pairs: those of the first matching, and each agent's best by reduced cost
/// at the prices of the maximum-weight assignment. Each step is a <see cref="ReassignmentMove"/>, which finds the best
/// reassignment under weights with random noise. The temperature is the size of that noise, and no move is ever rejected.
/// </para>
/// <para>
/// An <em>epoch</em> is one cooling from a high temperature to nearly 0. Each has at least twice the moves of the last, and
/// is followed by a step up the <see cref="PeriodLadder"/>. If the question fixes the periods, each epoch also starts hotter, up
/// to a limit.
/// </para>
/// <para>
/// <b>Invariant.</b> The rota is stable after every move, up to rounding, and its fractions have small denominators. The
/// search can therefore stop at any time, and its rotas are cheap to verify exactly.
/// </para>
/// <para>
/// <b>Cost.</b> About one assignment on the candidate pairs for each move.
/// </para>
/// <para>
/// <b>Source.</b> Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing" (1983), for the idea of cooling.
/// </para>
/// </remarks>
internal sealed class RotaSearch
{
    private const int CandidatesPerAgent = 24;

    // The first epoch makes this many moves for each period, counting the periods as no fewer and no more than these.
    private const int MovesPerPeriod = 6;
    private const int FewestCountedPeriods = 4;
    private const int MostCountedPeriods = 12;

    // Temperatures are in units of the candidates' mean absolute reduced cost. An epoch cools geometrically to LastTemperature
    // over CoolingShare of its moves, and makes the rest at a hundredth of that.
    private const double FirstTemperature = 0.1;
    private const double HighestTemperature = 1.5;
    private const double LastTemperature = 0.04;
    private const double CoolingShare = 0.9;

    // The noise is drawn once. Each move reads it from one of this many offsets, which is cheaper than drawing it again.
    private const int NoiseOffsets = 1 << 12;

    // Verifying a rota costs about as much as a move or two.
    private const int MovesPerOffer = 8;

    private readonly Problem _problem;
    private readonly SplitMix _random;
    private readonly PairGraph _graph;
    private readonly RotaGoals _goals;
    private readonly double[] _prices;
    private readonly float[] _noise;
    private readonly double _temperatureUnit;
    private readonly Queue<int> _finerRungs;
    private Rota _rota;
    private double _bestScore;
    private int _epochs;
    private long _moves;

    private RotaSearch(Problem problem, Weights first, int[] rungs, double[] prices, ulong seed)
    {
        _finerRungs = new Queue<int>(rungs[1..]);
        _problem = problem;
        _random = new SplitMix(seed);
        _prices = [.. prices];
        Market market = problem.Market;
        IEnumerable<int> candidates = new PairWeights(market, heavyBonus: 0, scale: 1, problem.Deadline)
            .BestByReducedCost(prices, CandidatesPerAgent);
        IEnumerable<int> matched = first.Entries.Select(entry => market.Find(entry.Left, entry.Right));
        _graph = new PairGraph(market, [.. candidates.Union(matched).Order()]);
        _goals = new RotaGoals(problem, _graph);
        _rota = new Rota(problem.Question, _graph, rungs[0], first);
        _bestScore = _goals.Score(_rota);
        _noise = [.. Enumerable.Range(0, _graph.Pairs.Length + NoiseOffsets).Select(_ => (float)Gumbel())];
        _temperatureUnit = _graph.Pairs.Average(pair =>
            Math.Abs(prices[market.LeftOf(pair)] + prices[market.RightAgentOf(pair)] - Total.Welfare.Estimate(market, pair)));
    }

    /// <summary>How many moves it will have made in all once the next epoch has run.</summary>
    public long MovesAfterNextEpoch => _moves + NextMoves;

    private long NextMoves =>
        (long)MovesPerPeriod * Math.Clamp(_rota.Periods, FewestCountedPeriods, MostCountedPeriods) << Math.Min(_epochs, 20);

    /// <summary>
    /// A search that starts from an answer, given the prices of the maximum-weight assignment. It is null if the market has
    /// no pairs, or if the answer is on no rung of the <see cref="PeriodLadder"/>.
    /// </summary>
    public static RotaSearch? From(Problem problem, Weights first, double[] prices, ulong seed)
    {
        int[] rungs = PeriodLadder.RungsFor(problem.Question, first);
        return rungs.Length == 0 || problem.Market.PairCount == 0 ? null : new RotaSearch(problem, first, rungs, prices, seed);
    }

    /// <summary>
    /// Runs one epoch. Every few moves it passes its best rota to <paramref name="offer"/>, if that rota is new. The epoch
    /// ends early if <paramref name="offer"/> returns false.
    /// </summary>
    public void Anneal(Func<StabilityCheck, bool> offer)
    {
        using Counters.Phase timing = _problem.Counters.Time("annealing rotas");

        // The coarsest rungs get only a short run, on the way to the first epoch.
        bool goesOn = true;
        while (goesOn && _rota.Periods < FewestCountedPeriods && _finerRungs.Count > 0)
        {
            goesOn = Cool(MovesPerPeriod * _rota.Periods, FirstTemperature, offer);
            Refine();
        }

        if (goesOn)
        {
            int doublings = _problem.Question.Periods is null ? 0 : _epochs;
            Cool(NextMoves, Math.Min(HighestTemperature, FirstTemperature * Math.Pow(2, doublings)), offer);
            _epochs++;
            Refine();
        }
    }

    /// <summary>Returns false if <paramref name="offer"/> has ended the cooling.</summary>
    private bool Cool(long moves, double initial, Func<StabilityCheck, bool> offer)
    {
        ReassignmentMove reassignment = new(_problem, _rota, _goals, _prices, _random);
        _moves += moves;
        int[]? unoffered = null;
        for (long move = 1; move <= moves; move++)
        {
            _problem.Deadline.ThrowIfPassed();
            double progress = move / (CoolingShare * moves);
            double temperature = progress < 1 ? initial * Math.Pow(LastTemperature / initial, progress) : LastTemperature / 100;
            reassignment.Make(_noise.AsSpan(_random.Below(NoiseOffsets)), temperature * _temperatureUnit);
            double score = _goals.Score(_rota);
            if (score > _bestScore * (1 + Tolerances.LeastGap))
            {
                _bestScore = score;
                unoffered = _rota.Counts.ToArray();
            }

            if (unoffered is not null && (move % MovesPerOffer == 0 || move == moves))
            {
                bool goesOn = offer(new StabilityCheck(_problem.Market, _rota.ToWeights(unoffered)));
                if (!goesOn)
                {
                    return false;
                }

                unoffered = null;
            }
        }

        return true;
    }

    private void Refine()
    {
        if (_finerRungs.TryDequeue(out int periods))
        {
            _rota = new Rota(_problem.Question, _graph, periods, _rota.ToWeights(_rota.Counts));
        }
    }

    /// <summary>
    /// A draw from the standard Gumbel distribution. With such noise on some weights, each is the largest with a probability
    /// proportional to exp(weight / temperature), as in the Boltzmann distribution of ordinary annealing.
    /// </summary>
    private double Gumbel() => -Math.Log(-Math.Log(_random.Fraction() + double.Epsilon));
}
