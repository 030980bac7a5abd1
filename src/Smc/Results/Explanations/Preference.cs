using Smc.Core;

namespace Smc.Results.Explanations;

/// <summary>What an agent said of a partner. Agents are numbered with the left side first, and a pair by its two sides.</summary>
internal static class Preference
{
    public static SideTerms SideOf(this Market market, int agent) =>
        agent < market.LeftCount ? market.Terms.Left : market.Terms.Right;

    public static Noun NounOf(this Market market, int agent) =>
        Noun.Of(market, agent < market.LeftCount ? MarketSide.Left : MarketSide.Right);

    /// <summary>The other agent of a pair.</summary>
    public static int PartnerIn(this Market market, int agent, int left, int right) =>
        agent < market.LeftCount ? market.AgentOfRight(right) : left;

    /// <summary>What two agents are worth to one of them, as a key. They need not be a pair of the market.</summary>
    public static Key KeyIn(this Market market, int agent, int left, int right) =>
        market.Find(left, right) is >= 0 and int pair ? market.KeyTo(agent, pair) : Key.Zero;

    /// <summary>The rank that an agent gave its partner, or null if it did not list the partner or gave no ranks.</summary>
    public static int? RankIn(this Market market, int agent, int left, int right) =>
        market.SideOf(agent).Kind != PreferenceKind.Ranks ? null
        : agent < market.LeftCount ? market.Terms.Left.RankOf(left, right, market.LeftValue(left, right))
        : market.Terms.Right.RankOf(right, left, market.RightValue(left, right));

    /// <summary>Each agent's weights.</summary>
    public static ILookup<int, PairWeight> Holdings(this StabilityCheck check) => check.Weights.Entries
        .SelectMany(entry => new[] { (Agent: entry.Left, entry), (Agent: check.Market.AgentOfRight(entry.Right), entry) })
        .ToLookup(held => held.Agent, held => held.entry);
}
