using Smc.Core;

namespace Smc.Exact;

/// <summary>A connected part of a market as a market of its own. No pair joins two parts, so each can be solved alone.</summary>
internal sealed class Component
{
    private readonly int _wholeLeftCount;

    private Component(Market whole, int[] agents)
    {
        (_wholeLeftCount, Agents) = (whole.LeftCount, agents);
        int[] lefts = [.. agents.Where(agent => agent < whole.LeftCount)];
        int[] pairs = [.. lefts.SelectMany(left => Enumerable.Range(whole.FirstPair[left], whole.FirstPair[left + 1] - whole.FirstPair[left]))];
        int[] firstPair = new int[lefts.Length + 1];
        for (int left = 0; left < lefts.Length; left++)
        {
            firstPair[left + 1] = firstPair[left] + whole.FirstPair[lefts[left] + 1] - whole.FirstPair[lefts[left]];
        }

        Market = new Market(
            firstPair,
            Array.ConvertAll(pairs, pair => Local(whole.RightAgentOf(pair)) - lefts.Length),
            Array.ConvertAll(pairs, pair => whole.LeftKeys[pair]),
            Array.ConvertAll(pairs, pair => whole.RightKeys[pair]),
            whole.Scale,
            Array.ConvertAll(agents, whole.Capacity));
    }

    public Market Market { get; }

    /// <summary>For each of its agents, that agent in the whole market. They ascend.</summary>
    public int[] Agents { get; }

    /// <summary>For each agent of a market, a number that it shares with exactly the agents it is connected to.</summary>
    public static int[] Labels(Market market)
    {
        int[] parents = [.. Enumerable.Range(0, market.AgentCount)];
        for (int left = 0; left < market.LeftCount; left++)
        {
            for (int pair = market.FirstPair[left]; pair < market.FirstPair[left + 1]; pair++)
            {
                (int first, int second) = (Root(left), Root(market.RightAgentOf(pair)));
                parents[Math.Max(first, second)] = Math.Min(first, second);
            }
        }

        return [.. Enumerable.Range(0, market.AgentCount).Select(Root)];

        int Root(int agent)
        {
            while (parents[agent] != agent)
            {
                agent = parents[agent] = parents[parents[agent]];
            }

            return agent;
        }
    }

    public static Component Of(Market whole, IEnumerable<int> agents) => new(whole, [.. agents]);

    public PairWeight FromWhole(PairWeight entry) =>
        entry with { Left = Local(entry.Left), Right = Local(_wholeLeftCount + entry.Right) - Market.LeftCount };

    public PairWeight ToWhole(PairWeight entry) =>
        entry with { Left = Agents[entry.Left], Right = Agents[Market.AgentOfRight(entry.Right)] - _wholeLeftCount };

    private int Local(int agent) => Array.BinarySearch(Agents, agent);
}
