using System.Numerics;
using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>
/// An assignment's passes over all pairs. A pair weighs its welfare times the scale, plus the bonus if it is heavy.
/// </summary>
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

    /// <summary>How far the prices of the single seats must rise, in all, to cover every pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Excess(double[] prices)
    {
        double[] excess = new double[market.AgentCount];
        for (int left = 0; left < market.LeftCount; left++)
        {
            deadline.ThrowIfPassed();
            for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end;)
            {
                pair = PairScan.SkipLowGains(market, scale, heavyBonus, prices, excess, left, pair);
                for (int stop = Math.Min(end, pair + Vector<double>.Count); pair < stop; pair++)
                {
                    int right = market.RightAgentOf(pair);
                    PairScan.Raise(ref excess[LeftIsSingle ? left : right], Of(pair) - prices[left] - prices[right]);
                }
            }
        }

        return excess.Sum();
    }

    /// <summary>Each agent's pairs with the most weight above their prices: this many, and some more for each seat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IEnumerable<int> BestAbove(double[] prices, long length, int perSeat = 2)
    {
        Shortlists lists =
            new(market.AgentCount, agent => (int)Math.Min(length + ((long)perSeat * market.Capacity(agent)), int.MaxValue));
        double[] floors = lists.Floors;
        for (int left = 0; left < market.LeftCount; left++)
        {
            deadline.ThrowIfPassed();
            for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end;)
            {
                pair = PairScan.SkipLowGains(market, scale, heavyBonus, prices, floors, left, pair);
                for (int stop = Math.Min(end, pair + Vector<double>.Count); pair < stop; pair++)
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
        }

        return lists.Pairs();
    }
}
