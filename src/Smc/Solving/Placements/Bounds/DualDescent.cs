using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// Lowers the Lagrangian bound of a subproblem by subgradient steps with heavy momentum. It only steers: a bound comes from a
/// <see cref="Certificate"/>. The mean of an <see cref="Epoch"/>'s points is far better than any one of them.
/// </summary>
internal sealed class DualDescent
{
    private const double Momentum = 0.96;

    // A holder's gains also move together, as a price does in an auction. Without that they take very long to travel far.
    private const double HolderPull = 2;
    private const double RowPull = 1;
    private const double RewardPull = 1;

    // A velocity that has decayed below this is dropped before it becomes a subnormal number, which is slow.
    private const double Negligible = 1e-5;

    private readonly Subproblem _subproblem;
    private readonly SeatChoice _choice;
    private readonly double[] _worths;
    private readonly double[] _shares;
    private readonly double[] _holderScales;
    private readonly int[] _cutoffs;
    private double[] _pulls;
    private double[] _nextPulls;
    private double _perMinimum;
    private Epoch _epoch;

    public DualDescent(Subproblem subproblem, Multipliers point, Multipliers velocity, SeatChoice choice)
    {
        (_subproblem, Point, Velocity, _choice) = (subproblem, point, velocity, choice);
        (_worths, _shares) = (new double[subproblem.Pairs.Length], new double[subproblem.Pairs.Length]);
        _holderScales = Array.ConvertAll(subproblem.Choosers, chooser =>
            HolderPull / Math.Sqrt(Math.Max(1, subproblem.Offers[chooser.First..chooser.End].Count(offer => offer.IsFree))));
        _cutoffs = new int[subproblem.Choosers.Length];
        (_pulls, _nextPulls) = (new double[_cutoffs.Length], new double[_cutoffs.Length]);
        _epoch = new Epoch(subproblem, 0);
    }

    public Multipliers Point { get; }

    public Multipliers Velocity { get; }

    public Epoch Begin(int length)
    {
        Blend();
        return _epoch = new Epoch(_subproblem, length);
    }

    /// <summary>Lets every holder choose, and moves the multipliers against their disagreements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(double size)
    {
        (double value, int minimumsMet) = (_subproblem.Settled, 0);
        Chooser[] choosers = _subproblem.Choosers;
        for (int index = 0; index < choosers.Length; index++)
        {
            Span<Offer> offers = _subproblem.Offers.AsSpan(choosers[index].First..choosers[index].End);
            Option best = _choice.Choose(choosers[index], offers, _perMinimum);
            (_cutoffs[index], value) = (best.Cutoff, value + best.Value);
            for (int place = 0, lacking = choosers[index].Lacking; lacking > 0 && place < offers.Length; place++)
            {
                (lacking, minimumsMet) = offers[place].IsTaken ? (lacking - 1, minimumsMet + 1) : (lacking, minimumsMet);
            }
        }

        value -= MovePairs(size);
        (_pulls, _nextPulls) = (_nextPulls, _pulls);
        Array.Clear(_nextPulls);
        if (_subproblem.Rows.Length > 0)
        {
            value -= MovePrices(size, minimumsMet);
            Blend();
        }

        _epoch.Add(value, _cutoffs);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Accelerate(ref double velocity, double slope)
    {
        double next = (Momentum * velocity) + ((1 - Momentum) * slope);
        return velocity = Math.Abs(next) < Negligible ? 0 : next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Count(bool holds) => holds ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IsContent(in Offer offer, int[] cutoffs) => Count(!offer.IsTaken & offer.Need <= cutoffs[offer.Chooser]);

    /// <summary>Returns the sum of the rewards before the move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MovePairs(double size)
    {
        (OpenPair[] pairs, Offer[] offers, int[] cutoffs, double[] pulls) = (_subproblem.Pairs, _subproblem.Offers, _cutoffs, _pulls);
        (double[] rewards, double[] rewardVelocities, double[] meanRewards) = (Point.Rewards, Velocity.Rewards, _epoch.Mean.Rewards);
        (double part, double total) = (1.0 / _epoch.Length, 0);
        Offer absent = new() { Need = int.MaxValue };
        for (int index = 0; index < pairs.Length; index++)
        {
            ref readonly OpenPair pair = ref pairs[index];
            ref Offer first = ref offers[pair.First];
            ref Offer second = ref offers[pair.Second];
            ref Offer third = ref pair.Third < 0 ? ref absent : ref offers[pair.Third];
            double each = pair.Third < 0 ? 0.5 : 1.0 / 3;
            double share = _shares[index] = each * (Count(first.IsTaken) + Count(second.IsTaken) + Count(third.IsTaken));
            double reward = rewards[index];
            double slack = share + (IsContent(first, cutoffs) + IsContent(second, cutoffs) + IsContent(third, cutoffs) - 1);
            if (pair.CanBlock && (reward > 0 || slack < 0 || rewardVelocities[index] != 0))
            {
                total += reward;
                reward -= RewardPull * size * Accelerate(ref rewardVelocities[index], reward > 0 || slack < 0 ? slack : 0);
                first.Reward = second.Reward = third.Reward = rewards[index] = reward = reward > 0 ? reward : 0;
                meanRewards[index] += part * reward;
            }

            if (pair.IsFree)
            {
                double pull = each * (pulls[first.Chooser] + pulls[second.Chooser] + (pair.Third < 0 ? 0 : pulls[third.Chooser]));
                double even = each * (_worths[index] + reward);
                _epoch.Shares[index] += part * share;
                first.Gain = even + MoveShift(pair.First, first, share, pull, size, part);
                second.Gain = even + MoveShift(pair.Second, second, share, pull, size, part);
                third.Gain = pair.Third < 0 ? 0 : even + MoveShift(pair.Third, third, share, pull, size, part);
            }
        }

        return total;
    }

    /// <summary>A holder that takes a pair when the others do not gains less from it. Returns its new shift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MoveShift(int at, in Offer offer, double share, double meanPull, double size, double part)
    {
        double slope = Count(offer.IsTaken) - share;
        ref double velocity = ref Velocity.Shifts[at];
        if (slope != 0 || velocity != 0)
        {
            _nextPulls[offer.Chooser] += Accelerate(ref velocity, slope) * _holderScales[offer.Chooser];
        }

        double shift = Point.Shifts[at] -= 2 * size * (velocity + _pulls[offer.Chooser] - meanPull);
        _epoch.Mean.Shifts[at] += part * shift;
        return shift;
    }

    /// <summary>Returns the priced sum of what the requirements ask, before the move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MovePrices(double size, int minimumsMet)
    {
        double total = 0;
        for (int index = 0; index < _subproblem.Rows.Length; index++)
        {
            Requirement row = _subproblem.Rows[index];
            double slack = (row.PerMinimum * minimumsMet) - row.Least;
            for (int term = 0; term < row.Pairs.Length; term++)
            {
                slack += row.Worths[term] * _shares[row.Pairs[term]];
            }

            ref double price = ref Point.Prices[index];
            total += price * row.Least;
            int terms = Math.Max(1, row.PerMinimum > 0 ? _cutoffs.Length : row.Pairs.Length);
            double velocity = Accelerate(ref Velocity.Prices[index], price > 0 || slack < 0 ? slack / row.Unit : 0);
            price = Math.Max(0, price - (RowPull * size * velocity / (row.Unit * Math.Sqrt(terms))));
            _epoch.Mean.Prices[index] += price / _epoch.Length;
        }

        return total;
    }

    /// <summary>Sets the offers, and what a minimum earns, for the present point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Blend()
    {
        OpenPair[] pairs = _subproblem.Pairs;
        _perMinimum = _subproblem.Target.PerMinimum;
        for (int index = 0; index < pairs.Length; index++)
        {
            _worths[index] = _subproblem.Target.Weights[pairs[index].Pair];
        }

        foreach ((Requirement row, double price) in _subproblem.Rows.Zip(Point.Prices))
        {
            _perMinimum += price * row.PerMinimum;
            for (int term = 0; term < row.Pairs.Length; term++)
            {
                _worths[row.Pairs[term]] += price * row.Worths[term];
            }
        }

        for (int index = 0; index < pairs.Length; index++)
        {
            double even = (_worths[index] + Point.Rewards[index]) / pairs[index].HolderCount;
            for (int place = 0; place < pairs[index].HolderCount; place++)
            {
                int at = pairs[index].OfferAt(place);
                (_subproblem.Offers[at].Gain, _subproblem.Offers[at].Reward) = (even + Point.Shifts[at], Point.Rewards[index]);
            }
        }
    }
}
