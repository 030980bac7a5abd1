using System.Runtime.InteropServices;

namespace Smc.Solving.Backend.Simplex;

/// <summary>A variable of a <see cref="StandardForm"/>, and where the simplex method last left it.</summary>
internal struct SimplexVariable(double cost)
{
    public double Cost { get; } = cost;

    public double Lower { get; set; }

    public double Upper { get; set; }

    /// <summary>The row whose logical variable it is, or −1 if it is one of the caller's variables.</summary>
    public int Row { get; init; } = -1;

    public readonly bool IsLogical => Row >= 0;

    public bool IsBasic { get; set; }

    /// <summary>Which bound it is at while it is nonbasic.</summary>
    public bool IsAtUpper { get; set; }

    /// <summary>
    /// Its steepest-edge weight while it is basic: an estimate of the squared length of its row of the inverse.
    /// </summary>
    public double Weight { get; set; } = 1;

    /// <summary>Its value while it is nonbasic.</summary>
    public readonly double NonbasicValue => IsAtUpper ? Upper : Lower;

    public void ChooseBoundNear(double value) => IsAtUpper = Upper - value < value - Lower;
}

/// <summary>
/// A linear program as: maximise c·x, where A·x = 0 and each x is between two finite bounds. Each row has a logical variable
/// with the coefficient −1, which is the row's slack variable: it equals the row's activity and has the row's bounds.
/// </summary>
/// <remarks>
/// With finite bounds, any basis is dual feasible once each nonbasic variable is at the bound that its reduced cost favours.
/// So the dual simplex method needs no first phase.
/// </remarks>
internal sealed class StandardForm
{
    /// <summary>
    /// An infinite bound is put this far beyond 0, or beyond the other bound. The caller scales its program to suit.
    /// </summary>
    public const double ArtificialBound = 1e4;

    private readonly List<SimplexVariable> _variables = [];
    private readonly List<SparseVector> _columns = [];
    private readonly List<SparseVector> _rows = [];

    public Span<SimplexVariable> Variables => CollectionsMarshal.AsSpan(_variables);

    /// <summary>Each variable's coefficient in each row.</summary>
    public Span<SparseVector> Columns => CollectionsMarshal.AsSpan(_columns);

    /// <summary>Each row's coefficient of each variable.</summary>
    public Span<SparseVector> Rows => CollectionsMarshal.AsSpan(_rows);

    /// <summary>Each row's logical variable.</summary>
    public List<int> Logicals { get; } = [];

    public int AddVariable(SimplexVariable variable, double lower, double upper)
    {
        _variables.Add(variable);
        _columns.Add(default);
        SetBounds(_variables.Count - 1, lower, upper);
        return _variables.Count - 1;
    }

    /// <summary>Adds a row whose logical is basic, so that the basis and its multipliers stay as they were.</summary>
    public int AddRow(double lower, double upper)
    {
        int row = _rows.Count;
        _rows.Add(default);
        Logicals.Add(AddVariable(new SimplexVariable(cost: 0) { Row = row, IsBasic = true }, lower, upper));
        AddCoefficient(row, Logicals[row], -1);
        return row;
    }

    public void AddCoefficient(int row, int variable, double coefficient)
    {
        Rows[row].Add(variable, coefficient);
        Columns[variable].Add(row, coefficient);
    }

    /// <summary>
    /// Sets a variable's bounds. A nonbasic variable takes the bound nearer to its old value, since its reduced cost may be 0
    /// and favour neither.
    /// </summary>
    public void SetBounds(int index, double lower, double upper)
    {
        ref SimplexVariable variable = ref Variables[index];
        double oldValue = variable.NonbasicValue;
        variable.Lower = double.IsFinite(lower) ? lower : Math.Min(upper, 0) - ArtificialBound;
        variable.Upper = double.IsFinite(upper) ? upper : Math.Max(lower, 0) + ArtificialBound;
        variable.ChooseBoundNear(oldValue);
    }
}
