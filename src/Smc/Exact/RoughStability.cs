using Smc.Certification;
using Smc.Core;

namespace Smc.Exact;

/// <summary>Stability in floating point. It steers the search and decides nothing.</summary>
internal static class RoughStability
{
    private const double Tolerance = 1e-11;

    /// <summary>
    /// For each agent, the highest key that does not tempt it at these utilities a seat. A threshold that the back end
    /// says is met counts as met, though it may be short by the back end's tolerance.
    /// </summary>
    public static double[] ContentKeys(Problem problem, double[] utilities, Func<int, double> metThreshold)
    {
        double share = problem.Share;
        return [.. utilities.Select((utility, agent) => Math.Max(utility * (1 + Tolerance) / share, metThreshold(agent)))];
    }

    public static double[] ContentKeys(Problem problem, Relaxation solved, double trust = 1 - 1e-6) =>
        ContentKeys(problem, solved.Utilities(), agent => solved.Agents[agent] is { IsShort: false } parts ? parts.HighestLevelWith(trust) : 0);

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
