using System.Numerics;

namespace Smc.Solving.Programs.Equations;

/// <summary>
/// Gaussian elimination of a square matrix in an exact field, which pivots on the sparsest row or column.
/// The default of <typeparamref name="T"/> is its zero.
/// </summary>
internal sealed class Factorisation<T>
    where T : struct, IEquatable<T>, IMultiplicativeIdentity<T, T>,
        ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IDivisionOperators<T, T, T>
{
    private readonly Dictionary<int, T>[] _rows;
    private readonly HashSet<int>[] _rowsOfColumn;
    private readonly bool[] _isDone;
    private readonly PriorityQueue<int, (int Length, int Row)> _shortRows = new();
    private readonly PriorityQueue<int, (int Length, int Column)> _shortColumns = new();
    private readonly List<(int Row, int Column, T Reciprocal)> _pivots = [];
    private readonly List<(int Target, int Source, T Factor)> _operations = [];
    private readonly Deadline _deadline;

    public Factorisation(IEnumerable<(int Row, int Column, T Value)> entries, int size, Deadline deadline)
    {
        (_isDone, _deadline) = (new bool[size], deadline);
        _rows = [.. _isDone.Select(_ => new Dictionary<int, T>())];
        _rowsOfColumn = [.. _isDone.Select(_ => new HashSet<int>())];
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

    /// <summary>Pivots until it is complete, the matrix proves singular, or it has used a pivot that ends the run.</summary>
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
        T[] rests = [.. constants];
        foreach ((int target, int source, T factor) in _operations)
        {
            rests[target] -= factor * rests[source];
        }

        T[] solution = new T[rests.Length];
        for (int pivot = _pivots.Count - 1; pivot >= 0; pivot--)
        {
            _deadline.ThrowIfPassed();
            (int row, int column, T reciprocal) = _pivots[pivot];
            foreach ((int other, T value) in _rows[row])
            {
                rests[row] -= value * solution[other];
            }

            solution[column] = rests[row] * reciprocal;
        }

        return solution;
    }

    private void QueueRow(int row) => _shortRows.Enqueue(row, (_rows[row].Count, row));

    private void QueueColumn(int column) => _shortColumns.Enqueue(column, (_rowsOfColumn[column].Count, column));

    private (int Row, int Column)? ChoosePivot()
    {
        while (_shortRows.TryPeek(out int stale, out (int Length, int) key)
            && (_isDone[stale] || key.Length != _rows[stale].Count))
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
        _isDone[pivotRow] = true;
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
