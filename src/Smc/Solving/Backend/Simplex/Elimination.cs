using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Backend.Simplex;

/// <summary>Sparse Gaussian elimination, which factorises a basis matrix.</summary>
/// <remarks>
/// <para>
/// <b>Problem.</b> Find row operations that leave one nonzero, the <em>pivot</em>, in each row and each column. They are the
/// LU factors of the matrix. If it is singular or not square, some rows or columns get no pivot.
/// </para>
/// <para>
/// <b>Definitions.</b> The <em>active submatrix</em> is the rows and columns that have no pivot yet, and a <em>line</em> is a
/// row or a column of it. A pivot whose row has r nonzeros and whose column has c can create at most (r − 1)(c − 1) new ones.
/// That is its <em>Markowitz count</em>, and each step picks a pivot whose count is low and whose value is not too small.
/// </para>
/// <para>
/// <b>Invariant.</b> The rows and the columns list the same nonzeros of the active submatrix, and each line is in the bucket
/// for its length.
/// </para>
/// <para>
/// <b>Cost.</b> It depends on the new nonzeros: nearly linear for a basis that is nearly triangular, and O(n³) if all n rows
/// fill.
/// </para>
/// <para>
/// <b>Source.</b> Markowitz, "The elimination form of the inverse and its application to linear programming" (1957).
/// </para>
/// </remarks>
internal sealed class Elimination
{
    public const int None = -1;

    // A pivot is at least this part of the largest entry of its row, which limits the growth of rounding errors.
    // A pivot that is alone in its column changes no other row, so it need not be.
    private const double PivotThreshold = 0.1;
    private const double LeastPivot = 1e-10;

    // The search for a pivot looks at no more than this many lines once it has a candidate.
    private const int LinesSearched = 4;

    private readonly List<int> _pivotRows = [];
    private readonly CountBuckets _rowsByCount = new();
    private readonly CountBuckets _columnsByCount = new();
    private SparseVector[] _rows = [];

    // Only the indices of a column are kept. Its values are in the rows.
    private SparseVector[] _columns = [];

    // For each row, the multiples of other rows that have been taken from it.
    private SparseVector[] _multipliers = [];
    private int[] _pivotRowOf = [];

    // For each column, where its nonzero stands in the row that Subtract is changing.
    private int[] _places = [];
    private double[] _diagonal = [];
    private int _rowCount;
    private int _columnCount;

    /// <summary>After <see cref="Run"/>, the operations that reduce the matrix to its pivots.</summary>
    public RowOperations Operations { get; } = new();

    /// <summary>For each row, its pivot, or 0 if it has none.</summary>
    public double[] Diagonal => _diagonal;

    /// <summary>The row of a column's pivot, or <see cref="None"/>.</summary>
    public int RowOf(int column) => _pivotRowOf[column];

    /// <summary>Starts a matrix of zeros.</summary>
    public void Reset(int rows, int columns)
    {
        _rowCount = rows;
        _columnCount = columns;
        Empty(ref _rows, rows);
        Empty(ref _multipliers, rows);
        Empty(ref _columns, columns);
        Dense.Reset(ref _diagonal, rows);
        Dense.Reset(ref _places, columns);
        Dense.Reserve(ref _pivotRowOf, columns);
        Array.Fill(_pivotRowOf, None);
        Operations.Clear();
        _pivotRows.Clear();
    }

    /// <summary>Sets an element of the matrix, which must not have been set before.</summary>
    public void Add(int row, int column, double value)
    {
        _rows[row].Add(column, value);
        _columns[column].Add(row, 0);
    }

    /// <summary>Eliminates, and returns the number of pivots, which is the rank of the matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Run()
    {
        FillBuckets(_rowsByCount, _rows, _rowCount);
        FillBuckets(_columnsByCount, _columns, _columnCount);
        while (_pivotRows.Count < _rowCount)
        {
            (int row, int column) = ChoosePivot();
            if (row == None)
            {
                break;
            }

            Eliminate(row, column);
        }

        // What is left in the pivots' rows is triangular, and is cleared from the last pivot back.
        for (int pivot = _pivotRows.Count - 1; pivot >= 0; pivot--)
        {
            foreach ((int column, double value) in _rows[_pivotRows[pivot]].Nonzeros)
            {
                if (_pivotRowOf[column] is not None and int source && value != 0)
                {
                    Operations.AddSource(source, value / _diagonal[source]);
                }
            }

            Operations.EndStep(_pivotRows[pivot]);
        }

        return _pivotRows.Count;
    }

    private static void Empty(ref SparseVector[] lines, int count)
    {
        Dense.Reserve(ref lines, count);
        for (int line = 0; line < count; line++)
        {
            lines[line].Clear();
        }
    }

    private void FillBuckets(CountBuckets buckets, SparseVector[] lines, int count)
    {
        buckets.Reset(count, Math.Max(_rowCount, _columnCount));
        for (int line = 0; line < count; line++)
        {
            buckets.Add(line, lines[line].Count);
        }
    }

    /// <summary>
    /// The stable pivot with the least Markowitz count in the few shortest lines, or None if there is none at all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Row, int Column) ChoosePivot()
    {
        (int Row, int Column) best = (None, None);
        long leastFill = long.MaxValue;
        int searched = 0;
        for (int count = 1; count <= Math.Max(_rowCount, _columnCount); count++)
        {
            for (int column = _columnsByCount.First(count); column != None; column = _columnsByCount.Next(column))
            {
                foreach (Nonzero nonzero in _columns[column].Nonzeros)
                {
                    long fill = (count - 1L) * (_rows[nonzero.Index].Count - 1);
                    if (fill < leastFill && IsStablePivot(nonzero.Index, column, count == 1 ? 0 : PivotThreshold))
                    {
                        best = (nonzero.Index, column);
                        leastFill = fill;
                    }
                }

                searched += best.Row != None ? 1 : 0;
                if (IsEnough(count))
                {
                    return best;
                }
            }

            for (int row = _rowsByCount.First(count); row != None; row = _rowsByCount.Next(row))
            {
                foreach (Nonzero nonzero in _rows[row].Nonzeros)
                {
                    long fill = (count - 1L) * (_columns[nonzero.Index].Count - 1);
                    if (fill < leastFill && IsStablePivot(row, nonzero.Index, PivotThreshold))
                    {
                        best = (row, nonzero.Index);
                        leastFill = fill;
                    }
                }

                searched += best.Row != None ? 1 : 0;
                if (IsEnough(count))
                {
                    return best;
                }
            }
        }

        return best;

        // The lines still to come have at least this many nonzeros, so they could better such a Markowitz count only a little.
        bool IsEnough(long count) => best.Row != None && (searched >= LinesSearched || leastFill <= (count - 1) * count);
    }

    /// <summary>Whether an element is not tiny, and is at least this share of the largest in its row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsStablePivot(int row, int column, double share)
    {
        double size = 0;
        double largest = 0;
        foreach (Nonzero nonzero in _rows[row].Nonzeros)
        {
            double magnitude = Math.Abs(nonzero.Value);
            size = nonzero.Index == column ? magnitude : size;
            largest = magnitude > largest ? magnitude : largest;
        }

        return size > LeastPivot && size >= share * largest;
    }

    /// <summary>Makes an element a pivot, and clears its column from the other rows of the active submatrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int row, int column)
    {
        Debug.Assert(_diagonal[row] == 0 && _pivotRowOf[column] == None, "A row or a column has at most one pivot.");
        double pivot = _rows[row].Remove(column);
        _diagonal[row] = pivot;
        _pivotRowOf[column] = row;
        _pivotRows.Add(row);
        _rowsByCount.Remove(row);
        _columnsByCount.Remove(column);

        // No more will be taken from this row until the back substitution, so its step can be recorded.
        foreach ((int source, double factor) in _multipliers[row].Nonzeros)
        {
            Operations.AddSource(source, factor);
        }

        Operations.EndStep(row);
        ReadOnlySpan<Nonzero> rest = _rows[row].Nonzeros;
        foreach (Nonzero nonzero in _columns[column].Nonzeros)
        {
            if (nonzero.Index != row)
            {
                double factor = _rows[nonzero.Index].Remove(column) / pivot;
                if (factor != 0)
                {
                    _multipliers[nonzero.Index].Add(row, factor);
                    Subtract(nonzero.Index, factor, rest);
                }

                _rowsByCount.Move(nonzero.Index, _rows[nonzero.Index].Count);
            }
        }

        foreach (Nonzero nonzero in rest)
        {
            _columns[nonzero.Index].Remove(row);
            _columnsByCount.Move(nonzero.Index, _columns[nonzero.Index].Count);
        }
    }

    /// <summary>Takes a multiple of the pivot's row from another row, and adds the new nonzeros that this creates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Subtract(int row, double factor, ReadOnlySpan<Nonzero> source)
    {
        if (source.IsEmpty)
        {
            return;
        }

        // The places are never cleared. One left over from another row is recognised below, because this row has no nonzero of
        // that column there.
        int[] places = _places;
        Span<Nonzero> nonzeros = _rows[row].Nonzeros;
        for (int place = 0; place < nonzeros.Length; place++)
        {
            places[nonzeros[place].Index] = place;
        }

        foreach ((int column, double value) in source)
        {
            int place = places[column];
            if (place < nonzeros.Length && nonzeros[place].Index == column)
            {
                nonzeros[place].Value -= factor * value;
            }
            else
            {
                Add(row, column, -factor * value);
                nonzeros = _rows[row].Nonzeros;
            }
        }
    }
}
