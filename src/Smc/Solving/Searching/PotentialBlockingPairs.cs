using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving;

/// <summary>Stability in floating point. It steers a search and decides nothing.</summary>
internal static class PotentialBlockingPairs
{
    /// <summary>
    /// The pairs that are worth more to both of their agents than the highest valuation with which each is content.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<int> Of(Market market, double[] content, Deadline deadline)
    {
        ReadOnlySpan<double> leftValues = market.LeftEstimates;
        ReadOnlySpan<double> rightValues = market.RightEstimates;
        (int[] rights, int leftCount) = (market.Rights, market.LeftCount);
        List<int> tempting = [];
        for (int left = 0; left < leftCount; left++)
        {
            deadline.ThrowIfPassed();
            for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end; pair++)
            {
                // Both comparisons are always made, because either one alone is too unpredictable to branch on.
                if (leftValues[pair] > content[left] & rightValues[pair] > content[leftCount + rights[pair]])
                {
                    tempting.Add(pair);
                }
            }
        }

        return tempting;
    }
}
