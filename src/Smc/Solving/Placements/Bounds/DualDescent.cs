using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// Lowers the Lagrangian bound of a subproblem by subgradient steps with heavy momentum. It only steers: a bound comes from a
/// <see cref="Certificate"/>. The mean of an <see cref="Epoch"/>'s points is far better than any one of them.
/// </summary>
internal sealed partial class DualDescent
{
    // A holder's gains also move together, as a price does in an auction. Without that they take very long to travel far.
    private const double HolderPull = 2;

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
    private double _agility;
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

    /// <summary>Starts an epoch, in which a slope is remembered for about <paramref name="memory"/> steps.</summary>
    public Epoch Begin(int length, int memory)
    {
        _agility = 1.0 / memory;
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
