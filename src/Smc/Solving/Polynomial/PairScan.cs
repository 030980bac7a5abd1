using System.Numerics;
using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>Reads a market's rows at the speed of memory, a vector at a time wherever the right agents are consecutive.</summary>
internal static class PairScan
{
    /// <summary>
    /// The first of a left agent's pairs, from this one on, whose keys reach the bars of both its agents, or else the end of
    /// the row.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int NextAtLeast(Market market, double[] bars, int left, int pair)
    {
        int[] rights = market.Rights;
        ReadOnlySpan<double> leftValues = market.LeftEstimates;
        ReadOnlySpan<double> rightValues = market.RightEstimates;
        int end = market.FirstPair[left + 1];
        double bar = bars[left];
        if (!IsFull(market, left))
        {
            int leftCount = market.LeftCount;
            while (pair < end && !(leftValues[pair] >= bar & rightValues[pair] >= bars[leftCount + rights[pair]]))
            {
                pair++;
            }

            return pair;
        }

        int shift = market.LeftCount - market.FirstPair[left];
        for (int last = end - Vector<double>.Count; pair <= last; pair += Vector<double>.Count)
        {
            if ((Reach(leftValues, pair, new(bar)) & Reach(rightValues, pair, new(bars, shift + pair))) != Vector<long>.Zero)
            {
                break;
            }
        }

        while (pair < end && !(leftValues[pair] >= bar & rightValues[pair] >= bars[shift + pair]))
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
            Vector<double> lanes = default;
            while (pair < end)
            {
                int right = leftCount + rights[pair];
                if (IsRun(rights, pair, end))
                {
                    Vector<double> welfare = new Vector<double>(leftValues[pair..]) + new Vector<double>(rightValues[pair..]);
                    lanes = Dense.Larger(lanes, welfare);
                    Dense.Larger(new(best, right), welfare).CopyTo(best, right);
                    pair += Vector<double>.Count;
                }
                else
                {
                    double welfare = leftValues[pair] + rightValues[pair++];
                    Raise(ref best[left], welfare);
                    Raise(ref best[right], welfare);
                }
            }

            for (int lane = 0; lane < Vector<double>.Count; lane++)
            {
                Raise(ref best[left], lanes[lane]);
            }
        }

        return best;
    }

    /// <summary>
    /// Skips ahead in a left agent's row over pairs whose gain is below the floors of both agents. A gain is at most the pair's
    /// welfare times the scale, plus the bonus, less the two prices. The caller must look at the next few pairs itself.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int SkipLowGains(
        Market market, double scale, double bonus, double[] prices, double[] floors, int left, int pair)
    {
        int[] rights = market.Rights;
        ReadOnlySpan<double> leftValues = market.LeftEstimates;
        ReadOnlySpan<double> rightValues = market.RightEstimates;
        int leftCount = market.LeftCount;
        int end = market.FirstPair[left + 1];
        double price = prices[left];
        double floor = floors[left];
        for (; IsRun(rights, pair, end); pair += Vector<double>.Count)
        {
            int right = leftCount + rights[pair];
            Vector<double> welfare = new Vector<double>(leftValues[pair..]) + new Vector<double>(rightValues[pair..]);
            Vector<double> weight = (scale * welfare) + new Vector<double>(bonus);
            Vector<double> gain = weight - new Vector<double>(price) - new Vector<double>(prices, right);
            Vector<long> reachesRight = Vector.GreaterThanOrEqual(gain, new Vector<double>(floors, right));
            if (Vector<long>.Zero != (Vector.GreaterThanOrEqual(gain, new(floor)) | reachesRight))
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
        IsFull(market, left) ? market.AgentOfRight(pair - market.FirstPair[left]) : market.RightAgentOf(pair);

    /// <summary><see cref="Market.Find"/>, without a search in a row that holds every right agent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find(Market market, int left, int right) =>
        IsFull(market, left) ? market.FirstPair[left] + right : market.Find(left, right);

    /// <summary><see cref="Math.Max(double, double)"/> is slower, because it looks for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Raise(ref double best, double value)
    {
        if (value > best)
        {
            best = value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsFull(Market market, int left) =>
        market.FirstPair[left + 1] - market.FirstPair[left] == market.RightCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Reach(ReadOnlySpan<double> keys, int pair, Vector<double> bars) =>
        Vector.GreaterThanOrEqual(new(keys[pair..]), bars);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsRun(int[] rights, int pair, int end) =>
        pair + Vector<double>.Count <= end && rights[pair + Vector<double>.Count - 1] - rights[pair] == Vector<double>.Count - 1;
}
