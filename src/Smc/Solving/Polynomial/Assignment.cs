using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>
/// A maximum-weight integral matching, the seat prices that prove it, and the bound on any matching's weight that they give.
/// </summary>
/// <remarks>
/// A dense market's optimum uses few of its pairs, so it is solved on a few candidates an agent. Pairs that are worth
/// more than their agents' prices then join, in growing numbers, until there is none.
/// </remarks>
internal sealed record Assignment(int[] Pairs, double[] Prices, Rational Bound)
{
    private const int FirstCandidates = 8;
    private const int OperationsPerPair = 8;

    /// <summary>Maximises welfare in a <see cref="Market.Usable"/> market.</summary>
    public static Assignment MaxWelfare(Market market, Deadline deadline) => Solve(market, heavyBonus: 0, scale: 1, deadline);

    /// <summary>
    /// Maximises <paramref name="scale"/> × welfare + <paramref name="heavyBonus"/> × the number of heavy pairs. Both are
    /// whole.
    /// </summary>
    public static Assignment Solve(Market market, double heavyBonus, double scale, Deadline deadline)
    {
        PairWeights weights = new(market, heavyBonus, scale, deadline);
        if (market.HasSeatsOnBothSides || market.HasGroups)
        {
            return ByFlow(market, weights, GrainOf(market, heavyBonus, scale), deadline);
        }

        bool isSparse = market.PairCount <= 2L * FirstCandidates * market.AgentCount;
        int[] candidates = isSparse
            ? [.. Enumerable.Range(0, market.PairCount)]
            : Merge([], weights.BestAbove(weights.Means(), FirstCandidates));
        for (long length = FirstCandidates; ; length += length / 2)
        {
            ShortestAugmentingPaths paths = new(market, candidates, weights, deadline);
            double excess = weights.Excess(paths.Prices);
            double total = SeatTotal(market, paths.Prices, 0, market.AgentCount);
            if (excess <= Tolerances.Assignment * total || candidates.Length == market.PairCount)
            {
                Rational grain = GrainOf(market, heavyBonus, scale);
                return new Assignment(paths.Pairs(), paths.Prices, Certain(market, total + excess, grain));
            }

            candidates = Merge(candidates, weights.BestAbove(paths.Prices, length));
        }
    }

    /// <summary>A bound on any matching's welfare from one pass: every seat on the better side gets its best pair.</summary>
    public static Rational QuickBound(Market market)
    {
        double[] best = PairScan.BestWelfare(market);
        double least =
            Math.Min(SeatTotal(market, best, 0, market.LeftCount), SeatTotal(market, best, market.LeftCount, market.AgentCount));
        return Certain(market, least, market.Grain);
    }

    /// <summary>
    /// With seats on both sides a pair's weight has a limit of its own, so a matched pair may weigh more than its prices, and
    /// the bound adds that surplus. It also counts the groups' prices, which <see cref="Prices"/> leaves out.
    /// </summary>
    private static Assignment ByFlow(Market market, PairWeights weights, Rational grain, Deadline deadline)
    {
        Holders holders = new(market);
        SeatNetwork network = new(holders, [.. Enumerable.Range(0, market.PairCount)], weights.Of);
        network.Flow.Repair(deadline);
        double[] prices = [.. Enumerable.Range(0, holders.Count).Select(holder => Outward.Multiplier(network.Price(holder)))];
        double bound = Outward.Sum(prices.Select((price, holder) => Outward.Product(price, holders.Seats[holder])));
        for (int left = 0; left < market.LeftCount; left++)
        {
            for (int pair = market.FirstPair[left]; pair < market.FirstPair[left + 1]; pair++)
            {
                double weight = Outward.Up(weights.Of(pair) * (1 + market.Scale.RelativeError), OperationsPerPair);
                double surplus = Outward.Sum(weight, -prices[left]);
                for (int holder = market.RightAgentOf(pair); holder >= 0 && surplus > 0; holder = holders.GroupOf(holder))
                {
                    surplus = Outward.Sum(surplus, -prices[holder]);
                }

                bound = surplus > 0 ? Outward.Sum(bound, surplus) : bound;
            }
        }

        Rational rounded = Granularity.RoundDown(Outward.Exactly(bound), grain);
        return new Assignment(network.Matched(), prices[..market.AgentCount], rounded);
    }

    private static Rational GrainOf(Market market, double heavyBonus, double scale) =>
        Grain.Common(market.Grain * (long)scale, market.Grain.IsZero ? 0 : (long)heavyBonus);

    /// <summary>
    /// Makes a sum of seat prices a rigorous bound. Each pair was found to weigh no more than its prices, by a few operations
    /// on estimates, so raising every price by those errors covers its true weight. Some heaviest matching is integral,
    /// so the bound may then be rounded down to the grain.
    /// </summary>
    private static Rational Certain(Market market, double priceTotal, Rational grain)
    {
        double bound = Outward.Up(priceTotal * (1 + market.Scale.RelativeError), OperationsPerPair + (2 * market.AgentCount));
        return Granularity.RoundDown(Outward.Exactly(bound), grain);
    }

    private static double SeatTotal(Market market, double[] perSeat, int from, int to)
    {
        double total = 0;
        for (int agent = from; agent < to; agent++)
        {
            total += perSeat[agent] * market.Capacity(agent);
        }

        return total;
    }

    /// <summary>The pairs of both, once each and in order.</summary>
    private static int[] Merge(int[] pairs, IEnumerable<int> more)
    {
        HashSet<int> all = new(pairs);
        all.UnionWith(more);
        int[] merged = new int[all.Count];
        all.CopyTo(merged);
        Array.Sort(merged);
        return merged;
    }
}
