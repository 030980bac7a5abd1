using System.Runtime.CompilerServices;

namespace Smc.Solving.Backend.Simplex;

// The main loop. A run is the pivots between two factorisations. Before each run the active rows are chosen again, and the
// reduced costs and values are computed afresh. A row that was left out and has become violated is active in the next run.
internal sealed partial class DualSimplex
{
    // A row whose slack is less than this is active.
    private const double NearlyBinding = 0.05;

    private readonly StandardForm _form;
    private readonly Elimination _elimination = new();
    private readonly BasisInverse _inverse;

    // The variable of each column of the matrix that is factorised.
    private readonly List<int> _columns = [];

    // The number of active rows, the row at each position, and each row's position or None.
    private int _size;
    private int[] _rowAt = [];
    private int[] _positionOfRow = [];

    // Each variable's value at the end of the last run, and each position's multiplier at the last factorisation.
    private double[] _values = [];
    private double[] _duals = [];

    public DualSimplex(StandardForm form)
    {
        _form = form;
        _inverse = new BasisInverse(_elimination);
        _savedNumbers = Array.ConvertAll(Numbers, _ => new Checkpoint<double>());
    }

    /// <summary>The objective value of the present basis, which is an upper bound on the optimum for the working costs.</summary>
    public double Objective { get; private set; }

    /// <summary>A variable's value, after a solve.</summary>
    public double ValueOf(int variable) => _values[variable];

    /// <summary>A row's multiplier, after a solve.</summary>
    public double DualOf(int row) => _reducedCosts[_form.Logicals[row]] - _costs[_form.Logicals[row]];

    /// <summary>
    /// Pivots from the variables' present basis until it is optimal, or its value is below the objective cutoff.
    /// </summary>
    public ProgramStatus Solve(double objectiveCutoff, Deadline deadline)
    {
        Start();

        // On near-ties the method can cycle. A healthy solve takes a small part of this many runs.
        for (int runsLeft = 50 + (_form.Variables.Length / 5); runsLeft > 0; runsLeft--)
        {
            deadline.ThrowIfPassed();
            Refactor();
            _degeneratePivots = 0;
            PivotOutcome outcome = PivotUntil(BasisInverse.MostEtas, objectiveCutoff);
            bool meetsAllRows = StoreSolution();
            if (!double.IsFinite(Objective) || outcome == PivotOutcome.Infeasible)
            {
                return outcome == PivotOutcome.Infeasible ? ProgramStatus.Infeasible : ProgramStatus.Failed;
            }

            bool isOptimal = outcome == PivotOutcome.Feasible && meetsAllRows;
            if (Objective >= objectiveCutoff && !isOptimal)
            {
                PerturbIfStalled();
            }
            else if (_isPerturbed)
            {
                // The result holds for the perturbed costs. Another run confirms or corrects it for the true ones.
                RestoreCosts();
            }
            else
            {
                return Objective < objectiveCutoff ? ProgramStatus.BelowObjectiveCutoff : ProgramStatus.Optimal;
            }
        }

        return ProgramStatus.Failed;
    }

    private static double DirectionOf(in SimplexVariable variable) =>
        variable.IsBasic || variable.Lower == variable.Upper ? 0 : variable.IsAtUpper ? -1 : 1;

    /// <summary>Makes room for any new variables and rows, and computes each row's activity at the last solve's values.</summary>
    private void Start()
    {
        _isSaved = false;
        int count = _form.Variables.Length;
        Dense.Reserve(ref _values, count);
        Dense.Reset(ref _pivotRow, count);
        Dense.Reset(ref _directions, count);
        Dense.Reserve(ref _rowAt, _form.Rows.Length);
        Dense.Reserve(ref _positionOfRow, _form.Rows.Length);
        RestoreCosts();
        for (int row = 0; row < _form.Rows.Length; row++)
        {
            ComputeActivity(row);
        }
    }

    /// <summary>Chooses the active rows, factorises their basis, and computes the reduced costs and the values from it.</summary>
    private void Refactor()
    {
        ChooseActiveRows();
        int rank = Factorize();
        while (rank < _size || rank < _columns.Count)
        {
            ReplaceDependentColumns();
            rank = Factorize();
        }

        _inverse.Reset(_size);
        Dense.Reserve(ref _basic, _size);
        Dense.Reset(ref _basicValues, _size);
        Dense.Reset(ref _lowers, _size);
        Dense.Reset(ref _uppers, _size);
        Dense.Reset(ref _weights, _size);
        Dense.Reset(ref _inverseRow, _size);
        Dense.Reset(ref _pivotColumn, _size);
        for (int column = 0; column < _columns.Count; column++)
        {
            int position = _elimination.RowOf(column);
            ref SimplexVariable variable = ref _form.Variables[_columns[column]];
            _basic[position] = _columns[column];
            _lowers[position] = variable.Lower;
            _uppers[position] = variable.Upper;
            _weights[position] = variable.Weight;
        }

        ComputeReducedCosts();
        ComputeValues();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseActiveRows()
    {
        _size = 0;
        for (int row = 0; row < _form.Rows.Length; row++)
        {
            // A row can have a multiplier if its logical is nonbasic, or if that logical's cost has been shifted or perturbed.
            int logical = _form.Logicals[row];
            bool isActive = !_form.Variables[logical].IsBasic || _costs[logical] != 0 || SlackOf(row) < NearlyBinding;
            _positionOfRow[row] = isActive ? _size : None;
            if (isActive)
            {
                _rowAt[_size] = row;
                _size++;
            }
        }
    }

    /// <summary>How far a row's activity is from its nearer bound. It is negative if the row is violated.</summary>
    private double SlackOf(int row)
    {
        int logical = _form.Logicals[row];
        return Math.Min(_values[logical] - _form.Variables[logical].Lower, _form.Variables[logical].Upper - _values[logical]);
    }

    /// <summary>Factorises the basic variables' columns in the active rows, and returns the rank of that matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Factorize()
    {
        _columns.Clear();
        for (int index = 0; index < _form.Variables.Length; index++)
        {
            ref SimplexVariable variable = ref _form.Variables[index];
            if (variable.IsBasic && (!variable.IsLogical || _positionOfRow[variable.Row] != None))
            {
                _columns.Add(index);
            }
        }

        _elimination.Reset(_size, _columns.Count);
        for (int column = 0; column < _columns.Count; column++)
        {
            foreach ((int row, double value) in _form.Columns[_columns[column]].Nonzeros)
            {
                if (_positionOfRow[row] != None)
                {
                    _elimination.Add(_positionOfRow[row], column, value);
                }
            }
        }

        return _elimination.Run();
    }

    /// <summary>
    /// Mends a basis that is singular or not square: the columns without a pivot leave, and the logicals of the rows without
    /// a pivot enter.
    /// </summary>
    private void ReplaceDependentColumns()
    {
        for (int column = 0; column < _columns.Count; column++)
        {
            _form.Variables[_columns[column]].IsBasic = _elimination.RowOf(column) != Elimination.None;
        }

        for (int position = 0; position < _size; position++)
        {
            _form.Variables[_form.Logicals[_rowAt[position]]].IsBasic |= _elimination.Diagonal[position] == 0;
        }
    }

    /// <summary>
    /// Computes the reduced costs, and makes the basis dual feasible. A variable whose reduced cost has the wrong sign goes
    /// to its other bound, or has its cost shifted if the error is tiny.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ComputeReducedCosts()
    {
        int count = _form.Variables.Length;
        Dense.Reset(ref _duals, _size);
        for (int position = 0; position < _size; position++)
        {
            _duals[position] = _costs[_basic[position]];
        }

        _inverse.BtranWithoutEtas(_duals);
        Dense.Reset(ref _reducedCosts, count);
        Array.Copy(_costs, _reducedCosts, count);
        AddRows(_duals, sign: -1, _reducedCosts);
        for (int index = 0; index < count; index++)
        {
            ref SimplexVariable variable = ref _form.Variables[index];
            _directions[index] = DirectionOf(variable);
            if (DualSlackOf(index) < -ShiftTolerance)
            {
                variable.IsAtUpper = !variable.IsAtUpper;
                _directions[index] = -_directions[index];
            }
            else if (DualSlackOf(index) < 0)
            {
                ShiftCost(index);
            }
        }
    }

    /// <summary>Computes the basic variables' values and the objective from the nonbasic variables' values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ComputeValues()
    {
        Objective = 0;
        for (int index = 0; index < _form.Variables.Length; index++)
        {
            ref SimplexVariable variable = ref _form.Variables[index];
            if (!variable.IsBasic && variable.NonbasicValue != 0)
            {
                Objective += _reducedCosts[index] * variable.NonbasicValue;
                AddColumn(index, -variable.NonbasicValue, _basicValues);
            }
        }

        // Ftran always takes two columns. The second is all zeros here.
        _inverse.Ftran(_basicValues, _pivotColumn);
    }

    /// <summary>
    /// Writes the values and weights back to their variables, and returns whether the inactive rows are met too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool StoreSolution()
    {
        for (int index = 0; index < _form.Variables.Length; index++)
        {
            _values[index] = _form.Variables[index].NonbasicValue;
        }

        for (int position = 0; position < _size; position++)
        {
            _values[_basic[position]] = _basicValues[position];
            _form.Variables[_basic[position]].Weight = _weights[position];
        }

        bool areMet = true;
        for (int row = 0; row < _form.Rows.Length; row++)
        {
            if (_positionOfRow[row] == None)
            {
                _form.Variables[_form.Logicals[row]].Weight = 1;
                ComputeActivity(row);
                areMet &= SlackOf(row) >= -PrimalTolerance;
            }
        }

        return areMet;
    }

    /// <summary>
    /// Sets a row's logical to the row's activity: the sum of coefficient times value over its other variables.
    /// </summary>
    private void ComputeActivity(int row)
    {
        // The logical is in the row too, so it is cleared first.
        _values[_form.Logicals[row]] = 0;
        _values[_form.Logicals[row]] = _form.Rows[row].Dot(_values);
    }
}
