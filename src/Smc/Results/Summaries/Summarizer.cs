using Smc.Core;
using Smc.Results.Explanations;

namespace Smc.Results.Summaries;

/// <summary>Makes a <see cref="MatchingSummary"/> in one pass over the market's pairs.</summary>
internal sealed class Summarizer
{
    private readonly StabilityCheck _check;
    private readonly Market _market;
    private readonly Func<int, string> _nameOf;
    private readonly ILookup<int, PairWeight> _holdings;

    // For each agent who gave valuations, the distinct ones above its least valued partner's, in ascending order.
    private readonly List<Key>?[] _higher;

    /// <summary><paramref name="nameOf"/> numbers the left side first.</summary>
    public Summarizer(StabilityCheck check, Func<int, string> nameOf)
    {
        (_check, _market, _nameOf, _holdings) = (check, check.Market, nameOf, check.Holdings());
        _higher = HigherValuations();
    }

    public MatchingSummary Summarize() => new()
    {
        Left = SideOf(0, _market.LeftCount),
        Right = SideOf(_market.LeftCount, _market.RightCount),
        PlacedSide = PlacedSide(),
        Groups = _market.Terms.Groups is { } groups
            ? [.. groups.Names.Select((name, group) =>
                new GroupSummary(name, _check.Groups!.Load(group), groups.Capacities[group]))]
            : [],
        BlankPairs = [.. _check.Weights.Entries
            .Where(entry => !_market.Terms.Pinned.Contains(entry.Left, entry.Right))
            .Select(entry => (entry, Right: _market.AgentOfRight(entry.Right)))
            .Select(pair => new BlankPair(
                _nameOf(pair.entry.Left),
                _nameOf(pair.Right),
                IsBlank(pair.entry.Left, pair.entry),
                IsBlank(pair.Right, pair.entry)))
            .Where(pair => pair.ByLeft || pair.ByRight)],
        Welfare = _check.Welfare,
    };

    private MarketSide PlacedSide()
    {
        bool rightIsSingle = _market.RightCapacities.All(seats => seats <= 1);
        bool isLeft = _market.LeftIsSingle == rightIsSingle
            ? _market.Terms.Left.Kind != PreferenceKind.Indifferent
            : !rightIsSingle;
        return isLeft ? MarketSide.Left : MarketSide.Right;
    }

    private SideSummary SideOf(int first, int count)
    {
        AgentSummary[] agents = [.. Enumerable.Range(first, count).Select(AgentOf)];
        PartnerSummary[] partners = [.. agents.SelectMany(agent => agent.Partners)];
        Rational[] byChoice = new Rational[1 + (partners.Max(partner => partner.Choice) ?? 0)];
        foreach (PartnerSummary partner in partners)
        {
            byChoice[partner.Choice ?? 0] += partner.Weight;
        }

        return new SideSummary
        {
            Noun = _market.NounOf(first).One,
            Placed = agents.Count(agent => agent.Load.Sign > 0),
            Unplaced = [.. agents.Where(agent => agent.Load.IsZero && agent.Capacity > 0).Select(agent => agent.Name)],
            Seats = agents.Sum(agent => (long)agent.Capacity),
            Filled = agents.Aggregate(Rational.Zero, (sum, agent) => sum + agent.Load),
            Choices = byChoice[1..],
            Unlisted = _market.SideOf(first).Kind == PreferenceKind.Indifferent ? 0 : byChoice[0],
            Agents = agents,
        };
    }

    private AgentSummary AgentOf(int agent) => new()
    {
        Name = _nameOf(agent),
        Load = _check.Load(agent),
        Capacity = _market.Capacity(agent),
        Minimum = _market.Terms.MinimumOf(agent),
        Group = GroupOf(agent),
        Utility = _check.Utility(agent),
        Partners = [.. _holdings[agent]
            .OrderByDescending(held => _market.KeyIn(agent, held.Left, held.Right))
            .Select(held => new PartnerSummary(
                _nameOf(_market.PartnerIn(agent, held.Left, held.Right)), held.Weight, ChoiceOf(agent, held)))],
    };

    private string? GroupOf(int agent)
    {
        Groups? groups = agent < _market.LeftCount ? null : _market.Terms.Groups;
        return groups?.OfRight[agent - _market.LeftCount] is int group and not Groups.None ? groups.Names[group] : null;
    }

    private bool IsBlank(int agent, PairWeight held) =>
        _market.SideOf(agent).Kind != PreferenceKind.Indifferent && ChoiceOf(agent, held) is null;

    private int? ChoiceOf(int agent, PairWeight held)
    {
        Key key = _market.KeyIn(agent, held.Left, held.Right);
        if (_market.SideOf(agent).Kind != PreferenceKind.Values || !key.IsPositive)
        {
            return _market.RankIn(agent, held.Left, held.Right);
        }

        List<Key> higher = _higher[agent] ?? [];
        int found = higher.BinarySearch(key);
        return 1 + higher.Count - (found >= 0 ? found + 1 : ~found);
    }

    private List<Key>?[] HigherValuations()
    {
        Key[] floors = [.. Enumerable.Range(0, _market.AgentCount).Select(agent => _holdings[agent]
            .Select(held => _market.KeyIn(agent, held.Left, held.Right))
            .Where(key => key.IsPositive && _market.SideOf(agent).Kind == PreferenceKind.Values)
            .DefaultIfEmpty(Key.Infinity)
            .Min())];
        List<Key>?[] higher = new List<Key>?[_market.AgentCount];
        for (int left = 0; left < _market.LeftCount; left++)
        {
            for (int pair = _market.FirstPair[left]; pair < _market.FirstPair[left + 1]; pair++)
            {
                Note(left, _market.LeftKeys[pair]);
                Note(_market.RightAgentOf(pair), _market.RightKeys[pair]);
            }
        }

        return [.. higher.Select(keys => keys?.Distinct().Order().ToList())];

        void Note(int agent, Key key)
        {
            if (key > floors[agent])
            {
                (higher[agent] ??= []).Add(key);
            }
        }
    }
}
