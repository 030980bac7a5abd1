using Smc.Core;

namespace Smc.Certification;

/// <summary>The units in which a market's programs are written, so that the back end sees numbers near 1.</summary>
internal sealed class Magnitudes
{
    public Magnitudes(Market market)
    {
        double[] largest = new double[market.AgentCount];
        for (int left = 0; left < market.LeftCount; left++)
        {
            for (int pair = market.FirstPair[left]; pair < market.FirstPair[left + 1]; pair++)
            {
                int right = market.RightAgentOf(pair);
                largest[left] = Math.Max(largest[left], market.LeftKeys[pair]);
                largest[right] = Math.Max(largest[right], market.RightKeys[pair]);
            }
        }

        OfWelfare = market.PairCount == 0 ? 1 : largest.Max();
        OfAgent = [.. largest.Select(key => key > 0 ? key : OfWelfare)];
    }

    /// <summary>Each agent's largest valuation. Like <see cref="OfWelfare"/>, it is never 0.</summary>
    public double[] OfAgent { get; }

    /// <summary>The market's largest valuation.</summary>
    public double OfWelfare { get; }
}
