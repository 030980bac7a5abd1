using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>A floating-point optimum of a <see cref="ThresholdProgram"/> over the pairs that have columns.</summary>
/// <param name="Value">Its objective, less the price of any violated rows.</param>
/// <param name="Bound">A rigorous bound on the objective of every matching that meets the conditions.</param>
/// <param name="IsOptimal">Whether more columns would not improve it by enough to matter.</param>
internal sealed record ProgramPoint(double Value, double Bound, bool IsOptimal);

/// <summary>
/// The paper's linear program OPT-Thresh: the best matching that gives each agent the utility that its threshold requires. If
/// every pair that both agents value is worth no more to one of them than that agent's threshold, the result is stable. This is
/// how a search gets from thresholds to exact weights.
/// </summary>
/// <remarks>
/// <para>
/// The conditions may be changed between solves, and each solve starts from the last basis. There are three degrees of rigour.
/// <see cref="Step"/> and <see cref="Solve"/> work in floating point, by column generation. <see cref="Recover"/> turns their
/// basis into weights that are exactly feasible. <see cref="SolveExactly"/> also proves them optimal, at the cost of pricing
/// every pair of the market in rationals.
/// </para>
/// <para>
/// A coarse program uses <see cref="CoarseRounding"/>, and so asks a little more than its thresholds do. It can find matchings,
/// but its optimum bounds nothing.
/// </para>
/// </remarks>
internal sealed class ThresholdProgram(Problem problem, bool isCoarse = false) : IDisposable
{
    private const int NewPairsPerAgent = 3;

    // Column generation is taken to have stalled only after a step of more pivots than this.
    private const int PivotsOfCostlyStep = 500;

    // This is enough to repair the row of every agent of a small market. In a large one an exact pivot takes seconds, and few
    // are ever needed.
    private readonly int _mostRepairPivots = Math.Max(10, 4_000 / Math.Max(1, problem.Market.AgentCount));

    // For each agent, the conditions that its row states. An agent has no row until it first has a positive threshold.
    private readonly (Key Threshold, QuantileRange Quantiles, ConstraintRow? Row)[] _agents =
        new (Key, QuantileRange, ConstraintRow?)[problem.Market.AgentCount];

    private int[] _enteringPairs = [];

    // The result of the last step, or null if the program has changed since.
    private ProgramPoint? _lastPoint;

    public MatchingProgram Matchings { get; } = new(problem, problem.Backend.CreateLinear());

    /// <summary>The pairs that have columns.</summary>
    public IEnumerable<int> Pairs => Matchings.Columns.Select(column => column.Pair);

    /// <summary>The agents whose thresholds the last solution does not meet.</summary>
    public IEnumerable<int> ViolatedAgents =>
        Enumerable.Range(0, _agents.Length).Where(agent => _agents[agent].Row is { IsViolated: true });

    public void AddPairs(IEnumerable<int> pairs)
    {
        foreach (int pair in pairs)
        {
            Column? added = Matchings.AddColumnIfMissing(pair);
            if (added is not null)
            {
                _lastPoint = null;
            }
        }
    }

    /// <summary>Adds a constraint that holds whatever the conditions are.</summary>
    public void AddConstraint(ExactConstraint constraint)
    {
        _lastPoint = null;
        Matchings.Constraints.Add(constraint);
    }

    /// <summary>Replaces the conditions under which the program is solved.</summary>
    public void SetConditions(Conditions conditions)
    {
        for (int agent = 0; agent < _agents.Length; agent++)
        {
            SetThreshold(agent, conditions.Thresholds[agent], conditions.QuantilesOf(agent));
        }

        AddPairs(conditions.Periods.Keys);
        bool periodsHaveChanged = Matchings.RestrictPeriods(conditions.Periods);
        if (periodsHaveChanged)
        {
            _lastPoint = null;
        }
    }

    /// <summary>One step of column generation: it solves, and then prices. Returns null if the back end fails.</summary>
    /// <param name="addsColumns">Whether to begin by adding the columns that the previous step's pricing found.</param>
    public ProgramPoint? Step(bool addsColumns = true)
    {
        ProgramPoint? previous = _lastPoint;
        if (addsColumns)
        {
            AddPairs(_enteringPairs);
        }

        _lastPoint = null;
        if (Matchings.Solve("threshold programs") is not { } result)
        {
            return null;
        }

        LagrangianCoefficients coefficients = new(problem.Market);
        double constant = Matchings.Dualise(coefficients);
        PairPricing pricing = PairPricing.Of(problem, Matchings, coefficients, NewPairsPerAgent);
        _enteringPairs = pricing.EnteringPairs;

        // In a degenerate program, new columns can go on costing pivots long after they have stopped raising the objective.
        bool hasStalled = result.Pivots > PivotsOfCostlyStep && previous is not null && !Matchings.Constraints.IsAnyViolated
            && Math.Abs(Matchings.Objective - previous.Value) <= Tolerances.RootStall * Math.Abs(previous.Value);
        bool isOptimal = _enteringPairs.Length == 0 || hasStalled;
        _lastPoint = new ProgramPoint(Matchings.Objective, Outward.Sum(constant, pricing.Contribution), isOptimal);
        return _lastPoint;
    }

    /// <summary>The floating-point optimum over all pairs, or null if the back end fails.</summary>
    public ProgramPoint? Solve()
    {
        ProgramPoint? point = _lastPoint ?? Step();
        while (point is { IsOptimal: false })
        {
            point = Step();
        }

        return point;
    }

    /// <summary>
    /// Exact weights that meet the conditions and are optimal to the back end's tolerance. Returns null if the back end fails, or
    /// if its solution is not within a few pivots of such weights.
    /// </summary>
    public Weights? Recover()
    {
        ProgramPoint? point = Solve();
        return point is null ? null : RecoverLastStep();
    }

    /// <summary>Like <see cref="Recover"/>, for the step that has just been made, which need not be optimal.</summary>
    public Weights? RecoverLastStep()
    {
        if (Matchings.Constraints.IsAnyViolated)
        {
            return null;
        }

        using Counters.Phase timing = problem.Counters.Time("exact weights");
        (ExactProgram program, Vertex start) = Matchings.ToExact(isSolved: true);
        return new ExactSimplex(program, Pairs.Order(), problem.Deadline).Repair(start, _mostRepairPivots);
    }

    /// <summary>The exact optimum, or null if no weights meet the conditions. It works even if the back end fails.</summary>
    public Weights? SolveExactly()
    {
        Market market = problem.Market;
        while (true)
        {
            ProgramPoint? point = Solve();
            (ExactProgram program, Vertex start) = Matchings.ToExact(isSolved: point is not null);
            using Counters.Phase timing = problem.Counters.Time("exact programs");
            ExactSimplex simplex = new(program, Enumerable.Range(0, market.PairCount), problem.Deadline);
            Weights? weights = simplex.Optimise(start).Weights;

            // If both agents of a pair have several seats, its weight is held to 1 only once it has a column.
            int[] overweight = [.. (weights?.Entries ?? [])
                .Where(entry => entry.Weight > 1)
                .Select(entry => market.Find(entry.Left, entry.Right))];
            if (overweight.Length == 0)
            {
                return weights;
            }

            AddPairs(overweight);
        }
    }

    public void Dispose() => Matchings.Dispose();

    private void SetThreshold(int agent, Key threshold, QuantileRange quantiles)
    {
        (Key oldThreshold, QuantileRange oldQuantiles, ConstraintRow? row) = _agents[agent];
        bool hasChanged = threshold != oldThreshold || (threshold.IsPositive && quantiles != oldQuantiles);
        if (!hasChanged)
        {
            return;
        }

        _lastPoint = null;
        ExactConstraint constraint = ExactConstraint.Threshold(problem.Question, agent, threshold, quantiles, isCoarse);
        if (row is null)
        {
            row = Matchings.Constraints.Add(constraint);
        }
        else
        {
            Matchings.Constraints.Replace(row, constraint);
        }

        _agents[agent] = (threshold, quantiles, row);
    }
}
