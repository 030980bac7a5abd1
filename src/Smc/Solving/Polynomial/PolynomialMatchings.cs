using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>
/// The paper's polynomial algorithms, on a <see cref="Market.Usable"/> market. Each costs about one assignment.
/// </summary>
internal static class PolynomialMatchings
{
    /// <summary>
    /// For binary valuations, a stable matching with the maximum welfare. Among the matchings of maximum welfare, take one
    /// with the most heavy pairs: a blocking pair could replace its agents' pairs, keep the welfare and add a heavy pair.
    /// </summary>
    public static Weights Binary(Market market, Deadline deadline)
    {
        // The paper's bonus of 1/n² for a heavy pair, scaled to integers, which doubles hold exactly. All the bonuses
        // of a matching together are still worth less than one unit of welfare.
        return Weights.OfPairs(market, Assignment.Solve(market, heavyBonus: 1, scale: market.AgentCount + 1, deadline).Pairs);
    }

    /// <summary>
    /// A stable integral matching within a factor 1 + σmax/σmin of the maximum welfare, or max(2, α) for ternary
    /// valuations: Gale-Shapley on the heavy pairs, then the best use of the remaining seats by light pairs, which cannot block.
    /// </summary>
    public static Weights HeavyThenLight(Market market, Deadline deadline)
    {
        Market heavy = market.Usable(mutualOnly: true);
        Weights first = Weights.OfPairs(heavy, GaleShapley.Match(heavy, MarketSide.Left, TieBreak.MostWelfare, deadline));
        if (heavy.PairCount == market.PairCount)
        {
            return first;
        }

        int[] spare = [.. market.LeftCapacities, .. market.RightCapacities];
        foreach ((int left, int right, _) in first.Entries)
        {
            spare[left]--;
            spare[market.AgentOfRight(right)]--;
        }

        // No heavy pair has a spare seat at both ends, or it would block.
        Market rest = market.WithCapacities(spare.Take(market.LeftCount), spare.Skip(market.LeftCount)).Usable(mutualOnly: false);
        return new Weights(first.Entries.Concat(Weights.OfPairs(rest, Assignment.MaxWelfare(rest, deadline).Pairs).Entries));
    }

    /// <summary>(1 − ε) · stable + ε · best. Every agent keeps 1 − ε of its stable utility, so the mix is ε-stable.</summary>
    public static Weights Mix(Weights stable, Weights best, Rational epsilon) => new([
        .. stable.Entries.Select(entry => entry with { Weight = entry.Weight * (1 - epsilon) }),
        .. best.Entries.Select(entry => entry with { Weight = entry.Weight * epsilon })]);
}
