namespace Smc.Solving.Programs;

/// <summary>
/// Solves a square system of equations exactly, by Gaussian elimination that pivots on the sparsest row or column.
/// The bases of a matching program are nearly triangular, so this creates few new entries.
/// </summary>
internal sealed class SparseSystem
{
    private readonly Dictionary<int, Rational>[] _rows;
    private readonly HashSet<int>[] _rowsOfColumn;
    private readonly Rational[] _constants;
    private readonly bool[] _isDone;
    private readonly PriorityQueue<int, (int Length, int Row)> _shortRows = new();
    private readonly PriorityQueue<int, (int Length, int Column)> _shortColumns = new();

    private SparseSystem(IEnumerable<(int Row, int Column, Rational Value)> entries, Rational[] constants)
    {
        _constants = [.. constants];
        _isDone = new bool[constants.Length];
        _rows = [.. constants.Select(_ => new Dictionary<int, Rational>())];
        _rowsOfColumn = [.. constants.Select(_ => new HashSet<int>())];
        foreach ((int row, int column, Rational value) in entries.Where(entry => !entry.Value.IsZero))
        {
            _rows[row].Add(column, value);
            _rowsOfColumn[column].Add(row);
        }

        for (int index = 0; index < constants.Length; index++)
        {
            QueueRow(index);
            QueueColumn(index);
        }
    }

    /// <summary>The x with A x = <paramref name="constants"/>, or null if A is singular.</summary>
    public static Rational[]? Solve(
        IEnumerable<(int Row, int Column, Rational Value)> entries, Rational[] constants, Deadline deadline)
    {
        SparseSystem system = new(entries, constants);
        Stack<(int Row, int Column)> pivots = new();
        while (pivots.Count < constants.Length)
        {
            if (system.ChoosePivot() is not { } pivot)
            {
                return null;
            }

            system.Eliminate(pivot.Row, pivot.Column, deadline);
            pivots.Push(pivot);
        }

        Rational[] solution = new Rational[constants.Length];
        foreach ((int row, int column) in pivots)
        {
            deadline.ThrowIfPassed();
            Rational rest = system._rows[row]
                .Aggregate(system._constants[row], (sum, entry) => sum - (entry.Value * solution[entry.Key]));
            solution[column] = rest / system._rows[row][column];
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

    private void Eliminate(int pivotRow, int pivotColumn, Deadline deadline)
    {
        _isDone[pivotRow] = true;
        Dictionary<int, Rational> source = _rows[pivotRow];
        foreach (int row in _rowsOfColumn[pivotColumn].Where(row => row != pivotRow).ToArray())
        {
            deadline.ThrowIfPassed();
            Rational factor = _rows[row][pivotColumn] / source[pivotColumn];
            _constants[row] -= factor * _constants[pivotRow];
            foreach ((int column, Rational value) in source)
            {
                Set(row, column, column == pivotColumn ? 0 : _rows[row].GetValueOrDefault(column) - (factor * value));
            }

            QueueRow(row);
        }

        foreach (int column in source.Keys)
        {
            _rowsOfColumn[column].Remove(pivotRow);
            QueueColumn(column);
        }
    }

    private void Set(int row, int column, Rational value)
    {
        if (value.IsZero)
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
