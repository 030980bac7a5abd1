using Smc.Core;
using Smc.Solving;

namespace Smc.Algorithms;

/// <summary>A maximum-weight integral matching, the seat prices that prove it, and the bound on any matching's weight that they give.</summary>
/// <remarks>
/// A dense market's optimum uses few of its pairs, so it is solved on a few candidates an agent. Pairs that are worth
/// more than their agents' prices then join, in growing numbers, until there is none.
/// </remarks>
internal sealed record Assignment(int[] Pairs, double[] Prices, double Bound)
{
    private const int FirstCandidates = 8;
    private const double Tolerance = 1e-13;

    /// <summary>Maximises welfare in a <see cref="Market.Usable"/> market.</summary>
    public static Assignment MaxWelfare(Market market, Deadline deadline) => Solve(market, heavyBonus: 0, scale: 1, deadline);

    /// <summary>Maximises <paramref name="scale"/> × welfare + <paramref name="heavyBonus"/> × the number of heavy pairs.</summary>
    public static Assignment Solve(Market market, double heavyBonus, double scale, Deadline deadline)
    {
        PairWeights weights = new(market, heavyBonus, scale);
        bool isSparse = market.PairCount <= 2L * FirstCandidates * market.AgentCount;
        int[] candidates = isSparse ? [.. Enumerable.Range(0, market.PairCount)]
            : [.. weights.BestAbove(weights.Means(), FirstCandidates, deadline).Pairs().Distinct()];
        for (long length = FirstCandidates; ; length += length / 2)
        {
            ShortestAugmentingPaths paths = new(market, candidates, weights.Of, deadline);
            double[] excess = weights.LargestExcess(paths.Prices);
            double total = paths.Prices.Select((price, agent) => price * market.Capacity(agent)).Sum();
            if (excess.Sum() <= Tolerance * total || candidates.Length == market.PairCount)
            {
                return new Assignment([.. paths.Pairs], paths.Prices, total + excess.Sum());
            }

            candidates = [.. candidates.Union(weights.BestAbove(paths.Prices, length, deadline).Pairs())];
        }
    }

    /// <summary>A bound on any matching's welfare from one pass: every seat on the better side gets its best pair.</summary>
    public static double QuickBound(Market market)
    {
        double[] best = new double[market.AgentCount];
        (int[] rights, double[] leftKeys, double[] rightKeys, int leftCount) = (market.Rights, market.LeftKeys, market.RightKeys, market.LeftCount);
        for (int left = 0; left < leftCount; left++)
        {
            for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end; pair++)
            {
                double welfare = leftKeys[pair] + rightKeys[pair];
                Raise(ref best[left], welfare);
                Raise(ref best[leftCount + rights[pair]], welfare);
            }
        }

        double[] totals = [.. best.Select((welfare, agent) => welfare * market.Capacity(agent))];
        return Math.Min(totals.Take(leftCount).Sum(), totals.Skip(leftCount).Sum());
    }

    private static void Raise(ref double best, double value)
    {
        if (value > best)
        {
            best = value;
        }
    }

    /// <summary>The passes over all pairs.</summary>
    private sealed class PairWeights(Market market, double heavyBonus, double scale)
    {
        public double Of(int pair) => (scale * (market.LeftKeys[pair] + market.RightKeys[pair])) + (heavyBonus > 0 && market.IsHeavy(pair) ? heavyBonus : 0);

        /// <summary>Each agent's mean weight: a first guess at prices, which keeps popular agents from filling every list.</summary>
        public double[] Means()
        {
            double[] sums = new double[market.AgentCount];
            int[] counts = new int[market.AgentCount];
            for (int left = 0; left < market.LeftCount; left++)
            {
                for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end; pair++)
                {
                    int right = market.RightAgentOf(pair);
                    double weight = Of(pair);
                    sums[left] += weight;
                    sums[right] += weight;
                    counts[right]++;
                }

                counts[left] = market.FirstPair[left + 1] - market.FirstPair[left];
            }

            return [.. sums.Zip(counts, (sum, count) => sum / Math.Max(count, 1))];
        }

        /// <summary>For each agent on the side of single seats, how far its price must rise to cover all of its pairs.</summary>
        public double[] LargestExcess(double[] prices)
        {
            double[] excess = new double[market.AgentCount];
            bool leftIsSingle = market.LeftCapacities.All(capacity => capacity <= 1);
            for (int left = 0; left < market.LeftCount; left++)
            {
                for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end; pair++)
                {
                    int right = market.RightAgentOf(pair);
                    Raise(ref excess[leftIsSingle ? left : right], Of(pair) - prices[left] - prices[right]);
                }
            }

            return excess;
        }

        public Shortlists BestAbove(double[] prices, long length, Deadline deadline)
        {
            Shortlists lists = new(market.AgentCount, agent => (int)Math.Min(length + (2L * market.Capacity(agent)), int.MaxValue));
            double[] floors = lists.Floors;
            for (int left = 0; left < market.LeftCount; left++)
            {
                deadline.ThrowIfPassed();
                for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end; pair++)
                {
                    int right = market.RightAgentOf(pair);
                    double gain = Of(pair) - prices[left] - prices[right];
                    if (gain >= floors[left])
                    {
                        lists.Offer(left, Rank.Scattered(gain, pair));
                    }

                    if (gain >= floors[right])
                    {
                        lists.Offer(right, Rank.Scattered(gain, pair));
                    }
                }
            }

            return lists;
        }
    }
}
