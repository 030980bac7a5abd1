using System.Numerics;
using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>The weights of an assignment problem, and the passes over all pairs that it needs.</summary>
/// <remarks>
/// A pair's weight is its welfare times the scale, plus the bonus if it is <em>heavy</em>, which is the paper's word for a
/// pair that both agents value. Its <em>reduced cost</em> is its weight less the prices of its two agents.
/// </remarks>
internal sealed class PairWeights(Market market, double heavyBonus, double scale, Deadline deadline)
{
    /// <inheritdoc cref="Market.LeftIsSingle"/>
    public bool LeftIsSingle { get; } = market.LeftIsSingle;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int pair) =>
        (scale * (market.LeftKeys[pair].Estimate + market.RightKeys[pair].Estimate))
        + (heavyBonus > 0 && market.IsHeavy(pair) ? heavyBonus : 0);

    /// <summary>Each agent's mean weight: a first guess at prices, which keeps popular agents from filling every list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Means()
    {
        double[] sums = new double[market.AgentCount];
        int[] counts = new int[market.AgentCount];
        int[] rights = market.Rights;
        for (int left = 0, leftCount = market.LeftCount; left < leftCount; left++)
        {
            double sum = 0;
            for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end; pair++)
            {
                double weight = Of(pair);
                sum += weight;
                sums[leftCount + rights[pair]] += weight;
                counts[leftCount + rights[pair]]++;
            }

            sums[left] = sum;
            counts[left] = market.FirstPair[left + 1] - market.FirstPair[left];
        }

        for (int agent = 0; agent < sums.Length; agent++)
        {
            sums[agent] /= Math.Max(counts[agent], 1);
        }

        return sums;
    }

    /// <summary>
    /// How much must be added to the prices, in all, so that no pair has a positive reduced cost. Only the agents of the side
    /// with single seats have their prices raised, each by the largest reduced cost among its pairs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double PriceShortfall(double[] prices)
    {
        double[] shortfalls = new double[market.AgentCount];
        for (int left = 0; left < market.LeftCount; left++)
        {
            deadline.ThrowIfPassed();
            for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end;)
            {
                pair = PairScan.SkipLowReducedCosts(market, scale, heavyBonus, prices, shortfalls, left, pair);
                for (int stop = Math.Min(end, pair + Vector<double>.Count); pair < stop; pair++)
                {
                    int right = market.RightAgentOf(pair);
                    double reducedCost = Of(pair) - prices[left] - prices[right];
                    PairScan.Raise(ref shortfalls[LeftIsSingle ? left : right], reducedCost);
                }
            }
        }

        return shortfalls.Sum();
    }

    /// <summary>
    /// Each agent's pairs with the highest reduced costs: <paramref name="length"/> of them, and <paramref name="perSeat"/>
    /// more for each of its seats. A pair that both of its agents choose comes twice.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IEnumerable<int> BestByReducedCost(double[] prices, long length, int perSeat = 2)
    {
        Shortlists lists =
            new(market.AgentCount, agent => (int)Math.Min(length + ((long)perSeat * market.Capacity(agent)), int.MaxValue));
        double[] leastScores = lists.LeastScores;
        for (int left = 0; left < market.LeftCount; left++)
        {
            deadline.ThrowIfPassed();
            for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end;)
            {
                pair = PairScan.SkipLowReducedCosts(market, scale, heavyBonus, prices, leastScores, left, pair);
                for (int stop = Math.Min(end, pair + Vector<double>.Count); pair < stop; pair++)
                {
                    int right = market.RightAgentOf(pair);
                    double reducedCost = Of(pair) - prices[left] - prices[right];
                    if (reducedCost >= leastScores[left])
                    {
                        lists.Offer(left, Rank.Scattered(reducedCost, pair));
                    }

                    if (reducedCost >= leastScores[right])
                    {
                        lists.Offer(right, Rank.Scattered(reducedCost, pair));
                    }
                }
            }
        }

        return lists.Pairs();
    }
}
