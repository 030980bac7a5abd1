using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>A floating-point optimum of a <see cref="ThresholdProgram"/> over the pairs that had entered.</summary>
/// <param name="Value">Its objective, less a steep penalty for any shortfall.</param>
/// <param name="Bound">A rigorous bound on the objective of every matching that meets the conditions.</param>
/// <param name="IsOptimal">Whether no pair that had yet to enter would improve it by enough to matter.</param>
internal sealed record ProgramPoint(double Value, double Bound, bool IsOptimal);

/// <summary>The exact optimum under some conditions.</summary>
/// <param name="Weights">Weights that meet every condition, or null if there are none.</param>
/// <param name="BindingAgents">
/// The agents whose thresholds, without the others, already allow no better value, or no matching at all.
/// </param>
internal sealed record Proof(Weights? Weights, int[] BindingAgents);

/// <summary>OPT-Thresh for conditions that keep changing, and the way from any search's thresholds to exact weights.</summary>
/// <remarks>
/// A cautious program asks a little more than its thresholds (see <see cref="Caution"/>):
/// it finds matchings, but proves nothing.
/// </remarks>
internal sealed class ThresholdProgram(Problem problem, bool isCautious = false) : IDisposable
{
    private const int NewPairsPerAgent = 3;
    private const int CostlyPivots = 500;

    // Enough to mend every agent of a small market. In a large one a pivot takes seconds, and few are ever needed.
    private readonly int _repairPivots = Math.Max(10, 4_000 / Math.Max(1, problem.Market.AgentCount));

    private readonly (Key Threshold, PivotRange Pivots, DemandRow? Row)[] _agents =
        new (Key, PivotRange, DemandRow?)[problem.Market.AgentCount];

    private int[] _attractive = [];

    // The last step, for as long as the program is as that left it.
    private ProgramPoint? _last;

    public MatchingProgram Matchings { get; } = new(problem, problem.Backend.CreateLinear());

    public IEnumerable<int> Pairs => Matchings.Columns.Select(column => column.Pair);

    /// <summary>The agents whose thresholds the last solve did not meet.</summary>
    public IEnumerable<int> ShortAgents =>
        Enumerable.Range(0, _agents.Length).Where(agent => _agents[agent].Row is { IsShort: true });

    public void AddPairs(IEnumerable<int> pairs)
    {
        foreach (int pair in pairs)
        {
            _last = Matchings.Enter(pair) is null ? _last : null;
        }
    }

    public void Add(Demand demand)
    {
        _last = null;
        Matchings.Demands.Add(demand);
    }

    /// <summary>Makes the conditions those of the next solves.</summary>
    public ThresholdProgram Under(Conditions conditions)
    {
        for (int agent = 0; agent < _agents.Length; agent++)
        {
            (Key threshold, PivotRange pivots) = (conditions.Thresholds[agent], conditions.PivotsOf(agent));
            DemandRow? row = _agents[agent].Row;
            if (threshold != _agents[agent].Threshold || (threshold.IsPositive && pivots != _agents[agent].Pivots))
            {
                Demand demand = Demand.Threshold(problem.Question, agent, threshold, pivots, isCautious);
                _last = null;
                _agents[agent] = (threshold, pivots, row ?? Matchings.Demands.Add(demand));
                if (row is not null)
                {
                    Matchings.Demands.Replace(row, demand);
                }
            }
        }

        AddPairs(conditions.Periods.Keys);
        _last = Matchings.Restrict(conditions.Periods) ? null : _last;
        return this;
    }

    /// <summary>
    /// Enters the pairs that the last step found attractive, unless they are to wait, and solves over all that have entered.
    /// Null if the back end fails.
    /// </summary>
    public ProgramPoint? Step(bool entersPairs = true)
    {
        ProgramPoint? before = _last;
        AddPairs(entersPairs ? _attractive : []);
        _last = null;
        if (Matchings.Solve("threshold programs") is not { } result)
        {
            return null;
        }

        Earnings earnings = new(problem.Market);
        double constant = Matchings.Relax(earnings);
        PairPricing pricing = PairPricing.Of(problem, Matchings, earnings, NewPairsPerAgent);
        _attractive = pricing.Attractive;

        // In a degenerate program, new columns can go on costing pivots long after they have stopped adding anything.
        bool hasStalled = result.Pivots > CostlyPivots && before is not null && !Matchings.Demands.All.Any(row => row.IsShort)
            && Math.Abs(Matchings.Objective - before.Value) <= Tolerances.RootStall * Math.Abs(before.Value);
        bool isSettled = _attractive.Length == 0 || hasStalled;
        return _last = new ProgramPoint(Matchings.Objective, Outward.Sum(constant, pricing.Gain), isSettled);
    }

    /// <summary>The optimum over all pairs, or null if the back end fails.</summary>
    public ProgramPoint? Solve()
    {
        ProgramPoint? point = _last ?? Step();
        while (point is { IsOptimal: false })
        {
            point = Step();
        }

        return point;
    }

    /// <summary>Exact weights that meet the conditions and are optimal to the back end's tolerance, if it leads to any.</summary>
    public Weights? Recover() => Solve() is null ? null : RecoverLastStep();

    /// <summary>Exact weights for the step that has just been made, which need not be optimal.</summary>
    public Weights? RecoverLastStep()
    {
        if (Matchings.Demands.All.Any(row => row.IsShort))
        {
            return null;
        }

        using Counters.Phase timing = problem.Counters.Time("exact weights");
        (ExactProgram program, Vertex start) = Matchings.ToExact(isSolved: true);
        return new ExactSimplex(program, Pairs.Order(), problem.Deadline).Repair(start, _repairPivots);
    }

    /// <summary>The exact optimum, even if the back end fails. It prices every pair in rationals.</summary>
    public Proof Prove()
    {
        Market market = problem.Market;
        while (true)
        {
            (ExactProgram program, Vertex start) = Matchings.ToExact(isSolved: Solve() is not null);
            using Counters.Phase timing = problem.Counters.Time("exact programs");
            ExactSimplex simplex = new(program, Enumerable.Range(0, market.PairCount), problem.Deadline);
            ExactAnswer answer = simplex.Optimise(start);

            // With seats on both sides, a pair is held to a weight of 1 only once it has entered.
            int[] overweight = [.. (answer.Weights?.Entries ?? [])
                .Where(entry => entry.Weight > 1)
                .Select(entry => market.Find(entry.Left, entry.Right))];
            if (overweight.Length == 0)
            {
                IEnumerable<AgentTerm> binding = answer.Binding.SelectMany(demand => program.Demands[demand].Terms);
                return new Proof(answer.Weights, [.. binding.Select(term => term.Agent)]);
            }

            AddPairs(overweight);
        }
    }

    public void Dispose() => Matchings.Dispose();
}
