using System.Collections.Immutable;
using System.Diagnostics;
using Smc.Core;
using Smc.Solving.Backend;

namespace Smc.Solving.Programs;

/// <summary>
/// The linear program, in floating point, for the fractional matching that is best for a question's goal. It has the capacities,
/// the floors of earlier goals and any other constraints that are added. It knows nothing of stability.
/// </summary>
/// <remarks>
/// It is the restricted master program of column generation: only some pairs have a column, and <see cref="PairPricing"/> finds
/// those that should get one. A market of millions of pairs therefore needs only a few columns for each agent. Row a of the back
/// end is the capacity of agent a. A caller may add rows and variables of its own to the back end.
/// </remarks>
internal sealed class MatchingProgram : IDisposable
{
    // Setting up a solve, and pricing after it, take about as long as this many pivots.
    private const int WorkPerSolve = 50;

    private readonly Problem _problem;
    private readonly Market _market;
    private readonly Dictionary<int, Column> _columns = [];
    private readonly List<(Key Key, Column Column)>[] _columnsOf;
    private ImmutableSortedDictionary<int, PeriodRange> _ranges = ImmutableSortedDictionary<int, PeriodRange>.Empty;

    // The value of each of the back end's variables in the last solution.
    private double[] _values = [];

    /// <summary>Makes a program without columns.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="backend">An empty program, which this one owns from now on.</param>
    /// <param name="solves">The number at which <see cref="Solves"/> starts.</param>
    public MatchingProgram(Problem problem, IProgram backend, long solves = 0)
    {
        _problem = problem;
        _market = problem.Market;
        Backend = backend;
        Solves = solves;
        Goals = new GoalRows(problem.Question, problem.Units);
        Prices = new double[_market.AgentCount];
        _columnsOf = [.. Prices.Select(_ => new List<(Key, Column)>())];
        for (int agent = 0; agent < _market.AgentCount; agent++)
        {
            int row = Backend.AddRow(double.NegativeInfinity, _market.Capacity(agent));
            Debug.Assert(row == agent, "Each agent's capacity is the row with the agent's number.");
        }

        Constraints = new ConstraintRows(problem, this);
    }

    public IProgram Backend { get; }

    public GoalRows Goals { get; }

    public ConstraintRows Constraints { get; }

    /// <summary>The number of periods in which a <see cref="PeriodRange"/> is counted. Without periods it is 1.</summary>
    public int Periods => _problem.Question.Periods ?? 1;

    public IReadOnlyCollection<Column> Columns => _columns.Values;

    /// <summary>The pairs that have weight in the last solution.</summary>
    public IEnumerable<int> Support => _columns.Values.Where(column => column.Value > 0).Select(column => column.Pair);

    /// <summary>For each agent, the multiplier of its capacity in the last solution, in the question's units.</summary>
    public double[] Prices { get; }

    /// <summary>The number of solves so far, by which the age of rows and columns is measured.</summary>
    public long Solves { get; private set; }

    /// <summary>What the program has cost so far, in pivots. The length of a worker's round is measured by it.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// The last solution's objective, less the price of any violated rows. It is not a bound while columns are missing.
    /// </summary>
    public double Objective { get; private set; }

    public Column? ColumnOf(int pair) => _columns.GetValueOrDefault(pair);

    /// <summary>An agent's columns, each with the key of its valuation. The list grows as columns are added.</summary>
    public List<(Key Key, Column Column)> ColumnsOf(int agent) => _columnsOf[agent];

    /// <summary>Returns the pair's new column, or null if it had one already.</summary>
    public Column? AddColumnIfMissing(int pair)
    {
        if (_columns.ContainsKey(pair))
        {
            return null;
        }

        _problem.Deadline.ThrowIfPassed();
        Column column = new(pair, _market.LeftOf(pair), _market.RightAgentOf(pair)) { LastUsed = Solves };
        _columns[pair] = column;
        column.Index = Backend.AddVariable(Goals.OfPairs.Estimate(_market, pair) / Goals.Unit, IProgram.LooseUpperBound);
        foreach (int agent in (ReadOnlySpan<int>)[column.Left, column.Right])
        {
            _columnsOf[agent].Add((_market.KeyTo(agent, pair), column));
            Backend.SetCoefficient(agent, column.Index, 1);
        }

        Constraints.WriteColumn(column);
        SetRange(column, null);
        return column;
    }

    /// <summary>
    /// Limits the periods of these pairs, which must have columns, and lifts the limits of all others. Returns whether that may
    /// have changed anything.
    /// </summary>
    public bool RestrictPeriods(ImmutableSortedDictionary<int, PeriodRange> ranges)
    {
        if (ranges == _ranges)
        {
            return false;
        }

        foreach (int pair in _ranges.Keys.Where(pair => !ranges.ContainsKey(pair)))
        {
            SetRange(_columns[pair], null);
        }

        _ranges = ranges;
        foreach ((int pair, PeriodRange range) in ranges)
        {
            SetRange(_columns[pair], range);
        }

        return true;
    }

    /// <summary>Solves over the pairs that have columns. Returns null if the back end fails.</summary>
    /// <param name="phase">The name under which the time is counted.</param>
    public ProgramResult? Solve(string phase)
    {
        Solves++;
        ProgramResult result = _problem.Solve(Backend, phase);
        Work += WorkPerSolve + result.Pivots;
        if (result.Status is not (ProgramStatus.Optimal or ProgramStatus.BelowObjectiveCutoff))
        {
            return null;
        }

        Objective = result.Objective * Goals.Unit;
        _values = result.Values;
        for (int agent = 0; agent < Prices.Length; agent++)
        {
            Prices[agent] = Outward.Multiplier(result.Duals[agent] * Goals.Unit);
        }

        foreach (Column column in _columns.Values)
        {
            column.Record(result.Values[column.Index], Solves);
        }

        Constraints.Record(result, Solves);
        return result;
    }

    /// <summary>The fall in the objective that <see cref="ITreeProgram.Probe"/> finds, in the question's units.</summary>
    public double Probe(IEnumerable<Bounds> variables, IEnumerable<Bounds> rows)
    {
        using Counters.Phase timing = _problem.Counters.Time("probing splits");
        (double loss, long pivots) = ((ITreeProgram)Backend).Probe(variables, rows);
        _problem.Counters.CountPivots(pivots);
        Work += pivots;
        return loss * Goals.Unit;
    }

    /// <summary>
    /// Adds the objective, and each constraint times its multiplier in the last solution, to a Lagrangian objective. Returns the
    /// part that does not depend on the weights, rounded up, which includes the capacities at their prices. That part plus
    /// <see cref="PairPricing.Contribution"/> is a rigorous bound.
    /// </summary>
    public double Dualise(LagrangianCoefficients coefficients)
    {
        double ofCapacities = 0;
        for (int agent = 0; agent < Prices.Length; agent++)
        {
            coefficients.AddRamp(agent, Goals.OfPairs.PerValueOf(_market, agent), new Ramp(1, 0));
            coefficients.AddConstant(agent, agent < _market.LeftCount ? Goals.OfPairs.PerPair : 0);
            ofCapacities = Outward.Sum(ofCapacities, Outward.Product(Prices[agent], _market.Capacity(agent)));
        }

        double ofConstraints = Constraints.Dualise(coefficients);
        return Outward.Sum(ofCapacities, ofConstraints);
    }

    /// <summary>
    /// The same program in rationals, without elastic variables, and with a constraint for each bound of a variable. The caller
    /// must not have added rows or variables of its own to the back end.
    /// </summary>
    /// <param name="isSolved">
    /// Whether a solve has just succeeded. If so, the vertex is that solve's basis, and if not, it is the empty matching.
    /// </param>
    public (ExactProgram Program, Vertex Start) ToExact(bool isSolved)
    {
        (bool[] isBasic, bool[] isLoose) = isSolved ? Backend.Basis() : ([], []);
        List<ExactConstraint> constraints = [.. Constraints.All.Select(row => row.Constraint)];
        List<int> basicVariables = [];
        List<int> tightRows = !isSolved ? [] : [
            .. Enumerable.Range(0, _market.AgentCount).Where(agent => !isLoose[agent]),
            .. Enumerable.Range(0, constraints.Count)
                .Where(number => !isLoose[Constraints.All[number].Index] && !isBasic[Constraints.All[number].ElasticIndex])
                .Select(number => _market.AgentCount + number)];
        foreach (Column column in _columns.Values)
        {
            (Rational Least, Rational Most)? bounds =
                column.Range is var (least, most) ? (new(least, Periods), new(most, Periods)) : null;
            AddVariable(column.Pair, column.Index, bounds, scale: 1);
        }

        foreach ((int index, int number) in Constraints.AuxiliaryIndices.Select((index, number) => (index, number)))
        {
            Rational upperBound = Goals.Auxiliaries[number].UpperBound;
            AddVariable(_market.PairCount + number, index, (0, upperBound), scale: upperBound.ToDouble());
        }

        ExactProgram program = new(_market, Goals.OfPairs, Goals.Auxiliaries, constraints);
        return (program, new Vertex([.. basicVariables], [.. tightRows]));

        // The variable has this index in the back end, which sees it divided by the scale.
        void AddVariable(int variable, int index, (Rational Least, Rational Most)? bounds, double scale)
        {
            bool isAtBound = isSolved && !isBasic[index];
            if (isSolved && !isAtBound)
            {
                basicVariables.Add(variable);
            }

            if (bounds is var (least, most))
            {
                bool isAtUpper = isAtBound && 2 * scale * _values[index] > (least + most).ToDouble();
                AddBound(ExactConstraint.AtMost(variable, most), variable, isTight: isAtUpper);
                if (least.Sign > 0)
                {
                    AddBound(ExactConstraint.AtLeast(variable, least), variable, isTight: isAtBound && !isAtUpper);
                }
            }
        }

        // A variable that the back end holds at such a bound is basic in the exact program, and the bound's row is tight.
        void AddBound(ExactConstraint bound, int variable, bool isTight)
        {
            constraints.Add(bound);
            if (isTight)
            {
                basicVariables.Add(variable);
                tightRows.Add(_market.AgentCount + constraints.Count - 1);
            }
        }
    }

    public void Dispose() => Backend.Dispose();

    private void SetRange(Column column, PeriodRange? range)
    {
        // If both agents have several seats, no capacity holds the weight to 1, so the column always needs a range.
        range ??= _market.BothHaveSeats(column.Left, column.Right) ? new PeriodRange(0, Periods) : null;
        if (range != column.Range)
        {
            column.Range = range;
            (double least, double most) = range is { } ends ? (ends.Least, ends.Most) : (0, IProgram.LooseUpperBound * Periods);
            Backend.SetBounds(column.Index, least / Periods, most / Periods);
        }
    }
}
