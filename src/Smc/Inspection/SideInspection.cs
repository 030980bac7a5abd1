using Smc.Core;
using Smc.Results.Explanations;

namespace Smc;

/// <summary>One side's agents as they were understood, with their seats and the demand for them.</summary>
public sealed class SideInspection
{
    private readonly Instance<string, string> _instance;
    private readonly bool _isLeft;

    internal SideInspection(Instance<string, string> instance, MarketSide side)
    {
        (_instance, _isLeft) = (instance, side == MarketSide.Left);
        Agents<string> agents = _isLeft ? instance.LeftAgents : instance.RightAgents;
        Noun = Results.Explanations.Noun.Of(Market, side).One;
        HasPreferences = Market.SideOf(First).Kind != PreferenceKind.Indifferent;
        Seats = Enumerable.Range(First, agents.Count).Sum(agent => (long)Market.Capacity(agent));
        AssumedSeats = Enumerable.Range(0, agents.Count).Count(index => agents.RecordAt(index).HasAssumedSeats);
        (int[] demand, int[] firstChoices) = CountDemand(agents.Count);
        Agents = new ComputedList<AgentInspection>(agents.Count, index => new AgentInspection
        {
            Name = agents.NameAt(index),
            Title = agents.RecordAt(index).Title,
            Seats = Market.Capacity(First + index),
            Minimum = Market.Terms.MinimumOf(First + index),
            Group = _isLeft ? null : instance.RightGroup(agents[index]),
            Demand = demand[index],
            FirstChoices = firstChoices[index],
            Preferences = HasPreferences ? PreferencesOf(index) : [],
        });
    }

    /// <summary>What one of its agents is called: the instance's word, or else one such as <c>participant</c>.</summary>
    public string Noun { get; }

    /// <summary>Whether it gave ranks or values, or shares an order. Otherwise it values everyone alike.</summary>
    public bool HasPreferences { get; }

    /// <summary>The sum of its capacities.</summary>
    public long Seats { get; }

    /// <summary>How many of its agents have one seat only because no file and no option gave a number.</summary>
    public int AssumedSeats { get; }

    /// <summary>Every agent, in the instance's order. Each is worked out when it is read.</summary>
    public IReadOnlyList<AgentInspection> Agents { get; }

    private Market Market => _instance.Market;

    /// <summary>The market's number for the side's first agent.</summary>
    private int First => _isLeft ? 0 : Market.LeftCount;

    /// <summary>Whether an agent asked for its partner in a pair, which accepting an unlisted one is not.</summary>
    private bool Asked(int agent, int left, int pair) => Market.SideOf(agent) switch
    {
        { Kind: PreferenceKind.Indifferent } => false,
        { Ranks.UnlistedLast: true } => Market.RankIn(agent, left, Market.Rights[pair]) is not null,
        _ => Market.KeyTo(agent, pair).IsPositive,
    };

    private (int[] Demand, int[] FirstChoices) CountDemand(int count)
    {
        (int[] demand, int[] firstChoices) = (new int[count], new int[count]);
        Key[] best = new Key[Market.AgentCount];
        foreach ((int left, int pair) in Market.PairsByLeft())
        {
            int asker = _isLeft ? Market.RightAgentOf(pair) : left;
            if (Market.KeyTo(asker, pair) > best[asker])
            {
                best[asker] = Market.KeyTo(asker, pair);
            }
        }

        foreach ((int left, int pair) in Market.PairsByLeft())
        {
            (int asker, int wanted) = _isLeft ? (Market.RightAgentOf(pair), left) : (left, Market.Rights[pair]);
            if (Asked(asker, left, pair))
            {
                demand[wanted]++;
                firstChoices[wanted] += best[asker] > Market.KeyTo(asker, pair) ? 0 : 1;
            }
        }

        return (demand, firstChoices);
    }

    private PreferenceInspection[] PreferencesOf(int index)
    {
        Agents<string> partners = _isLeft ? _instance.RightAgents : _instance.LeftAgents;
        int agent = First + index;
        return [.. Enumerable.Range(0, partners.Count)
            .Select(partner => (Partner: partner, Left: _isLeft ? index : partner, Right: _isLeft ? partner : index))
            .Select(each => (each.Partner, each.Left, each.Right, Pair: Market.Find(each.Left, each.Right)))
            .Where(each => each.Pair >= 0 && Asked(agent, each.Left, each.Pair))
            .Select(each => new PreferenceInspection(
                partners.NameAt(each.Partner),
                Market.RankIn(agent, each.Left, each.Right),
                Market.ValueTo(agent, each.Pair),
                Market.Terms.Forbidden.Contains(each.Left, each.Right)))
            .OrderByDescending(preference => preference.Value)];
    }
}

/// <summary>One agent as it was understood.</summary>
public sealed class AgentInspection
{
    /// <summary>The name by which results know it.</summary>
    public required string Name { get; init; }

    /// <summary>What people call it, if its <see cref="Name"/> is an id.</summary>
    public string? Title { get; init; }

    /// <summary>Its capacity.</summary>
    public required int Seats { get; init; }

    /// <summary>The least load that is wanted for it.</summary>
    public required int Minimum { get; init; }

    /// <summary>Its group, if it is in one that has a capacity.</summary>
    public string? Group { get; init; }

    /// <summary>How many agents of the other side listed it, or valued it above 0.</summary>
    public required int Demand { get; init; }

    /// <summary>How many of those want nobody more.</summary>
    public required int FirstChoices { get; init; }

    /// <summary>The partners that it listed or valued above 0, the best first.</summary>
    public required IReadOnlyList<PreferenceInspection> Preferences { get; init; }
}

/// <summary>What an agent said of one partner.</summary>
/// <param name="Partner">The partner's name.</param>
/// <param name="Rank">The rank that the agent gave, or null if it gave values.</param>
/// <param name="Value">What the partner is worth to the agent.</param>
/// <param name="IsForbidden">Whether the two can never be together.</param>
public sealed record PreferenceInspection(string Partner, int? Rank, Rational Value, bool IsForbidden);
