using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving;

/// <summary>The test of stability in floating point. It steers a search, and no verdict rests on it.</summary>
internal static class PotentialBlockingPairs
{
    /// <summary>
    /// The pairs that both of their agents value above their thresholds, found in one pass over the market. An agent's threshold
    /// is a number such that it would leave its partners only for a valuation above it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<int> Of(Market market, double[] thresholds, Deadline deadline)
    {
        ReadOnlySpan<double> leftValues = market.LeftEstimates;
        ReadOnlySpan<double> rightValues = market.RightEstimates;
        int[] rights = market.Rights;
        int leftCount = market.LeftCount;
        List<int> found = [];
        for (int left = 0; left < leftCount; left++)
        {
            deadline.ThrowIfPassed();
            for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end; pair++)
            {
                // Both comparisons are always made, because the processor cannot predict either one alone.
                if (leftValues[pair] > thresholds[left] & rightValues[pair] > thresholds[leftCount + rights[pair]])
                {
                    found.Add(pair);
                }
            }
        }

        return found;
    }
}
