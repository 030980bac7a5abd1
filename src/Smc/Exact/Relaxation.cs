using Smc.Backend;
using Smc.Certification;
using Smc.Core;

namespace Smc.Exact;

/// <summary>
/// The linear relaxation by levels, holding only the columns and rows that have been needed. <see cref="Pricing"/> and
/// <see cref="Separation"/> say which to add, and those long unused are dropped. docs/solver.md has the formulation.
/// </summary>
internal sealed class Relaxation : IDisposable
{
    private const double ShortfallPrice = 1000;
    private const double GrowthBeforeCompacting = 1.5;
    private const int OldAge = 60;

    private readonly Problem _problem;
    private readonly Market _market;
    private readonly double _share;
    private readonly Dictionary<int, Column> _columns = [];
    private readonly Dictionary<int, Cover> _covers = [];
    private readonly List<Cut> _cuts = [];
    private IProgram _program;
    private int _compactSize;
    private long _compactSolves;

    public Relaxation(Problem problem)
    {
        (_problem, _market, _share) = (problem, problem.Market, problem.Share);
        Agents = new RelaxedAgent[_market.AgentCount];
        _program = Start();
    }

    public RelaxedAgent[] Agents { get; }

    public IEnumerable<Column> Columns => _columns.Values;

    public IEnumerable<Cut> Cuts => _cuts;

    public IEnumerable<Cover> Covers => _covers.Values;

    /// <summary>The number of solves so far: the clock by which elements age.</summary>
    public long Solves { get; private set; }

    /// <summary>The number of variables and rows.</summary>
    public int Size { get; private set; }

    /// <summary>The last solve's objective. It bounds nothing while a column is missing: <see cref="Pricing"/> gives bounds.</summary>
    public double Objective { get; private set; }

    public bool HasColumn(int pair) => _columns.ContainsKey(pair);

    public bool HasCover(int pair) => _covers.ContainsKey(pair);

    /// <summary>Each agent's utility a seat.</summary>
    public double[] Utilities() => [.. Agents.Select((agent, index) => agent.ReceivedAbove(0) / Math.Max(1, _market.Capacity(index)))];

    public void AddColumn(int pair)
    {
        if (HasColumn(pair))
        {
            return;
        }

        Column column = _columns[pair] = Born(new Column(pair, _market.LeftOf(pair), _market.RightAgentOf(pair)));
        column.Index = _program.AddVariable((_market.LeftKeys[pair] + _market.RightKeys[pair]) / _problem.Units.OfWelfare, IProgram.SlackUpper);
        foreach (int agent in (ReadOnlySpan<int>)[column.Left, column.Right])
        {
            double key = _market.KeyTo(agent, pair);
            Agents[agent].Columns.Add((key, column));
            _program.SetCoefficient(agent, column.Index, 1);
            Agents[agent].Cuts.ForEach(row => Receive(row.Surplus, row.Cut, key, column));
        }
    }

    public void AddCover(int pair)
    {
        Cover cover = _covers[pair] = Born(new Cover(pair, _market.LeftOf(pair), _market.RightAgentOf(pair)));
        cover.Index = _program.AddRow(1, double.PositiveInfinity);
        foreach (int agent in (ReadOnlySpan<int>)[cover.Left, cover.Right])
        {
            double key = _market.KeyTo(agent, pair);
            AddLevel(agent, key);
            Agents[agent].Covers.Add((key, cover));
            foreach (Level level in Agents[agent].Levels.Where(level => level.Key >= key))
            {
                _program.SetCoefficient(cover.Index, level.Index, 1);
            }
        }
    }

    /// <summary>Adds a cut, unless the same one is there already.</summary>
    public void AddCut(Cut cut)
    {
        if (Agents[cut.Surpluses[0].Agent].Cuts.Exists(other => other.Cut.IsSameAs(cut)))
        {
            return;
        }

        if (cut.Pair >= 0)
        {
            AddColumn(cut.Pair);
        }

        _cuts.Add(Born(cut));
        cut.Index = _program.AddRow(cut.Least, double.PositiveInfinity);
        foreach (Surplus surplus in cut.Surpluses)
        {
            RelaxedAgent parts = Activate(surplus.Agent);
            parts.Cuts.Add((surplus, cut));
            _program.SetCoefficient(cut.Index, parts.ShortfallVariable, 1);
            parts.Columns.ForEach(column => Receive(surplus, cut, column.Key, column.Column));
            parts.Levels.ForEach(level => Promise(surplus, cut, level));
        }

        if (cut.Pair >= 0)
        {
            double both = cut.Surpluses.Sum(surplus => surplus.Received(_market.KeyTo(surplus.Agent, cut.Pair)));
            _program.SetCoefficient(cut.Index, _columns[cut.Pair].Index, both - cut.Discount);
        }
    }

    /// <summary>Solves within a region that is not empty, and returns whether the back end succeeded.</summary>
    public bool Solve(Region region)
    {
        for (int agent = 0; agent < Agents.Length; agent++)
        {
            Restrict(agent, region.Floors[agent], region.Ceilings[agent]);
        }

        Solves++;
        ProgramResult result = _program.Solve(_problem.Deadline);
        if (result.Status != ProgramStatus.Optimal)
        {
            return false;
        }

        double unit = _problem.Units.OfWelfare;
        Objective = result.Objective * unit;
        for (int agent = 0; agent < Agents.Length; agent++)
        {
            RelaxedAgent parts = Agents[agent];
            parts.Price = Math.Max(0, result.Duals[agent] * unit);
            parts.IsShort = parts.ShareRow >= 0 && result.Values[parts.ShortfallVariable] > 1e-7;
            parts.Levels.ForEach(level => Record(level, result.Values[level.Index]));
        }

        foreach (Column column in Columns)
        {
            Record(column, result.Values[column.Index]);
        }

        foreach (Element row in Covers.Concat<Element>(_cuts))
        {
            Record(row, -result.Duals[row.Index] * unit);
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
        Column[] columns = [.. source.Columns.Where(column => column.LastUsed >= since)];
        Cover[] covers = [.. source.Covers.Where(cover => cover.LastUsed >= since)];
        Cut[] cuts = [.. source.Cuts.Where(cut => cut.LastUsed >= since)];
        _program.Dispose();
        _program = Start();
        Array.ForEach(columns, column => AddColumn(column.Pair));
        Array.ForEach(covers, cover => AddCover(cover.Pair));
        Array.ForEach(cuts, cut => AddCut(new Cut(cut.Surpluses, cut.Least, cut.Pair, cut.Discount)));
    }

    /// <summary>Drops the elements long unused, once the program has grown enough to make that worth a cold start.</summary>
    public void Compact()
    {
        _compactSize = _compactSize == 0 ? Size : _compactSize;
        if (Size > GrowthBeforeCompacting * _compactSize && Solves >= _compactSolves + OldAge)
        {
            Rebuild(this, OldAge);
            (_compactSize, _compactSolves) = (Size, Solves);
        }
    }

    public void Dispose() => _program.Dispose();

    private IProgram Start()
    {
        _columns.Clear();
        _covers.Clear();
        _cuts.Clear();
        Size = Agents.Length;
        IProgram program = _problem.Backend.CreateLinear();
        for (int agent = 0; agent < Agents.Length; agent++)
        {
            Agents[agent] = new RelaxedAgent();
            program.AddRow(double.NegativeInfinity, _market.Capacity(agent));
        }

        return program;
    }

    private RelaxedAgent Activate(int agent)
    {
        if (Agents[agent].ShareRow < 0)
        {
            Agents[agent].ShareRow = _program.AddRow(0, 1);
            Agents[agent].ShortfallVariable = _program.AddVariable(-ShortfallPrice, double.PositiveInfinity);
        }

        return Agents[agent];
    }

    private void AddLevel(int agent, double key)
    {
        RelaxedAgent parts = Agents[agent];
        int position = 0;
        while (position < parts.Levels.Count && parts.Levels[position].Key < key)
        {
            position++;
        }

        if (position < parts.Levels.Count && parts.Levels[position].Key == key)
        {
            return;
        }

        Activate(agent);
        Level level = Born(new Level(key) { Index = _program.AddVariable(0, IProgram.SlackUpper) });
        parts.Levels.Insert(position, level);
        _program.SetCoefficient(parts.ShareRow, level.Index, 1);
        parts.Cuts.ForEach(row => Promise(row.Surplus, row.Cut, level));
        foreach ((_, Cover cover) in parts.Covers.Where(cover => cover.Key <= key))
        {
            _program.SetCoefficient(cover.Index, level.Index, 1);
        }

        if (parts.Levels.Count == 1)
        {
            // Without a first cut, a level would cost nothing.
            AddCut(Cut.StopLoss(agent, 0, _problem.Units));
        }
    }

    private void Restrict(int agent, double floor, double ceiling)
    {
        RelaxedAgent parts = Agents[agent];
        if (floor > 0)
        {
            AddLevel(agent, floor);
        }

        if (parts.HasFloor != floor > 0)
        {
            parts.HasFloor = floor > 0;
            _program.SetRowBounds(parts.ShareRow, parts.HasFloor ? 1 : 0, 1);
        }

        foreach (Level level in parts.Levels)
        {
            if (level.IsOpen != (level.Key >= floor && level.Key < ceiling))
            {
                level.IsOpen = !level.IsOpen;
                _program.SetUpper(level.Index, level.IsOpen ? IProgram.SlackUpper : 0);
            }
        }
    }

    private void Receive(Surplus surplus, Cut cut, double key, Column column) => SetCoefficient(cut, column, surplus.Received(key));

    private void Promise(Surplus surplus, Cut cut, Level level) =>
        SetCoefficient(cut, level, -_market.Capacity(surplus.Agent) * surplus.Promised(level.Key * _share));

    private void SetCoefficient(Element row, Element variable, double coefficient)
    {
        if (coefficient != 0)
        {
            _program.SetCoefficient(row.Index, variable.Index, coefficient);
        }
    }

    private T Born<T>(T element)
        where T : Element
    {
        Size++;
        element.LastUsed = Solves;
        return element;
    }

    private void Record(Element element, double value)
    {
        element.Value = value > 0 ? value : 0;
        element.LastUsed = value > 0 ? Solves : element.LastUsed;
    }
}
