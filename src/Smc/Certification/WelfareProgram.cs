using Smc.Algorithms;
using Smc.Backend;
using Smc.Core;
using Smc.Solving;

namespace Smc.Certification;

/// <summary>A floating-point optimum of a <see cref="WelfareProgram"/>.</summary>
/// <param name="Welfare">Its welfare, less a steep penalty for any shortfall.</param>
/// <param name="Utilities">Each agent's utility a seat.</param>
/// <param name="Short">The agents in the demands that are not met.</param>
/// <param name="IsOptimal">Whether no pair that has yet to enter could improve it.</param>
internal sealed record WelfarePoint(double Welfare, double[] Utilities, IReadOnlySet<int> Short, bool IsOptimal);

/// <summary>
/// OPT-Thresh, generalised to any <see cref="Demand"/>s, in floating point. Pairs enter by reduced cost, so a market of
/// millions of pairs needs only a few columns an agent. A demand may fall short at a price, so there is always a solution.
/// </summary>
internal sealed class WelfareProgram : IDisposable
{
    private const double ShortfallPrice = 1000;
    private const double Tolerance = 1e-7;
    private const int NewPairsPerAgent = 3;

    private readonly Market _market;
    private readonly Magnitudes _units;
    private readonly Deadline _deadline;
    private readonly IProgram _program;
    private readonly List<Demand> _demands = [];
    private readonly List<(int Shortfall, double Unit)> _demandRows = [];
    private readonly List<(int Row, double Factor)>[] _demandsOn;
    private readonly List<(int Pair, int Variable)>[] _columnsOf;
    private readonly Dictionary<int, int> _variableOf = [];

    public WelfareProgram(Market market, Magnitudes units, IBackend backend, Deadline deadline)
    {
        _market = market;
        _units = units;
        _deadline = deadline;
        _demandsOn = [.. units.OfAgent.Select(_ => new List<(int, double)>())];
        _columnsOf = [.. units.OfAgent.Select(_ => new List<(int, int)>())];
        _program = backend.CreateLinear();
        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            _program.AddRow(double.NegativeInfinity, market.Capacity(agent));
        }
    }

    public IReadOnlyList<Demand> Demands => _demands;

    /// <summary>The pairs that have entered.</summary>
    public IEnumerable<int> Pairs => _variableOf.Keys;

    public void AddPairs(IEnumerable<int> pairs)
    {
        foreach (int pair in pairs.Where(pair => !_variableOf.ContainsKey(pair)))
        {
            _deadline.ThrowIfPassed();
            int variable = _program.AddVariable((_market.LeftKeys[pair] + _market.RightKeys[pair]) / _units.OfWelfare, IProgram.SlackUpper);
            _variableOf.Add(pair, variable);
            List<(int Row, double Coefficient)> terms = [];
            foreach (int agent in (int[])[_market.LeftOf(pair), _market.RightAgentOf(pair)])
            {
                _columnsOf[agent].Add((pair, variable));
                terms.Add((agent, 1));
                terms.AddRange(_demandsOn[agent].Select(demand => (demand.Row, demand.Factor * _market.KeyTo(agent, pair))));
            }

            foreach ((int row, double coefficient) in Merged(terms))
            {
                _program.SetCoefficient(row, variable, coefficient);
            }
        }
    }

    /// <summary>Returns the demand's number.</summary>
    public int Add(Demand demand)
    {
        double unit = demand.Terms.Max(term => term.Factor.ToDouble() * _units.OfAgent[term.Agent]);
        int shortfall = _program.AddVariable(-ShortfallPrice, double.PositiveInfinity);
        List<(int Variable, double Coefficient)> terms = [(shortfall, 1)];
        foreach ((int agent, Rational exactFactor) in demand.Terms)
        {
            double factor = exactFactor.ToDouble() / unit;
            _demandsOn[agent].Add((_market.AgentCount + _demands.Count, factor));
            terms.AddRange(_columnsOf[agent].Select(column => (column.Variable, factor * _market.KeyTo(agent, column.Pair))));
        }

        _program.AddRow(demand.Level.ToDouble() / unit, double.PositiveInfinity, Merged(terms));
        _demandRows.Add((shortfall, unit));
        _demands.Add(demand);
        return _demands.Count - 1;
    }

    public void SetLevel(int demand, Rational level)
    {
        _demands[demand] = _demands[demand] with { Level = level };
        _program.SetRowBounds(_market.AgentCount + demand, level.ToDouble() / _demandRows[demand].Unit, double.PositiveInfinity);
    }

    /// <summary>The optimum over all pairs, or null if the back end fails.</summary>
    public WelfarePoint? Solve()
    {
        WelfarePoint? point;
        do
        {
            point = Step();
        }
        while (point is { IsOptimal: false });
        return point;
    }

    /// <summary>The optimum over the pairs that have entered, after which more enter. Null if the back end fails.</summary>
    public WelfarePoint? Step()
    {
        if (_program.Solve(_deadline) is not { Status: ProgramStatus.Optimal } result)
        {
            return null;
        }

        double[] premiums = [.. _demandsOn.Select(demands => demands.Sum(demand => -result.Duals[demand.Row] * demand.Factor) * _units.OfWelfare)];
        double[] utilities = [.. _columnsOf.Select((columns, agent) =>
            columns.Sum(column => result.Values[column.Variable] * _market.KeyTo(agent, column.Pair)) / Math.Max(1, _market.Capacity(agent)))];
        HashSet<int> unmet = [.. _demands
            .Where((_, demand) => result.Values[_demandRows[demand].Shortfall] > Tolerance)
            .SelectMany(demand => demand.Terms.Select(term => term.Agent))];
        return new WelfarePoint(result.Objective * _units.OfWelfare, utilities, unmet, !EnterAttractivePairs(result.Duals, premiums));
    }

    /// <summary>The basis of the solve that has just succeeded.</summary>
    public Vertex Vertex()
    {
        (bool[] isBasic, bool[] isLoose) = _program.Basis();
        return new Vertex(
            [.. _variableOf.Where(column => isBasic[column.Value]).Select(column => column.Key)],
            [.. Enumerable.Range(0, isLoose.Length).Where(row =>
                !isLoose[row] && (row < _market.AgentCount || !isBasic[_demandRows[row - _market.AgentCount].Shortfall]))]);
    }

    public void Dispose() => _program.Dispose();

    private static IEnumerable<(int, double)> Merged(List<(int Index, double Coefficient)> terms) =>
        terms.GroupBy(term => term.Index, (index, same) => (index, same.Sum(term => term.Coefficient)));

    private bool EnterAttractivePairs(double[] duals, double[] premiums)
    {
        Shortlists best = new(_market.AgentCount, _ => NewPairsPerAgent);
        for (int left = 0; left < _market.LeftCount; left++)
        {
            _deadline.ThrowIfPassed();
            for (int pair = _market.FirstPair[left], end = _market.FirstPair[left + 1]; pair < end; pair++)
            {
                int right = _market.RightAgentOf(pair);
                double worth = (_market.LeftKeys[pair] * (1 + premiums[left])) + (_market.RightKeys[pair] * (1 + premiums[right]));
                double gain = worth - ((duals[left] + duals[right] + Tolerance) * _units.OfWelfare);
                if (gain > 0 && !_variableOf.ContainsKey(pair))
                {
                    best.Offer(left, Rank.Scattered(gain, pair));
                    best.Offer(right, Rank.Scattered(gain, pair));
                }
            }
        }

        int before = _variableOf.Count;
        AddPairs(best.Pairs());
        return _variableOf.Count > before;
    }
}
