using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Smc.Core;

namespace Smc;

/// <summary>
/// Makes a market of one full row of codes for each left agent, in order. Nothing needs sorting, so they go straight into
/// the market's own arrays.
/// </summary>
/// <param name="leftCount">The size of the left side.</param>
/// <param name="rightCount">The size of the right side.</param>
/// <param name="mostPairs">At least the number of pairs that are worth something. If it is more, the arrays are copied once.</param>
internal sealed class DenseRows(int leftCount, int rightCount, int mostPairs)
{
    private readonly int[] _firstPair = new int[leftCount + 1];

    // Memory that is never written is never taken from the system, so a sparse market costs only what it holds.
    private readonly int[] _rights = GC.AllocateUninitializedArray<int>(mostPairs);
    private readonly Key[] _leftKeys = GC.AllocateUninitializedArray<Key>(mostPairs);
    private readonly Key[] _rightKeys = GC.AllocateUninitializedArray<Key>(mostPairs);
    private int _left;

    /// <summary>The next left agent's valuations, as codes of the builder that <see cref="Build"/> is given.</summary>
    public double[] LeftCodes { get; } = RoundedKeys.NewRow(rightCount);

    /// <summary>The right agents' valuations of the next left agent.</summary>
    public double[] RightCodes { get; } = RoundedKeys.NewRow(rightCount);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void EndRow()
    {
        ReadOnlySpan<Key> leftKeys = MemoryMarshal.Cast<double, Key>(LeftCodes.AsSpan(0, rightCount));
        ReadOnlySpan<Key> rightKeys = MemoryMarshal.Cast<double, Key>(RightCodes.AsSpan(0, rightCount));
        (int[] rights, Key[] allLeftKeys, Key[] allRightKeys) = (_rights, _leftKeys, _rightKeys);
        int pair = _firstPair[_left];
        for (int right = 0; right < leftKeys.Length; right++)
        {
            if (leftKeys[right].Estimate != 0 | rightKeys[right].Estimate != 0)
            {
                rights[pair] = right;
                allLeftKeys[pair] = leftKeys[right];
                allRightKeys[pair++] = rightKeys[right];
            }
        }

        _firstPair[++_left] = pair;
    }

    public Market Build(MarketBuilder codes) =>
        codes.Build(_firstPair, Trimmed(_rights), Trimmed(_leftKeys), Trimmed(_rightKeys), rightCount);

    private T[] Trimmed<T>(T[] all)
    {
        if (all.Length == _firstPair[^1])
        {
            return all;
        }

        T[] used = GC.AllocateUninitializedArray<T>(_firstPair[^1]);
        Array.Copy(all, used, used.Length);
        return used;
    }
}
