using Smc.Certification;
using Smc.Core;

namespace Smc.Exact;

/// <summary>Stability in floating point. It steers the search and decides nothing.</summary>
internal static class RoughStability
{
    private const double Tolerance = 1e-7;

    /// <summary>For each agent, the highest key that does not clearly tempt it at these utilities a seat.</summary>
    public static double[] ContentKeys(Problem problem, double[] utilities)
    {
        double share = problem.Share;
        return [.. utilities.Select((utility, agent) => (utility + (Tolerance * problem.Units.OfAgent[agent])) / share)];
    }

    public static List<int> BlockingPairs(Problem problem, double[] content)
    {
        Market market = problem.Market;
        (double[] leftKeys, double[] rightKeys) = (market.LeftKeys, market.RightKeys);
        List<int> blocking = [];
        for (int left = 0; left < market.LeftCount; left++)
        {
            problem.Deadline.ThrowIfPassed();
            for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end; pair++)
            {
                if (leftKeys[pair] > content[left] && rightKeys[pair] > content[market.RightAgentOf(pair)])
                {
                    blocking.Add(pair);
                }
            }
        }

        return blocking;
    }
}
