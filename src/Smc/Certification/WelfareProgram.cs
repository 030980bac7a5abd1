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
    private readonly List<int> _shortfalls = [];
    private readonly List<Term>[] _demandsOn;
    private readonly List<(int Pair, int Variable)>[] _columnsOf;
    private readonly Dictionary<int, int> _variableOf = [];

    public WelfareProgram(Market market, Magnitudes units, IBackend backend, Deadline deadline)
    {
        _market = market;
        _units = units;
        _deadline = deadline;
        _demandsOn = [.. units.OfAgent.Select(_ => new List<Term>())];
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
                terms.AddRange(_demandsOn[agent].Select(demand => (demand.Row, demand.Of(_market.KeyTo(agent, pair)))));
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
        _shortfalls.Add(_program.AddVariable(-ShortfallPrice, double.PositiveInfinity));
        _program.AddRow(0, double.PositiveInfinity, [(_shortfalls[^1], 1)]);
        _demands.Add(demand);
        Write(_demands.Count - 1, withTerms: true);
        return _demands.Count - 1;
    }

    /// <summary>Puts another demand with the same terms in one's place.</summary>
    public void Replace(int number, Demand demand)
    {
        bool termsChange = demand.Caution != _demands[number].Caution;
        _demands[number] = demand;
        Write(number, termsChange);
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

        double[] utilities = [.. _columnsOf.Select((columns, agent) =>
            columns.Sum(column => result.Values[column.Variable] * _market.KeyTo(agent, column.Pair)) / Math.Max(1, _market.Capacity(agent)))];
        HashSet<int> unmet = [.. _demands
            .Where((_, demand) => result.Values[_shortfalls[demand]] > Tolerance)
            .SelectMany(demand => demand.Terms.Select(term => term.Agent))];
        return new WelfarePoint(result.Objective * _units.OfWelfare, utilities, unmet, !EnterAttractivePairs(result.Duals));
    }

    /// <summary>The basis of the solve that has just succeeded.</summary>
    public Vertex Vertex()
    {
        (bool[] isBasic, bool[] isLoose) = _program.Basis();
        return new Vertex(
            [.. _variableOf.Where(column => isBasic[column.Value]).Select(column => column.Key)],
            [.. Enumerable.Range(0, isLoose.Length).Where(row =>
                !isLoose[row] && (row < _market.AgentCount || !isBasic[_shortfalls[row - _market.AgentCount]]))]);
    }

    public void Dispose() => _program.Dispose();

    private static IEnumerable<(int, double)> Merged(List<(int Index, double Coefficient)> terms) =>
        terms.GroupBy(term => term.Index, (index, same) => (index, same.Sum(term => term.Coefficient)));

    private void Write(int number, bool withTerms)
    {
        (Demand demand, int row) = (_demands[number], _market.AgentCount + number);
        double unit = demand.Terms.Max(term => new Term(row, term.Factor.ToDouble(), demand.Caution).Of(_units.OfAgent[term.Agent]));
        _program.SetRowBounds(row, demand.Level.ToDouble() / unit, double.PositiveInfinity);
        List<(int Variable, double Coefficient)> coefficients = [];
        foreach ((int agent, Rational factor) in withTerms ? demand.Terms : [])
        {
            Term term = new(row, factor.ToDouble() / unit, demand.Caution);
            _demandsOn[agent].RemoveAll(other => other.Row == row);
            _demandsOn[agent].Add(term);
            coefficients.AddRange(_columnsOf[agent].Select(column => (column.Variable, term.Of(_market.KeyTo(agent, column.Pair)))));
        }

        foreach ((int variable, double coefficient) in Merged(coefficients))
        {
            _program.SetCoefficient(row, variable, coefficient);
        }
    }

    private bool EnterAttractivePairs(double[] duals)
    {
        // No pair earns more than its valuations times these slopes, which rules most out at a glance.
        double[] slopes = [.. _demandsOn.Select(terms => (1 / _units.OfWelfare) + terms.Sum(term => Math.Max(0, -duals[term.Row]) * term.Factor))];
        Shortlists best = new(_market.AgentCount, _ => NewPairsPerAgent);
        for (int left = 0; left < _market.LeftCount; left++)
        {
            _deadline.ThrowIfPassed();
            for (int pair = _market.FirstPair[left], end = _market.FirstPair[left + 1]; pair < end; pair++)
            {
                (int right, double leftKey, double rightKey) = (_market.RightAgentOf(pair), _market.LeftKeys[pair], _market.RightKeys[pair]);
                double cost = duals[left] + duals[right] + Tolerance;
                if ((leftKey * slopes[left]) + (rightKey * slopes[right]) > cost && !_variableOf.ContainsKey(pair)
                    && Earnings(left, leftKey, duals) + Earnings(right, rightKey, duals) - cost is > 0 and double gain)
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

    private double Earnings(int agent, double key, double[] duals) =>
        (key / _units.OfWelfare) - _demandsOn[agent].Sum(term => duals[term.Row] * term.Of(key));

    /// <summary>One agent's part in a demand's row, in that row's units.</summary>
    private readonly record struct Term(int Row, double Factor, Caution? Caution)
    {
        public double Of(double key) => Factor * (Caution?.Understate(key) ?? key);
    }
}
