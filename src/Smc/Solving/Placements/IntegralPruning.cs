using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements;

/// <summary>
/// Removes pairs that are in no stable integral matching, and that block none. It is not valid for fractional matchings.
/// </summary>
/// <remarks>
/// An agent <em>insists</em> on a pair if its other pairs are too few or too poor to fill its seats without being tempted.
/// The partner must then either take that pair or not be tempted by it. So a partner of capacity c on whom c agents insist
/// fills every seat with at least 1 − ε of the least of those pairs, and has no use for a pair that is worth less than that.
/// </remarks>
internal static class IntegralPruning
{
    public static Market Prune(Market market, Rational epsilon, Deadline deadline)
    {
        while (true)
        {
            deadline.ThrowIfPassed();
            Market current = market;
            double[] floors = Floors(current, 1 - epsilon);
            market = current.Where(
                (left, pair) => current.LeftKeys[pair].Estimate >= floors[left] && current.RightKeys[pair].Estimate >= floors[current.RightAgentOf(pair)]);
            if (market == current)
            {
                return market;
            }
        }
    }

    /// <summary>For each agent, a key below which it has no use for a pair.</summary>
    private static double[] Floors(Market market, Rational share)
    {
        Shortlists best = new(market.AgentCount, agent => (int)Math.Min(market.Capacity(agent) + 1L, int.MaxValue));
        for (int left = 0; left < market.LeftCount; left++)
        {
            for (int pair = market.FirstPair[left]; pair < market.FirstPair[left + 1]; pair++)
            {
                best.Offer(left, new Rank(market.LeftKeys[pair].Estimate, 0, pair));
                best.Offer(market.RightAgentOf(pair), new Rank(market.RightKeys[pair].Estimate, 0, pair));
            }
        }

        Shortlists insisting = new(market.AgentCount, market.Capacity);
        for (int agent = 0; agent < market.AgentCount; agent++)
        {
            // Without one of its best c pairs, the agent's worst seat is worth no more than the next pair.
            double tempting = best.IsFull(agent) ? market.Scale.KeyAtMost(market.Scale.ValueOf(new Key(best.Floors[agent])) / share).Estimate : 0;
            foreach (Rank choice in best.DrainWorstFirst(agent).Where(choice => choice.Score > tempting))
            {
                int partner = agent < market.LeftCount ? market.RightAgentOf(choice.Pair) : market.LeftOf(choice.Pair);
                insisting.Offer(partner, new Rank(market.KeyTo(partner, choice.Pair).Estimate, 0, choice.Pair));
            }
        }

        return [.. insisting.Floors.Select(key => key > 0 ? market.Scale.KeyAtMost(market.Scale.ValueOf(new Key(key)) * share).Estimate : 0)];
    }
}
