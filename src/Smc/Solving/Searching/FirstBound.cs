using Smc.Core;
using Smc.Solving.Polynomial;

namespace Smc.Solving;

/// <summary>An upper bound on an objective from one pass over the market. It serves until a search has a better one.</summary>
internal static class FirstBound
{
    public static Rational Of(Objective objective, Market market) => objective switch
    {
        Total total when total == Total.Welfare => Assignment.QuickBound(market),
        Total total => OfTotal(total, market, new Magnitudes(market).LargestKeys),
        LeastUtility least => least.Ceiling(market, new Magnitudes(market)),
        _ => Enumerable.Range(0, market.AgentCount).Sum(agent => (long)market.Terms.MinimumOf(agent)),
    };

    /// <summary>The total if every seat had its agent's favourite partner and the side with fewer seats were full.</summary>
    private static Rational OfTotal(Total total, Market market, Key[] tops)
    {
        Rational values = Enumerable.Range(0, market.AgentCount)
            .Select(agent => total.PerValueOf(market, agent) * market.Scale.ValueOf(tops[agent]) * market.Capacity(agent))
            .Aggregate(Rational.Zero, (sum, value) => sum + value);
        long seats = Math.Min(market.LeftCapacities.Sum(count => (long)count), market.RightCapacities.Sum(count => (long)count));
        return values + (total.PerPair * Math.Min(seats, market.PairCount));
    }
}
