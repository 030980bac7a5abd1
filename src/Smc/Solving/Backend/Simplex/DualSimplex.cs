using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Backend.Simplex;

/// <summary>The revised dual simplex method for bounded variables. This file has the pivots.</summary>
/// <remarks>
/// <para>
/// <b>Problem.</b> The linear program of a <see cref="StandardForm"/>, starting from whatever basis its variables describe.
/// </para>
/// <para>
/// <b>Definitions.</b> Only the <em>active</em> rows, which bind or nearly do, are in the basis matrix. They are numbered by
/// <em>position</em>, and each position has one basic variable. A nonbasic variable is at one of its bounds. Its <em>dual
/// slack</em> is how far its reduced cost is from having the sign that would make it pay to leave that bound. A basic
/// variable's <em>weight</em> is the squared length of its row of the basis inverse.
/// </para>
/// <para>
/// <b>Invariant.</b> The basis is dual feasible: no dual slack is negative, within a tolerance. So <see cref="Objective"/> is
/// an upper bound on the optimum, and a pivot does not raise it. The basis is optimal once every basic variable is within its
/// bounds.
/// </para>
/// <para>
/// <b>A pivot.</b> The leaving variable is the one that is furthest outside its bounds for its weight (dual steepest edge).
/// The entering variable is one whose dual slack reaches 0 first as the leaving one is pushed to its bound (the ratio test).
/// </para>
/// <para>
/// <b>Cost.</b> A pivot takes one BTRAN, one FTRAN of two columns, and a few passes over the variables. The basis is
/// factorised again at least every <see cref="BasisInverse.MostEtas"/> pivots.
/// </para>
/// <para>
/// <b>Sources.</b> Koberstein, "The dual simplex method, techniques for a fast and stable implementation" (2005). Forrest and
/// Goldfarb, "Steepest-edge simplex algorithms for linear programming" (1992). Harris, "Pivot selection methods of the Devex
/// LP code" (1973).
/// </para>
/// </remarks>
internal sealed partial class DualSimplex
{
    private const double PrimalTolerance = 1e-9;
    private const double DualTolerance = 1e-9;
    private const double LeastPivot = 1e-7;
    private const double LeastWeight = 1e-4;

    // A pivot is computed from its row and from its column. If the two differ by this part, the inverse is inaccurate.
    private const double Disagreement = 1e-7;

    // The leaving variable is chosen again if its stored weight turns out to be less than this part of its true weight.
    private const double TrustedWeight = 0.5;
    private const int None = -1;

    private readonly List<int> _candidates = [];

    // By position: the basic variable, and its value, bounds and weight. Then the leaving variable's row of the inverse, and the
    // entering variable's column of the tableau.
    private int[] _basic = [];
    private double[] _basicValues = [];
    private double[] _lowers = [];
    private double[] _uppers = [];
    private double[] _weights = [];
    private double[] _inverseRow = [];
    private double[] _pivotColumn = [];

    // By variable. A direction is 1 if the variable can rise from its bound, −1 if it can fall, and 0 if it is basic or fixed.
    // The pivot row is the leaving variable's row of the tableau.
    private double[] _directions = [];
    private double[] _reducedCosts = [];
    private double[] _pivotRow = [];

    private enum PivotOutcome
    {
        Pivoted,

        /// <summary>Every basic variable is within its bounds, so no pivot is needed.</summary>
        Feasible,

        /// <summary>No variable can enter, by a freshly factorised basis, so the program has no solution.</summary>
        Infeasible,

        /// <summary>The basis must be factorised again before the pivot can be trusted.</summary>
        Inaccurate,
    }

    /// <summary>The number of pivots in all solves and probes so far.</summary>
    public long Pivots { get; private set; }

    /// <summary>Pivots until it cannot, the inverse has this many etas, or the objective is below the objective cutoff.</summary>
    private PivotOutcome PivotUntil(int etas, double objectiveCutoff)
    {
        PivotOutcome outcome = PivotOutcome.Pivoted;
        while (outcome == PivotOutcome.Pivoted && _inverse.Etas < etas && Objective >= objectiveCutoff)
        {
            outcome = Pivot();
        }

        return outcome;
    }

    private PivotOutcome Pivot()
    {
        int position = ChooseLeaving();
        if (position == None)
        {
            return PivotOutcome.Feasible;
        }

        bool isAbove = _basicValues[position] > _uppers[position];
        _pivotRow.Vectors(_form.Variables.Length).Clear();
        AddRows(_inverseRow, sign: 1, _pivotRow);
        int entering = ChooseEntering(sign: isAbove ? 1 : -1);
        if (entering == None)
        {
            return _inverse.Etas == 0 ? PivotOutcome.Infeasible : PivotOutcome.Inaccurate;
        }

        _pivotColumn.Vectors(_size).Clear();
        AddColumn(entering, factor: 1, _pivotColumn);

        // The row of the inverse is solved along with the column, because the update of the weights needs that product.
        _inverse.Ftran(_pivotColumn, _inverseRow);
        double pivot = _pivotColumn[position];
        if (_inverse.Etas > 0 && !(Math.Abs(pivot - _pivotRow[entering]) <= Disagreement * Math.Abs(pivot)))
        {
            return PivotOutcome.Inaccurate;
        }

        Exchange(position, entering, isAbove);
        return PivotOutcome.Pivoted;
    }

    /// <summary>
    /// The position of the leaving variable, or None if the basis is feasible. It leaves that position's row of the inverse
    /// in <see cref="_inverseRow"/>, and corrects the stored weight of each position that it tries.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseLeaving()
    {
        while (SteepestPosition() is not None and int position)
        {
            _inverse.BtranUnit(position, _inverseRow);
            double storedWeight = _weights[position];
            double weight = 0;
            foreach (double entry in _inverseRow.AsSpan(0, _size))
            {
                weight += entry * entry;
            }

            _weights[position] = Math.Max(weight, LeastWeight);
            if (!(storedWeight < TrustedWeight * weight))
            {
                return position;
            }
        }

        return None;
    }

    /// <summary>
    /// The position with the largest squared bound violation over weight, or None. A vector test skips the positions that
    /// cannot beat the best so far.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SteepestPosition()
    {
        ReadOnlySpan<Vector<double>> values = _basicValues.Vectors(_size);
        ReadOnlySpan<Vector<double>> lowers = _lowers.Vectors(_size);
        ReadOnlySpan<Vector<double>> uppers = _uppers.Vectors(_size);
        ReadOnlySpan<Vector<double>> weights = _weights.Vectors(_size);
        int best = None;
        double steepest = 0;
        for (int index = 0; index < values.Length; index++)
        {
            Vector<double> excess = Dense.Larger(lowers[index] - values[index], values[index] - uppers[index]);
            Vector<long> isOutside = Vector.GreaterThan(excess, new Vector<double>(PrimalTolerance));
            if ((isOutside & Vector.GreaterThan(excess * excess, weights[index] * steepest)) == Vector<long>.Zero)
            {
                continue;
            }

            for (int position = index * Vector<double>.Count; position < (index + 1) * Vector<double>.Count; position++)
            {
                double outside = Math.Max(_lowers[position] - _basicValues[position], _basicValues[position] - _uppers[position]);
                if (outside > PrimalTolerance && outside * outside > _weights[position] * steepest)
                {
                    best = position;
                    steepest = outside * outside / _weights[position];
                }
            }
        }

        return best;
    }

    /// <summary>
    /// Adds a multiple of a variable's column, in the active rows, to a dense column that is indexed by position.
    /// </summary>
    private void AddColumn(int variable, double factor, double[] sum)
    {
        foreach ((int row, double value) in _form.Columns[variable].Nonzeros)
        {
            if (_positionOfRow[row] != None)
            {
                sum[_positionOfRow[row]] += factor * value;
            }
        }
    }

    /// <summary>Adds a multiple of the active row at each position to a dense row that is indexed by variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRows(double[] multiples, double sign, double[] sum)
    {
        ReadOnlySpan<SparseVector> rows = _form.Rows;
        for (int position = 0; position < _size; position++)
        {
            if (Math.Abs(multiples[position]) > Dense.Negligible)
            {
                rows[_rowAt[position]].AddTo(sum, sign * multiples[position]);
            }
        }
    }

    /// <summary>
    /// Harris's ratio test. The first pass finds the longest dual step that takes no dual slack below minus the tolerance.
    /// Among the variables whose slacks reach 0 within that step, the second picks the largest pivot, for numerical
    /// stability. The sign is 1 if the leaving variable is above its bounds, and −1 if it is below.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseEntering(double sign)
    {
        ReadOnlySpan<Vector<double>> row = _pivotRow.Vectors(_form.Variables.Length);
        ReadOnlySpan<Vector<double>> directions = _directions.Vectors(_form.Variables.Length);
        ReadOnlySpan<Vector<double>> costs = _reducedCosts.Vectors(_form.Variables.Length);
        double longestStep = double.MaxValue;
        _candidates.Clear();
        for (int index = 0; index < row.Length; index++)
        {
            Vector<double> rates = row[index] * directions[index] * sign;
            Vector<long> isReached = Vector.LessThanOrEqual(-costs[index] * directions[index], rates * longestStep);
            if ((isReached & Vector.GreaterThan(rates, new Vector<double>(LeastPivot))) == Vector<long>.Zero)
            {
                continue;
            }

            for (int variable = index * Vector<double>.Count; variable < (index + 1) * Vector<double>.Count; variable++)
            {
                double rate = _pivotRow[variable] * _directions[variable] * sign;
                if (rate > LeastPivot && DualSlackOf(variable) <= rate * longestStep)
                {
                    _candidates.Add(variable);
                    longestStep = Math.Min(longestStep, Math.Max(0, DualSlackOf(variable) + DualTolerance) / rate);
                }
            }
        }

        int best = None;
        double largest = 0;
        foreach (int variable in _candidates)
        {
            double rate = Math.Abs(_pivotRow[variable]);
            if (rate > largest && DualSlackOf(variable) <= rate * longestStep)
            {
                best = variable;
                largest = rate;
            }
        }

        return best;
    }

    /// <summary>How far a nonbasic variable's reduced cost is from the wrong sign. It is 0 for a basic or fixed one.</summary>
    private double DualSlackOf(int variable) => -_reducedCosts[variable] * _directions[variable];

    /// <summary>
    /// Makes the pivot: updates the objective, the reduced costs, the basic values, the weights and the inverse.
    /// </summary>
    private void Exchange(int position, int entering, bool leavesAtUpper)
    {
        ref SimplexVariable leaves = ref _form.Variables[_basic[position]];
        ref SimplexVariable enters = ref _form.Variables[entering];
        Debug.Assert(leaves.IsBasic && !enters.IsBasic, "A basic variable leaves, and a nonbasic one enters.");

        // The ratio test allows a slightly negative slack, with which the pivot would raise the objective.
        if (DualSlackOf(entering) < 0)
        {
            ShiftCost(entering);
        }

        leaves.IsBasic = false;
        leaves.IsAtUpper = leavesAtUpper;
        enters.IsBasic = true;
        double primalStep = (_basicValues[position] - leaves.NonbasicValue) / _pivotColumn[position];
        double dualStep = _reducedCosts[entering] / _pivotRow[entering];
        _degeneratePivots += DualSlackOf(entering) < DualTolerance ? 1 : 0;
        Objective += _reducedCosts[entering] * primalStep;
        Dense.Subtract(_reducedCosts, dualStep, _pivotRow, _form.Variables.Length);
        _reducedCosts[_basic[position]] = -dualStep;
        _directions[_basic[position]] = DirectionOf(leaves);
        _reducedCosts[entering] = 0;
        _directions[entering] = 0;

        Dense.Subtract(_basicValues, primalStep, _pivotColumn, _size);
        _basic[position] = entering;
        _basicValues[position] = enters.NonbasicValue + primalStep;
        _lowers[position] = enters.Lower;
        _uppers[position] = enters.Upper;
        UpdateWeights(position);
        _inverse.Replace(position, _pivotColumn);
        Pivots++;
    }

    /// <summary>
    /// Forrest and Goldfarb's update of the weights. By now <see cref="_inverseRow"/> holds the inverse times the leaving
    /// variable's row of the inverse.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateWeights(int position)
    {
        double pivot = _pivotColumn[position];
        double entered = _weights[position] / (pivot * pivot);
        Span<Vector<double>> weights = _weights.Vectors(_size);
        ReadOnlySpan<Vector<double>> column = _pivotColumn.Vectors(_size);
        ReadOnlySpan<Vector<double>> products = _inverseRow.Vectors(_size);
        for (int index = 0; index < weights.Length; index++)
        {
            Vector<double> change = column[index] * ((column[index] * entered) - (products[index] * (2 / pivot)));
            weights[index] = Dense.Larger(weights[index] + change, new Vector<double>(LeastWeight));
        }

        _weights[position] = Math.Max(entered, LeastWeight);
    }
}
