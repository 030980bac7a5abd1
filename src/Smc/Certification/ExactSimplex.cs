using Smc.Core;
using Smc.Solving;

namespace Smc.Certification;

/// <summary>The result of an exact solve.</summary>
/// <param name="Weights">Weights that meet every demand, or null if there are none.</param>
/// <param name="Binding">Demands that, without the others, already allow no more welfare, or no matching at all.</param>
internal sealed record ExactAnswer(Weights? Weights, int[] Binding);

/// <summary>
/// The simplex method in rational arithmetic, for the most welfare under some demands. It starts from the back end's
/// vertex, which nearly always needs no pivot, so it keeps no factorisation. Bland's rule makes it finite.
/// </summary>
/// <remarks>Every row is written as "at most". Variable v is pair v, or else the slack of row v − PairCount.</remarks>
internal sealed class ExactSimplex
{
    private readonly Market _market;
    private readonly IReadOnlyList<Demand> _demands;
    private readonly IEnumerable<int> _pairs;
    private readonly Deadline _deadline;
    private readonly ILookup<int, (int Row, Rational Factor)> _demandsOn;
    private readonly SortedSet<int> _basicPairs = [];
    private readonly SortedSet<int> _tightRows = [];

    /// <summary>A program in which only <paramref name="pairs"/>, in ascending order, may enter the basis.</summary>
    public ExactSimplex(Market market, IReadOnlyList<Demand> demands, IEnumerable<int> pairs, Deadline deadline)
    {
        _market = market;
        _demands = demands;
        _pairs = pairs;
        _deadline = deadline;
        _demandsOn = demands
            .SelectMany((demand, index) => demand.Terms.Select(term => (term.Agent, Row: market.AgentCount + index, term.Factor)))
            .ToLookup(term => term.Agent, term => (term.Row, term.Factor));
    }

    private IEnumerable<int> Nonbasic => _pairs.Where(pair => !_basicPairs.Contains(pair)).Concat(_tightRows.Select(SlackOf));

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
            proof = Multipliers(Welfare);
            int entering = Nonbasic.FirstOrDefault(variable => Welfare(variable) > Product(proof, variable), -1);
            if (entering < 0)
            {
                break;
            }

            // Weights are bounded, so some basic variable falls as the entering one rises.
            SortedDictionary<int, Rational> current = values;
            SortedDictionary<int, Rational> rates = Express(Column(entering).ToDictionary())!;
            int leaving = rates.Where(rate => rate.Value.Sign > 0).MinBy(rate => current[rate.Key] / rate.Value).Key;
            values = Pivot(entering, leaving);
        }

        int[] binding = [.. proof.Where(row => row.Key >= _market.AgentCount && !row.Value.IsZero).Select(row => row.Key - _market.AgentCount)];
        return new ExactAnswer(values is null ? null : WeightsOf(values), binding);
    }

    /// <summary>The dual simplex method, on costs that are lowered just enough to make the first basis dual feasible.</summary>
    private SortedDictionary<int, Rational>? MakeFeasible(SortedDictionary<int, Rational> values, int maxPivots, out Dictionary<int, Rational> proof)
    {
        Dictionary<int, Rational>? lowered = null;
        proof = [];
        for (int pivots = 0; FirstNegative() is int leaving; pivots++)
        {
            Dictionary<int, Rational> duals = Multipliers(Cost);
            lowered ??= Nonbasic.ToDictionary(variable => variable, variable => Rational.Min(Welfare(variable), Product(duals, variable)));
            Dictionary<int, Rational> row = proof = Multipliers(variable => variable == leaving ? 1 : 0);
            (int Variable, Rational Rate)[] raisers =
                [.. Nonbasic.Select(variable => (variable, Product(row, variable))).Where(other => other.Item2.Sign < 0)];
            if (raisers.Length == 0 || pivots == maxPivots)
            {
                return null;
            }

            values = Pivot(raisers.MinBy(raiser => (Cost(raiser.Variable) - Product(duals, raiser.Variable)) / raiser.Rate).Variable, leaving);
        }

        return values;

        int? FirstNegative() => values.Where(value => value.Value.Sign < 0).Select(value => (int?)value.Key).FirstOrDefault();

        Rational Cost(int variable) => lowered is not null && lowered.TryGetValue(variable, out Rational cost) ? cost : Welfare(variable);
    }

    private SortedDictionary<int, Rational>? StartAt(Vertex vertex)
    {
        _basicPairs.Clear();
        _basicPairs.UnionWith(vertex.Pairs);
        _tightRows.Clear();
        _tightRows.UnionWith(vertex.TightRows);
        return _basicPairs.Count == _tightRows.Count ? BasicValues() : null;
    }

    private SortedDictionary<int, Rational> Pivot(int entering, int leaving)
    {
        _ = entering < _market.PairCount ? _basicPairs.Add(entering) : _tightRows.Remove(entering - _market.PairCount);
        _ = leaving < _market.PairCount ? _basicPairs.Remove(leaving) : _tightRows.Add(leaving - _market.PairCount);
        return BasicValues()!;
    }

    private SortedDictionary<int, Rational>? BasicValues() => Express(Enumerable.Range(0, _market.AgentCount + _demands.Count)
        .ToDictionary(row => row, row => row < _market.AgentCount ? _market.Capacity(row) : -_demands[row - _market.AgentCount].Level));

    /// <summary>Writes a column in terms of the basic variables. Null if the basis is singular.</summary>
    private SortedDictionary<int, Rational>? Express(Dictionary<int, Rational> column)
    {
        if (SparseSystem.Solve(Kernel(), [.. _tightRows.Select(row => column.GetValueOrDefault(row))], _deadline) is not { } amounts)
        {
            return null;
        }

        SortedDictionary<int, Rational> result =
            new(column.Where(row => !_tightRows.Contains(row.Key)).ToDictionary(row => SlackOf(row.Key), row => row.Value));
        foreach ((int pair, Rational amount) in _basicPairs.Zip(amounts))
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
        Dictionary<int, Rational> loose = Enumerable.Range(0, _market.AgentCount + _demands.Count)
            .Where(row => !_tightRows.Contains(row))
            .ToDictionary(row => row, row => cost(SlackOf(row)));
        Rational[] tight = SparseSystem.Solve(
            Kernel().Select(entry => (entry.Column, entry.Row, entry.Value)),
            [.. _basicPairs.Select(pair => cost(pair) - Product(loose, pair))],
            _deadline)!;
        return loose.Select(row => (row.Key, row.Value)).Concat(_tightRows.Zip(tight)).Where(row => !row.Item2.IsZero).ToDictionary();
    }

    /// <summary>The square part of the basis: the basic pairs' coefficients in the tight rows.</summary>
    private IEnumerable<(int Row, int Column, Rational Value)> Kernel()
    {
        Dictionary<int, int> positions = _tightRows.Select((row, position) => (row, position)).ToDictionary();
        return _basicPairs.SelectMany((pair, position) =>
            Column(pair).Where(entry => positions.ContainsKey(entry.Row)).Select(entry => (positions[entry.Row], position, entry.Value)));
    }

    private IEnumerable<(int Row, Rational Value)> Column(int variable)
    {
        _deadline.ThrowIfPassed();
        if (variable >= _market.PairCount)
        {
            return [(variable - _market.PairCount, 1)];
        }

        Dictionary<int, Rational> column = [];
        foreach (int agent in (int[])[_market.LeftOf(variable), _market.RightAgentOf(variable)])
        {
            column[agent] = 1;
            Rational value = _market.ValueTo(agent, variable);
            foreach ((int row, Rational factor) in _demandsOn[agent])
            {
                Rational counted = _demands[row - _market.AgentCount].Caution?.Understate(value) ?? value;
                column[row] = column.GetValueOrDefault(row) - (factor * counted);
            }
        }

        return column.Select(entry => (entry.Key, entry.Value));
    }

    private Rational Product(Dictionary<int, Rational> multipliers, int variable) =>
        Column(variable).Aggregate(Rational.Zero, (sum, entry) => sum + (multipliers.GetValueOrDefault(entry.Row) * entry.Value));

    private Rational Welfare(int variable) => variable < _market.PairCount
        ? _market.Scale.ValueOf(_market.LeftKeys[variable]) + _market.Scale.ValueOf(_market.RightKeys[variable])
        : 0;

    private int SlackOf(int row) => _market.PairCount + row;

    private Weights WeightsOf(SortedDictionary<int, Rational> values) =>
        new(_basicPairs.Select(pair => new PairWeight(_market.LeftOf(pair), _market.Rights[pair], values[pair])));
}
