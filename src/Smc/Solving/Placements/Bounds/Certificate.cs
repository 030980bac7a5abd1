using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>The rigorous bound that some multipliers give, and the narrowings that follow from it.</summary>
/// <remarks>
/// Take any answer in the domain. Each pair that could block is matched or has a content holder, and each requirement is met,
/// so adding their slacks at non-negative prices does not lower its value. That sum is at most a constant plus what each holder
/// earns, because a pair's gains add up to at least its worth. And no holder earns more than by its best choice.
/// All multipliers are first made multiples of one power of 2 in which every holder's sums are exact. The rest rounds up.
/// </remarks>
internal sealed class Certificate
{
    private readonly Subproblem _subproblem;
    private readonly SeatChoice _choice;
    private readonly double _perMinimum;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Certificate(Subproblem subproblem, Multipliers point, SeatChoice choice)
    {
        (_subproblem, _choice) = (subproblem, choice);
        (double[] worths, double perMinimum, double bound) = Blend(point.Prices);
        double unit = UnitFor(point, worths, perMinimum);
        _perMinimum = RoundUp(perMinimum, unit);
        for (int index = 0; index < worths.Length; index++)
        {
            ref readonly OpenPair pair = ref subproblem.Pairs[index];
            double reward = pair.CanBlock ? RoundUp(Math.Max(0, point.Rewards[index]), unit) : 0;
            double rest = RoundUp(worths[index], unit) + reward;
            double even = rest / pair.HolderCount;
            for (int place = pair.HolderCount - 1; place >= 0; place--)
            {
                ref Offer offer = ref subproblem.Offers[pair.OfferAt(place)];
                offer.Gain = place == 0 ? rest : RoundUp(even + point.Shifts[pair.OfferAt(place)], unit);
                offer.Reward = reward;
                rest -= offer.Gain;
            }

            bound = reward > 0 ? Outward.Sum(bound, -reward) : bound;
        }

        bool isEmpty = false;
        foreach (ref readonly Chooser chooser in subproblem.Choosers.AsSpan())
        {
            double earned = choice.Survey(chooser, OffersOf(chooser), _perMinimum).Value;
            isEmpty |= double.IsNegativeInfinity(earned);
            bound = Outward.Sum(bound, earned);
        }

        // Multipliers that have left the range of doubles prove nothing.
        Bound = !double.IsNormal(unit) ? double.PositiveInfinity : isEmpty ? double.NegativeInfinity : bound;
    }

    /// <summary>No answer in the subproblem's domain is worth more.</summary>
    public double Bound { get; }

    /// <summary>
    /// Rules out each cutoff and pair that would cost its holders so much that the bound fell to <paramref name="enough"/>.
    /// It must come before the offers change again. Returns a bound on the answers that are lost.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Narrow(Domain domain, double enough)
    {
        double lost = double.NegativeInfinity;
        if (!double.IsFinite(Bound))
        {
            return lost;
        }

        double[] losses = new double[_subproblem.Offers.Length];
        foreach (ref readonly Chooser chooser in _subproblem.Choosers.AsSpan())
        {
            double best = _choice.Survey(chooser, OffersOf(chooser), _perMinimum).Value;
            ReadOnlySpan<Option> options = _choice.Options;
            MeasureLosses(OffersOf(chooser), options, best, losses.AsSpan(chooser.First..chooser.End));
            while (options.Length > 1 && RulesOut(best - options[0].Value))
            {
                options = options[1..];
            }

            while (options.Length > 1 && RulesOut(best - options[^1].Value))
            {
                options = options[..^1];
            }

            domain.Lower(chooser.Holder, options[0].Cutoff);
            domain.Raise(chooser.Holder, options[^1].Cutoff);
        }

        foreach (ref readonly OpenPair pair in _subproblem.Pairs.AsSpan())
        {
            if (pair.IsFree && RulesOut(losses[pair.First] + losses[pair.Second] + (pair.Third < 0 ? 0 : losses[pair.Third])))
            {
                domain.Exclude(pair.Pair);
            }
        }

        return lost;

        bool RulesOut(double loss)
        {
            double bound = double.IsPositiveInfinity(loss) ? double.NegativeInfinity : Outward.Sum(Bound, -loss);
            lost = bound <= enough && bound > lost ? bound : lost;
            return bound <= enough;
        }
    }

    /// <summary>
    /// The least that a holder gives up by taking each offer: under some cutoff, it takes the place of the last seat.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MeasureLosses(ReadOnlySpan<Offer> offers, ReadOnlySpan<Option> options, double best, Span<double> losses)
    {
        // The most that is earned under the cutoffs up to the offer's level, the same without the last seat, and that below
        // its need.
        (double whole, double rest, double restUnmet) =
            (double.NegativeInfinity, double.NegativeInfinity, double.NegativeInfinity);
        for (int index = offers.Length - 1, allowed = options.Length - 1, unmet = allowed; index >= 0; index--)
        {
            ref readonly Offer offer = ref offers[index];
            for (; allowed >= 0 && options[allowed].Cutoff <= offer.Level; allowed--)
            {
                whole = Math.Max(whole, options[allowed].Value);
                rest = Math.Max(rest, options[allowed].Value - options[allowed].Last);
            }

            for (; unmet >= 0 && options[unmet].Cutoff < offer.Need; unmet--)
            {
                restUnmet = Math.Max(restUnmet, options[unmet].Value - options[unmet].Last);
            }

            losses[index] = best - Math.Min(whole, offer.Gain + Math.Max(rest - offer.Reward, restUnmet));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double RoundUp(double number, double unit) => Math.Ceiling(number / unit) * unit;

    private Span<Offer> OffersOf(in Chooser chooser) => _subproblem.Offers.AsSpan(chooser.First..chooser.End);

    /// <summary>Each pair's and minimum's worth with the requirements priced in, and the constant that goes with them.</summary>
    private (double[] Worths, double PerMinimum, double Constant) Blend(double[] prices)
    {
        Target target = _subproblem.Target;
        double[] worths = Array.ConvertAll(_subproblem.Pairs, pair => pair.IsFree ? target.Weights[pair.Pair] : 0);
        (double perMinimum, double constant) = (target.PerMinimum, _subproblem.Settled);
        foreach ((Requirement row, double price) in _subproblem.Rows.Zip(prices.Select(Outward.Multiplier)))
        {
            perMinimum = Outward.Sum(perMinimum, price * row.PerMinimum);
            constant = Outward.Sum(constant, Outward.Product(price, -row.Least));
            for (int term = 0; term < row.Pairs.Length; term++)
            {
                worths[row.Pairs[term]] = Outward.Sum(worths[row.Pairs[term]], Outward.Product(price, row.Worths[term]));
            }
        }

        return (worths, perMinimum, constant);
    }

    /// <summary>A power of 2 of which no holder's sums, nor three losses together, can reach 2^53 times as much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double UnitFor(Multipliers point, double[] worths, double perMinimum)
    {
        double[] sizes = Array.ConvertAll(_subproblem.Choosers, chooser => perMinimum * (chooser.Lacking + 1));
        for (int index = 0; index < worths.Length; index++)
        {
            ref readonly OpenPair pair = ref _subproblem.Pairs[index];
            double size = worths[index] + (2 * Math.Abs(point.Rewards[index])) + Math.Abs(point.Shifts[pair.Second]);
            size += pair.Third < 0 ? 0 : Math.Abs(point.Shifts[pair.Third]);
            for (int place = 0; place < pair.HolderCount; place++)
            {
                sizes[_subproblem.Offers[pair.OfferAt(place)].Chooser] += size;
            }
        }

        // A loss is less than 6 times this size, so three of them fit 32 times the size, which is below 2^(log + 6).
        double largest = sizes.Aggregate(1e-100, Math.Max);
        return largest < 1e200 ? Math.ScaleB(1, Math.ILogB(largest) + 6 - 53) : double.NaN;
    }
}
