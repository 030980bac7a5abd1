using Smc.Core;

namespace Smc.Solving.Rotas;

/// <summary>What a relaxation has learnt of a market, by which a <see cref="ChainSearch"/> is steered.</summary>
/// <param name="Pairs">The pairs that a good rota may use.</param>
/// <param name="Rewards">For each pair of the market, about what it costs to keep it from blocking.</param>
/// <param name="Spread">By how much the pairs' coefficients in the objective typically differ.</param>
internal sealed record ChainGuide(int[] Pairs, double[] Rewards, double Spread);

/// <summary>Simulated annealing that passes through unstable rotas. It finds good matchings, and proves nothing.</summary>
/// <remarks>
/// <para>
/// <see cref="RotaSearch"/> keeps every rota stable, which suits a huge market, but it is slow to get from one good rota to
/// another, and changes only one slot of an agent in each move. This search makes small moves, each an
/// <see cref="EjectionChain"/>, and merely charges a <see cref="BlockingPenalty"/>. A pair's fine rises for as long as it blocks,
/// as in Morris, "The breakout method for escaping from local minima" (1993).
/// </para>
/// <para>
/// An <em>epoch</em> is one cooling. Each is longer than the last and starts from the best rota so far, and the first few climb
/// the <see cref="PeriodLadder"/>. Epochs start at several temperatures in turn, since markets differ in which they need.
/// </para>
/// </remarks>
internal sealed class ChainSearch(Problem problem, ChainGuide guide, ulong seed)
{
    /// <summary>With finer periods each move is too small to be of use.</summary>
    public const int MostPeriods = 12;

    // With single seats, RotaSearch does better beyond these sizes. Among many agents, a chain seldom finds its way back.
    private const int MostPeriodsWithSingleSeats = 6;
    private const int MostAgentsWithSingleSeats = 400;

    private const double FirstStepsPerPair = 300;
    private const double GrowthPerEpoch = 1.5;

    // Each cooling lowers the temperature geometrically, to this share of the first.
    private const double LastShareOfTemperature = 0.1;

    // The temperature falls and the fines adapt after each block of this many steps for each pair that may have slots.
    private const int StepsPerPairInBlock = 20;

    // While pairs block, this share of the chains starts at one of them.
    private const double ShareFromBlockingPairs = 0.5;

    // A fine has a part that follows the temperature, a part from the pair's reward, and a surcharge. In each block, the
    // surcharge of a blocking pair grows by the temperature, and every surcharge loses a share.
    private const double FinePerTemperature = 4;
    private const double FinePerReward = 0.7;
    private const double SurchargeDecay = 0.01;

    // A repair starts far from any stable rota, and must be pressed harder to reach one.
    private const double StrictnessOfRepair = 3;

    // The first temperatures, as multiples of the spread.
    private static readonly double[] Temperatures = [0.5, 2, 1];

    private readonly Market _market = problem.Market;
    private readonly SplitMix _random = new(seed);
    private readonly double[] _potentials = new double[problem.Market.LeftCount];
    private readonly double[] _surcharges = new double[problem.Market.PairCount];
    private readonly double[] _fines = new double[problem.Market.PairCount];
    private readonly double[] _worths = [.. Enumerable.Range(0, problem.Market.PairCount)
        .Select(pair => ((Total)problem.Question.Objective).Estimate(problem.Market, pair))];

    private int _epochs;

    /// <summary>The steps that the epochs so far have tried.</summary>
    public long Steps { get; private set; }

    /// <summary>The steps that the next epoch will try.</summary>
    public long NextSteps => (long)(FirstStepsPerPair * guide.Pairs.Length * Math.Pow(GrowthPerEpoch, Math.Min(_epochs, 40)));

    /// <summary>Whether it is of use for a question. It knows neither floors nor pairs of two agents with seats.</summary>
    public static bool Suits(Question question) =>
        question is { Periods: not null, Objective: Total, Floors: [], Market.HasSeatsOnBothSides: false }
        && (question.Market.HasCapacities
            || question is { Periods: <= MostPeriodsWithSingleSeats, Market.AgentCount: <= MostAgentsWithSingleSeats });

    /// <summary>
    /// Runs one epoch from an answer, and passes its better rotas to <paramref name="offer"/>. The epoch ends early if that
    /// returns false. This returns false, and does nothing, if the answer is on no rung that the search can use.
    /// </summary>
    public bool Anneal(Weights start, Func<StabilityCheck, bool> offer)
    {
        int[] rungs = PeriodLadder.RungsFor(problem.Question, start);
        int most = Math.Min(2 * (_epochs + 1), MostPeriods);
        int periods = rungs.LastOrDefault(rung => rung <= most, rungs.FirstOrDefault(int.MaxValue));
        if (periods > MostPeriods || guide.Pairs.Length == 0)
        {
            return false;
        }

        double hot = Temperatures[((int)seed + _epochs) % Temperatures.Length] * guide.Spread;
        Cool(start, new Schedule(periods, NextSteps, hot, Strictness: 1), offer);
        Steps += NextSteps;
        _epochs++;
        return true;
    }

    /// <summary>
    /// Rounds a relaxation's weights to a rota, which need not be stable, and cools from there. It passes the stable rotas that
    /// it meets to <paramref name="offer"/>. This reaches thresholds that the epochs cannot, because an agent with several seats
    /// may have to exchange many slots before it covers one more pair.
    /// </summary>
    public void Repair(IEnumerable<(int Pair, double Weight)> weights, long steps, Func<StabilityCheck, bool> offer)
    {
        int periods = PeriodLadder.RungsFor(problem.Question, new Weights([])).LastOrDefault(rung => rung <= MostPeriods);
        if (periods > 0 && guide.Pairs.Length > 0)
        {
            Cool(Round(weights, periods), new Schedule(periods, steps, guide.Spread, StrictnessOfRepair), offer);
        }
    }

    /// <summary>Gives out the periods that the weights ask for, the most certain first, while both agents have room.</summary>
    private Weights Round(IEnumerable<(int Pair, double Weight)> weights, int periods)
    {
        long[] room = [.. Enumerable.Range(0, _market.AgentCount).Select(agent => (long)periods * _market.Capacity(agent))];
        List<int> given = [];
        IEnumerable<(int Pair, double Certainty)> wishes =
            from entry in weights
            from period in Enumerable.Range(0, periods)
            select (entry.Pair, (entry.Weight * periods) - period);
        foreach ((int pair, _) in wishes.Where(wish => wish.Certainty > 0).OrderByDescending(wish => wish.Certainty))
        {
            (int left, int right) = (_market.LeftOf(pair), _market.RightAgentOf(pair));
            if (room[left] > 0 && room[right] > 0)
            {
                room[left]--;
                room[right]--;
                given.Add(pair);
            }
        }

        return SlotTable.WeightsOf(_market, given, periods);
    }

    private void Cool(Weights start, Schedule schedule, Func<StabilityCheck, bool> offer)
    {
        using Counters.Phase timing = problem.Counters.Time("ejection chains");
        IEnumerable<int> matched = start.Entries.Select(entry => _market.Find(entry.Left, entry.Right));
        PairGraph graph = new(_market, [.. guide.Pairs.Union(matched).Order()]);
        SlotTable slots = new(problem.Question, graph, schedule.Periods, start);
        BlockingPenalty penalty = new(problem, slots, schedule.Periods);
        EjectionChain chain = new(_market, graph, _worths, slots, penalty, _potentials, _random);

        // The present rota's score and the best stable one's, each less that of the start.
        double score = 0;
        double bestScore = penalty.Count == 0 ? 0 : double.NegativeInfinity;
        while (chain.Steps < schedule.Steps)
        {
            double temperature = schedule.Hot * Math.Pow(LastShareOfTemperature, (double)chain.Steps / schedule.Steps);
            int[] blocking = [.. Enumerable.Range(0, _market.LeftCount).SelectMany(penalty.BlockingPairsOf)];
            AdaptFines(blocking, schedule, temperature);
            penalty.SetFines(_fines);
            int[]? found = null;
            for (long end = chain.Steps + ((long)StepsPerPairInBlock * graph.Pairs.Length); chain.Steps < end;)
            {
                problem.Deadline.ThrowIfPassed();
                bool mends = blocking.Length > 0 && _random.Fraction() < ShareFromBlockingPairs;
                int pair = mends ? DrawNear(blocking, slots, schedule.Periods) : graph.Pairs[_random.Below(graph.Pairs.Length)];
                score += chain.Make(_market.LeftOf(pair), temperature) ?? 0;
                if (penalty.Count == 0 && score > bestScore + (Tolerances.Integrality * guide.Spread))
                {
                    bestScore = score;
                    found = slots.ListPairs();
                }
            }

            if (found is not null && !offer(new StabilityCheck(_market, SlotTable.WeightsOf(_market, found, schedule.Periods))))
            {
                return;
            }
        }
    }

    /// <summary>A blocking pair, or as often a pair that has one of the least valued slots of its right agent.</summary>
    private int DrawNear(int[] blocking, SlotTable slots, int periods)
    {
        int pair = blocking[_random.Below(blocking.Length)];
        int held = slots[slots.First(_market.RightAgentOf(pair)) + _random.Below(periods)].Pair;
        return held >= 0 && _random.Below(2) == 0 ? held : pair;
    }

    private void AdaptFines(int[] blocking, Schedule schedule, double temperature)
    {
        foreach (int pair in blocking)
        {
            _surcharges[pair] += temperature;
        }

        // A slot scores its pair's entire coefficient, so the score is the objective times the periods.
        double common = FinePerTemperature * Math.Sqrt(schedule.Hot * temperature);
        double perReward = FinePerReward * schedule.Periods;
        for (int pair = 0; pair < _fines.Length; pair++)
        {
            _surcharges[pair] *= 1 - (SurchargeDecay / schedule.Strictness);
            _fines[pair] = (schedule.Strictness * (common + (perReward * guide.Rewards[pair]))) + _surcharges[pair];
        }
    }

    /// <summary>One cooling.</summary>
    /// <param name="Periods">The rota's periods.</param>
    /// <param name="Steps">How many steps it tries.</param>
    /// <param name="Hot">Its first temperature.</param>
    /// <param name="Strictness">The factor by which its fines are higher, and its surcharges last longer.</param>
    private sealed record Schedule(int Periods, long Steps, double Hot, double Strictness);
}
