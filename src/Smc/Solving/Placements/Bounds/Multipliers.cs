using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>A point of a subproblem's Lagrangian dual, or a direction in it. Any finite point gives a valid bound.</summary>
/// <param name="Shifts">
/// For each offer, how far its gain is above an even share of its pair's worth. A pair's add up to 0.
/// </param>
/// <param name="Rewards">For each pair, the price of its not blocking, which is never negative.</param>
/// <param name="Prices">For each requirement, its price, which is never negative.</param>
internal sealed record Multipliers(double[] Shifts, double[] Rewards, double[] Prices)
{
    public long Bytes => sizeof(double) * (long)(Shifts.Length + Rewards.Length);

    public static Multipliers Zero(Subproblem subproblem) =>
        new(new double[subproblem.Offers.Length], new double[subproblem.Pairs.Length], new double[subproblem.Rows.Length]);

    public Multipliers Copy() => new([.. Shifts], [.. Rewards], [.. Prices]);

    /// <summary>The same point for a narrower subproblem, where its bound is no higher.</summary>
    /// <param name="from">The pairs of the subproblem that this point belongs to.</param>
    /// <param name="to">The narrower subproblem.</param>
    /// <param name="isPoint">False for a direction, which only loses the parts that no longer apply.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Multipliers Restrict(OpenPair[] from, Subproblem to, bool isPoint = true)
    {
        Multipliers result = Zero(to) with { Prices = [.. Prices] };
        for (int index = 0, old = 0; index < to.Pairs.Length; index++)
        {
            ref readonly OpenPair pair = ref to.Pairs[index];
            while (from[old].Pair != pair.Pair)
            {
                old++;
            }

            // A holder that is now sure to be content earns the reward whether it takes the pair or not, so it gives that up.
            double dropped = isPoint && !pair.CanBlock ? Rewards[old] : 0;
            bool isCharged = false;
            result.Rewards[index] = pair.CanBlock ? Rewards[old] : 0;
            for (int place = 0; place < pair.HolderCount; place++)
            {
                ref readonly Offer offer = ref to.Offers[pair.OfferAt(place)];
                bool pays = !isCharged && offer.Need <= to.Choosers[offer.Chooser].Lowest;
                isCharged |= pays;
                double change = (dropped / pair.HolderCount) - (pays ? dropped : 0);
                result.Shifts[pair.OfferAt(place)] = Shifts[from[old].OfferAt(place)] + change;
            }
        }

        return result;
    }
}
