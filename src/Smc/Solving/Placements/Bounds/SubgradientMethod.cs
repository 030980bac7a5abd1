using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>Looks for the multipliers that give a <see cref="Relaxation"/> its lowest bound.</summary>
/// <remarks>
/// <para>
/// In each step, every holder solves its subproblem, and the multipliers move against the constraints that those choices violate.
/// A multiplier moves at its <em>velocity</em>, which is a moving average of its recent slopes. This is the heavy-ball method of
/// Polyak, "Some Methods of Speeding Up the Convergence of Iteration Methods" (1964), applied to subgradients. The steps
/// oscillate, so the mean over an <see cref="Epoch"/> is far better than any one of them.
/// </para>
/// <para>
/// A step takes about one pass over the copies of the pairs. It is in plain floating point and only steers: every bound that the
/// search uses comes from a <see cref="Certificate"/>.
/// </para>
/// </remarks>
internal sealed partial class SubgradientMethod
{
    // A holder's drift is a scaled sum of the velocities of its copies, and moves all their profits together, as the price of a
    // seat does in an auction. Without it, profits take very long to travel far. This constant is its strength.
    private const double DriftStrength = 2;

    // A velocity that has decayed below this is set to 0 before it becomes a subnormal number, which is slow to compute with.
    private const double NegligibleVelocity = 1e-5;

    private readonly Relaxation _relaxation;
    private readonly SubproblemSolver _solver;

    // For each pair, its weight with the side constraints priced in, and the share of its holders that took it in this step.
    private readonly double[] _pricedWeights;
    private readonly double[] _fractions;

    // For each subproblem, the cutoff that it chose in this step, and its drift in this step and the next.
    private readonly int[] _cutoffs;
    private readonly double[] _driftScales;
    private double[] _drifts;
    private double[] _nextDrifts;

    // For each side constraint, its slack in this step, and the price to go back to if all those of a max-min objective reach 0.
    private readonly double[] _slacks;
    private readonly double[] _evenPrices;

    // What a seat within a minimum earns, with the side constraints priced in.
    private double _perMinimum;

    // The weight of the newest slope in a velocity.
    private double _slopeWeight;
    private Epoch _epoch;

    /// <summary>Starts from some multipliers and their velocity, both of which it changes in place.</summary>
    public SubgradientMethod(Relaxation relaxation, Multipliers multipliers, Multipliers velocity, SubproblemSolver solver)
    {
        _relaxation = relaxation;
        _solver = solver;
        Multipliers = multipliers;
        Velocity = velocity;
        _pricedWeights = new double[relaxation.Pairs.Length];
        _fractions = new double[relaxation.Pairs.Length];
        _slacks = new double[relaxation.Constraints.Length];
        _evenPrices = relaxation.Model.EvenPrices();
        _cutoffs = new int[relaxation.Subproblems.Length];
        _driftScales = Array.ConvertAll(relaxation.Subproblems, subproblem =>
        {
            int freeCount = relaxation.Copies[subproblem.First..subproblem.End].Count(copy => copy.IsFree);
            return DriftStrength / Math.Sqrt(Math.Max(1, freeCount));
        });
        _drifts = new double[_cutoffs.Length];
        _nextDrifts = new double[_cutoffs.Length];
        _epoch = new Epoch(relaxation, length: 0);
    }

    public Multipliers Multipliers { get; }

    public Multipliers Velocity { get; }

    /// <summary>Starts an epoch, in which a velocity remembers a slope for about <paramref name="memory"/> steps.</summary>
    public Epoch BeginEpoch(int length, int memory)
    {
        _slopeWeight = 1.0 / memory;
        SetProfits();
        _epoch = new Epoch(_relaxation, length);
        return _epoch;
    }

    /// <summary>Solves every subproblem, moves the multipliers, and adds the step to the epoch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(double stepSize)
    {
        double value = _relaxation.MatchedValue;
        int minimumsMet = 0;
        Subproblem[] subproblems = _relaxation.Subproblems;
        for (int index = 0; index < subproblems.Length; index++)
        {
            ref readonly Subproblem subproblem = ref subproblems[index];
            Span<PairCopy> copies = _relaxation.CopiesOf(subproblem);
            CutoffOption best = _solver.Solve(subproblem, copies, _perMinimum);
            _cutoffs[index] = best.Cutoff;
            value += best.Value;
            int met = 0;
            for (int place = 0; met < subproblem.Shortfall && place < copies.Length; place++)
            {
                met += OneIf(copies[place].IsTaken);
            }

            minimumsMet += met;
        }

        double rewardSum = MovePairs(stepSize);
        value -= rewardSum;
        (_drifts, _nextDrifts) = (_nextDrifts, _drifts);
        Array.Clear(_nextDrifts);
        if (_relaxation.Constraints.Length > 0)
        {
            double pricedLowerBounds = MovePrices(stepSize, minimumsMet);
            value -= pricedLowerBounds;
            SetProfits();
        }

        _epoch.AddStep(value, _cutoffs);
    }

    /// <summary>Sets every copy's profit and reward, and what a seat within a minimum earns, from the multipliers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetProfits()
    {
        RelaxedPair[] pairs = _relaxation.Pairs;
        _perMinimum = _relaxation.Model.PerMinimum;
        for (int index = 0; index < pairs.Length; index++)
        {
            _pricedWeights[index] = _relaxation.Model.Weights[pairs[index].Pair];
        }

        foreach ((SideConstraint constraint, double price) in _relaxation.Constraints.Zip(Multipliers.Prices))
        {
            _perMinimum += price * constraint.PerMinimum;
            for (int summand = 0; summand < constraint.Pairs.Length; summand++)
            {
                _pricedWeights[constraint.Pairs[summand]] += price * constraint.Coefficients[summand];
            }
        }

        for (int index = 0; index < pairs.Length; index++)
        {
            double evenShare = (_pricedWeights[index] + Multipliers.Rewards[index]) / pairs[index].CopyCount;
            for (int place = 0; place < pairs[index].CopyCount; place++)
            {
                int copy = pairs[index].CopyAt(place);
                _relaxation.Copies[copy].Profit = evenShare + Multipliers.Shifts[copy];
                _relaxation.Copies[copy].Reward = Multipliers.Rewards[index];
            }
        }
    }
}
