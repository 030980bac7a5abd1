using System.Diagnostics;
using Smc.Core;

namespace Smc.Solving;

/// <summary>
/// Some agents of a <see cref="Market.Usable"/> market, the <em>parent</em>, with all of their pairs, as a market of their
/// own. The agents may be in another order. It serves for a connected part, and for a market that a seed has shuffled.
/// </summary>
internal sealed class Submarket
{
    private readonly int _parentLeftCount;

    // From an agent's number in the parent to its number here.
    private readonly Dictionary<int, int> _localOf;

    /// <summary>The agents must include every partner of each of them, and list the left ones first.</summary>
    public Submarket(Market parent, int[] agents)
    {
        _parentLeftCount = parent.LeftCount;
        Agents = agents;
        _localOf = Enumerable.Range(0, agents.Length).ToDictionary(local => agents[local]);
        int leftCount = agents.Count(agent => agent < parent.LeftCount);
        Debug.Assert(agents.Take(leftCount).All(agent => agent < parent.LeftCount), "The left agents come first.");
        int[] firstPair = new int[leftCount + 1];
        for (int left = 0; left < leftCount; left++)
        {
            firstPair[left + 1] = firstPair[left] + parent.FirstPair[agents[left] + 1] - parent.FirstPair[agents[left]];
        }

        // For each pair here, its number in the parent and its right agent. A market keeps each row sorted by right agent.
        int[] pairs = new int[firstPair[leftCount]];
        int[] rights = new int[pairs.Length];
        for (int left = 0; left < leftCount; left++)
        {
            for (int pair = firstPair[left]; pair < firstPair[left + 1]; pair++)
            {
                pairs[pair] = parent.FirstPair[agents[left]] + pair - firstPair[left];
                rights[pair] = _localOf[parent.RightAgentOf(pairs[pair])] - leftCount;
            }

            Array.Sort(rights, pairs, firstPair[left], firstPair[left + 1] - firstPair[left]);
        }

        Key[] leftKeys = Array.ConvertAll(pairs, pair => parent.LeftKeys[pair]);
        Key[] rightKeys = Array.ConvertAll(pairs, pair => parent.RightKeys[pair]);
        Groups? ownGroups = parent.Terms.Groups is { } groups
            ? GroupsOf(groups, [.. agents.Skip(leftCount).Select(agent => agent - parent.LeftCount)])
            : null;
        Market = new Market(firstPair, rights, leftKeys, rightKeys, parent.Scale, Array.ConvertAll(agents, parent.Capacity))
            .WithTerms(new Terms { Minimums = Array.ConvertAll(agents, parent.Terms.MinimumOf), Groups = ownGroups });
    }

    public Market Market { get; }

    /// <summary>For each of its agents, that agent in the parent market.</summary>
    public int[] Agents { get; }

    /// <summary>Labels each agent of a market with the least agent that pairs or groups connect it to.</summary>
    public static int[] Components(Market market)
    {
        UnionFind sets = new(market.AgentCount + (market.Terms.Groups?.Count ?? 0));
        for (int left = 0; left < market.LeftCount; left++)
        {
            for (int pair = market.FirstPair[left]; pair < market.FirstPair[left + 1]; pair++)
            {
                sets.Union(left, market.RightAgentOf(pair));
            }
        }

        int[] groupOf = market.Terms.Groups?.OfRight ?? [];
        foreach (int right in Enumerable.Range(0, groupOf.Length).Where(right => groupOf[right] != Groups.None))
        {
            sets.Union(market.AgentOfRight(right), market.AgentCount + groupOf[right]);
        }

        return [.. Enumerable.Range(0, market.AgentCount).Select(sets.Find)];
    }

    /// <summary>A weight of the parent, in this market's numbers.</summary>
    public PairWeight FromParent(PairWeight entry) =>
        entry with { Left = _localOf[entry.Left], Right = _localOf[_parentLeftCount + entry.Right] - Market.LeftCount };

    /// <summary>A weight of this market, in the parent's numbers.</summary>
    public PairWeight ToParent(PairWeight entry) =>
        entry with { Left = Agents[entry.Left], Right = Agents[Market.AgentOfRight(entry.Right)] - _parentLeftCount };

    /// <summary>The groups of these right agents, numbered in the order in which they appear.</summary>
    private static Groups? GroupsOf(Groups parent, int[] rights)
    {
        int[] kept = [.. rights.Select(right => parent.OfRight[right]).Where(group => group != Groups.None).Distinct()];
        Dictionary<int, int> numbers = Enumerable.Range(0, kept.Length).ToDictionary(number => kept[number]);
        return kept.Length == 0 ? null : new Groups(
            Array.ConvertAll(kept, group => parent.Names[group]),
            Array.ConvertAll(kept, group => parent.Capacities[group]),
            Array.ConvertAll(rights, right => numbers.GetValueOrDefault(parent.OfRight[right], Groups.None)));
    }
}
