using Smc.Core;
using Smc.Solving.Backend;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The linear relaxation by levels: a <see cref="MatchingProgram"/> with the levels, covers and cuts that have been needed.
/// Those long unused are dropped. docs/internals/solver.md has the formulation.
/// </summary>
internal sealed partial class Relaxation : IDisposable
{
    private const double GrowthBeforeCompacting = 1.25;
    private const int OldAge = 40;

    private readonly Problem _problem;
    private readonly Market _market;
    private readonly Dictionary<int, Cover> _covers = [];
    private readonly List<Cut> _cuts = [];
    private int _compactSize;
    private long _compactSolves;

    public Relaxation(Problem problem)
    {
        (_problem, _market) = (problem, problem.Market);
        Agents = new RelaxedAgent[_market.AgentCount];
        Matchings = Start(solves: 0);
    }

    public MatchingProgram Matchings { get; private set; }

    public RelaxedAgent[] Agents { get; }

    public IEnumerable<Cut> Cuts => _cuts;

    public IEnumerable<Cover> Covers => _covers.Values;

    public long Solves => Matchings.Solves;

    /// <summary>The number of variables and rows.</summary>
    public int Size => _variables.Count + _rows.Count;

    /// <summary>Whether the last solve stopped at its cutoff, so that only its multipliers mean anything.</summary>
    public bool IsCutOff { get; private set; }

    private IProgram Backend => Matchings.Backend;

    public bool HasCover(int pair) => _covers.ContainsKey(pair);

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

    /// <summary>The pair's column, which is added if need be. So it is with covers, cuts and levels.</summary>
    public Column AddColumn(int pair)
    {
        if (Matchings.Enter(pair) is not { } column)
        {
            return Matchings.ColumnOf(pair)!;
        }

        Born(column, _variables);
        foreach (int agent in (ReadOnlySpan<int>)[column.Left, column.Right])
        {
            Agents[agent].Cuts.ForEach(row => Receive(row.Surplus, row.Cut, _market.KeyTo(agent, pair), column));
        }

        return column;
    }

    private Cover AddCover(int pair)
    {
        if (_covers.TryGetValue(pair, out Cover? known))
        {
            return known;
        }

        Cover cover = _covers[pair] = Born(new Cover(pair, _market.LeftOf(pair), _market.RightAgentOf(pair)), _rows);
        cover.Index = Backend.AddRow(1, double.PositiveInfinity);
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

        // A region already holds one of the agents to the cover if the other cannot meet it, unless both have seats.
        if (_market.BothHaveSeats(cover.Left, cover.Right))
        {
            SetCoefficient(cover, AddColumn(pair), 1);
            Backend.SetCoefficient(cover.Index, Agents[cover.Left].ShortfallVariable, 1);
        }

        return cover;
    }

    private Cut AddCut(Cut cut)
    {
        foreach ((_, Cut known) in Agents[cut.Surpluses[0].Agent].Cuts)
        {
            if (known.IsSameAs(cut))
            {
                return known;
            }
        }

        _cuts.Add(Born(cut, _rows));
        cut.Index = Backend.AddRow(cut.Least, double.PositiveInfinity);
        if (cut.Pair >= 0)
        {
            SetCoefficient(cut, AddColumn(cut.Pair), cut.PairFactor);
        }

        foreach (Surplus surplus in cut.Surpluses)
        {
            RelaxedAgent parts = Activate(surplus.Agent);
            parts.Cuts.Add((surplus, cut));
            Backend.SetCoefficient(cut.Index, parts.ShortfallVariable, 1);
            parts.Columns.ForEach(column => Receive(surplus, cut, column.Key, column.Column));
            parts.Levels.ForEach(level => Owe(surplus, cut, level));
        }

        return cut;
    }

    /// <summary>Solves within a region that is not empty, and returns whether the back end succeeded.</summary>
    /// <param name="region">The region.</param>
    /// <param name="cutoff">An objective below which the solve may stop: see <see cref="IsCutOff"/>.</param>
    public bool Solve(Region region, double cutoff = double.NegativeInfinity)
    {
        Restrict(region);
        if (Backend is ITreeProgram program)
        {
            program.Cutoff = cutoff / Matchings.Goals.Unit;
        }

        if (Matchings.Solve("relaxations") is not { } result)
        {
            return false;
        }

        IsCutOff = result.Status == ProgramStatus.CutOff;
        foreach (RelaxedAgent parts in Agents)
        {
            parts.IsShort = parts.ShareRow >= 0 && result.Values[parts.ShortfallVariable] > Tolerances.Feasibility;
            parts.Levels.ForEach(level => level.Record(level.IsOpen ? result.Values[level.Index] : 0, Solves));
        }

        // A cut outside its scope does not hold, so it gets no multiplier whatever the back end says.
        foreach (Element row in Covers.Concat<Element>(_cuts))
        {
            row.Record(row is Cut { IsOpen: false } ? 0 : -result.Duals[row.Index] * Matchings.Goals.Unit, Solves);
        }

        return true;
    }

    /// <summary>
    /// Starts again with the elements of <paramref name="source"/>, which may be this relaxation, that were used in its
    /// last <paramref name="maxAge"/> solves. The back end cannot delete a row, and each solve pays for every one.
    /// </summary>
    public void Rebuild(Relaxation source, long maxAge)
    {
        long since = source.Solves - maxAge;
        Column[] columns = [.. source.Matchings.Columns.Where(column => column.LastUsed >= since)];
        Cover[] covers = [.. source.Covers.Where(cover => cover.LastUsed >= since)];
        Cut[] cuts = [.. source.Cuts.Where(cut => cut.LastUsed >= since)];
        Matchings.Dispose();
        Matchings = Start(Solves);
        Add(columns.Select(column => column.Pair), covers.Select(cover => cover.Pair), cuts.Select(cut => cut.Copy()));
    }

    /// <summary>Drops the elements long unused, once the program has grown enough to make that worth while.</summary>
    public void Compact()
    {
        _compactSize = _compactSize == 0 ? Size : _compactSize;
        if (Size > GrowthBeforeCompacting * _compactSize && Solves >= _compactSolves + OldAge)
        {
            Rebuild(this, OldAge);
            (_compactSize, _compactSolves) = (Size, Solves);
        }
    }

    public void Dispose() => Matchings.Dispose();

    private MatchingProgram Start(long solves)
    {
        _covers.Clear();
        _cuts.Clear();
        MatchingProgram matchings = new(_problem, _problem.Backend.CreateRelaxation(), solves);
        _variables = [.. Permanent.Range(matchings.Goals.Extras.Count + matchings.Demands.All.Count)];
        _rows = [.. Permanent.Range(Agents.Length + matchings.Demands.All.Count)];
        _lastSaved = null;
        for (int agent = 0; agent < Agents.Length; agent++)
        {
            Agents[agent] = new RelaxedAgent(matchings.ColumnsOf(agent));
        }

        return matchings;
    }

    private RelaxedAgent Activate(int agent)
    {
        if (Agents[agent].ShareRow < 0)
        {
            Agents[agent].ShareRow = Backend.AddRow(0, 1);
            Agents[agent].ShortfallVariable = Backend.AddVariable(-DemandRows.ShortfallPrice, double.PositiveInfinity);
            Born(new Shares(agent) { Index = Agents[agent].ShareRow }, _rows);
            Born(new Shortfall(agent) { Index = Agents[agent].ShortfallVariable }, _variables);
        }

        return Agents[agent];
    }

    private Level AddLevel(int agent, Key key)
    {
        RelaxedAgent parts = Agents[agent];
        int position = 0;
        while (position < parts.Levels.Count && parts.Levels[position].Key < key)
        {
            position++;
        }

        if (position < parts.Levels.Count && parts.Levels[position].Key == key)
        {
            return parts.Levels[position];
        }

        Activate(agent);
        Level level = Born(new Level(agent, key, _problem.PromiseOf(key)), _variables);
        level.Index = Backend.AddVariable(0, IProgram.SlackUpper);
        parts.Levels.Insert(position, level);
        Backend.SetCoefficient(parts.ShareRow, level.Index, 1);
        parts.Cuts.ForEach(row => Owe(row.Surplus, row.Cut, level));
        foreach ((_, Cover cover) in parts.Covers.Where(cover => cover.Key <= key))
        {
            SetCoefficient(cover, level, 1);
        }

        if (parts.Levels.Count == 1)
        {
            // Without a first cut, a level would cost nothing.
            AddCut(StopLossCuts.Create(_problem, agent, PivotRange.Any, from: 0, cap: double.PositiveInfinity));
        }

        return level;
    }

    private void Restrict(Region region)
    {
        for (int agent = 0; agent < Agents.Length; agent++)
        {
            Restrict(agent, region.Floors[agent], region.Ceilings[agent]);
            Agents[agent].Pivots = region.Conditions.PivotsOf(agent);
        }

        foreach (Cut cut in _cuts.Where(cut => cut.IsOpen != cut.Scope.Contains(Agents[cut.Surpluses[0].Agent].Pivots)))
        {
            cut.IsOpen = !cut.IsOpen;
            Backend.SetRowBounds(cut.Index, cut.IsOpen ? cut.Least : -IProgram.SlackLimit, double.PositiveInfinity);
        }

        foreach (int pair in region.Conditions.Periods.Keys)
        {
            AddColumn(pair);
        }

        Matchings.Restrict(region.Conditions.Periods);
    }

    private void Restrict(int agent, Key floor, Key ceiling)
    {
        RelaxedAgent parts = Agents[agent];
        if (floor.IsPositive)
        {
            AddLevel(agent, floor);
        }

        if (parts.HasFloor != floor.IsPositive)
        {
            parts.HasFloor = floor.IsPositive;
            Backend.SetRowBounds(parts.ShareRow, parts.HasFloor ? 1 : 0, 1);
        }

        foreach (Level level in parts.Levels)
        {
            if (level.IsOpen != (level.Key >= floor && level.Key < ceiling))
            {
                level.IsOpen = !level.IsOpen;
                Backend.SetBounds(level.Index, 0, level.IsOpen ? IProgram.SlackUpper : 0);
            }
        }
    }

    private void Receive(Surplus surplus, Cut cut, Key key, Column column) =>
        SetCoefficient(cut, column, column.Pair == cut.Pair ? 0 : surplus.Received.At(key.Estimate));

    private void Owe(Surplus surplus, Cut cut, Level level) => SetCoefficient(cut, level, -surplus.Owed(level.Promise));

    private void SetCoefficient(Element row, Element variable, double coefficient)
    {
        if (Math.Abs(coefficient) > Tolerances.Coefficient)
        {
            Backend.SetCoefficient(row.Index, variable.Index, coefficient);
        }
    }

    private T Born<T>(T element, List<Element> kind)
        where T : Element
    {
        kind.Add(element);
        element.LastUsed = Solves;
        return element;
    }
}
