using System.Numerics;
using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>Fast passes over a market's pairs.</summary>
/// <remarks>
/// A market stores its pairs by left agent and then by right agent, and a left agent's pairs are its <em>row</em>. Where the
/// right agents in a row are consecutive, their data is consecutive too, so these methods handle a SIMD vector of pairs at a
/// time. Elsewhere they handle one pair at a time.
/// </remarks>
internal static class PairScan
{
    /// <summary>
    /// The first pair in a left agent's row, from <paramref name="pair"/> on, that each of its two agents values at no less
    /// than that agent's item in <paramref name="leastKeys"/>. It returns the end of the row if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int NextAtLeast(Market market, double[] leastKeys, int left, int pair)
    {
        int[] rights = market.Rights;
        ReadOnlySpan<double> leftValues = market.LeftEstimates;
        ReadOnlySpan<double> rightValues = market.RightEstimates;
        int end = market.FirstPair[left + 1];
        double leastKey = leastKeys[left];

        // The tests use & in place of &&, because either comparison alone is too unpredictable to branch on.
        if (!IsCompleteRow(market, left))
        {
            int leftCount = market.LeftCount;
            while (pair < end && !(leftValues[pair] >= leastKey & rightValues[pair] >= leastKeys[leftCount + rights[pair]]))
            {
                pair++;
            }

            return pair;
        }

        // In a complete row, the right agent of a pair is shift + pair.
        int shift = market.LeftCount - market.FirstPair[left];
        for (int last = end - Vector<double>.Count; pair <= last; pair += Vector<double>.Count)
        {
            Vector<long> suitsLeft = AtLeast(leftValues, pair, new(leastKey));
            Vector<long> suitsRight = AtLeast(rightValues, pair, new(leastKeys, shift + pair));
            if ((suitsLeft & suitsRight) != Vector<long>.Zero)
            {
                break;
            }
        }

        while (pair < end && !(leftValues[pair] >= leastKey & rightValues[pair] >= leastKeys[shift + pair]))
        {
            pair++;
        }

        return pair;
    }

    /// <summary>For each agent, the most welfare that one of its pairs gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] BestWelfare(Market market)
    {
        int[] rights = market.Rights;
        ReadOnlySpan<double> leftValues = market.LeftEstimates;
        ReadOnlySpan<double> rightValues = market.RightEstimates;
        double[] best = new double[market.AgentCount];
        for (int left = 0, leftCount = market.LeftCount; left < leftCount; left++)
        {
            int pair = market.FirstPair[left];
            int end = market.FirstPair[left + 1];
            Vector<double> rowBest = default;
            while (pair < end)
            {
                int right = leftCount + rights[pair];
                if (HasConsecutiveRights(rights, pair, end))
                {
                    Vector<double> welfare = new Vector<double>(leftValues[pair..]) + new Vector<double>(rightValues[pair..]);
                    rowBest = Dense.Larger(rowBest, welfare);
                    Dense.Larger(new(best, right), welfare).CopyTo(best, right);
                    pair += Vector<double>.Count;
                }
                else
                {
                    double welfare = leftValues[pair] + rightValues[pair];
                    Raise(ref best[left], welfare);
                    Raise(ref best[right], welfare);
                    pair++;
                }
            }

            for (int lane = 0; lane < Vector<double>.Count; lane++)
            {
                Raise(ref best[left], rowBest[lane]);
            }
        }

        return best;
    }

    /// <summary>
    /// Skips ahead in a left agent's row, a vector at a time, over pairs whose reduced cost is below both agents' items in
    /// <paramref name="leastCosts"/>. The caller must examine a vector's length of pairs from the one returned.
    /// </summary>
    /// <remarks>
    /// A pair's reduced cost is its weight less its two agents' prices. Here every pair is given the bonus, heavy or not, so
    /// the reduced cost is never underestimated and no pair that matters is skipped.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int SkipLowReducedCosts(
        Market market, double scale, double bonus, double[] prices, double[] leastCosts, int left, int pair)
    {
        int[] rights = market.Rights;
        ReadOnlySpan<double> leftValues = market.LeftEstimates;
        ReadOnlySpan<double> rightValues = market.RightEstimates;
        int leftCount = market.LeftCount;
        int end = market.FirstPair[left + 1];
        double price = prices[left];
        double leastCost = leastCosts[left];
        for (; HasConsecutiveRights(rights, pair, end); pair += Vector<double>.Count)
        {
            int right = leftCount + rights[pair];
            Vector<double> welfare = new Vector<double>(leftValues[pair..]) + new Vector<double>(rightValues[pair..]);
            Vector<double> weight = (scale * welfare) + new Vector<double>(bonus);
            Vector<double> reducedCost = weight - new Vector<double>(price) - new Vector<double>(prices, right);
            Vector<long> suitsLeft = Vector.GreaterThanOrEqual(reducedCost, new Vector<double>(leastCost));
            Vector<long> suitsRight = Vector.GreaterThanOrEqual(reducedCost, new Vector<double>(leastCosts, right));
            if ((suitsLeft | suitsRight) != Vector<long>.Zero)
            {
                break;
            }
        }

        return pair;
    }

    /// <summary><see cref="Market.LeftOf"/>, without a search in a market that holds every pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LeftOf(Market market, int pair) =>
        market.PairCount == (long)market.LeftCount * market.RightCount ? pair / market.RightCount : market.LeftOf(pair);

    /// <summary><see cref="Market.RightAgentOf"/>, without a miss of the cache in a row that holds every right agent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RightAgentOf(Market market, int left, int pair) =>
        IsCompleteRow(market, left) ? market.AgentOfRight(pair - market.FirstPair[left]) : market.RightAgentOf(pair);

    /// <summary><see cref="Market.Find"/>, without a search in a row that holds every right agent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find(Market market, int left, int right) =>
        IsCompleteRow(market, left) ? market.FirstPair[left] + right : market.Find(left, right);

    /// <summary>Raises a running maximum. <see cref="Math.Max(double, double)"/> is slower, because it looks for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Raise(ref double best, double value)
    {
        if (value > best)
        {
            best = value;
        }
    }

    /// <summary>Whether a left agent has a pair with every right agent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCompleteRow(Market market, int left) =>
        market.FirstPair[left + 1] - market.FirstPair[left] == market.RightCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> AtLeast(ReadOnlySpan<double> keys, int pair, Vector<double> leastKeys) =>
        Vector.GreaterThanOrEqual(new(keys[pair..]), leastKeys);

    /// <summary>
    /// Whether the row has a vector's length of pairs from this one on, and their right agents are consecutive.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasConsecutiveRights(int[] rights, int pair, int end) =>
        pair + Vector<double>.Count <= end && rights[pair + Vector<double>.Count - 1] - rights[pair] == Vector<double>.Count - 1;
}
