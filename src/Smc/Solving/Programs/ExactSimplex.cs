using Smc.Core;
using Smc.Solving.Programs.Equations;

namespace Smc.Solving.Programs;

/// <summary>The result of an exact solve.</summary>
/// <param name="Weights">Weights that meet every demand, or null if there are none.</param>
/// <param name="Binding">Demands that, without the others, already allow no better value, or no matching at all.</param>
internal sealed record ExactAnswer(Weights? Weights, int[] Binding);

/// <summary>
/// The simplex method in rational arithmetic. It starts from the back end's vertex, which nearly always needs no pivot,
/// so it keeps no factorisation. Bland's rule makes it finite.
/// </summary>
/// <remarks>After the program's own variables come the slacks of its rows.</remarks>
/// <param name="program">The program.</param>
/// <param name="pairs">The only pairs that may enter the basis, in ascending order.</param>
/// <param name="deadline">When to give up.</param>
internal sealed class ExactSimplex(ExactProgram program, IEnumerable<int> pairs, Deadline deadline)
{
    private readonly Market _market = program.Market;
    private readonly SortedSet<int> _basic = [];
    private readonly SortedSet<int> _tightRows = [];

    private IEnumerable<int> Nonbasic => pairs
        .Concat(Enumerable.Range(_market.PairCount, program.VariableCount - _market.PairCount))
        .Where(variable => !_basic.Contains(variable))
        .Concat(_tightRows.Select(SlackOf));

    /// <summary>The weights at a vertex, or at a feasible one close to it. Null if none is found in a few pivots.</summary>
    public Weights? Repair(Vertex start, int maxPivots) =>
        StartAt(start) is { } values && MakeFeasible(values, maxPivots, out _) is { } feasible ? WeightsOf(feasible) : null;

    /// <summary>The exact optimum, however poor the starting vertex.</summary>
    public ExactAnswer Optimise(Vertex start)
    {
        SortedDictionary<int, Rational>? values =
            MakeFeasible(StartAt(start) ?? StartAt(Vertex.Origin)!, int.MaxValue, out Dictionary<int, Rational> proof);
        while (values is not null)
        {
            proof = Multipliers(Worth);
            int entering = Nonbasic.FirstOrDefault(variable => Worth(variable) > Product(proof, variable), -1);
            if (entering < 0)
            {
                break;
            }

            // Every variable is bounded, so some basic variable falls as the entering one rises.
            SortedDictionary<int, Rational> current = values;
            SortedDictionary<int, Rational> rates = Express(Column(entering).ToDictionary())!;
            int leaving = rates.Where(rate => rate.Value.Sign > 0).MinBy(rate => current[rate.Key] / rate.Value).Key;
            values = Pivot(entering, leaving);
        }

        int[] binding = [.. proof
            .Where(row => row.Key >= _market.AgentCount && !row.Value.IsZero)
            .Select(row => row.Key - _market.AgentCount)];
        return new ExactAnswer(values is null ? null : WeightsOf(values), binding);
    }

    /// <summary>The dual simplex method, on costs that are lowered just enough to make the first basis dual feasible.</summary>
    private SortedDictionary<int, Rational>? MakeFeasible(
        SortedDictionary<int, Rational> values, int maxPivots, out Dictionary<int, Rational> proof)
    {
        Dictionary<int, Rational>? lowered = null;
        proof = [];
        for (int pivots = 0; FirstNegative() is int leaving; pivots++)
        {
            Dictionary<int, Rational> duals = Multipliers(Cost);
            lowered ??= Nonbasic.ToDictionary(
                variable => variable, variable => Rational.Min(Worth(variable), Product(duals, variable)));
            Dictionary<int, Rational> row = proof = Multipliers(variable => variable == leaving ? 1 : 0);
            (int Variable, Rational Rate)[] raisers =
                [.. Nonbasic.Select(variable => (variable, Product(row, variable))).Where(other => other.Item2.Sign < 0)];
            if (raisers.Length == 0 || pivots == maxPivots)
            {
                return null;
            }

            int entering = raisers
                .MinBy(raiser => (Cost(raiser.Variable) - Product(duals, raiser.Variable)) / raiser.Rate)
                .Variable;
            values = Pivot(entering, leaving);
        }

        return values;

        int? FirstNegative() => values.Where(value => value.Value.Sign < 0).Select(value => (int?)value.Key).FirstOrDefault();

        Rational Cost(int variable) =>
            lowered is not null && lowered.TryGetValue(variable, out Rational cost) ? cost : Worth(variable);
    }

    private SortedDictionary<int, Rational>? StartAt(Vertex vertex)
    {
        _basic.Clear();
        _basic.UnionWith(vertex.Variables);
        _tightRows.Clear();
        _tightRows.UnionWith(vertex.TightRows);
        return _basic.Count == _tightRows.Count ? BasicValues() : null;
    }

    private SortedDictionary<int, Rational> Pivot(int entering, int leaving)
    {
        _ = entering < program.VariableCount ? _basic.Add(entering) : _tightRows.Remove(entering - program.VariableCount);
        _ = leaving < program.VariableCount ? _basic.Remove(leaving) : _tightRows.Add(leaving - program.VariableCount);
        return BasicValues()!;
    }

    private SortedDictionary<int, Rational>? BasicValues() =>
        Express(Enumerable.Range(0, program.RowCount).ToDictionary(row => row, program.Limit));

    /// <summary>Writes a column in terms of the basic variables. Null if the basis is singular.</summary>
    private SortedDictionary<int, Rational>? Express(Dictionary<int, Rational> column)
    {
        Rational[] constants = [.. _tightRows.Select(row => column.GetValueOrDefault(row))];
        if (SparseSystem.Solve(Kernel(), constants, deadline) is not { } amounts)
        {
            return null;
        }

        SortedDictionary<int, Rational> result =
            new(column.Where(row => !_tightRows.Contains(row.Key)).ToDictionary(row => SlackOf(row.Key), row => row.Value));
        foreach ((int pair, Rational amount) in _basic.Zip(amounts))
        {
            result[pair] = amount;
            foreach ((int row, Rational coefficient) in Column(pair).Where(entry => !_tightRows.Contains(entry.Row)))
            {
                result[SlackOf(row)] = result.GetValueOrDefault(SlackOf(row)) - (coefficient * amount);
            }
        }

        return result;
    }

    /// <summary>The multipliers of the rows at which every basic variable's column is worth its cost.</summary>
    private Dictionary<int, Rational> Multipliers(Func<int, Rational> cost)
    {
        Dictionary<int, Rational> loose = Enumerable.Range(0, program.RowCount)
            .Where(row => !_tightRows.Contains(row))
            .ToDictionary(row => row, row => cost(SlackOf(row)));
        Rational[] tight = SparseSystem.Solve(
            Kernel().Select(entry => (entry.Column, entry.Row, entry.Value)),
            [.. _basic.Select(pair => cost(pair) - Product(loose, pair))],
            deadline)!;
        return loose.Select(row => (row.Key, row.Value))
            .Concat(_tightRows.Zip(tight))
            .Where(row => !row.Item2.IsZero)
            .ToDictionary();
    }

    /// <summary>The square part of the basis: the basic variables' coefficients in the tight rows.</summary>
    private IEnumerable<(int Row, int Column, Rational Value)> Kernel()
    {
        Dictionary<int, int> positions = _tightRows.Select((row, position) => (row, position)).ToDictionary();
        return _basic.SelectMany((pair, position) => Column(pair)
            .Where(entry => positions.ContainsKey(entry.Row))
            .Select(entry => (positions[entry.Row], position, entry.Value)));
    }

    private IEnumerable<(int Row, Rational Value)> Column(int variable)
    {
        deadline.ThrowIfPassed();
        return variable >= program.VariableCount
            ? [(variable - program.VariableCount, 1)]
            : program.Column(variable).Select(entry => (entry.Key, entry.Value));
    }

    private Rational Product(Dictionary<int, Rational> multipliers, int variable) =>
        Column(variable).Aggregate(Rational.Zero, (sum, entry) => sum + (multipliers.GetValueOrDefault(entry.Row) * entry.Value));

    private Rational Worth(int variable) => variable < program.VariableCount ? program.Worth(variable) : 0;

    private int SlackOf(int row) => program.VariableCount + row;

    private Weights WeightsOf(SortedDictionary<int, Rational> values) => new(_basic
        .Where(variable => variable < _market.PairCount)
        .Select(pair => new PairWeight(_market.LeftOf(pair), _market.Rights[pair], values[pair])));
}
