using System.Numerics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Backend.Simplex;

/// <summary>
/// The dual simplex method, with Forrest and Goldfarb's steepest edge and Harris's ratio test. This file has the pivots.
/// </summary>
internal sealed partial class DualSimplex
{
    private const double PrimalTolerance = 1e-9;
    private const double DualTolerance = 1e-9;
    private const double LeastPivot = 1e-7;
    private const double LeastWeight = 1e-4;

    // A pivot is computed from its row and from its column. If the two differ by this part, the inverse has decayed.
    private const double Disagreement = 1e-7;

    // A row is chosen again if its weight was thought to be less than this part of what it is.
    private const double TrustedWeight = 0.5;
    private const int None = -1;

    private readonly List<int> _candidates = [];

    // By place in the basis.
    private int[] _basic = [];
    private double[] _basicValues = [];
    private double[] _lowers = [];
    private double[] _uppers = [];
    private double[] _weights = [];
    private double[] _inverseRow = [];
    private double[] _pivotColumn = [];

    // By variable. A direction is 1 if the variable can rise from its bound, −1 if it can fall, and otherwise 0.
    private double[] _directions = [];
    private double[] _reducedCosts = [];
    private double[] _pivotRow = [];

    private enum Step
    {
        Pivoted,
        Feasible,
        Infeasible,
        Inaccurate,
    }

    public long Pivots { get; private set; }

    private Step PivotUntil(int etas, double cutoff)
    {
        Step step = Step.Pivoted;
        while (step == Step.Pivoted && _inverse.Etas < etas && Objective >= cutoff)
        {
            step = Pivot();
        }

        return step;
    }

    private Step Pivot()
    {
        int place = ChooseLeaving();
        if (place == None)
        {
            return Step.Feasible;
        }

        bool isAbove = _basicValues[place] > _uppers[place];
        _pivotRow.Vectors(_form.Variables.Length).Clear();
        AddRows(_inverseRow, sign: 1, _pivotRow);
        int entering = ChooseEntering(sign: isAbove ? 1 : -1);
        if (entering == None)
        {
            return _inverse.Etas == 0 ? Step.Infeasible : Step.Inaccurate;
        }

        _pivotColumn.Vectors(_size).Clear();
        AddColumn(entering, factor: 1, _pivotColumn);
        _inverse.Solve(_pivotColumn, _inverseRow);
        double pivot = _pivotColumn[place];
        if (_inverse.Etas > 0 && !(Math.Abs(pivot - _pivotRow[entering]) <= Disagreement * Math.Abs(pivot)))
        {
            return Step.Inaccurate;
        }

        Exchange(place, entering, isAbove);
        return Step.Pivoted;
    }

    /// <summary>The place with the steepest edge, whose row of the inverse is then at hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseLeaving()
    {
        while (SteepestPlace() is not None and int place)
        {
            _inverse.Row(place, _inverseRow);
            (double thought, double weight) = (_weights[place], 0);
            foreach (double entry in _inverseRow.AsSpan(0, _size))
            {
                weight += entry * entry;
            }

            _weights[place] = Math.Max(weight, LeastWeight);
            if (!(thought < TrustedWeight * weight))
            {
                return place;
            }
        }

        return None;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SteepestPlace()
    {
        ReadOnlySpan<Vector<double>> values = _basicValues.Vectors(_size);
        ReadOnlySpan<Vector<double>> lowers = _lowers.Vectors(_size);
        ReadOnlySpan<Vector<double>> uppers = _uppers.Vectors(_size);
        ReadOnlySpan<Vector<double>> weights = _weights.Vectors(_size);
        (int best, double steepest) = (None, 0);
        for (int index = 0; index < values.Length; index++)
        {
            Vector<double> excess = Dense.Larger(lowers[index] - values[index], values[index] - uppers[index]);
            Vector<long> isOutside = Vector.GreaterThan(excess, new Vector<double>(PrimalTolerance));
            if ((isOutside & Vector.GreaterThan(excess * excess, weights[index] * steepest)) == Vector<long>.Zero)
            {
                continue;
            }

            for (int place = index * Vector<double>.Count; place < (index + 1) * Vector<double>.Count; place++)
            {
                double outside = Math.Max(_lowers[place] - _basicValues[place], _basicValues[place] - _uppers[place]);
                if (outside > PrimalTolerance && outside * outside > _weights[place] * steepest)
                {
                    (best, steepest) = (place, outside * outside / _weights[place]);
                }
            }
        }

        return best;
    }

    /// <summary>Adds a multiple of a variable's column to a dense column.</summary>
    private void AddColumn(int variable, double factor, double[] sum)
    {
        foreach ((int row, double value) in _form.Columns[variable].Entries)
        {
            if (_placeOfRow[row] != None)
            {
                sum[_placeOfRow[row]] += factor * value;
            }
        }
    }

    /// <summary>Adds a multiple of the row at each place to a dense row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRows(double[] multiples, double sign, double[] sum)
    {
        ReadOnlySpan<SparseVector> rows = _form.Rows;
        for (int place = 0; place < _size; place++)
        {
            if (Math.Abs(multiples[place]) > Dense.Negligible)
            {
                rows[_rowAt[place]].AddTo(sum, sign * multiples[place]);
            }
        }
    }

    /// <summary>The largest pivot among the variables whose reduced costs reach 0 first, to within the tolerance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseEntering(double sign)
    {
        ReadOnlySpan<Vector<double>> row = _pivotRow.Vectors(_form.Variables.Length);
        ReadOnlySpan<Vector<double>> directions = _directions.Vectors(_form.Variables.Length);
        ReadOnlySpan<Vector<double>> costs = _reducedCosts.Vectors(_form.Variables.Length);
        double longest = double.MaxValue;
        _candidates.Clear();
        for (int index = 0; index < row.Length; index++)
        {
            Vector<double> rates = row[index] * directions[index] * sign;
            Vector<long> isReached = Vector.LessThanOrEqual(-costs[index] * directions[index], rates * longest);
            if ((isReached & Vector.GreaterThan(rates, new Vector<double>(LeastPivot))) == Vector<long>.Zero)
            {
                continue;
            }

            for (int variable = index * Vector<double>.Count; variable < (index + 1) * Vector<double>.Count; variable++)
            {
                double rate = _pivotRow[variable] * _directions[variable] * sign;
                if (rate > LeastPivot && RoomOf(variable) <= rate * longest)
                {
                    _candidates.Add(variable);
                    longest = Math.Min(longest, Math.Max(0, RoomOf(variable) + DualTolerance) / rate);
                }
            }
        }

        (int best, double largest) = (None, 0);
        foreach (int variable in _candidates)
        {
            double rate = Math.Abs(_pivotRow[variable]);
            if (rate > largest && RoomOf(variable) <= rate * longest)
            {
                (best, largest) = (variable, rate);
            }
        }

        return best;
    }

    /// <summary>How far a variable's reduced cost is from the wrong sign.</summary>
    private double RoomOf(int variable) => -_reducedCosts[variable] * _directions[variable];

    private void Exchange(int place, int entering, bool leavesAtUpper)
    {
        ref SimplexVariable leaves = ref _form.Variables[_basic[place]];
        ref SimplexVariable enters = ref _form.Variables[entering];
        if (RoomOf(entering) < 0)
        {
            ShiftCost(entering);
        }

        (leaves.IsBasic, leaves.IsAtUpper, enters.IsBasic) = (false, leavesAtUpper, true);
        double primalStep = (_basicValues[place] - leaves.Resting) / _pivotColumn[place];
        double dualStep = _reducedCosts[entering] / _pivotRow[entering];
        _idlePivots += RoomOf(entering) < DualTolerance ? 1 : 0;
        Objective += _reducedCosts[entering] * primalStep;
        Dense.Subtract(_reducedCosts, dualStep, _pivotRow, _form.Variables.Length);
        (_reducedCosts[_basic[place]], _directions[_basic[place]]) = (-dualStep, DirectionOf(leaves));
        (_reducedCosts[entering], _directions[entering]) = (0, 0);

        Dense.Subtract(_basicValues, primalStep, _pivotColumn, _size);
        (_basic[place], _basicValues[place]) = (entering, enters.Resting + primalStep);
        (_lowers[place], _uppers[place]) = (enters.Lower, enters.Upper);
        UpdateWeights(place);
        _inverse.Replace(place, _pivotColumn);
        Pivots++;
    }

    /// <summary>By now the leaving row of the inverse has been multiplied by the inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateWeights(int place)
    {
        double pivot = _pivotColumn[place];
        double entered = _weights[place] / (pivot * pivot);
        Span<Vector<double>> weights = _weights.Vectors(_size);
        ReadOnlySpan<Vector<double>> column = _pivotColumn.Vectors(_size);
        ReadOnlySpan<Vector<double>> products = _inverseRow.Vectors(_size);
        for (int index = 0; index < weights.Length; index++)
        {
            Vector<double> change = column[index] * ((column[index] * entered) - (products[index] * (2 / pivot)));
            weights[index] = Dense.Larger(weights[index] + change, new Vector<double>(LeastWeight));
        }

        _weights[place] = Math.Max(entered, LeastWeight);
    }
}
