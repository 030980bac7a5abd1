using System.Diagnostics;
using System.Numerics;

namespace Smc.Solving.Programs.Equations;

/// <summary>
/// Gaussian elimination of a sparse square matrix over an exact field. The default value of <typeparamref name="T"/> is its zero.
/// </summary>
/// <remarks>
/// Nothing is rounded, so pivots are chosen for sparsity alone. The best entry of the shortest row is compared with that of the
/// shortest column, by the count of Markowitz, "The elimination form of the inverse and its application to linear programming",
/// 1957. A matrix that is triangular up to a permutation gets no new entries, and a dense one takes cubic time.
/// </remarks>
internal sealed class Factorisation<T>
    where T : struct, IEquatable<T>, IMultiplicativeIdentity<T, T>,
        ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IDivisionOperators<T, T, T>
{
    private readonly Dictionary<int, T>[] _rows;
    private readonly HashSet<int>[] _rowsOfColumn;
    private readonly bool[] _isPivotRow;

    // A row or column is queued again whenever its length changes, and the outdated items are skipped.
    private readonly PriorityQueue<int, (int Length, int Row)> _shortRows = new();
    private readonly PriorityQueue<int, (int Length, int Column)> _shortColumns = new();

    // The pivots in order, and the steps of the elimination: row Target has lost Factor times row Source.
    private readonly List<(int Row, int Column, T Reciprocal)> _pivots = [];
    private readonly List<(int Target, int Source, T Factor)> _operations = [];
    private readonly Deadline _deadline;

    public Factorisation(IEnumerable<(int Row, int Column, T Value)> entries, int size, Deadline deadline)
    {
        _isPivotRow = new bool[size];
        _deadline = deadline;
        _rows = [.. _isPivotRow.Select(_ => new Dictionary<int, T>())];
        _rowsOfColumn = [.. _isPivotRow.Select(_ => new HashSet<int>())];
        foreach ((int row, int column, T value) in entries)
        {
            Set(row, column, value);
        }

        for (int index = 0; index < size; index++)
        {
            QueueRow(index);
            QueueColumn(index);
        }
    }

    public bool IsComplete => _pivots.Count == _rows.Length;

    /// <summary>Eliminates until the factorisation is complete or the matrix proves singular. Returns this object.</summary>
    /// <param name="endsRun">Given the reciprocal of each pivot, it says whether to pause until the next call.</param>
    public Factorisation<T> Run(Func<T, bool>? endsRun = null)
    {
        while (!IsComplete && ChoosePivot() is var (row, column))
        {
            Eliminate(row, column);
            if (endsRun is not null && endsRun(_pivots[^1].Reciprocal))
            {
                break;
            }
        }

        return this;
    }

    /// <summary>The x with A x = <paramref name="constants"/>, once it is complete.</summary>
    public T[] Solve(T[] constants)
    {
        Debug.Assert(IsComplete, "Only a complete factorisation can solve a system.");
        T[] residuals = [.. constants];
        foreach ((int target, int source, T factor) in _operations)
        {
            residuals[target] -= factor * residuals[source];
        }

        T[] solution = new T[residuals.Length];
        for (int pivot = _pivots.Count - 1; pivot >= 0; pivot--)
        {
            _deadline.ThrowIfPassed();
            (int row, int column, T reciprocal) = _pivots[pivot];
            foreach ((int other, T value) in _rows[row])
            {
                residuals[row] -= value * solution[other];
            }

            solution[column] = residuals[row] * reciprocal;
        }

        return solution;
    }

    private void QueueRow(int row) => _shortRows.Enqueue(row, (_rows[row].Count, row));

    private void QueueColumn(int column) => _shortColumns.Enqueue(column, (_rowsOfColumn[column].Count, column));

    /// <summary>Returns null if a row has become empty, which shows that the matrix is singular.</summary>
    private (int Row, int Column)? ChoosePivot()
    {
        while (_shortRows.TryPeek(out int stale, out (int Length, int) key)
            && (_isPivotRow[stale] || key.Length != _rows[stale].Count))
        {
            _shortRows.Dequeue();
        }

        while (_shortColumns.TryPeek(out int stale, out (int Length, int) key)
            && (key.Length == 0 || key.Length != _rowsOfColumn[stale].Count))
        {
            _shortColumns.Dequeue();
        }

        int row = _shortRows.Peek();
        if (_rows[row].Count == 0)
        {
            return null;
        }

        int column = _shortColumns.Peek();
        (int Row, int Column) byRow = (row, _rows[row].Keys.MinBy(other => _rowsOfColumn[other].Count));
        (int Row, int Column) byColumn = (_rowsOfColumn[column].MinBy(other => _rows[other].Count), column);
        return FillOf(byRow) <= FillOf(byColumn) ? byRow : byColumn;
    }

    /// <summary>Markowitz's bound on the entries that a pivot creates.</summary>
    private long FillOf((int Row, int Column) pivot) => (_rows[pivot.Row].Count - 1L) * (_rowsOfColumn[pivot.Column].Count - 1L);

    private void Eliminate(int pivotRow, int pivotColumn)
    {
        _isPivotRow[pivotRow] = true;
        Dictionary<int, T> source = _rows[pivotRow];
        T reciprocal = T.MultiplicativeIdentity / source[pivotColumn];
        _pivots.Add((pivotRow, pivotColumn, reciprocal));
        foreach (int row in _rowsOfColumn[pivotColumn].Where(row => row != pivotRow).ToArray())
        {
            _deadline.ThrowIfPassed();
            T factor = _rows[row][pivotColumn] * reciprocal;
            _operations.Add((row, pivotRow, factor));
            foreach ((int column, T value) in source)
            {
                Set(row, column, column == pivotColumn ? default : _rows[row].GetValueOrDefault(column) - (factor * value));
            }

            QueueRow(row);
        }

        foreach (int column in source.Keys)
        {
            _rowsOfColumn[column].Remove(pivotRow);
            QueueColumn(column);
        }
    }

    private void Set(int row, int column, T value)
    {
        if (value.Equals(default))
        {
            _rows[row].Remove(column);
            _rowsOfColumn[column].Remove(row);
        }
        else
        {
            _rows[row][column] = value;
            _rowsOfColumn[column].Add(row);
        }
    }
}
