using System.Runtime.InteropServices;

namespace Smc.Solving.Backend.Simplex;

/// <summary>A variable of a <see cref="StandardForm"/>, and where the simplex method last left it.</summary>
internal struct SimplexVariable(double cost)
{
    public double Cost { get; } = cost;

    public double Lower { get; set; }

    public double Upper { get; set; }

    /// <summary>The row of which it is the logical, or −1.</summary>
    public int Row { get; init; } = -1;

    public readonly bool IsLogical => Row >= 0;

    public bool IsBasic { get; set; }

    /// <summary>Which bound it rests at while it is not basic.</summary>
    public bool IsAtUpper { get; set; }

    /// <summary>While it is basic, the squared length of its row of the inverse, or a guess that is too low.</summary>
    public double Weight { get; set; } = 1;

    public readonly double Resting => IsAtUpper ? Upper : Lower;

    public void RestNear(double value) => IsAtUpper = Upper - value < value - Lower;
}

/// <summary>
/// A linear program as: maximise c·x, where A·x = 0 and each x is between two finite bounds. Each row has a logical variable
/// with the coefficient −1, which takes the row's value and has its bounds.
/// </summary>
/// <remarks>With finite bounds any basis is feasible for the dual, so the dual simplex method needs no first phase.</remarks>
internal sealed class StandardForm
{
    /// <summary>What stands for an infinite bound.</summary>
    public const double Far = 1e4;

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

    /// <summary>A resting variable takes the nearer bound, since its reduced cost may be 0 and favour neither.</summary>
    public void SetBounds(int index, double lower, double upper)
    {
        ref SimplexVariable variable = ref Variables[index];
        double resting = variable.Resting;
        variable.Lower = double.IsFinite(lower) ? lower : Math.Min(upper, 0) - Far;
        variable.Upper = double.IsFinite(upper) ? upper : Math.Max(lower, 0) + Far;
        variable.RestNear(resting);
    }
}
