using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Smc.Core;

namespace Smc;

/// <summary>
/// The arrays of a market that is given in full rows. Nothing needs sorting, so the rows go straight into them.
/// </summary>
/// <param name="rightCount">The size of the right side.</param>
/// <param name="mostPairs">
/// At least the number of pairs that are worth something. If it is more, the arrays are copied once.
/// </param>
internal sealed class DensePairs(int rightCount, int mostPairs)
{
    // Memory that is never written is never taken from the system, so a sparse market costs only what it holds.
    private readonly int[] _rights = GC.AllocateUninitializedArray<int>(mostPairs);
    private readonly Key[] _leftKeys = GC.AllocateUninitializedArray<Key>(mostPairs);
    private readonly Key[] _rightKeys = GC.AllocateUninitializedArray<Key>(mostPairs);

    /// <summary>
    /// Writes the pairs of a row that are worth something, from <paramref name="pair"/> on, and returns their end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Write(int pair, DenseRow row)
    {
        ReadOnlySpan<long> leftCodes = MemoryMarshal.Cast<double, long>(row.LeftCodes.AsSpan(0, rightCount));
        ReadOnlySpan<long> rightCodes = MemoryMarshal.Cast<double, long>(row.RightCodes.AsSpan(0, rightCount));
        Span<long> leftKeys = MemoryMarshal.Cast<Key, long>(_leftKeys.AsSpan());
        Span<long> rightKeys = MemoryMarshal.Cast<Key, long>(_rightKeys.AsSpan());
        int[] rights = _rights;

        // No code is −0, so a code is 0 exactly when its bits are.
        for (int right = 0; right < leftCodes.Length; right++)
        {
            if ((leftCodes[right] | rightCodes[right]) != 0)
            {
                rights[pair] = right;
                leftKeys[pair] = leftCodes[right];
                rightKeys[pair++] = rightCodes[right];
            }
        }

        return pair;
    }

    public Market Build(int[] firstPair, MarketBuilder codes)
    {
        int count = firstPair[^1];
        return codes.Build(firstPair, Trimmed(_rights, count), Trimmed(_leftKeys, count), Trimmed(_rightKeys, count), rightCount);
    }

    private static T[] Trimmed<T>(T[] all, int count)
    {
        if (all.Length == count)
        {
            return all;
        }

        T[] used = GC.AllocateUninitializedArray<T>(count);
        Array.Copy(all, used, count);
        return used;
    }
}
