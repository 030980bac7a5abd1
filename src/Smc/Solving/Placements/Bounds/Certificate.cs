using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// The rigorous bound that some multipliers give for a <see cref="Relaxation"/>, and what that bound rules out of the domain.
/// </summary>
/// <remarks>
/// <para>
/// Take any answer in the domain. Each pair that can block is matched or has a satisfied holder, and each side constraint holds.
/// Adding the slacks of those constraints, times their non-negative multipliers, therefore does not lower the answer's value. The
/// result is at most a constant plus what the holders earn in their subproblems, because a pair's profits add up to at least its
/// priced weight plus its reward. No holder earns more than by its best choice, so the constant plus the best earnings is a
/// bound.
/// </para>
/// <para>
/// Floating point cannot make the bound false. The profits and rewards are first made multiples of one power of 2, the
/// <em>unit</em>, in which every subproblem's sums are exact. All other arithmetic is rounded up. A certificate costs about as
/// much as solving each subproblem once, and it overwrites the profits and rewards of the relaxation's copies.
/// </para>
/// </remarks>
internal sealed class Certificate
{
    private readonly Relaxation _relaxation;
    private readonly SubproblemSolver _solver;
    private readonly double _perMinimum;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Certificate(Relaxation relaxation, Multipliers multipliers, SubproblemSolver solver)
    {
        _relaxation = relaxation;
        _solver = solver;
        (double[] weights, double perMinimum, double bound) = PricedObjective(multipliers.Prices);
        double unit = UnitFor(multipliers, weights, perMinimum);
        _perMinimum = RoundUp(perMinimum, unit);
        for (int index = 0; index < weights.Length; index++)
        {
            ref readonly RelaxedPair pair = ref relaxation.Pairs[index];
            double reward = pair.CanBlock ? RoundUp(Math.Max(0, multipliers.Rewards[index]), unit) : 0;

            // The left agent's copy gets what the others leave, so the profits add up exactly whatever the shifts are.
            double rest = RoundUp(weights[index], unit) + reward;
            double evenShare = rest / pair.CopyCount;
            for (int place = pair.CopyCount - 1; place >= 0; place--)
            {
                ref PairCopy copy = ref relaxation.Copies[pair.CopyAt(place)];
                copy.Profit = place == 0 ? rest : RoundUp(evenShare + multipliers.Shifts[pair.CopyAt(place)], unit);
                copy.Reward = reward;
                rest -= copy.Profit;
            }

            bound = reward > 0 ? Outward.Sum(bound, -reward) : bound;
        }

        bool isInfeasible = false;
        foreach (ref readonly Subproblem subproblem in relaxation.Subproblems.AsSpan())
        {
            double earned = solver.ListOptions(subproblem, relaxation.CopiesOf(subproblem), _perMinimum).Value;
            isInfeasible |= double.IsNegativeInfinity(earned);
            bound = Outward.Sum(bound, earned);
        }

        if (!double.IsNormal(unit))
        {
            // Multipliers that are too large to compute with prove nothing.
            Bound = double.PositiveInfinity;
        }
        else
        {
            Bound = isInfeasible ? double.NegativeInfinity : bound;
        }
    }

    /// <summary>No answer in the relaxation's domain is worth more.</summary>
    public double Bound { get; }

    /// <summary>
    /// Removes from the domain the cutoffs and pairs whose reduced cost would take the bound down to the objective cutoff. A
    /// choice's <em>reduced cost</em> is how much less its holders earn with it than with their best choices. This must be called
    /// before the copies' profits change again, and <see cref="Domain.Propagate"/> must follow.
    /// </summary>
    /// <returns>A bound on the answers that it has removed.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double FixByReducedCost(Domain domain, double objectiveCutoff)
    {
        double removedBound = double.NegativeInfinity;
        if (!double.IsFinite(Bound))
        {
            return removedBound;
        }

        double[] costs = new double[_relaxation.Copies.Length];
        foreach (ref readonly Subproblem subproblem in _relaxation.Subproblems.AsSpan())
        {
            Span<PairCopy> copies = _relaxation.CopiesOf(subproblem);
            double best = _solver.ListOptions(subproblem, copies, _perMinimum).Value;
            ReadOnlySpan<CutoffOption> options = _solver.Options;
            MeasureReducedCosts(copies, options, best, costs.AsSpan(subproblem.First..subproblem.End));

            // A domain keeps a range of cutoffs, so only the highest and the lowest can be removed.
            while (options.Length > 1 && TryRuleOut(best - options[0].Value))
            {
                options = options[1..];
            }

            while (options.Length > 1 && TryRuleOut(best - options[^1].Value))
            {
                options = options[..^1];
            }

            domain.LowerMaxCutoff(subproblem.Holder, options[0].Cutoff);
            domain.RaiseMinCutoff(subproblem.Holder, options[^1].Cutoff);
        }

        foreach (ref readonly RelaxedPair pair in _relaxation.Pairs.AsSpan())
        {
            if (pair.IsFree && TryRuleOut(costs[pair.Left] + costs[pair.Right] + (pair.Group < 0 ? 0 : costs[pair.Group])))
            {
                domain.Exclude(pair.Pair);
            }
        }

        return removedBound;

        // Returns whether a choice with this reduced cost can be removed, and if so counts its bound among the removed ones.
        bool TryRuleOut(double reducedCost)
        {
            double bound = double.IsPositiveInfinity(reducedCost) ? double.NegativeInfinity : Outward.Sum(Bound, -reducedCost);
            if (bound <= objectiveCutoff)
            {
                removedBound = Math.Max(removedBound, bound);
                return true;
            }

            return false;
        }
    }

    /// <summary>
    /// For each of a holder's copies, finds a lower bound on what the holder gives up if it must take that copy.
    /// </summary>
    /// <remarks>
    /// The holder's cutoff must then be at most the copy's level. With such a cutoff it earns no more than that option's value.
    /// Nor does it earn more than by putting the copy in the place of the option's least profitable seat, which also forfeits the
    /// copy's reward if the option had earned it.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MeasureReducedCosts(
        ReadOnlySpan<PairCopy> copies, ReadOnlySpan<CutoffOption> options, double best, Span<double> costs)
    {
        // Among the options whose cutoff allows the present copy: the highest value, and the highest without the last seat.
        double allSeats = double.NegativeInfinity;
        double otherSeats = double.NegativeInfinity;
        int nextAllowing = options.Length - 1;

        // The highest value without the last seat among the options at which the holder wants the copy, and so has no reward.
        double otherSeatsIfWanted = double.NegativeInfinity;
        int nextWanting = options.Length - 1;

        // Copies and options are both listed from the top, so going through them backwards only ever adds options.
        for (int index = copies.Length - 1; index >= 0; index--)
        {
            ref readonly PairCopy copy = ref copies[index];
            for (; nextAllowing >= 0 && options[nextAllowing].Cutoff <= copy.Level; nextAllowing--)
            {
                allSeats = Math.Max(allSeats, options[nextAllowing].Value);
                otherSeats = Math.Max(otherSeats, options[nextAllowing].Value - options[nextAllowing].LastSeat);
            }

            for (; nextWanting >= 0 && options[nextWanting].Cutoff < copy.SatisfiedAt; nextWanting--)
            {
                otherSeatsIfWanted = Math.Max(otherSeatsIfWanted, options[nextWanting].Value - options[nextWanting].LastSeat);
            }

            costs[index] = best - Math.Min(allSeats, copy.Profit + Math.Max(otherSeats - copy.Reward, otherSeatsIfWanted));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double RoundUp(double number, double unit) => Math.Ceiling(number / unit) * unit;

    /// <summary>
    /// The objective with the side constraints priced in, rounded up: each pair's weight, what a seat within a minimum earns, and
    /// a constant.
    /// </summary>
    private (double[] Weights, double PerMinimum, double Constant) PricedObjective(double[] prices)
    {
        PlacementModel model = _relaxation.Model;
        double[] weights = Array.ConvertAll(_relaxation.Pairs, pair => pair.IsFree ? model.Weights[pair.Pair] : 0);
        double perMinimum = model.PerMinimum;
        double constant = _relaxation.MatchedValue;
        double unpricedShare = 1;
        foreach ((SideConstraint constraint, double price) in _relaxation.Constraints.Zip(prices.Select(Outward.Multiplier)))
        {
            perMinimum = Outward.Sum(perMinimum, price * constraint.PerMinimum);
            constant = Outward.Sum(constant, Outward.Product(price, -constraint.LowerBound));
            unpricedShare = Outward.Sum(unpricedShare, Outward.Product(price, -constraint.PerValue));
            for (int summand = 0; summand < constraint.Pairs.Length; summand++)
            {
                int pair = constraint.Pairs[summand];
                weights[pair] = Outward.Sum(weights[pair], Outward.Product(price, constraint.Coefficients[summand]));
            }
        }

        // The value of a max-min model counts once in the objective, and each priced constraint subtracts a share of it. The
        // value is between 0 and the ceiling, which bounds any share that is left.
        return (weights, perMinimum, Outward.Sum(constant, Outward.Product(Math.Max(0, unpricedShare), model.Ceiling)));
    }

    /// <summary>
    /// A power of 2 such that every sum in a subproblem, and every sum of a pair's reduced costs, is less than 2^53 times as
    /// much. Doubles hold such multiples exactly. The result is NaN if the multipliers are too large.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double UnitFor(Multipliers multipliers, double[] weights, double perMinimum)
    {
        // A subproblem's size is at least the sum of the magnitudes of its profits and rewards, before they are rounded.
        double[] sizes = Array.ConvertAll(_relaxation.Subproblems, subproblem => perMinimum * (subproblem.Shortfall + 1));
        for (int index = 0; index < weights.Length; index++)
        {
            ref readonly RelaxedPair pair = ref _relaxation.Pairs[index];
            double size = weights[index] + (2 * Math.Abs(multipliers.Rewards[index])) + Math.Abs(multipliers.Shifts[pair.Right]);
            size += pair.Group < 0 ? 0 : Math.Abs(multipliers.Shifts[pair.Group]);
            for (int place = 0; place < pair.CopyCount; place++)
            {
                sizes[_relaxation.Copies[pair.CopyAt(place)].Subproblem] += size;
            }
        }

        // A copy's reduced cost is less than 6 times the largest size, so three of them are less than 32 times that size. That
        // in turn is less than 2^(e + 6), where e is the size's binary exponent.
        double largest = sizes.Aggregate(1e-100, Math.Max);
        return largest < 1e200 ? Math.ScaleB(1, Math.ILogB(largest) + 6 - 53) : double.NaN;
    }
}
