using Smc.Core;

namespace Smc.Solving;

/// <summary>
/// Some agents of a <see cref="Market.Usable"/> market, in any order, with all of their pairs, as a market of their own.
/// </summary>
internal sealed class Submarket
{
    private readonly int _wholeLeftCount;
    private readonly Dictionary<int, int> _localOf;

    /// <summary>The agents must include every partner of each of them, and list the left ones first.</summary>
    public Submarket(Market whole, int[] agents)
    {
        (_wholeLeftCount, Agents) = (whole.LeftCount, agents);
        _localOf = Enumerable.Range(0, agents.Length).ToDictionary(local => agents[local]);
        int leftCount = agents.Count(agent => agent < whole.LeftCount);
        int[] firstPair = new int[leftCount + 1];
        for (int left = 0; left < leftCount; left++)
        {
            firstPair[left + 1] = firstPair[left] + whole.FirstPair[agents[left] + 1] - whole.FirstPair[agents[left]];
        }

        int[] pairs = new int[firstPair[leftCount]];
        int[] rights = new int[pairs.Length];
        for (int left = 0; left < leftCount; left++)
        {
            for (int pair = firstPair[left]; pair < firstPair[left + 1]; pair++)
            {
                pairs[pair] = whole.FirstPair[agents[left]] + pair - firstPair[left];
                rights[pair] = _localOf[whole.RightAgentOf(pairs[pair])] - leftCount;
            }

            Array.Sort(rights, pairs, firstPair[left], firstPair[left + 1] - firstPair[left]);
        }

        Key[] leftKeys = Array.ConvertAll(pairs, pair => whole.LeftKeys[pair]);
        Key[] rightKeys = Array.ConvertAll(pairs, pair => whole.RightKeys[pair]);
        Groups? ownGroups = whole.Terms.Groups is { } groups
            ? GroupsOf(groups, [.. agents.Skip(leftCount).Select(agent => agent - whole.LeftCount)])
            : null;
        Market = new Market(firstPair, rights, leftKeys, rightKeys, whole.Scale, Array.ConvertAll(agents, whole.Capacity))
            .WithTerms(new Terms { Minimums = Array.ConvertAll(agents, whole.Terms.MinimumOf), Groups = ownGroups });
    }

    public Market Market { get; }

    /// <summary>For each of its agents, that agent in the whole market.</summary>
    public int[] Agents { get; }

    /// <summary>
    /// For each agent of a market, a number that it shares with exactly the agents that pairs or groups connect it to.
    /// </summary>
    public static int[] Components(Market market)
    {
        int[] parents = [.. Enumerable.Range(0, market.AgentCount + (market.Terms.Groups?.Count ?? 0))];
        for (int left = 0; left < market.LeftCount; left++)
        {
            for (int pair = market.FirstPair[left]; pair < market.FirstPair[left + 1]; pair++)
            {
                Join(left, market.RightAgentOf(pair));
            }
        }

        int[] groupOf = market.Terms.Groups?.OfRight ?? [];
        foreach (int right in Enumerable.Range(0, groupOf.Length).Where(right => groupOf[right] != Groups.None))
        {
            Join(market.AgentOfRight(right), market.AgentCount + groupOf[right]);
        }

        return [.. Enumerable.Range(0, market.AgentCount).Select(Root)];

        void Join(int one, int other)
        {
            (int first, int second) = (Root(one), Root(other));
            parents[Math.Max(first, second)] = Math.Min(first, second);
        }

        int Root(int agent)
        {
            while (parents[agent] != agent)
            {
                agent = parents[agent] = parents[parents[agent]];
            }

            return agent;
        }
    }

    public PairWeight FromWhole(PairWeight entry) =>
        entry with { Left = _localOf[entry.Left], Right = _localOf[_wholeLeftCount + entry.Right] - Market.LeftCount };

    public PairWeight ToWhole(PairWeight entry) =>
        entry with { Left = Agents[entry.Left], Right = Agents[Market.AgentOfRight(entry.Right)] - _wholeLeftCount };

    /// <summary>The groups of these right agents, numbered in the order in which they appear.</summary>
    private static Groups? GroupsOf(Groups whole, int[] rights)
    {
        int[] kept = [.. rights.Select(right => whole.OfRight[right]).Where(group => group != Groups.None).Distinct()];
        Dictionary<int, int> numbers = Enumerable.Range(0, kept.Length).ToDictionary(number => kept[number]);
        return kept.Length == 0 ? null : new Groups(
            Array.ConvertAll(kept, group => whole.Names[group]),
            Array.ConvertAll(kept, group => whole.Capacities[group]),
            Array.ConvertAll(rights, right => numbers.GetValueOrDefault(whole.OfRight[right], Groups.None)));
    }
}
