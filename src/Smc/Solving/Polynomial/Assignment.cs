using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>A maximum-weight integral matching, stable or not, with the dual prices that prove it optimal.</summary>
/// <remarks>
/// <para>
/// <b>Problem.</b> The assignment problem with capacities, on the weights of <see cref="PairWeights"/>. Its linear program
/// has integral vertices, so the bound holds for fractional matchings too.
/// </para>
/// <para>
/// <b>Method.</b> Column generation. A dense market's optimum uses few of its pairs, so <see cref="ShortestAugmentingPaths"/>
/// solves the problem on a few candidate pairs for each agent. A pass over the market then looks for pairs that weigh more
/// than their agents' prices. If there are any, each agent's best pairs join the candidates, in growing numbers, and the
/// problem is solved again. A market with groups, or with seats on both sides, is solved once as a flow on all of its pairs.
/// </para>
/// <para>
/// <b>Invariant.</b> By weak duality, if no price is negative and no pair weighs more than its two prices, no matching weighs
/// more than all the seats' prices together. The bound is computed so, with every rounding error counted, and therefore does
/// not rest on the matching being optimal.
/// </para>
/// <para>
/// <b>Cost.</b> Each round solves the candidates and makes two passes over all pairs. The number of candidates that an agent
/// may add grows by half each round.
/// </para>
/// </remarks>
/// <param name="Pairs">The matched pairs.</param>
/// <param name="Prices">For each agent, the price of one of its seats.</param>
/// <param name="Bound">A rigorous upper bound on the weight of any matching.</param>
internal sealed record Assignment(int[] Pairs, double[] Prices, Rational Bound)
{
    // Each agent starts with this many candidate pairs, and some more for each seat.
    private const int FirstCandidates = 8;

    // No more than this many floating-point operations go into comparing a pair's weight with its prices.
    private const int OperationsPerPair = 8;

    /// <summary>Maximises welfare in a <see cref="Market.Usable"/> market.</summary>
    public static Assignment MaxWelfare(Market market, Deadline deadline) => Solve(market, heavyBonus: 0, scale: 1, deadline);

    /// <summary>
    /// Maximises <paramref name="scale"/> × welfare + <paramref name="heavyBonus"/> × the number of heavy pairs. Both are
    /// whole numbers.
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
            : Merge([], weights.BestByReducedCost(weights.Means(), FirstCandidates));
        for (long length = FirstCandidates; ; length += length / 2)
        {
            ShortestAugmentingPaths paths = new(market, candidates, weights, deadline);
            double shortfall = weights.PriceShortfall(paths.Prices);
            double total = SeatTotal(market, paths.Prices, 0, market.AgentCount);
            if (shortfall <= Tolerances.Assignment * total || candidates.Length == market.PairCount)
            {
                Rational grain = GrainOf(market, heavyBonus, scale);
                return new Assignment(paths.Pairs(), paths.Prices, RigorousBound(market, total + shortfall, grain));
            }

            candidates = Merge(candidates, weights.BestByReducedCost(paths.Prices, length));
        }
    }

    /// <summary>
    /// A bound on any matching's welfare from one pass. It gives every seat of one side its agent's best pair, and takes the
    /// side for which that total is less.
    /// </summary>
    public static Rational QuickBound(Market market)
    {
        double[] best = PairScan.BestWelfare(market);
        double least =
            Math.Min(SeatTotal(market, best, 0, market.LeftCount), SeatTotal(market, best, market.LeftCount, market.AgentCount));
        return RigorousBound(market, least, market.Grain);
    }

    /// <summary>Solves a market that has groups, or seats on both sides, as a flow.</summary>
    /// <remarks>
    /// The flow limits each pair to one unit, and that limit has a dual variable of its own. A matched pair may therefore
    /// weigh more than its holders' prices, and the bound adds that surplus. The bound also counts the groups' prices, which
    /// <see cref="Prices"/> leaves out.
    /// </remarks>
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

                if (surplus > 0)
                {
                    bound = Outward.Sum(bound, surplus);
                }
            }
        }

        Rational rounded = Granularity.RoundDown(Outward.Exactly(bound), grain);
        return new Assignment(network.Matched(), prices[..market.AgentCount], rounded);
    }

    /// <summary>A number of which every pair's weight is a whole multiple, or 0 if none is known.</summary>
    private static Rational GrainOf(Market market, double heavyBonus, double scale) =>
        Grain.Common(market.Grain * (long)scale, market.Grain.IsZero ? 0 : (long)heavyBonus);

    /// <summary>
    /// Makes a sum of seat prices a rigorous bound. Each pair was found to weigh no more than its prices by a few
    /// floating-point operations on estimated valuations, so raising the sum by the largest error of those covers the true
    /// weights. Some heaviest matching is integral, so the bound may then be rounded down to a multiple of the grain.
    /// </summary>
    private static Rational RigorousBound(Market market, double priceTotal, Rational grain)
    {
        double bound = Outward.Up(priceTotal * (1 + market.Scale.RelativeError), OperationsPerPair + (2 * market.AgentCount));
        return Granularity.RoundDown(Outward.Exactly(bound), grain);
    }

    /// <summary>The sum, over a range of agents, of an amount for each seat times the agent's capacity.</summary>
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
