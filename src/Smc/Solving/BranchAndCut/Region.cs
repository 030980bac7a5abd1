using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// A part of the search: each agent's threshold is at least its floor and less than its ceiling, and some pivots and
/// weights have ranges. Every stable matching has thresholds, namely each agent's highest valuation that does not tempt it.
/// </summary>
internal sealed class Region
{
    private readonly Question _question;
    private readonly Market _market;
    private readonly Incidence _incidence;

    /// <summary>The region of every answer.</summary>
    public Region(Problem problem)
        : this(
            problem.Question,
            problem.Incidence,
            new Conditions(new Key[problem.Market.AgentCount]),
            [.. Enumerable.Repeat(Key.Infinity, problem.Market.AgentCount)])
    {
    }

    private Region(Question question, Incidence incidence, Conditions conditions, Key[] ceilings) =>
        (_question, _market, _incidence, Conditions, Ceilings) = (question, question.Market, incidence, conditions, ceilings);

    /// <summary>All that a linear program can state of it, which is everything but the ceilings.</summary>
    public Conditions Conditions { get; }

    public Key[] Floors => Conditions.Thresholds;

    public Key[] Ceilings { get; }

    public bool IsEmpty { get; private set; }

    /// <summary>How often it has been made smaller.</summary>
    public int Changes { get; private set; }

    private int Periods => _question.Periods ?? 1;

    public Region Copy() => new(_question, _incidence, Conditions.Copy(), [.. Ceilings]) { IsEmpty = IsEmpty };

    /// <summary>Whether a split at this key would leave something on both sides.</summary>
    public bool Straddles(int agent, Key key) => key > Floors[agent] && key < Ceilings[agent];

    public PeriodRange PeriodsOf(int pair) =>
        Conditions.Periods.TryGetValue(pair, out PeriodRange range) ? range : new(0, Periods);

    /// <summary>The valuations that an agent's pivot can still be, in ascending order.</summary>
    public Key[] PivotsOf(int agent)
    {
        PivotRange range = Conditions.PivotsOf(agent);
        IEnumerable<Key> keys = _incidence.PairsOf(agent).Select(pair => _market.KeyTo(agent, pair)).Append(Key.Zero);
        return [.. keys.Where(key => key >= range.Least && key <= range.Most).Distinct().Order()];
    }

    /// <summary>Keeps the matchings in which this valuation does not tempt the agent.</summary>
    public Region AtLeast(int agent, Key key)
    {
        Changes += key > Floors[agent] ? 1 : 0;
        Floors[agent] = Key.Max(Floors[agent], key);
        IsEmpty |= Floors[agent] >= Ceilings[agent];
        return this;
    }

    /// <summary>
    /// Keeps the matchings in which it does. Every partner that the agent values as much must then be content, or, if both
    /// have several seats, be with it full time.
    /// </summary>
    public Region Below(int agent, Key key)
    {
        if (key >= Ceilings[agent])
        {
            return this;
        }

        Changes++;
        Ceilings[agent] = key;
        IsEmpty |= Floors[agent] >= key;
        foreach (int pair in _incidence.PairsOf(agent).Where(pair => _market.KeyTo(agent, pair) >= key))
        {
            int partner = _incidence.PartnerOf(agent, pair);
            if (!_market.BothHaveSeats(agent, partner) || PeriodsOf(pair).Most < Periods)
            {
                AtLeast(partner, _market.KeyTo(partner, pair));
            }
            else if (Ceilings[partner] <= _market.KeyTo(partner, pair))
            {
                Within(pair, new PeriodRange(Periods, Periods));
            }
        }

        return this;
    }

    /// <summary>Keeps the matchings in which a pair's periods are in a range.</summary>
    public Region Within(int pair, PeriodRange range)
    {
        PeriodRange before = PeriodsOf(pair);
        PeriodRange after = new(Math.Max(before.Least, range.Least), Math.Min(before.Most, range.Most));
        Changes += after == before ? 0 : 1;
        Conditions.Periods = Conditions.Periods.SetItem(pair, after);
        IsEmpty |= after.Least > after.Most || IsOverbooked(_market.LeftOf(pair)) || IsOverbooked(_market.RightAgentOf(pair));
        return this;
    }

    /// <summary>Keeps the matchings in which an agent's pivot is in a part of its present range.</summary>
    public Region Within(int agent, PivotRange pivots)
    {
        Changes++;
        Conditions.Pivots = Conditions.Pivots.SetItem(agent, pivots);
        return this;
    }

    private bool IsOverbooked(int agent) =>
        _incidence.PairsOf(agent).Sum(pair => (long)PeriodsOf(pair).Least) > (long)Periods * _market.Capacity(agent);
}
