using System.Runtime.CompilerServices;

namespace Smc.Solving.Backend.Simplex;

// The runs of pivots, and what is computed afresh between them. A run works only on the rows that bind or nearly do.
internal sealed partial class DualSimplex
{
    private const double NearlyBinding = 0.05;

    private readonly StandardForm _form;
    private readonly Elimination _elimination = new();
    private readonly BasisInverse _inverse;
    private readonly List<int> _columns = [];
    private int[] _rowAt = [];
    private int[] _placeOfRow = [];
    private double[] _values = [];
    private double[] _duals = [];
    private int _size;

    public DualSimplex(StandardForm form)
    {
        (_form, _inverse) = (form, new BasisInverse(_elimination));
        _savedNumbers = Array.ConvertAll(Numbers, _ => new Checkpoint<double>());
    }

    /// <summary>The value of the present basis. It only falls, and the optimum is never above it.</summary>
    public double Objective { get; private set; }

    /// <summary>A variable's value, after a solve.</summary>
    public double ValueOf(int variable) => _values[variable];

    /// <summary>A row's multiplier, after a solve.</summary>
    public double DualOf(int row) => _reducedCosts[_form.Logicals[row]] - _costs[_form.Logicals[row]];

    /// <summary>Pivots from the variables' present basis until it is optimal, or its value is below the cutoff.</summary>
    public ProgramStatus Solve(double cutoff, Deadline deadline)
    {
        Start();

        // On near-ties the method can cycle. A healthy solve takes a small part of this many runs.
        for (int runsLeft = 50 + (_form.Variables.Length / 5); runsLeft > 0; runsLeft--)
        {
            deadline.ThrowIfPassed();
            Refactor();
            _idlePivots = 0;
            Step step = PivotUntil(BasisInverse.MostEtas, cutoff);
            bool meetsAllRows = Store();
            if (!double.IsFinite(Objective) || step == Step.Infeasible)
            {
                return step == Step.Infeasible ? ProgramStatus.Infeasible : ProgramStatus.Failed;
            }

            if (Objective >= cutoff && (step != Step.Feasible || !meetsAllRows))
            {
                PerturbIfStalled();
            }
            else if (_isPerturbed)
            {
                RestoreCosts();
            }
            else
            {
                return Objective < cutoff ? ProgramStatus.CutOff : ProgramStatus.Optimal;
            }
        }

        return ProgramStatus.Failed;
    }

    private static double DirectionOf(in SimplexVariable variable) =>
        variable.IsBasic || variable.Lower == variable.Upper ? 0 : variable.IsAtUpper ? -1 : 1;

    private void Start()
    {
        _isSaved = false;
        int count = _form.Variables.Length;
        Dense.Reserve(ref _values, count);
        Dense.Reset(ref _pivotRow, count);
        Dense.Reset(ref _directions, count);
        Dense.Reserve(ref _rowAt, _form.Rows.Length);
        Dense.Reserve(ref _placeOfRow, _form.Rows.Length);
        RestoreCosts();
        for (int row = 0; row < _form.Rows.Length; row++)
        {
            Measure(row);
        }
    }

    private void Refactor()
    {
        ChooseRows();
        while (Eliminate() is int rank && (rank < _size || rank < _columns.Count))
        {
            Repair();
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
            int place = _elimination.RowOf(column);
            ref SimplexVariable variable = ref _form.Variables[_basic[place] = _columns[column]];
            (_lowers[place], _uppers[place], _weights[place]) = (variable.Lower, variable.Upper, variable.Weight);
        }

        ComputeReducedCosts();
        ComputeValues();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseRows()
    {
        _size = 0;
        for (int row = 0; row < _form.Rows.Length; row++)
        {
            // A basic logical whose cost has been changed gives its row a multiplier.
            int logical = _form.Logicals[row];
            bool matters = !_form.Variables[logical].IsBasic || _costs[logical] != 0 || SlackOf(row) < NearlyBinding;
            _placeOfRow[row] = matters ? _size : None;
            if (matters)
            {
                _rowAt[_size++] = row;
            }
        }
    }

    private double SlackOf(int row)
    {
        int logical = _form.Logicals[row];
        return Math.Min(_values[logical] - _form.Variables[logical].Lower, _form.Variables[logical].Upper - _values[logical]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Eliminate()
    {
        _columns.Clear();
        for (int index = 0; index < _form.Variables.Length; index++)
        {
            ref SimplexVariable variable = ref _form.Variables[index];
            if (variable.IsBasic && (!variable.IsLogical || _placeOfRow[variable.Row] != None))
            {
                _columns.Add(index);
            }
        }

        _elimination.Reset(_size, _columns.Count);
        for (int column = 0; column < _columns.Count; column++)
        {
            foreach ((int row, double value) in _form.Columns[_columns[column]].Entries)
            {
                if (_placeOfRow[row] != None)
                {
                    _elimination.Add(_placeOfRow[row], column, value);
                }
            }
        }

        return _elimination.Run();
    }

    /// <summary>Puts the logicals of the rows without a pivot in place of the columns without one.</summary>
    private void Repair()
    {
        for (int column = 0; column < _columns.Count; column++)
        {
            _form.Variables[_columns[column]].IsBasic = _elimination.RowOf(column) != Elimination.None;
        }

        for (int place = 0; place < _size; place++)
        {
            _form.Variables[_form.Logicals[_rowAt[place]]].IsBasic |= _elimination.Diagonal[place] == 0;
        }
    }

    /// <summary>Also rests each variable at the bound that its reduced cost favours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ComputeReducedCosts()
    {
        int count = _form.Variables.Length;
        Dense.Reset(ref _duals, _size);
        for (int place = 0; place < _size; place++)
        {
            _duals[place] = _costs[_basic[place]];
        }

        _inverse.SolveRow(_duals);
        Dense.Reset(ref _reducedCosts, count);
        Array.Copy(_costs, _reducedCosts, count);
        AddRows(_duals, sign: -1, _reducedCosts);
        for (int index = 0; index < count; index++)
        {
            ref SimplexVariable variable = ref _form.Variables[index];
            _directions[index] = DirectionOf(variable);
            if (RoomOf(index) < -ShiftTolerance)
            {
                (variable.IsAtUpper, _directions[index]) = (!variable.IsAtUpper, -_directions[index]);
            }
            else if (RoomOf(index) < 0)
            {
                ShiftCost(index);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ComputeValues()
    {
        Objective = 0;
        for (int index = 0; index < _form.Variables.Length; index++)
        {
            ref SimplexVariable variable = ref _form.Variables[index];
            if (!variable.IsBasic && variable.Resting != 0)
            {
                Objective += _reducedCosts[index] * variable.Resting;
                AddColumn(index, -variable.Resting, _basicValues);
            }
        }

        _inverse.Solve(_basicValues, _pivotColumn);
    }

    /// <summary>Writes the values and weights back to their variables. Returns whether the rows left out are met.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Store()
    {
        for (int index = 0; index < _form.Variables.Length; index++)
        {
            _values[index] = _form.Variables[index].Resting;
        }

        for (int place = 0; place < _size; place++)
        {
            (_values[_basic[place]], _form.Variables[_basic[place]].Weight) = (_basicValues[place], _weights[place]);
        }

        bool areMet = true;
        for (int row = 0; row < _form.Rows.Length; row++)
        {
            if (_placeOfRow[row] == None)
            {
                _form.Variables[_form.Logicals[row]].Weight = 1;
                Measure(row);
                areMet &= SlackOf(row) >= -PrimalTolerance;
            }
        }

        return areMet;
    }

    /// <summary>Gives a row's logical the row's value.</summary>
    private void Measure(int row)
    {
        _values[_form.Logicals[row]] = 0;
        _values[_form.Logicals[row]] = _form.Rows[row].Dot(_values);
    }
}
