using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>
/// A basis of an <see cref="ExactProgram"/>:
/// the variables that may be positive, and as many rows that hold with equality.
/// </summary>
internal sealed record Vertex(int[] Variables, int[] TightRows)
{
    /// <summary>The empty matching.</summary>
    public static Vertex Origin { get; } = new([], []);
}

/// <summary>The best matching under some demands, as a linear program in rationals. Every row is written as "at most".</summary>
/// <remarks>
/// Variable v is pair v, or else extra v − PairCount. Row a is agent a's capacity, and row AgentCount + d is demand d.
/// </remarks>
internal sealed class ExactProgram(Market market, Total ofPairs, IReadOnlyList<Extra> extras, IReadOnlyList<Demand> demands)
{
    private readonly ILookup<int, (int Row, AgentTerm Term)> _termsOf = demands
        .SelectMany((demand, index) => demand.Terms.Select(term => (Row: market.AgentCount + index, Term: term)))
        .ToLookup(entry => entry.Term.Agent);

    private readonly ILookup<int, (int Row, int Factor)> _factorsOf = demands
        .SelectMany((demand, index) =>
            demand.Variables.Select(term => (term.Variable, Row: market.AgentCount + index, term.Factor)))
        .ToLookup(entry => entry.Variable, entry => (entry.Row, entry.Factor));

    public Market Market => market;

    public IReadOnlyList<Demand> Demands => demands;

    public int VariableCount => market.PairCount + extras.Count;

    public int RowCount => market.AgentCount + demands.Count;

    public Rational Limit(int row) => row < market.AgentCount ? market.Capacity(row) : -demands[row - market.AgentCount].Level;

    public Rational Worth(int variable) =>
        variable < market.PairCount ? ofPairs.Of(market, variable) : extras[variable - market.PairCount].Worth;

    public Dictionary<int, Rational> Column(int variable)
    {
        Dictionary<int, Rational> column = [];
        foreach (int agent in variable < market.PairCount ? (int[])[market.LeftOf(variable), market.RightAgentOf(variable)] : [])
        {
            column[agent] = 1;
            foreach ((int row, AgentTerm term) in _termsOf[agent])
            {
                column[row] = column.GetValueOrDefault(row) - term.Of(market.Scale, market.KeyTo(agent, variable));
            }
        }

        foreach ((int row, int factor) in _factorsOf[variable])
        {
            column[row] = column.GetValueOrDefault(row) - factor;
        }

        return column;
    }
}
