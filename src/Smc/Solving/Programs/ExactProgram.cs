using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>
/// A basis of an <see cref="ExactProgram"/>: the variables that may be positive, and as many rows that hold with equality.
/// </summary>
internal sealed record Vertex(int[] Variables, int[] TightRows)
{
    /// <summary>The empty matching.</summary>
    public static Vertex Origin { get; } = new([], []);
}

/// <summary>
/// The best matching under some constraints, as a linear program in rationals: maximise c·x subject to A·x ≤ b and x ≥ 0.
/// A column of A is computed only when it is asked for.
/// </summary>
/// <remarks>
/// Variable v is the weight of pair v, or else auxiliary variable v − PairCount. Row a is the capacity of agent a, and row
/// AgentCount + k is constraint k, negated.
/// </remarks>
internal sealed class ExactProgram(
    Market market, Total ofPairs, IReadOnlyList<AuxiliaryVariable> auxiliaries, IReadOnlyList<ExactConstraint> constraints)
{
    private readonly ILookup<int, (int Row, AgentSum Sum)> _sumsOf = constraints
        .SelectMany((constraint, index) => constraint.Sums.Select(sum => (Row: market.AgentCount + index, Sum: sum)))
        .ToLookup(entry => entry.Sum.Agent);

    private readonly ILookup<int, (int Row, int Coefficient)> _coefficientsOf = constraints
        .SelectMany((constraint, index) =>
            constraint.Variables.Select(single => (single.Variable, Row: market.AgentCount + index, single.Coefficient)))
        .ToLookup(entry => entry.Variable, entry => (entry.Row, entry.Coefficient));

    public Market Market => market;

    public int VariableCount => market.PairCount + auxiliaries.Count;

    public int RowCount => market.AgentCount + constraints.Count;

    public Rational RightHandSide(int row) =>
        row < market.AgentCount ? market.Capacity(row) : -constraints[row - market.AgentCount].LowerBound;

    public Rational ObjectiveCoefficient(int variable) => variable < market.PairCount
        ? ofPairs.Of(market, variable)
        : auxiliaries[variable - market.PairCount].ObjectiveCoefficient;

    /// <summary>A variable's coefficients, by row.</summary>
    public Dictionary<int, Rational> Column(int variable)
    {
        Dictionary<int, Rational> column = [];
        int[] agents = variable < market.PairCount ? [market.LeftOf(variable), market.RightAgentOf(variable)] : [];
        foreach (int agent in agents)
        {
            column[agent] = 1;
            foreach ((int row, AgentSum sum) in _sumsOf[agent])
            {
                column[row] = column.GetValueOrDefault(row) - sum.Coefficient(market.Scale, market.KeyTo(agent, variable));
            }
        }

        foreach ((int row, int coefficient) in _coefficientsOf[variable])
        {
            column[row] = column.GetValueOrDefault(row) - coefficient;
        }

        return column;
    }
}
