using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Smc;

/// <summary>
/// Reads two matrices of opposite shapes a left agent at a time: a row of the first and a column of the second. Each thread
/// needs its own.
/// </summary>
internal sealed class MatrixRows<T>(T[,] leftValuations, T[,] rightValuations)
    where T : struct, INumberBase<T>
{
    // Reading one column would miss the cache at every step, so this many are copied together. An odd number of cache lines
    // spreads a column of the copy over the whole cache.
    private const int Band = 56;

    private readonly int _leftCount = leftValuations.GetLength(0);
    private readonly int _rightCount = leftValuations.GetLength(1);
    private readonly T[] _band = new T[Math.Min(Band, leftValuations.GetLength(0)) * leftValuations.GetLength(1)];
    private int _firstColumn = -1;

    /// <summary>The number of a left agent's pairs that are not 0 in both matrices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CountPairs(int left)
    {
        ReadOnlySpan<T> row = RowOf(leftValuations, left);
        int count = row.Length;
        for (int right = 0; right < row.Length; right++)
        {
            if (T.IsZero(row[right]) && T.IsZero(rightValuations[right, left]))
            {
                count--;
            }
        }

        return count;
    }

    /// <summary>
    /// Copies a left agent's valuations, and the right agents' of it. It is quick if the left agents come in order.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int left, DenseRow row)
    {
        int first = left / Band * Band;
        int width = Math.Min(Band, _leftCount - first);
        if (first != _firstColumn)
        {
            ReadBand(first, width);
        }

        ReadOnlySpan<T> values = RowOf(leftValuations, left);
        (T[] band, double[] leftValues, double[] rightValues) = (_band, row.LeftValues, row.RightValues);
        for (int right = 0, cell = left - first; right < values.Length; right++, cell += width)
        {
            leftValues[right] = double.CreateTruncating(values[right]);
            rightValues[right] = double.CreateTruncating(band[cell]);
        }
    }

    private static ReadOnlySpan<T> RowOf(T[,] matrix, int row) =>
        matrix.Length == 0 ? [] : MemoryMarshal.CreateReadOnlySpan(ref matrix[row, 0], matrix.GetLength(1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadBand(int first, int width)
    {
        for (int right = 0; right < _rightCount; right++)
        {
            RowOf(rightValuations, right).Slice(first, width).CopyTo(_band.AsSpan(right * width));
        }

        _firstColumn = first;
    }
}
