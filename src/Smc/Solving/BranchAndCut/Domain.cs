using System.Diagnostics;
using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The matchings that a node still allows. Each agent's threshold (see <see cref="BranchAndBound"/>) is at least its lower bound
/// and strictly below its upper bound. Some pairs also have a range of periods, and some agents a range of seat quantiles.
/// </summary>
/// <remarks>
/// Invariant. A domain only shrinks, and propagation removes only matchings that are unstable or infeasible. For example, let
/// agent a value b, c and d at 9, 6 and 2, and let each of them have one seat. If a's threshold must be below 6, then a covers
/// neither b nor c. So b and c must cover their pairs with a, and their lower bounds rise to what a is worth to them.
/// </remarks>
internal sealed class Domain
{
    private readonly Question _question;
    private readonly Market _market;
    private readonly Incidence _incidence;

    /// <summary>The domain of the root node, which allows every answer.</summary>
    public Domain(Problem problem)
        : this(
            problem.Question,
            problem.Incidence,
            new Conditions(new Key[problem.Market.AgentCount]),
            [.. Enumerable.Repeat(Key.Infinity, problem.Market.AgentCount)])
    {
    }

    private Domain(Question question, Incidence incidence, Conditions conditions, Key[] upperBounds)
    {
        _question = question;
        _market = question.Market;
        _incidence = incidence;
        Conditions = conditions;
        UpperBounds = upperBounds;
    }

    /// <summary>The part of the domain that OPT-Thresh can state, which is everything but the upper bounds.</summary>
    public Conditions Conditions { get; }

    /// <summary>For each agent, the lowest threshold that is allowed.</summary>
    public Key[] LowerBounds => Conditions.Thresholds;

    /// <summary>For each agent, a key that its threshold must stay strictly below.</summary>
    public Key[] UpperBounds { get; }

    /// <summary>Whether a contradiction has been found. A domain without one may still hold no answer.</summary>
    public bool IsEmpty { get; private set; }

    /// <summary>How often this object has been tightened, by which a caller can tell whether anything changed.</summary>
    public int Changes { get; private set; }

    private int Periods => _question.Periods ?? 1;

    public Domain Copy() => new(_question, _incidence, Conditions.Copy(), [.. UpperBounds]) { IsEmpty = IsEmpty };

    /// <summary>Whether the agent's threshold may still be either below this key or at least this key.</summary>
    public bool IsUndecided(int agent, Key key) => key > LowerBounds[agent] && key < UpperBounds[agent];

    public PeriodRange PeriodsOf(int pair) =>
        Conditions.Periods.TryGetValue(pair, out PeriodRange range) ? range : new(0, Periods);

    /// <summary>The values that an agent's seat quantile can still take, in ascending order.</summary>
    public Key[] AllowedQuantiles(int agent)
    {
        QuantileRange range = Conditions.QuantilesOf(agent);
        IEnumerable<Key> keys = _incidence.PairsOf(agent).Select(pair => _market.KeyTo(agent, pair)).Append(Key.Zero);
        return [.. keys.Where(key => key >= range.Least && key <= range.Most).Distinct().Order()];
    }

    public void RequireThresholdAtLeast(int agent, Key key)
    {
        if (key > LowerBounds[agent])
        {
            Changes++;
            LowerBounds[agent] = key;
        }

        IsEmpty |= LowerBounds[agent] >= UpperBounds[agent];
    }

    /// <summary>
    /// Lowers an agent's upper bound, and propagates. The agent no longer covers the pairs that it values at this key or more,
    /// so each of them must be covered by the partner or, if both agents have several seats, have weight 1.
    /// </summary>
    public void RequireThresholdBelow(int agent, Key key)
    {
        if (key >= UpperBounds[agent])
        {
            return;
        }

        Changes++;
        UpperBounds[agent] = key;
        IsEmpty |= LowerBounds[agent] >= key;
        foreach (int pair in _incidence.PairsOf(agent).Where(pair => _market.KeyTo(agent, pair) >= key))
        {
            int partner = _incidence.PartnerOf(agent, pair);
            Key partnerKey = _market.KeyTo(partner, pair);
            bool mayBeSaturated = _market.BothHaveSeats(agent, partner) && PeriodsOf(pair).Most >= Periods;
            if (!mayBeSaturated)
            {
                RequireThresholdAtLeast(partner, partnerKey);
            }
            else if (UpperBounds[partner] <= partnerKey)
            {
                RequirePeriods(pair, new PeriodRange(Periods, Periods));
            }
        }
    }

    /// <summary>Intersects a pair's range of periods with another range.</summary>
    public void RequirePeriods(int pair, PeriodRange range)
    {
        PeriodRange before = PeriodsOf(pair);
        PeriodRange after = new(Math.Max(before.Least, range.Least), Math.Min(before.Most, range.Most));
        if (after != before)
        {
            Changes++;
        }

        Conditions.Periods = Conditions.Periods.SetItem(pair, after);
        IsEmpty |= after.Least > after.Most || IsOverCapacity(_market.LeftOf(pair)) || IsOverCapacity(_market.RightAgentOf(pair));
    }

    /// <summary>Replaces the range of an agent's seat quantile by a part of it.</summary>
    public void RequireQuantile(int agent, QuantileRange range)
    {
        Debug.Assert(Conditions.QuantilesOf(agent).Contains(range), "A domain only shrinks.");
        Changes++;
        Conditions.Quantiles = Conditions.Quantiles.SetItem(agent, range);
    }

    /// <summary>Whether the periods that an agent's pairs must have are more than its seats can hold.</summary>
    private bool IsOverCapacity(int agent) =>
        _incidence.PairsOf(agent).Sum(pair => (long)PeriodsOf(pair).Least) > (long)Periods * _market.Capacity(agent);
}
