using System.Diagnostics;
using Smc.Core;
using Smc.Solving.Backend;

namespace Smc.Solving.Programs;

/// <summary>The floating-point row of one <see cref="ExactConstraint"/>.</summary>
internal sealed class ConstraintRow(ExactConstraint constraint, int elasticIndex) : RowOrVariable
{
    public ExactConstraint Constraint { get; set; } = constraint;

    /// <summary>The index of the variable that lets the row be violated at a price.</summary>
    public int ElasticIndex => elasticIndex;

    /// <summary>The number by which the row is divided for the back end, so that its coefficients are near 1.</summary>
    public double Unit { get; set; }

    /// <summary>The constraint's lower bound, rounded down.</summary>
    public double LowerBound { get; set; }

    /// <summary>Whether the last solution uses the elastic variable.</summary>
    public bool IsViolated { get; set; }
}

/// <summary>
/// The constraints of a <see cref="MatchingProgram"/> as rows of its back end, and the auxiliary variables that they use. The
/// constraints of the goals come first.
/// </summary>
/// <remarks>
/// Every row is <em>elastic</em>: it may be violated at a steep price. That only relaxes the program, so its bounds stay valid,
/// and it keeps the program feasible while columns are missing.
/// </remarks>
internal sealed class ConstraintRows
{
    /// <summary>What it costs to violate a row by one of its units, in units of the back end's objective.</summary>
    public const double ElasticPrice = 1000;

    // If a threshold conflicts with an earlier goal, it is the threshold that should be violated.
    private const double GoalElasticPrice = 10 * ElasticPrice;

    private readonly Problem _problem;
    private readonly MatchingProgram _owner;
    private readonly IProgram _backend;
    private readonly List<ConstraintRow> _rows = [];
    private readonly List<(ConstraintRow Row, AgentSum Sum)>?[] _sumsOf;
    private readonly List<(int Index, double UpperBound)> _auxiliaries = [];

    public ConstraintRows(Problem problem, MatchingProgram owner)
    {
        _problem = problem;
        _owner = owner;
        _backend = owner.Backend;
        _sumsOf = new List<(ConstraintRow, AgentSum)>?[problem.Market.AgentCount];
        foreach (AuxiliaryVariable auxiliary in owner.Goals.Auxiliaries)
        {
            // The back end sees each auxiliary variable as a share of its upper bound.
            double upperBound = Outward.Above(auxiliary.UpperBound);
            int index = _backend.AddVariable(auxiliary.ObjectiveCoefficient * upperBound / owner.Goals.Unit, 1);
            _auxiliaries.Add((index, upperBound));
        }

        foreach (ExactConstraint constraint in owner.Goals.Constraints)
        {
            Add(constraint, GoalElasticPrice);
        }
    }

    public IReadOnlyList<ConstraintRow> All => _rows;

    /// <summary>The index in the back end of each auxiliary variable.</summary>
    public IEnumerable<int> AuxiliaryIndices => _auxiliaries.Select(auxiliary => auxiliary.Index);

    /// <summary>Whether the last solution violates any row.</summary>
    public bool IsAnyViolated => _rows.Exists(row => row.IsViolated);

    /// <summary>Whether the last solution violates a row of the goals.</summary>
    public bool ViolatesGoals => _rows.Take(_owner.Goals.Constraints.Count).Any(row => row.IsViolated);

    public ConstraintRow Add(ExactConstraint constraint, double elasticPrice = ElasticPrice)
    {
        int elasticIndex = _backend.AddVariable(-elasticPrice, double.PositiveInfinity);
        ConstraintRow row = new(constraint, elasticIndex);
        row.Index = _backend.AddRow(0, double.PositiveInfinity, [(elasticIndex, 1)]);
        _rows.Add(row);
        WriteCoefficients(row);
        WriteLowerBound(row);
        return row;
    }

    /// <summary>Gives a row another constraint on the same agents.</summary>
    public void Replace(ConstraintRow row, ExactConstraint constraint)
    {
        Debug.Assert(
            constraint.Sums.Select(sum => sum.Agent).SequenceEqual(row.Constraint.Sums.Select(sum => sum.Agent)),
            "The agents are the same, so every old coefficient is overwritten.");
        bool coefficientsChange = !constraint.Sums.SequenceEqual(row.Constraint.Sums);
        row.Constraint = constraint;
        if (coefficientsChange)
        {
            WriteCoefficients(row);
        }

        WriteLowerBound(row);
    }

    /// <summary>Gives a new column its coefficients in the rows that involve its agents.</summary>
    public void WriteColumn(Column column)
    {
        Market market = _problem.Market;
        Dictionary<ConstraintRow, double> coefficients = [];
        foreach (int agent in (ReadOnlySpan<int>)[column.Left, column.Right])
        {
            foreach ((ConstraintRow row, AgentSum sum) in _sumsOf[agent] ?? [])
            {
                coefficients[row] = coefficients.GetValueOrDefault(row) + sum.Estimate(market.KeyTo(agent, column.Pair));
            }
        }

        foreach ((ConstraintRow row, double coefficient) in coefficients)
        {
            _backend.SetCoefficient(row.Index, column.Index, coefficient / row.Unit);
        }
    }

    /// <summary>Records each row's multiplier, and whether it is violated, from the solve with this number.</summary>
    public void Record(ProgramResult result, long solve)
    {
        foreach (ConstraintRow row in _rows)
        {
            row.Record(-result.Duals[row.Index] * _owner.Goals.Unit / row.Unit, solve);
            row.IsViolated = result.Values[row.ElasticIndex] > Tolerances.Feasibility;
        }
    }

    /// <summary>
    /// Adds each row, times its multiplier, to a Lagrangian objective. Returns the part that does not depend on the weights,
    /// rounded up: the most that the auxiliary variables can add, less the multipliers times the lower bounds.
    /// </summary>
    public double Dualise(LagrangianCoefficients coefficients)
    {
        ValueScale scale = _problem.Market.Scale;
        double[] ofAuxiliaries = [.. _owner.Goals.Auxiliaries.Select(auxiliary => (double)auxiliary.ObjectiveCoefficient)];
        double constant = 0;
        foreach (ConstraintRow row in _rows.Where(row => row.Value > 0))
        {
            constant = Outward.Sum(constant, Outward.Product(row.Value, -row.LowerBound));
            foreach (AgentSum sum in row.Constraint.Sums)
            {
                double cap = sum.Cap == Key.Infinity ? double.PositiveInfinity : scale.Above(sum.Cap);
                coefficients.AddRamp(sum.Agent, row.Value, new Ramp(sum.Slope, 0, cap));
                coefficients.AddConstant(sum.Agent, sum.PerPair * row.Value);
            }

            foreach ((int variable, int coefficient) in row.Constraint.Variables)
            {
                int auxiliary = variable - _problem.Market.PairCount;
                ofAuxiliaries[auxiliary] = Outward.Sum(ofAuxiliaries[auxiliary], Outward.Product(row.Value, coefficient));
            }
        }

        // An auxiliary variable takes its upper bound if its coefficient is positive, and 0 if not.
        IEnumerable<double> contributions = _auxiliaries
            .Zip(ofAuxiliaries, (auxiliary, coefficient) => Outward.Product(Math.Max(0, coefficient), auxiliary.UpperBound));
        return Outward.Sum(contributions.Append(constant));
    }

    private void WriteLowerBound(ConstraintRow row)
    {
        row.LowerBound = Outward.Below(row.Constraint.LowerBound);
        _backend.SetRowBounds(row.Index, row.LowerBound / row.Unit, double.PositiveInfinity);
    }

    private void WriteCoefficients(ConstraintRow row)
    {
        double largest =
            row.Constraint.Sums.Select(sum => sum.Estimate(_problem.Units.LargestKeys[sum.Agent])).DefaultIfEmpty().Max();
        row.Unit = largest > 0 ? largest : 1;
        Dictionary<int, double> coefficients = [];
        foreach (AgentSum sum in row.Constraint.Sums)
        {
            List<(ConstraintRow Row, AgentSum Sum)> ofAgent = _sumsOf[sum.Agent] ??= [];
            ofAgent.RemoveAll(other => other.Row == row);
            ofAgent.Add((row, sum));
            foreach ((Key key, Column column) in _owner.ColumnsOf(sum.Agent))
            {
                coefficients[column.Index] = coefficients.GetValueOrDefault(column.Index) + sum.Estimate(key);
            }
        }

        foreach ((int variable, int coefficient) in row.Constraint.Variables)
        {
            Debug.Assert(variable >= _problem.Market.PairCount, "The back end limits a single weight by bounds, not by a row.");
            (int index, double upperBound) = _auxiliaries[variable - _problem.Market.PairCount];
            coefficients[index] = coefficient * upperBound;
        }

        foreach ((int variable, double coefficient) in coefficients)
        {
            _backend.SetCoefficient(row.Index, variable, coefficient / row.Unit);
        }
    }
}
