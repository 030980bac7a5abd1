using Smc.Core;

namespace Smc.Solving;

/// <summary>The units in which a market's programs are written, so that the back end sees numbers near 1.</summary>
internal sealed class Magnitudes
{
    public Magnitudes(Market market)
    {
        Key[] tops = new Key[market.AgentCount];
        for (int left = 0; left < market.LeftCount; left++)
        {
            for (int pair = market.FirstPair[left]; pair < market.FirstPair[left + 1]; pair++)
            {
                int right = market.RightAgentOf(pair);
                tops[left] = Key.Max(tops[left], market.LeftKeys[pair]);
                tops[right] = Key.Max(tops[right], market.RightKeys[pair]);
            }
        }

        LargestKeys = tops;
        OfWelfare = market.PairCount == 0 ? 1 : tops.Max().Estimate;
        OfAgent = [.. tops.Select(key => key.IsPositive ? key.Estimate : OfWelfare)];
    }

    /// <summary>The key of each agent's largest valuation.</summary>
    public Key[] LargestKeys { get; }

    /// <summary>Each agent's largest valuation, or <see cref="OfWelfare"/> if it values nobody, so that it is never 0.</summary>
    public double[] OfAgent { get; }

    /// <summary>The market's largest valuation, or 1 if it has no pairs.</summary>
    public double OfWelfare { get; }
}
