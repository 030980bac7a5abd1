using Smc.Core;
using Smc.Solving.Backend;

namespace Smc.Solving.Programs;

/// <summary>The row of one demand, which may fall short at a price.</summary>
internal sealed class DemandRow(Demand demand, int shortfallVariable) : Element
{
    public Demand Demand { get; set; } = demand;

    public int ShortfallVariable => shortfallVariable;

    /// <summary>The amount of the demand that the back end sees as 1.</summary>
    public double Unit { get; set; }

    /// <summary>The demand's level, rounded down.</summary>
    public double Level { get; set; }

    public bool IsShort { get; set; }
}

/// <summary>
/// The demands of a <see cref="MatchingProgram"/> as rows of its back end, with the extra variables that they use.
/// </summary>
internal sealed class DemandRows
{
    /// <summary>
    /// What falling short by a row's unit costs, in the objective's.
    /// A price only relaxes a program, and keeps it feasible.
    /// </summary>
    public const double ShortfallPrice = 1000;

    // Where a threshold and an earlier goal clash, it is the threshold that should be seen to fail.
    private const double GoalShortfallPrice = 10 * ShortfallPrice;

    private readonly Problem _problem;
    private readonly MatchingProgram _owner;
    private readonly IProgram _backend;
    private readonly List<DemandRow> _rows = [];
    private readonly List<(DemandRow Row, AgentTerm Term)>?[] _termsOf;
    private readonly (int Index, double Most)[] _extras;

    public DemandRows(Problem problem, MatchingProgram owner)
    {
        (_problem, _owner, _backend) = (problem, owner, owner.Backend);
        _termsOf = new List<(DemandRow, AgentTerm)>?[problem.Market.AgentCount];

        // The back end sees each extra variable as a share of its upper bound.
        _extras = [.. owner.Goals.Extras.Select(extra => (extra.Worth, Most: Outward.Above(extra.Most)))
            .Select(extra => (_backend.AddVariable(extra.Worth * extra.Most / owner.Goals.Unit, 1), extra.Most))];
        foreach (Demand demand in owner.Goals.Demands)
        {
            Add(demand, GoalShortfallPrice);
        }
    }

    public IReadOnlyList<DemandRow> All => _rows;

    /// <summary>The back end's variable for each extra.</summary>
    public IEnumerable<int> ExtraVariables => _extras.Select(extra => extra.Index);

    /// <summary>Whether the last solve fell short of an earlier goal.</summary>
    public bool MissesGoals => _rows.Take(_owner.Goals.Demands.Count).Any(row => row.IsShort);

    public DemandRow Add(Demand demand, double shortfallPrice = ShortfallPrice)
    {
        DemandRow row = new(demand, _backend.AddVariable(-shortfallPrice, double.PositiveInfinity));
        row.Index = _backend.AddRow(0, double.PositiveInfinity, [(row.ShortfallVariable, 1)]);
        _rows.Add(row);
        WriteTerms(row);
        WriteLevel(row);
        return row;
    }

    /// <summary>Puts another demand on the same agents in one's place.</summary>
    public void Replace(DemandRow row, Demand demand)
    {
        bool termsChange = !demand.Terms.SequenceEqual(row.Demand.Terms);
        row.Demand = demand;
        if (termsChange)
        {
            WriteTerms(row);
        }

        WriteLevel(row);
    }

    /// <summary>Gives a new column its coefficients.</summary>
    public void Enter(Column column)
    {
        Market market = _problem.Market;
        Dictionary<DemandRow, double> coefficients = [];
        foreach (int agent in (ReadOnlySpan<int>)[column.Left, column.Right])
        {
            foreach ((DemandRow row, AgentTerm term) in _termsOf[agent] ?? [])
            {
                coefficients[row] = coefficients.GetValueOrDefault(row) + term.Estimate(market.KeyTo(agent, column.Pair));
            }
        }

        foreach ((DemandRow row, double coefficient) in coefficients)
        {
            _backend.SetCoefficient(row.Index, column.Index, coefficient / row.Unit);
        }
    }

    public void Read(ProgramResult result, long solve)
    {
        foreach (DemandRow row in _rows)
        {
            row.Record(-result.Duals[row.Index] * _owner.Goals.Unit / row.Unit, solve);
            row.IsShort = result.Values[row.ShortfallVariable] > Tolerances.Feasibility;
        }
    }

    /// <summary>
    /// Moves the rows into the objective.
    /// Returns, rounded up, what the extra variables can earn less what the levels cost.
    /// </summary>
    public double Relax(Earnings earnings)
    {
        ValueScale scale = _problem.Market.Scale;
        double[] worths = [.. _owner.Goals.Extras.Select(extra => (double)extra.Worth)];
        double sum = 0;
        foreach (DemandRow row in _rows.Where(row => row.Value > 0))
        {
            sum = Outward.Sum(sum, Outward.Product(row.Value, -row.Level));
            foreach (AgentTerm term in row.Demand.Terms)
            {
                double cap = term.Cap == Key.Infinity ? double.PositiveInfinity : scale.Above(term.Cap);
                earnings.Add(term.Agent, row.Value, new Ramp(term.Slope, 0, cap));
                earnings.AddFlat(term.Agent, term.PerPair * row.Value);
            }

            foreach ((int variable, int factor) in row.Demand.Variables)
            {
                ref double worth = ref worths[variable - _problem.Market.PairCount];
                worth = Outward.Sum(worth, Outward.Product(row.Value, factor));
            }
        }

        return Outward.Sum(_extras.Zip(worths, (extra, worth) => Outward.Product(Math.Max(0, worth), extra.Most)).Append(sum));
    }

    private void WriteLevel(DemandRow row)
    {
        row.Level = Outward.Below(row.Demand.Level);
        _backend.SetRowBounds(row.Index, row.Level / row.Unit, double.PositiveInfinity);
    }

    private void WriteTerms(DemandRow row)
    {
        double largest = row.Demand.Terms.Select(term => term.Estimate(_problem.Units.Tops[term.Agent])).DefaultIfEmpty().Max();
        row.Unit = largest > 0 ? largest : 1;
        Dictionary<int, double> coefficients = [];
        foreach (AgentTerm term in row.Demand.Terms)
        {
            List<(DemandRow Row, AgentTerm Term)> terms = _termsOf[term.Agent] ??= [];
            terms.RemoveAll(other => other.Row == row);
            terms.Add((row, term));
            foreach ((Key key, Column column) in _owner.ColumnsOf(term.Agent))
            {
                coefficients[column.Index] = coefficients.GetValueOrDefault(column.Index) + term.Estimate(key);
            }
        }

        foreach ((int variable, int factor) in row.Demand.Variables)
        {
            (int index, double most) = _extras[variable - _problem.Market.PairCount];
            coefficients[index] = factor * most;
        }

        foreach ((int variable, double coefficient) in coefficients)
        {
            _backend.SetCoefficient(row.Index, variable, coefficient / row.Unit);
        }
    }
}
