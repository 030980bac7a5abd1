using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

// How each kind of multiplier moves against its component of the subgradient, which is called its slope here.
internal sealed partial class SubgradientMethod
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OneIf(bool holds) => holds ? 1 : 0;

    /// <summary>1 if a copy's holder has not taken it and is satisfied without it, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OneIfSatisfied(in PairCopy copy, int[] cutoffs) =>
        OneIf(!copy.IsTaken & copy.SatisfiedAt <= cutoffs[copy.Subproblem]);

    /// <summary>A velocity after one more slope has been averaged into it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double NextVelocity(double velocity, double slope)
    {
        double next = velocity + (_slopeWeight * (slope - velocity));
        return Math.Abs(next) < NegligibleVelocity ? 0 : next;
    }

    /// <summary>
    /// Moves each pair's reward and shifts, and sets its copies' profits to match. Returns the sum of the rewards before the
    /// move.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MovePairs(double stepSize)
    {
        RelaxedPair[] pairs = _relaxation.Pairs;
        PairCopy[] copies = _relaxation.Copies;
        int[] cutoffs = _cutoffs;
        double[] drifts = _drifts;
        double[] rewards = Multipliers.Rewards;
        double[] rewardVelocities = Velocity.Rewards;
        double shareOfEpoch = 1.0 / _epoch.Length;
        double total = 0;

        // A pair with two holders gets this as its third copy. It is never taken and never satisfied.
        PairCopy absent = new() { SatisfiedAt = int.MaxValue };
        for (int index = 0; index < pairs.Length; index++)
        {
            ref readonly RelaxedPair pair = ref pairs[index];
            ref PairCopy left = ref copies[pair.Left];
            ref PairCopy right = ref copies[pair.Right];
            ref PairCopy group = ref pair.Group < 0 ? ref absent : ref copies[pair.Group];
            double perCopy = pair.Group < 0 ? 0.5 : 1.0 / 3;
            double fraction = perCopy * (OneIf(left.IsTaken) + OneIf(right.IsTaken) + OneIf(group.IsTaken));
            _fractions[index] = fraction;

            // The pair must be matched or have a satisfied holder. Its reward rises while that fails, and otherwise falls to 0.
            int satisfied = OneIfSatisfied(left, cutoffs) + OneIfSatisfied(right, cutoffs) + OneIfSatisfied(group, cutoffs);
            double slack = fraction + (satisfied - 1);
            double reward = rewards[index];
            if (pair.CanBlock && (reward > 0 || slack < 0 || rewardVelocities[index] != 0))
            {
                total += reward;
                double velocity = NextVelocity(rewardVelocities[index], reward > 0 || slack < 0 ? slack : 0);
                rewardVelocities[index] = velocity;
                reward -= stepSize * velocity;
                reward = reward > 0 ? reward : 0;
                rewards[index] = reward;
                left.Reward = right.Reward = group.Reward = reward;
                _epoch.Mean.Rewards[index] += shareOfEpoch * reward;
            }

            if (pair.IsFree)
            {
                double groupDrift = pair.Group < 0 ? 0 : drifts[group.Subproblem];
                double meanDrift = perCopy * (drifts[left.Subproblem] + drifts[right.Subproblem] + groupDrift);
                double evenShare = perCopy * (_pricedWeights[index] + reward);
                _epoch.Fractions[index] += shareOfEpoch * fraction;
                left.Profit = evenShare + MoveShift(pair.Left, left, fraction, meanDrift, stepSize, shareOfEpoch);
                right.Profit = evenShare + MoveShift(pair.Right, right, fraction, meanDrift, stepSize, shareOfEpoch);
                if (pair.Group >= 0)
                {
                    group.Profit = evenShare + MoveShift(pair.Group, group, fraction, meanDrift, stepSize, shareOfEpoch);
                }
            }
        }

        return total;
    }

    /// <summary>
    /// Moves one copy's shift, and returns the new one. A holder that takes a pair when the others do not will profit less from
    /// it, and the others more. Subtracting the pair's mean drift keeps the sum of its shifts at 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MoveShift(int index, in PairCopy copy, double fraction, double meanDrift, double stepSize, double shareOfEpoch)
    {
        double slope = OneIf(copy.IsTaken) - fraction;
        ref double velocity = ref Velocity.Shifts[index];
        if (slope != 0 || velocity != 0)
        {
            velocity = NextVelocity(velocity, slope);
            _nextDrifts[copy.Subproblem] += velocity * _driftScales[copy.Subproblem];
        }

        ref double shift = ref Multipliers.Shifts[index];
        double moved = shift - (2 * stepSize * (velocity + _drifts[copy.Subproblem] - meanDrift));
        shift = moved;
        _epoch.Mean.Shifts[index] += shareOfEpoch * moved;
        return moved;
    }

    /// <summary>
    /// Raises the price of each violated side constraint, and lowers the others towards 0. Returns the sum of each price times
    /// its constraint's lower bound, before the move.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MovePrices(double stepSize, int minimumsMet)
    {
        SideConstraint[] constraints = _relaxation.Constraints;
        double[] prices = Multipliers.Prices;
        double total = 0;

        // In a max-min model, each agent's utility for a seat is compared with the mean of them all, weighted by their prices.
        double value = 0;
        for (int index = 0; index < constraints.Length; index++)
        {
            SideConstraint constraint = constraints[index];
            double slack = (constraint.PerMinimum * minimumsMet) - constraint.LowerBound;
            for (int summand = 0; summand < constraint.Pairs.Length; summand++)
            {
                slack += constraint.Coefficients[summand] * _fractions[constraint.Pairs[summand]];
            }

            _slacks[index] = slack;
            total += prices[index] * constraint.LowerBound;
            value += constraint.PerValue > 0 ? prices[index] * slack : 0;
        }

        double pricedShare = 0;
        for (int index = 0; index < constraints.Length; index++)
        {
            SideConstraint constraint = constraints[index];
            ref double price = ref prices[index];
            double slack = _slacks[index] - (constraint.PerValue * value);
            double velocity = NextVelocity(Velocity.Prices[index], price > 0 || slack < 0 ? slack / constraint.Scale : 0);
            Velocity.Prices[index] = velocity;

            // One price changes many profits at once, so it takes shorter steps the more summands its constraint has.
            int summands = Math.Max(1, constraint.PerMinimum > 0 ? _cutoffs.Length : constraint.Pairs.Length);
            price = Math.Max(0, price - (stepSize * velocity / (constraint.Scale * Math.Sqrt(summands))));
            pricedShare += price * constraint.PerValue;
        }

        // The prices of a max-min objective are scaled to add up to 1 over all seats, so that the bound is such a mean.
        for (int index = 0; index < constraints.Length; index++)
        {
            if (constraints[index].PerValue > 0)
            {
                prices[index] = pricedShare > 0 ? prices[index] / pricedShare : _evenPrices[index];
            }

            _epoch.Mean.Prices[index] += prices[index] / _epoch.Length;
        }

        return total;
    }
}
