using System.Runtime.CompilerServices;

namespace Smc.Solving.Backend.Simplex;

/// <summary>
/// Sparse Gaussian elimination with Markowitz's pivots. It reduces a matrix to a diagonal by a list of row operations, and
/// leaves out any rows and columns that would make it singular.
/// </summary>
internal sealed class Elimination
{
    public const int None = -1;

    // A pivot is at least this part of the largest entry of its row, which limits the growth of rounding errors.
    private const double PivotShare = 0.1;
    private const double LeastPivot = 1e-10;
    private const int LinesSearched = 4;

    private readonly List<int> _pivotRows = [];
    private readonly CountBuckets _rowsByCount = new();
    private readonly CountBuckets _columnsByCount = new();
    private SparseVector[] _rows = [];

    // Only the indices of a column are kept. Its values are in the rows.
    private SparseVector[] _columns = [];

    // For each row, the multiples of other rows that have been taken from it.
    private SparseVector[] _taken = [];
    private int[] _rowOf = [];
    private int[] _places = [];
    private double[] _diagonal = [];
    private int _rowCount;
    private int _columnCount;

    public RowOperations Operations { get; } = new();

    /// <summary>For each row, its pivot, or 0 if it has none.</summary>
    public double[] Diagonal => _diagonal;

    /// <summary>The row of a column's pivot, or <see cref="None"/>.</summary>
    public int RowOf(int column) => _rowOf[column];

    /// <summary>Starts a matrix of zeros.</summary>
    public void Reset(int rows, int columns)
    {
        (_rowCount, _columnCount) = (rows, columns);
        Empty(ref _rows, rows);
        Empty(ref _taken, rows);
        Empty(ref _columns, columns);
        Dense.Reset(ref _diagonal, rows);
        Dense.Reset(ref _places, columns);
        Dense.Reserve(ref _rowOf, columns);
        Array.Fill(_rowOf, None);
        Operations.Clear();
        _pivotRows.Clear();
    }

    public void Add(int row, int column, double value)
    {
        _rows[row].Add(column, value);
        _columns[column].Add(row, 0);
    }

    /// <summary>Returns the number of pivots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Run()
    {
        Sort(_rowsByCount, _rows, _rowCount);
        Sort(_columnsByCount, _columns, _columnCount);
        while (_pivotRows.Count < _rowCount && ChoosePivot() is var (row, column) && row != None)
        {
            Eliminate(row, column);
        }

        // What is left in the pivots' rows is triangular, and is cleared from the last pivot back.
        for (int pivot = _pivotRows.Count - 1; pivot >= 0; pivot--)
        {
            foreach ((int column, double value) in _rows[_pivotRows[pivot]].Entries)
            {
                if (_rowOf[column] is not None and int source && value != 0)
                {
                    Operations.Take(source, value / _diagonal[source]);
                }
            }

            Operations.From(_pivotRows[pivot]);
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

    private void Sort(CountBuckets buckets, SparseVector[] lines, int count)
    {
        buckets.Reset(count, Math.Max(_rowCount, _columnCount));
        for (int line = 0; line < count; line++)
        {
            buckets.Add(line, lines[line].Count);
        }
    }

    /// <summary>Among the few shortest rows and columns, the large entry whose elimination could fill in least.</summary>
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
                foreach (Entry entry in _columns[column].Entries)
                {
                    long fill = (count - 1L) * (_rows[entry.Index].Count - 1);
                    if (fill < leastFill && IsLarge(entry.Index, column, count == 1 ? 0 : PivotShare))
                    {
                        (best, leastFill) = ((entry.Index, column), fill);
                    }
                }

                if (IsEnough(count))
                {
                    return best;
                }
            }

            for (int row = _rowsByCount.First(count); row != None; row = _rowsByCount.Next(row))
            {
                foreach (Entry entry in _rows[row].Entries)
                {
                    long fill = (count - 1L) * (_columns[entry.Index].Count - 1);
                    if (fill < leastFill && IsLarge(row, entry.Index, PivotShare))
                    {
                        (best, leastFill) = ((row, entry.Index), fill);
                    }
                }

                if (IsEnough(count))
                {
                    return best;
                }
            }
        }

        return best;

        bool IsEnough(long count) => best.Row != None && (++searched >= LinesSearched || leastFill <= (count - 1) * count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsLarge(int row, int column, double share)
    {
        (double size, double largest) = (0, 0);
        foreach (Entry entry in _rows[row].Entries)
        {
            double magnitude = Math.Abs(entry.Value);
            size = entry.Index == column ? magnitude : size;
            largest = magnitude > largest ? magnitude : largest;
        }

        return size > LeastPivot && size >= share * largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int row, int column)
    {
        double pivot = _diagonal[row] = _rows[row].Remove(column);
        _rowOf[column] = row;
        _pivotRows.Add(row);
        _rowsByCount.Remove(row);
        _columnsByCount.Remove(column);
        foreach ((int source, double factor) in _taken[row].Entries)
        {
            Operations.Take(source, factor);
        }

        Operations.From(row);
        ReadOnlySpan<Entry> rest = _rows[row].Entries;
        foreach (Entry entry in _columns[column].Entries)
        {
            if (entry.Index != row)
            {
                double factor = _rows[entry.Index].Remove(column) / pivot;
                if (factor != 0)
                {
                    _taken[entry.Index].Add(row, factor);
                    Subtract(entry.Index, factor, rest);
                }

                _rowsByCount.Move(entry.Index, _rows[entry.Index].Count);
            }
        }

        foreach (Entry entry in rest)
        {
            _columns[entry.Index].Remove(row);
            _columnsByCount.Move(entry.Index, _columns[entry.Index].Count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Subtract(int row, double factor, ReadOnlySpan<Entry> source)
    {
        if (source.IsEmpty)
        {
            return;
        }

        // A place that another row left behind does not lead back to its column, so places are never cleared.
        int[] places = _places;
        Span<Entry> entries = _rows[row].Entries;
        for (int place = 0; place < entries.Length; place++)
        {
            places[entries[place].Index] = place;
        }

        foreach ((int column, double value) in source)
        {
            int place = places[column];
            if (place < entries.Length && entries[place].Index == column)
            {
                entries[place].Value -= factor * value;
            }
            else
            {
                Add(row, column, -factor * value);
                entries = _rows[row].Entries;
            }
        }
    }
}
