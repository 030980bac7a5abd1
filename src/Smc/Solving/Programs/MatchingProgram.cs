using System.Collections.Immutable;
using Smc.Core;
using Smc.Solving.Backend;

namespace Smc.Solving.Programs;

/// <summary>
/// The best fractional matching for a question's goal, in floating point, under its floors and any other demands. It knows
/// nothing of stability. Pairs enter by reduced cost, so a market of millions of pairs needs only a few columns an agent.
/// </summary>
/// <remarks>Row a of the back end is agent a's capacity. A caller may add rows and variables of its own.</remarks>
internal sealed class MatchingProgram : IDisposable
{
    // Setting up a solve, and pricing after it, cost about this many pivots.
    private const int WorkPerSolve = 50;

    private readonly Problem _problem;
    private readonly Market _market;
    private readonly Dictionary<int, Column> _columns = [];
    private readonly List<(Key Key, Column Column)>[] _columnsOf;
    private ImmutableSortedDictionary<int, PeriodRange> _ranges = ImmutableSortedDictionary<int, PeriodRange>.Empty;
    private double[] _values = [];

    /// <summary>
    /// A program without columns on an empty back end, which it owns. <see cref="Solves"/> starts at <paramref name="solves"/>.
    /// </summary>
    public MatchingProgram(Problem problem, IProgram backend, long solves = 0)
    {
        (_problem, _market, Backend, Solves) = (problem, problem.Market, backend, solves);
        Goals = new GoalRows(problem.Question, problem.Units);
        Prices = new double[_market.AgentCount];
        _columnsOf = [.. Prices.Select(_ => new List<(Key, Column)>())];
        for (int agent = 0; agent < _market.AgentCount; agent++)
        {
            Backend.AddRow(double.NegativeInfinity, _market.Capacity(agent));
        }

        Demands = new DemandRows(problem, this);
    }

    public IProgram Backend { get; }

    public GoalRows Goals { get; }

    public DemandRows Demands { get; }

    /// <summary>The parts into which a <see cref="PeriodRange"/> divides the time.</summary>
    public int Periods => _problem.Question.Periods ?? 1;

    public IReadOnlyCollection<Column> Columns => _columns.Values;

    /// <summary>The pairs that have weight in the last solution.</summary>
    public IEnumerable<int> Support => _columns.Values.Where(column => column.Value > 0).Select(column => column.Pair);

    /// <summary>The price of one seat of each agent, in units of the objective.</summary>
    public double[] Prices { get; }

    /// <summary>The number of solves so far: the clock by which elements age.</summary>
    public long Solves { get; private set; }

    /// <summary>What it has cost so far, in pivots: the clock by which threads keep step.</summary>
    public long Work { get; private set; }

    /// <summary>The last solve's objective, less any penalties. It bounds nothing while a column is missing.</summary>
    public double Objective { get; private set; }

    public Column? ColumnOf(int pair) => _columns.GetValueOrDefault(pair);

    /// <summary>An agent's columns, each with the key of its valuation.</summary>
    public List<(Key Key, Column Column)> ColumnsOf(int agent) => _columnsOf[agent];

    /// <summary>Returns the pair's new column, or null if it had one.</summary>
    public Column? Enter(int pair)
    {
        if (_columns.ContainsKey(pair))
        {
            return null;
        }

        _problem.Deadline.ThrowIfPassed();
        Column column = _columns[pair] = new Column(pair, _market.LeftOf(pair), _market.RightAgentOf(pair)) { LastUsed = Solves };
        column.Index = Backend.AddVariable(Goals.OfPairs.Estimate(_market, pair) / Goals.Unit, IProgram.SlackUpper);
        foreach (int agent in (ReadOnlySpan<int>)[column.Left, column.Right])
        {
            _columnsOf[agent].Add((_market.KeyTo(agent, pair), column));
            Backend.SetCoefficient(agent, column.Index, 1);
        }

        Demands.Enter(column);
        SetRange(column, null);
        return column;
    }

    /// <summary>
    /// Limits these pairs, which must have columns, and frees all others. Returns whether that may have changed anything.
    /// </summary>
    public bool Restrict(ImmutableSortedDictionary<int, PeriodRange> ranges)
    {
        if (ranges == _ranges)
        {
            return false;
        }

        foreach (int pair in _ranges.Keys.Where(pair => !ranges.ContainsKey(pair)))
        {
            SetRange(_columns[pair], null);
        }

        foreach ((int pair, PeriodRange range) in _ranges = ranges)
        {
            SetRange(_columns[pair], range);
        }

        return true;
    }

    /// <summary>Solves over the pairs that have entered. Null if the back end fails.</summary>
    public ProgramResult? Solve(string phase)
    {
        Solves++;
        ProgramResult result = _problem.Solve(Backend, phase);
        Work += WorkPerSolve + result.Pivots;
        if (result.Status is not (ProgramStatus.Optimal or ProgramStatus.CutOff))
        {
            return null;
        }

        (Objective, _values) = (result.Objective * Goals.Unit, result.Values);
        for (int agent = 0; agent < Prices.Length; agent++)
        {
            Prices[agent] = Outward.Multiplier(result.Duals[agent] * Goals.Unit);
        }

        foreach (Column column in _columns.Values)
        {
            column.Record(result.Values[column.Index], Solves);
        }

        Demands.Read(result, Solves);
        return result;
    }

    /// <summary>The loss that <see cref="ITreeProgram.Probe"/> finds, in units of the objective.</summary>
    public double Probe(IEnumerable<Bounds> variables, IEnumerable<Bounds> rows)
    {
        using Counters.Phase timing = _problem.Counters.Time("probing splits");
        (double loss, long pivots) = ((ITreeProgram)Backend).Probe(variables, rows);
        _problem.Counters.CountPivots(pivots);
        Work += pivots;
        return loss * Goals.Unit;
    }

    /// <summary>
    /// Moves the objective, the capacities and the demands into <paramref name="earnings"/> at the last solve's multipliers,
    /// and returns the constant that remains, rounded up. With the <see cref="PairPricing.Gain"/> it is a Lagrangian bound.
    /// </summary>
    public double Relax(Earnings earnings)
    {
        double seats = 0;
        for (int agent = 0; agent < Prices.Length; agent++)
        {
            earnings.Add(agent, Goals.OfPairs.PerValueOf(_market, agent), new Ramp(1, 0));
            earnings.AddFlat(agent, agent < _market.LeftCount ? Goals.OfPairs.PerPair : 0);
            seats = Outward.Sum(seats, Outward.Product(Prices[agent], _market.Capacity(agent)));
        }

        return Outward.Sum(seats, Demands.Relax(earnings));
    }

    /// <summary>
    /// The same program in rationals, with a row for each end of a range. Its vertex is the basis of the solve that has just
    /// succeeded, if <paramref name="isSolved"/>. The caller must have added nothing to the back end.
    /// </summary>
    public (ExactProgram Program, Vertex Start) ToExact(bool isSolved)
    {
        (bool[] isBasic, bool[] isLoose) = isSolved ? Backend.Basis() : ([], []);
        List<Demand> demands = [.. Demands.All.Select(row => row.Demand)];
        List<int> variables = [];
        List<int> tight = !isSolved ? [] : [
            .. Enumerable.Range(0, _market.AgentCount).Where(agent => !isLoose[agent]),
            .. Enumerable.Range(0, demands.Count)
                .Where(number => !isLoose[Demands.All[number].Index] && !isBasic[Demands.All[number].ShortfallVariable])
                .Select(number => _market.AgentCount + number)];
        foreach (Column column in _columns.Values)
        {
            (Rational Least, Rational Most)? ends =
                column.Range is var (least, most) ? (new(least, Periods), new(most, Periods)) : null;
            Place(column.Pair, column.Index, ends, scale: 1);
        }

        foreach ((int index, int number) in Demands.ExtraVariables.Select((index, number) => (index, number)))
        {
            Place(_market.PairCount + number, index, (0, Goals.Extras[number].Most), Goals.Extras[number].Most.ToDouble());
        }

        return (new ExactProgram(_market, Goals.OfPairs, Goals.Extras, demands), new Vertex([.. variables], [.. tight]));

        // A variable that rests at a positive end is basic in the exact program, and that end's row is tight.
        void Place(int variable, int index, (Rational Least, Rational Most)? ends, double scale)
        {
            bool rests = isSolved && !isBasic[index];
            if (isSolved && !rests)
            {
                variables.Add(variable);
            }

            if (ends is var (least, most))
            {
                bool isAtMost = rests && 2 * scale * _values[index] > (least + most).ToDouble();
                AddEnd(Demand.AtMost(variable, most), variable, isAtMost);
                if (least.Sign > 0)
                {
                    AddEnd(Demand.AtLeast(variable, least), variable, rests && !isAtMost);
                }
            }
        }

        void AddEnd(Demand demand, int variable, bool isTight)
        {
            demands.Add(demand);
            if (isTight)
            {
                variables.Add(variable);
                tight.Add(_market.AgentCount + demands.Count - 1);
            }
        }
    }

    public void Dispose() => Backend.Dispose();

    private void SetRange(Column column, PeriodRange? range)
    {
        range ??= _market.BothHaveSeats(column.Left, column.Right) ? new PeriodRange(0, Periods) : null;
        if (range != column.Range)
        {
            column.Range = range;
            (double least, double most) = range is { } ends ? (ends.Least, ends.Most) : (0, IProgram.SlackUpper * Periods);
            Backend.SetBounds(column.Index, least / Periods, most / Periods);
        }
    }
}
