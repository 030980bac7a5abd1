using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Decomposition;

/// <summary>Looks for the multipliers that give a <see cref="DecomposedRelaxation"/> its lowest bound.</summary>
/// <remarks>
/// In each step every agent solves its subproblem, and the multipliers move against the constraints that those choices violate.
/// Each moves at its <em>velocity</em>, which is a moving average of its recent slopes. The steps oscillate, so they are taken in
/// <em>epochs</em>. An epoch's mean multipliers give a bound, and its mean choices approach a fractional solution, from which a
/// <see cref="CoverDive"/> can start.
/// </remarks>
internal sealed class SubgradientMethod : IDivable
{
    private const int StepsPerEpoch = 50;

    // An epoch is given up if its steps take more work, on average, than the first of these plus the second for each pair.
    private const long MostWorkPerStep = 2_000_000;
    private const long MostWorkPerStepAndPair = 20;

    // An agent's drift is a scaled sum of the velocities of its copies. It moves all their profits together, as the price of a
    // seat does in an auction.
    private const double DriftStrength = 2;

    // A velocity that has decayed below this is set to 0 before it becomes a subnormal number, which is slow to compute with.
    private const double NegligibleVelocity = 1e-5;

    // A dive must follow large changes quickly, so it takes long steps, as a share of the spread, and has a short memory.
    private const double DiveStep = 0.1;
    private const int DiveMemory = 24;

    private readonly Problem _problem;
    private readonly DecomposedRelaxation _relaxation;
    private readonly PairRecord[] _pairs;
    private readonly double[] _driftScales;
    private double[] _drifts;
    private double[] _nextDrifts;

    /// <summary>Starts from each agent's price in the maximum-welfare assignment, if the objective is welfare.</summary>
    public SubgradientMethod(Problem problem, double[] prices)
        : this(problem)
    {
        for (int pair = 0; pair < _pairs.Length && problem.Question.Objective == Total.Welfare; pair++)
        {
            Link link = _relaxation.Links[pair];
            _pairs[pair].Shift.Value = (prices[link.Left] - prices[link.Right]) / 2;
        }
    }

    /// <summary>Goes on from where another has got to, without changing that one.</summary>
    public SubgradientMethod(Problem problem, SubgradientMethod original)
        : this(problem) => original._pairs.CopyTo(_pairs, 0);

    private SubgradientMethod(Problem problem)
    {
        _problem = problem;
        _relaxation = new DecomposedRelaxation(problem);
        _pairs = new PairRecord[_relaxation.Links.Length];
        _driftScales = Array.ConvertAll(_relaxation.Agents, agent => DriftStrength / Math.Sqrt(Math.Max(1, agent.Count)));
        _drifts = new double[_driftScales.Length];
        _nextDrifts = new double[_driftScales.Length];

        // Both figures are medians, because one huge valuation says nothing about the rest.
        double typical = PositiveMedian(_relaxation.Links.Select(link => link.Coefficient)) ?? 1;
        Spread = PositiveMedian(_relaxation.Links.Select(link => Math.Abs(link.Coefficient - typical))) ?? typical / 4;
    }

    /// <summary>By how much the pairs' coefficients typically differ. It is never 0.</summary>
    public double Spread { get; }

    /// <summary>Whether the last epoch was given up as too much work. Its bound is then +∞, and its means are useless.</summary>
    public bool HasGivenUp => _relaxation.Budget.IsSpent;

    public IEnumerable<CoverShares> Covers => _pairs
        .Select((state, pair) => new CoverShares(pair, state.LeftShare, state.RightShare))
        .Where(cover => _relaxation.Links[cover.Pair].BlocksApart);

    /// <summary>The pairs that an agent took in the last epoch.</summary>
    public IEnumerable<int> Support => Enumerable.Range(0, _pairs.Length).Where(pair => WeightOf(pair) > 0);

    /// <summary>A pair's mean weight in the last epoch.</summary>
    public double WeightOf(int pair) => _pairs[pair].Weight;

    /// <summary>A pair's mean rewards in the last epoch. They estimate what it costs to keep the pair from blocking.</summary>
    public double RewardOf(int pair) => _pairs[pair].Apart.Mean + _pairs[pair].Together.Mean;

    /// <summary>Returns the rigorous bound at the epoch's mean multipliers, and the mean of the values at its steps.</summary>
    /// <param name="stepSize">How far a multiplier moves in one step at a velocity of 1.</param>
    /// <param name="memory">For about how many steps a velocity remembers a slope.</param>
    public (double Bound, double MeanValue) RunEpoch(double stepSize, int memory)
    {
        using Counters.Phase timing = _problem.Counters.Time("decomposition");
        for (int pair = 0; pair < _pairs.Length; pair++)
        {
            ref PairRecord state = ref _pairs[pair];
            state.Shift.Mean = state.Apart.Mean = state.Together.Mean = state.Weight = state.LeftShare = state.RightShare = 0;
            _relaxation.SetMultipliers(_relaxation.Links[pair], state.Shift.Value, state.Apart.Value, state.Together.Value);
        }

        _relaxation.Budget.Renew(StepsPerEpoch * (MostWorkPerStep + (MostWorkPerStepAndPair * _pairs.Length)));
        double meanValue = 0;
        for (int step = 0; step < StepsPerEpoch && !HasGivenUp; step++)
        {
            meanValue += _relaxation.Solve() / StepsPerEpoch;
            Move(stepSize, slopeWeight: 1.0 / memory);
        }

        for (int pair = 0; pair < _pairs.Length; pair++)
        {
            ref PairRecord state = ref _pairs[pair];
            _relaxation.SetMultipliers(_relaxation.Links[pair], state.Shift.Mean, state.Apart.Mean, state.Together.Mean);
        }

        return (_relaxation.Bound(), meanValue);
    }

    /// <summary>From now on, the bounds hold only for the matchings that meet these thresholds.</summary>
    public bool Solve(Key[] thresholds)
    {
        _relaxation.Require(thresholds);
        return double.IsFinite(RunEpoch(DiveStep * Spread, DiveMemory).Bound);
    }

    private static double? PositiveMedian(IEnumerable<double> numbers)
    {
        double[] sorted = [.. numbers.Where(number => number > 0).Order()];
        return sorted.Length > 0 ? sorted[sorted.Length / 2] : null;
    }

    /// <summary>Moves every multiplier by one step, and adds the agents' choices to the epoch's means.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(double stepSize, double slopeWeight)
    {
        Link[] links = _relaxation.Links;
        for (int pair = 0; pair < links.Length; pair++)
        {
            ref readonly Link link = ref links[pair];
            ref PairRecord state = ref _pairs[pair];
            double left = _relaxation.Copies[link.LeftCopy].Weight;
            double right = _relaxation.Copies[link.RightCopy].Weight;
            double weight = 0.5 * (left + right);
            int leftCovers = _relaxation.Agents[link.Left].Covers(link.LeftCopy) ? 1 : 0;
            int rightCovers = _relaxation.Agents[link.Right].Covers(link.RightCopy) ? 1 : 0;
            state.Weight += weight * (1.0 / StepsPerEpoch);
            state.LeftShare += leftCovers * (1.0 / StepsPerEpoch);
            state.RightShare += rightCovers * (1.0 / StepsPerEpoch);

            double slackTogether = (leftCovers * left) + (rightCovers * right) - weight;
            if (link.BlocksApart)
            {
                state.Apart.MoveReward(leftCovers + rightCovers - 1 - slackTogether, stepSize, slopeWeight);
            }

            if (link.BlocksTogether)
            {
                state.Together.MoveReward(slackTogether, stepSize, slopeWeight);
            }

            // An agent that takes more of a pair than its partner does will profit less from it, and the partner more.
            if (left != right || state.Shift.Velocity != 0)
            {
                state.Shift.Accelerate(left - weight, slopeWeight);
                _nextDrifts[link.Left] += state.Shift.Velocity * _driftScales[link.Left];
                _nextDrifts[link.Right] -= state.Shift.Velocity * _driftScales[link.Right];
            }

            double speed = (2 * state.Shift.Velocity) + _drifts[link.Left] - _drifts[link.Right];
            state.Shift.MoveTo(state.Shift.Value - (stepSize * speed));
            _relaxation.SetMultipliers(link, state.Shift.Value, state.Apart.Value, state.Together.Value);
        }

        (_drifts, _nextDrifts) = (_nextDrifts, _drifts);
        Array.Clear(_nextDrifts);
    }

    /// <summary>A pair's multipliers, and the means of its weight and of whether each agent covers it.</summary>
    private struct PairRecord
    {
        public Multiplier Shift;
        public Multiplier Apart;
        public Multiplier Together;
        public double Weight;
        public double LeftShare;
        public double RightShare;
    }

    private struct Multiplier
    {
        public double Value;
        public double Velocity;
        public double Mean;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Accelerate(double slope, double slopeWeight)
        {
            double next = Velocity + (slopeWeight * (slope - Velocity));
            Velocity = Math.Abs(next) < NegligibleVelocity ? 0 : next;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void MoveTo(double value)
        {
            Value = value;
            Mean += value * (1.0 / StepsPerEpoch);
        }

        /// <summary>A reward rises while its constraint is violated, and otherwise falls until it is 0.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void MoveReward(double slack, double stepSize, double slopeWeight)
        {
            bool hasSlope = Value > 0 || slack < 0;
            if (hasSlope || Velocity != 0)
            {
                Accelerate(hasSlope ? slack : 0, slopeWeight);
                double moved = Value - (stepSize * Velocity);
                MoveTo(moved > 0 ? moved : 0);
            }
        }
    }
}
