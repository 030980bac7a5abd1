using System.Runtime.CompilerServices;

namespace Smc.Solving.Decomposition;

/// <summary>Finds the most profitable way to fill one seat so that it is worth a required utility.</summary>
/// <remarks>
/// Only the <em>frontier</em> matters: the options that earn more than every option of higher valuation. With any fractions,
/// the best way mixes two of them. That mix gives utility a price. With a few periods, the multisets of the frontier are
/// enumerated, and the price rules out nearly all of them unseen.
/// </remarks>
internal sealed class OneSeat(int mostOptions, int? periodsOfQuestion, WorkBudget budget)
{
    // With more periods, the best mix of any fractions is hardly higher than the best rota, and stands in for it.
    private const int MostPeriods = 6;

    private readonly int _periods = periodsOfQuestion <= MostPeriods ? periodsOfQuestion.Value : 0;
    private readonly Option[] _frontier = new Option[mostOptions + 2];
    private readonly int[] _chosen = new int[MostPeriods];
    private readonly int[] _bestChosen = new int[MostPeriods];
    private int _count;

    // The price of utility, and the most that a period can earn if its utility beyond the required one is paid at that price.
    private double _price;
    private double _mostPriced;

    // The most that the periods together earn in any multiset that has been enumerated.
    private double _bestSum;

    /// <summary>Replaces the best filling if this seat and the other earnings beat it, and returns whether it did.</summary>
    /// <param name="first">The option of the highest valuation.</param>
    /// <param name="rest">The others, by falling valuation. Idling is always possible.</param>
    /// <param name="required">The required utility.</param>
    /// <param name="otherEarnings">What the agent earns apart from this seat.</param>
    /// <param name="best">The best filling so far.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Improve(Option first, ReadOnlySpan<Option> rest, double required, double otherEarnings, Filling best)
    {
        if (first.Valuation < required)
        {
            return false;
        }

        ListFrontier(first, rest);
        Option mostProfitable = _frontier[_count - 1];
        if (otherEarnings + mostProfitable.Profit <= best.Earnings)
        {
            return false;
        }

        if (mostProfitable.Valuation >= required)
        {
            best.Replace(otherEarnings + mostProfitable.Profit);
            best.Weights.Add((mostProfitable.Copy, 1));
            return true;
        }

        (Option high, Option low) = FindBestMix(required);
        if (otherEarnings + _mostPriced <= best.Earnings)
        {
            return false;
        }

        if (_periods == 0)
        {
            double share = (required - low.Valuation) / (high.Valuation - low.Valuation);
            best.Replace(otherEarnings + _mostPriced);
            best.Weights.Add((high.Copy, share));
            best.Weights.Add((low.Copy, 1 - share));
            return true;
        }

        double toBeat = _periods * (best.Earnings - otherEarnings);
        _bestSum = toBeat;
        Enumerate(period: 0, from: 0, sum: 0, surplus: 0, required);
        if (_bestSum == toBeat)
        {
            return false;
        }

        best.Replace(otherEarnings + (_bestSum / _periods));
        for (int period = 0; period < _periods; period++)
        {
            best.Weights.Add((_frontier[_bestChosen[period]].Copy, 1.0 / _periods));
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListFrontier(Option first, ReadOnlySpan<Option> rest)
    {
        _frontier[0] = first;
        _count = 1;
        for (int index = 0; index <= rest.Length; index++)
        {
            Option option = index < rest.Length ? rest[index] : Option.Idle;
            Option last = _frontier[_count - 1];
            if (option.Profit > last.Profit)
            {
                // An option of the same valuation takes the last one's place.
                _count += option.Valuation < last.Valuation ? 1 : 0;
                _frontier[_count - 1] = option;
            }
        }
    }

    /// <summary>
    /// Returns the two options whose mix is best, and sets the price of utility to the slope between them. They are the edge of
    /// the frontier's upper hull that spans the required utility.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Option High, Option Low) FindBestMix(double required)
    {
        Option high = _frontier[0];
        Option low = _frontier[_count - 1];
        for (int exchanges = 0; ; exchanges++)
        {
            _price = (low.Profit - high.Profit) / (high.Valuation - low.Valuation);
            _mostPriced = double.NegativeInfinity;
            Option entering = high;
            foreach (Option option in _frontier.AsSpan(0, _count))
            {
                double priced = option.Profit + (_price * (option.Valuation - required));
                if (priced > _mostPriced)
                {
                    _mostPriced = priced;
                    entering = option;
                }
            }

            // Rounding can make collinear options take each other's place for ever. Any price gives a bound.
            if (entering.Valuation == high.Valuation || entering.Valuation == low.Valuation || exchanges == _count)
            {
                return (high, low);
            }

            (high, low) = entering.Valuation >= required ? (entering, low) : (high, entering);
        }
    }

    /// <summary>Tries each option, from a place of the frontier on, in one period, and then fills the later periods.</summary>
    /// <param name="period">The period to fill.</param>
    /// <param name="from">The place of the previous period's option, so that each multiset is met once.</param>
    /// <param name="sum">What the earlier periods earn.</param>
    /// <param name="surplus">By how much their valuations together exceed the required utility.</param>
    /// <param name="required">The required utility.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enumerate(int period, int from, double sum, double surplus, double required)
    {
        if (!budget.TrySpend(_count - from))
        {
            return;
        }

        int later = _periods - period - 1;
        for (int place = from; place < _count; place++)
        {
            // No later period is worth more than this one.
            double excess = _frontier[place].Valuation - required;
            if (surplus + ((later + 1) * excess) < 0)
            {
                return;
            }

            _chosen[period] = place;
            double earned = sum + _frontier[place].Profit;
            if (later == 0 && earned > _bestSum)
            {
                _bestSum = earned;
                _chosen.CopyTo(_bestChosen, 0);
            }
            else if (later > 0 && earned + (_price * (surplus + excess)) + (later * _mostPriced) > _bestSum)
            {
                Enumerate(period + 1, place, earned, surplus + excess, required);
            }
        }
    }
}
