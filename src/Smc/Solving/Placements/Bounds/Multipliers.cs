using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// The Lagrange multipliers of a <see cref="Relaxation"/>, or a direction in which they move. Any finite multipliers give a valid
/// bound.
/// </summary>
/// <param name="Shifts">For each copy of a pair, how far its profit is above an even share. A pair's shifts add up to 0.</param>
/// <param name="Rewards">For each pair, the multiplier of the constraint that it must not block. It is never negative.</param>
/// <param name="Prices">For each side constraint, its multiplier. It is never negative.</param>
internal sealed record Multipliers(double[] Shifts, double[] Rewards, double[] Prices)
{
    public long Bytes => sizeof(double) * (long)(Shifts.Length + Rewards.Length + Prices.Length);

    public static Multipliers Zero(Relaxation relaxation) => new(
        new double[relaxation.Copies.Length], new double[relaxation.Pairs.Length], new double[relaxation.Constraints.Length]);

    public Multipliers Copy() => new([.. Shifts], [.. Rewards], [.. Prices]);

    /// <summary>These multipliers for the relaxation of a smaller domain, where their bound is no higher.</summary>
    /// <param name="from">The pairs of the relaxation that these multipliers belong to.</param>
    /// <param name="to">The relaxation of the smaller domain. Its pairs are among those, in the same order.</param>
    /// <param name="isDirection">True for a direction, which just loses the components that no longer apply.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Multipliers Restrict(RelaxedPair[] from, Relaxation to, bool isDirection = false)
    {
        Multipliers result = Zero(to) with { Prices = [.. Prices] };
        int old = 0;
        for (int index = 0; index < to.Pairs.Length; index++)
        {
            ref readonly RelaxedPair pair = ref to.Pairs[index];
            while (from[old].Pair != pair.Pair)
            {
                old++;
            }

            // A pair that can no longer block loses its reward. One of its holders is now sure to be satisfied without it, and so
            // earned the reward whether it took the pair or not. That holder's profit falls by the reward, and the others' stay
            // as they were, so no holder's choice changes.
            double dropped = !isDirection && !pair.CanBlock ? Rewards[old] : 0;
            bool hasBeenPaid = false;
            result.Rewards[index] = pair.CanBlock ? Rewards[old] : 0;
            for (int place = 0; place < pair.CopyCount; place++)
            {
                ref readonly PairCopy copy = ref to.Copies[pair.CopyAt(place)];
                bool pays = !hasBeenPaid && copy.SatisfiedAt <= to.Subproblems[copy.Subproblem].MinCutoff;
                hasBeenPaid |= pays;
                double change = (dropped / pair.CopyCount) - (pays ? dropped : 0);
                result.Shifts[pair.CopyAt(place)] = Shifts[from[old].CopyAt(place)] + change;
            }
        }

        return result;
    }
}
