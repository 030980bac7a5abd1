using System.Diagnostics;
using Smc.Core;
using Smc.Solving.Backend;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The linear relaxation of the search for a stable matching. To the weights and capacities of a <see cref="MatchingProgram"/> it
/// adds a <see cref="Level"/> for each threshold that an agent may have, a <see cref="Cover"/> for each heavy pair, which asks
/// for high enough levels, and rows of the kind <see cref="Cut"/>, which ask for weights that give those levels their utility.
/// </summary>
/// <remarks>
/// <para>
/// The full program is far too large, so it holds only the rows and variables that have been needed, and drops those that have
/// long been unused. Each method that adds one returns the existing one if there is one. docs/internals/solver.md has the
/// formulation.
/// </para>
/// <para>
/// Invariant. Every answer in a domain satisfies every row, if each agent puts a share of 1 on its highest level that does not
/// exceed its threshold. The exception is a cut from <see cref="GoalRequirements"/>, which holds for answers that beat the best.
/// </para>
/// </remarks>
internal sealed partial class Relaxation : IDisposable
{
    // Aged rows and columns are removed once the program has grown by this factor.
    private const double GrowthBeforeRemoval = 1.25;

    // A row or column has aged if it was not used in this many solves.
    private const int MostAge = 40;

    private readonly Problem _problem;
    private readonly Market _market;
    private readonly Dictionary<int, Cover> _covers = [];
    private readonly List<Cut> _cuts = [];

    // All variables and all rows, each at its index in the back end.
    private List<RowOrVariable> _variables = [];
    private List<RowOrVariable> _rows = [];

    private int _sizeAtLastRemoval;
    private long _solvesAtLastRemoval;

    public Relaxation(Problem problem)
    {
        _problem = problem;
        _market = problem.Market;
        Agents = new AgentBlock[_market.AgentCount];
        Matchings = StartEmpty(solves: 0);
    }

    /// <summary>The weights, the capacities and the goals. <see cref="Rebuild"/> replaces this object.</summary>
    public MatchingProgram Matchings { get; private set; }

    public AgentBlock[] Agents { get; }

    public IEnumerable<Cut> Cuts => _cuts;

    public IEnumerable<Cover> Covers => _covers.Values;

    public long Solves => Matchings.Solves;

    /// <summary>The number of variables and rows.</summary>
    public int Size => _variables.Count + _rows.Count;

    /// <summary>Whether the last solve ended at its stopping objective, so that only its multipliers mean anything.</summary>
    public bool HasStoppedEarly { get; private set; }

    private IProgram Backend => Matchings.Backend;

    public bool HasCover(int pair) => _covers.ContainsKey(pair);

    /// <summary>Adds the columns of some pairs, the covers of some pairs, and some cuts.</summary>
    public void Add(IEnumerable<int> columns, IEnumerable<int> covers, IEnumerable<Cut> cuts)
    {
        foreach (int pair in columns)
        {
            AddColumn(pair);
        }

        foreach (int pair in covers)
        {
            AddCover(pair);
        }

        foreach (Cut cut in cuts)
        {
            AddCut(cut);
        }
    }

    /// <summary>Returns the pair's column, which is added if it is missing.</summary>
    public Column AddColumn(int pair)
    {
        if (Matchings.AddColumnIfMissing(pair) is not { } column)
        {
            return Matchings.ColumnOf(pair)!;
        }

        Register(column, _variables);
        foreach (int agent in (ReadOnlySpan<int>)[column.Left, column.Right])
        {
            Agents[agent].Cuts.ForEach(row => SetPairCoefficient(row.Cut, row.Part, _market.KeyTo(agent, pair), column));
        }

        return column;
    }

    /// <summary>Solves within a domain, and returns whether the back end succeeded.</summary>
    /// <param name="domain">A domain that is not empty.</param>
    /// <param name="stoppingObjective">The solve may stop once the optimum is known to be below this.</param>
    public bool Solve(Domain domain, double stoppingObjective = double.NegativeInfinity)
    {
        Debug.Assert(!domain.IsEmpty, "An empty domain is pruned without being solved.");
        Restrict(domain);
        if (Backend is ITreeProgram program)
        {
            program.ObjectiveCutoff = stoppingObjective / Matchings.Goals.Unit;
        }

        if (Matchings.Solve("relaxations") is not { } result)
        {
            return false;
        }

        HasStoppedEarly = result.Status == ProgramStatus.BelowObjectiveCutoff;
        foreach (AgentBlock block in Agents)
        {
            block.IsViolated = block.ConvexityRowIndex >= 0 && result.Values[block.ElasticIndex] > Tolerances.Feasibility;
            block.Levels.ForEach(level => level.Record(level.IsAllowed ? result.Values[level.Index] : 0, Solves));
        }

        // A cut outside its scope does not hold, so it gets no multiplier, whatever the back end says.
        foreach (RowOrVariable row in Covers.Concat<RowOrVariable>(_cuts))
        {
            row.Record(row is Cut { IsValid: false } ? 0 : -result.Duals[row.Index] * Matchings.Goals.Unit, Solves);
        }

        return true;
    }

    /// <summary>
    /// Starts again with the columns, covers and cuts that <paramref name="source"/> used in its last solve or in the
    /// <paramref name="maxAge"/> solves before it. The source may be this relaxation: the back end cannot delete a row.
    /// </summary>
    public void Rebuild(Relaxation source, long maxAge)
    {
        long since = source.Solves - maxAge;
        Column[] columns = [.. source.Matchings.Columns.Where(column => column.LastUsed >= since)];
        Cover[] covers = [.. source.Covers.Where(cover => cover.LastUsed >= since)];
        Cut[] cuts = [.. source.Cuts.Where(cut => cut.LastUsed >= since)];
        Matchings.Dispose();
        Matchings = StartEmpty(Solves);
        Add(columns.Select(column => column.Pair), covers.Select(cover => cover.Pair), cuts.Select(cut => cut.Copy()));
    }

    /// <summary>Drops the rows and columns that have long been unused, if the program has grown enough for that to pay.</summary>
    public void RemoveAged()
    {
        if (_sizeAtLastRemoval == 0)
        {
            _sizeAtLastRemoval = Size;
        }

        if (Size > GrowthBeforeRemoval * _sizeAtLastRemoval && Solves >= _solvesAtLastRemoval + MostAge)
        {
            Rebuild(this, MostAge);
            _sizeAtLastRemoval = Size;
            _solvesAtLastRemoval = Solves;
        }
    }

    public void Dispose() => Matchings.Dispose();

    /// <summary>Forgets every row and variable, and returns a new program with only the capacities and the goals.</summary>
    private MatchingProgram StartEmpty(long solves)
    {
        _covers.Clear();
        _cuts.Clear();
        MatchingProgram matchings = new(_problem, _problem.Backend.CreateRelaxation(), solves);

        // Each constraint of the goals has a row and an elastic variable.
        int goalConstraints = matchings.Constraints.All.Count;
        _variables = [.. InitialRowOrVariable.Range(matchings.Goals.Auxiliaries.Count + goalConstraints)];
        _rows = [.. InitialRowOrVariable.Range(Agents.Length + goalConstraints)];
        _lastSaved = null;
        for (int agent = 0; agent < Agents.Length; agent++)
        {
            Agents[agent] = new AgentBlock(matchings.ColumnsOf(agent));
        }

        return matchings;
    }

    /// <summary>Returns an agent's block, after giving it a convexity row and an elastic variable if it has none.</summary>
    private AgentBlock ActivateBlock(int agent)
    {
        AgentBlock block = Agents[agent];
        if (block.ConvexityRowIndex < 0)
        {
            block.ConvexityRowIndex = Backend.AddRow(0, 1);
            block.ElasticIndex = Backend.AddVariable(-ConstraintRows.ElasticPrice, double.PositiveInfinity);
            Register(new ConvexityRow(agent) { Index = block.ConvexityRowIndex }, _rows);
            Register(new ElasticVariable(agent) { Index = block.ElasticIndex }, _variables);
        }

        return block;
    }

    private Cover AddCover(int pair)
    {
        if (_covers.TryGetValue(pair, out Cover? known))
        {
            return known;
        }

        Cover cover = new(pair, _market.LeftOf(pair), _market.RightAgentOf(pair));
        cover.Index = Backend.AddRow(1, double.PositiveInfinity);
        Register(cover, _rows);
        _covers[pair] = cover;
        foreach (int agent in (ReadOnlySpan<int>)[cover.Left, cover.Right])
        {
            Key key = _market.KeyTo(agent, pair);
            AddLevel(agent, key);
            Agents[agent].Covers.Add((key, cover));
            foreach (Level level in Agents[agent].Levels.Where(level => level.Key >= key))
            {
                SetCoefficient(cover, level, 1);
            }
        }

        // Only a cover of two agents with several seats needs an elastic variable. Any other can always be met, because the
        // domain requires one agent to cover the pair as soon as the other cannot.
        if (_market.BothHaveSeats(cover.Left, cover.Right))
        {
            Column column = AddColumn(pair);
            SetCoefficient(cover, column, 1);
            Backend.SetCoefficient(cover.Index, Agents[cover.Left].ElasticIndex, 1);
        }

        return cover;
    }

    private Cut AddCut(Cut cut)
    {
        foreach ((_, Cut known) in Agents[cut.Parts[0].Agent].Cuts)
        {
            if (known.IsSameAs(cut))
            {
                return known;
            }
        }

        cut.Index = Backend.AddRow(cut.LowerBound, double.PositiveInfinity);
        Register(cut, _rows);
        _cuts.Add(cut);
        if (cut.Pair >= 0)
        {
            Column column = AddColumn(cut.Pair);
            SetCoefficient(cut, column, cut.PairCoefficient);
        }

        foreach (CutPart part in cut.Parts)
        {
            AgentBlock block = ActivateBlock(part.Agent);
            block.Cuts.Add((part, cut));
            Backend.SetCoefficient(cut.Index, block.ElasticIndex, 1);
            block.Columns.ForEach(entry => SetPairCoefficient(cut, part, entry.Key, entry.Column));
            block.Levels.ForEach(level => SetLevelCoefficient(cut, part, level));
        }

        return cut;
    }

    private Level AddLevel(int agent, Key key)
    {
        AgentBlock block = Agents[agent];
        int position = 0;
        while (position < block.Levels.Count && block.Levels[position].Key < key)
        {
            position++;
        }

        if (position < block.Levels.Count && block.Levels[position].Key == key)
        {
            return block.Levels[position];
        }

        ActivateBlock(agent);
        Level level = new(agent, key, _problem.RequiredUtility(key));
        level.Index = Backend.AddVariable(0, IProgram.LooseUpperBound);
        Register(level, _variables);
        block.Levels.Insert(position, level);
        Backend.SetCoefficient(block.ConvexityRowIndex, level.Index, 1);
        block.Cuts.ForEach(row => SetLevelCoefficient(row.Cut, row.Part, level));
        foreach ((_, Cover cover) in block.Covers.Where(cover => cover.Key <= key))
        {
            SetCoefficient(cover, level, 1);
        }

        if (block.Levels.Count == 1)
        {
            // Without any cut, a level would cost nothing. The first is the agent's row of OPT-Thresh.
            AddCut(StopLossCuts.Create(_problem, agent, QuantileRange.Any, from: 0, cap: double.PositiveInfinity));
        }

        return level;
    }

    /// <summary>Sets the bounds of the levels, cuts and weights to what a domain allows.</summary>
    private void Restrict(Domain domain)
    {
        for (int agent = 0; agent < Agents.Length; agent++)
        {
            RestrictLevels(agent, domain.LowerBounds[agent], domain.UpperBounds[agent]);
            Agents[agent].Quantiles = domain.Conditions.QuantilesOf(agent);
        }

        foreach (Cut cut in _cuts)
        {
            bool isValid = cut.Scope.Contains(Agents[cut.Parts[0].Agent].Quantiles);
            if (cut.IsValid != isValid)
            {
                cut.IsValid = isValid;
                Backend.SetRowBounds(cut.Index, isValid ? cut.LowerBound : -IProgram.LooseRowBound, double.PositiveInfinity);
            }
        }

        foreach (int pair in domain.Conditions.Periods.Keys)
        {
            AddColumn(pair);
        }

        Matchings.RestrictPeriods(domain.Conditions.Periods);
    }

    private void RestrictLevels(int agent, Key lowerBound, Key upperBound)
    {
        AgentBlock block = Agents[agent];
        if (lowerBound.IsPositive)
        {
            AddLevel(agent, lowerBound);
        }

        if (block.HasPositiveThreshold != lowerBound.IsPositive)
        {
            block.HasPositiveThreshold = lowerBound.IsPositive;
            Backend.SetRowBounds(block.ConvexityRowIndex, block.HasPositiveThreshold ? 1 : 0, 1);
        }

        foreach (Level level in block.Levels)
        {
            bool isAllowed = level.Key >= lowerBound && level.Key < upperBound;
            if (level.IsAllowed != isAllowed)
            {
                level.IsAllowed = isAllowed;
                Backend.SetBounds(level.Index, 0, isAllowed ? IProgram.LooseUpperBound : 0);
            }
        }
    }

    private void SetPairCoefficient(Cut cut, CutPart part, Key key, Column column)
    {
        if (column.Pair != cut.Pair)
        {
            SetCoefficient(cut, column, part.Ramp.At(key.Estimate));
        }
    }

    private void SetLevelCoefficient(Cut cut, CutPart part, Level level) =>
        SetCoefficient(cut, level, -part.Requirement(level.RequiredUtility));

    private void SetCoefficient(RowOrVariable row, RowOrVariable variable, double coefficient)
    {
        if (Math.Abs(coefficient) > Tolerances.Coefficient)
        {
            Backend.SetCoefficient(row.Index, variable.Index, coefficient);
        }
    }

    /// <summary>Appends what has just been added to the back end to the list of all rows, or of all variables.</summary>
    private void Register(RowOrVariable item, List<RowOrVariable> all)
    {
        Debug.Assert(item.Index == all.Count, "Rows and variables are listed in the back end's order.");
        all.Add(item);
        item.LastUsed = Solves;
    }
}
