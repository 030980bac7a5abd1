using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Smc;

/// <summary>Reads two matrices of opposite shapes a left agent at a time: a row of the first and a column of the second.</summary>
internal sealed class MatrixRows<T>(T[,] leftValuations, T[,] rightValuations)
    where T : struct, INumberBase<T>
{
    // Reading one column would miss the cache at every step, so this many are read together.
    private const int Band = 32;

    private readonly int _leftCount = leftValuations.GetLength(0);
    private readonly int _rightCount = leftValuations.GetLength(1);
    private readonly T[] _columns = new T[Math.Min(Band, leftValuations.GetLength(0)) * leftValuations.GetLength(1)];

    /// <summary>The number of pairs that are not 0 in both matrices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CountPairs()
    {
        int count = leftValuations.Length;
        for (int left = 0; left < _leftCount; left++)
        {
            ReadOnlySpan<T> row = RowOf(leftValuations, left);
            for (int right = 0; right < row.Length; right++)
            {
                if (T.IsZero(row[right]) && T.IsZero(rightValuations[right, left]))
                {
                    count--;
                }
            }
        }

        return count;
    }

    /// <summary>Copies a left agent's valuations, and the right agents' of it. The left agents must come in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int left, double[] leftValues, double[] rightValues)
    {
        if (left % Band == 0)
        {
            ReadBand(left, Math.Min(Band, _leftCount - left));
        }

        ReadOnlySpan<T> row = RowOf(leftValuations, left);
        ReadOnlySpan<T> column = _columns.AsSpan(left % Band * _rightCount, _rightCount);
        for (int right = 0; right < row.Length; right++)
        {
            leftValues[right] = double.CreateTruncating(row[right]);
            rightValues[right] = double.CreateTruncating(column[right]);
        }
    }

    private static ReadOnlySpan<T> RowOf(T[,] matrix, int row) =>
        matrix.Length == 0 ? [] : MemoryMarshal.CreateReadOnlySpan(ref matrix[row, 0], matrix.GetLength(1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadBand(int first, int width)
    {
        (T[] columns, int rightCount) = (_columns, _rightCount);
        for (int right = 0; right < rightCount; right++)
        {
            ReadOnlySpan<T> part = RowOf(rightValuations, right).Slice(first, width);
            for (int offset = 0; offset < part.Length; offset++)
            {
                columns[(offset * rightCount) + right] = part[offset];
            }
        }
    }
}
