using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

// How each kind of multiplier follows its slope.
internal sealed partial class DualDescent
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Accelerate(ref double velocity, double slope)
    {
        double next = velocity + (_agility * (slope - velocity));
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
        (OpenPair[] pairs, Offer[] offers) = (_subproblem.Pairs, _subproblem.Offers);
        (int[] cutoffs, double[] pulls) = (_cutoffs, _pulls);
        (double[] rewards, double[] rewardVelocities) = (Point.Rewards, Velocity.Rewards);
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
                reward -= size * Accelerate(ref rewardVelocities[index], reward > 0 || slack < 0 ? slack : 0);
                first.Reward = second.Reward = third.Reward = rewards[index] = reward = reward > 0 ? reward : 0;
                _epoch.Mean.Rewards[index] += part * reward;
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
            price = Math.Max(0, price - (size * velocity / (row.Unit * Math.Sqrt(terms))));
            _epoch.Mean.Prices[index] += price / _epoch.Length;
        }

        return total;
    }
}
