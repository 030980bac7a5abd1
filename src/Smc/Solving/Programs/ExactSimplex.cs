using System.Diagnostics;
using Smc.Core;
using Smc.Solving.Programs.Equations;

namespace Smc.Solving.Programs;

/// <summary>The result of an exact solve.</summary>
/// <param name="Weights">Optimal weights that meet every constraint, or null if no weights meet them.</param>
/// <param name="Binding">The indices of constraints that by themselves allow no better value, or no matching at all.</param>
internal sealed record ExactAnswer(Weights? Weights, int[] Binding);

/// <summary>
/// The simplex method in rational arithmetic. It turns the basis at which a floating-point solve ended into exact weights, and
/// pivots if that basis is not exactly feasible or, on request, not exactly optimal.
/// </summary>
/// <remarks>
/// <para>
/// Definitions. The slack of row r is variable VariableCount + r. A row is <em>tight</em> if its slack is not basic. The
/// <em>kernel</em> is the square matrix of the coefficients of the other basic variables in the tight rows.
/// </para>
/// <para>
/// Invariant. There are as many basic variables, slacks aside, as tight rows, and a pivot keeps the kernel non-singular. Of the
/// variables that qualify to enter or to leave, the one with the lowest index does. That is Bland's rule, and prevents cycling.
/// </para>
/// <para>
/// Cost. The starting basis nearly always needs no pivot, so no factorisation is kept. Each pivot solves the kernel afresh
/// several times, and computes the column of every variable that may enter. The test of ex-post stability pivots for every
/// column that it generates, and therefore has a simplex method of its own, PackingSimplex, which keeps the inverse.
/// </para>
/// <para>
/// Source. Bland, "New finite pivoting rules for the simplex method", 1977. Checking a floating-point basis in rationals follows
/// Applegate, Cook, Dash and Espinoza, "Exact solutions to linear programming problems", 2007.
/// </para>
/// </remarks>
/// <param name="program">The program.</param>
/// <param name="pairs">The only pairs that may enter the basis, in ascending order.</param>
/// <param name="deadline">When to give up.</param>
internal sealed class ExactSimplex(ExactProgram program, IEnumerable<int> pairs, Deadline deadline)
{
    private readonly Market _market = program.Market;

    // The basic variables that are not slacks.
    private readonly SortedSet<int> _basic = [];
    private readonly SortedSet<int> _tightRows = [];

    /// <summary>The variables that may enter the basis, in ascending order.</summary>
    private IEnumerable<int> Nonbasic => pairs
        .Concat(Enumerable.Range(_market.PairCount, program.VariableCount - _market.PairCount))
        .Where(variable => !_basic.Contains(variable))
        .Concat(_tightRows.Select(SlackOf));

    /// <summary>
    /// The weights at a vertex, or at a feasible one that is at most <paramref name="maxPivots"/> pivots away. Returns null if
    /// the start is not a basis or no such vertex is found.
    /// </summary>
    public Weights? Repair(Vertex start, int maxPivots)
    {
        if (StartAt(start) is not { } values)
        {
            return null;
        }

        SortedDictionary<int, Rational>? feasible = MakeFeasible(values, maxPivots, out _);
        return feasible is null ? null : WeightsOf(feasible);
    }

    /// <summary>The exact optimum. If the start is not a basis, the method starts from the empty matching.</summary>
    public ExactAnswer Optimise(Vertex start)
    {
        SortedDictionary<int, Rational> startValues = StartAt(start) ?? StartAt(Vertex.Origin)!;
        if (MakeFeasible(startValues, int.MaxValue, out Dictionary<int, Rational> certificate) is not { } values)
        {
            return new ExactAnswer(Weights: null, ConstraintsIn(certificate));
        }

        while (true)
        {
            Dictionary<int, Rational> duals = Multipliers(ObjectiveOf);
            int entering = Nonbasic.FirstOrDefault(variable => ObjectiveOf(variable) > Product(duals, variable), -1);
            if (entering < 0)
            {
                return new ExactAnswer(WeightsOf(values), ConstraintsIn(duals));
            }

            // The ratio test. Every variable is bounded, so some basic variable falls as the entering one rises.
            SortedDictionary<int, Rational> rates = InBasis(Column(entering).ToDictionary())!;
            int leaving = rates.Where(rate => rate.Value.Sign > 0).MinBy(rate => values[rate.Key] / rate.Value).Key;
            values = Pivot(entering, leaving);
        }
    }

    /// <summary>
    /// Pivots to a feasible basis by the dual simplex method, and returns its values. The objective's coefficients are first
    /// lowered just enough to make the starting basis dual feasible, so the result stays near it in value.
    /// </summary>
    /// <param name="values">The values of the basic variables at the start.</param>
    /// <param name="maxPivots">The result is null if more pivots are needed.</param>
    /// <param name="certificate">If the program is infeasible, the result is null and these multipliers prove it.</param>
    private SortedDictionary<int, Rational>? MakeFeasible(
        SortedDictionary<int, Rational> values, int maxPivots, out Dictionary<int, Rational> certificate)
    {
        Dictionary<int, Rational>? lowered = null;
        certificate = [];
        for (int pivots = 0; FirstNegative() is int leaving; pivots++)
        {
            Dictionary<int, Rational> duals = Multipliers(LoweredObjectiveOf);
            lowered ??= Nonbasic.ToDictionary(
                variable => variable, variable => Rational.Min(ObjectiveOf(variable), Product(duals, variable)));

            // A variable can enter if its coefficient in the leaving variable's row is negative, since it then raises that one.
            Dictionary<int, Rational> rowOfInverse = Multipliers(variable => variable == leaving ? 1 : 0);
            (int Variable, Rational Rate)[] eligible = [.. Nonbasic
                .Select(variable => (Variable: variable, Rate: Product(rowOfInverse, variable)))
                .Where(other => other.Rate.Sign < 0)];
            if (eligible.Length == 0 || pivots == maxPivots)
            {
                certificate = rowOfInverse;
                return null;
            }

            int entering = eligible
                .MinBy(other => (LoweredObjectiveOf(other.Variable) - Product(duals, other.Variable)) / other.Rate)
                .Variable;
            values = Pivot(entering, leaving);
        }

        return values;

        int? FirstNegative() => values.Where(value => value.Value.Sign < 0).Select(value => (int?)value.Key).FirstOrDefault();

        Rational LoweredObjectiveOf(int variable) =>
            lowered is not null && lowered.TryGetValue(variable, out Rational coefficient) ? coefficient : ObjectiveOf(variable);
    }

    /// <summary>Makes a vertex the basis, and returns the values of its basic variables. Null if it is not a basis.</summary>
    private SortedDictionary<int, Rational>? StartAt(Vertex vertex)
    {
        _basic.Clear();
        _basic.UnionWith(vertex.Variables);
        _tightRows.Clear();
        _tightRows.UnionWith(vertex.TightRows);
        return _basic.Count == _tightRows.Count ? BasicValues() : null;
    }

    /// <summary>Exchanges two variables, and returns the new values of the basic variables.</summary>
    private SortedDictionary<int, Rational> Pivot(int entering, int leaving)
    {
        if (IsSlack(entering))
        {
            _tightRows.Remove(RowOf(entering));
        }
        else
        {
            _basic.Add(entering);
        }

        if (IsSlack(leaving))
        {
            _tightRows.Add(RowOf(leaving));
        }
        else
        {
            _basic.Remove(leaving);
        }

        Debug.Assert(_basic.Count == _tightRows.Count, "A pivot keeps the kernel square.");
        SortedDictionary<int, Rational>? values = BasicValues();
        Debug.Assert(values is not null, "A pivot on a coefficient other than 0 keeps the kernel non-singular.");
        return values;
    }

    private SortedDictionary<int, Rational>? BasicValues() =>
        InBasis(Enumerable.Range(0, program.RowCount).ToDictionary(row => row, program.RightHandSide));

    /// <summary>Writes a column as a combination of the basic variables' columns. Null if the basis is singular.</summary>
    private SortedDictionary<int, Rational>? InBasis(Dictionary<int, Rational> column)
    {
        Rational[] constants = [.. _tightRows.Select(row => column.GetValueOrDefault(row))];
        if (SparseSystem.Solve(Kernel(), constants, deadline) is not { } amounts)
        {
            return null;
        }

        // The slack of each row that is not tight takes up what the kernel's variables leave.
        SortedDictionary<int, Rational> result =
            new(column.Where(row => !_tightRows.Contains(row.Key)).ToDictionary(row => SlackOf(row.Key), row => row.Value));
        foreach ((int variable, Rational amount) in _basic.Zip(amounts))
        {
            result[variable] = amount;
            foreach ((int row, Rational coefficient) in Column(variable).Where(entry => !_tightRows.Contains(entry.Row)))
            {
                result[SlackOf(row)] = result.GetValueOrDefault(SlackOf(row)) - (coefficient * amount);
            }
        }

        return result;
    }

    /// <summary>
    /// The multipliers of the rows that give every basic variable a reduced cost of 0 under an objective. Zeros are left out.
    /// </summary>
    private Dictionary<int, Rational> Multipliers(Func<int, Rational> objective)
    {
        Dictionary<int, Rational> ofLooseRows = Enumerable.Range(0, program.RowCount)
            .Where(row => !_tightRows.Contains(row))
            .ToDictionary(row => row, row => objective(SlackOf(row)));
        Rational[] ofTightRows = SparseSystem.Solve(
            Kernel().Select(entry => (entry.Column, entry.Row, entry.Value)),
            [.. _basic.Select(variable => objective(variable) - Product(ofLooseRows, variable))],
            deadline)!;
        return ofLooseRows.Select(row => (Row: row.Key, Multiplier: row.Value))
            .Concat(_tightRows.Zip(ofTightRows, (row, multiplier) => (Row: row, Multiplier: multiplier)))
            .Where(entry => !entry.Multiplier.IsZero)
            .ToDictionary();
    }

    /// <summary>The kernel, with its rows and columns numbered by their positions among the tight and the basic ones.</summary>
    private IEnumerable<(int Row, int Column, Rational Value)> Kernel()
    {
        Dictionary<int, int> positions = _tightRows.Select((row, position) => (row, position)).ToDictionary();
        return _basic.SelectMany((variable, position) => Column(variable)
            .Where(entry => positions.ContainsKey(entry.Row))
            .Select(entry => (positions[entry.Row], position, entry.Value)));
    }

    private IEnumerable<(int Row, Rational Value)> Column(int variable)
    {
        deadline.ThrowIfPassed();
        return IsSlack(variable) ? [(RowOf(variable), 1)] : program.Column(variable).Select(entry => (entry.Key, entry.Value));
    }

    /// <summary>The scalar product of the rows' multipliers with a variable's column.</summary>
    private Rational Product(Dictionary<int, Rational> multipliers, int variable) =>
        Column(variable).Aggregate(Rational.Zero, (sum, entry) => sum + (multipliers.GetValueOrDefault(entry.Row) * entry.Value));

    private Rational ObjectiveOf(int variable) => IsSlack(variable) ? 0 : program.ObjectiveCoefficient(variable);

    private bool IsSlack(int variable) => variable >= program.VariableCount;

    private int SlackOf(int row) => program.VariableCount + row;

    private int RowOf(int slack) => slack - program.VariableCount;

    /// <summary>The indices of the constraints whose rows have a multiplier.</summary>
    private int[] ConstraintsIn(Dictionary<int, Rational> multipliers) =>
        [.. multipliers.Keys.Where(row => row >= _market.AgentCount).Select(row => row - _market.AgentCount)];

    private Weights WeightsOf(SortedDictionary<int, Rational> values)
    {
        Debug.Assert(values.Values.All(value => value.Sign >= 0), "Weights are read only from a feasible basis.");
        return new Weights(_basic
            .Where(variable => variable < _market.PairCount)
            .Select(pair => new PairWeight(_market.LeftOf(pair), _market.Rights[pair], values[pair])));
    }
}
