using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>
/// The paper's polynomial algorithms, on a <see cref="Market.Usable"/> market. Each costs about one <see cref="Assignment"/>.
/// </summary>
/// <remarks>
/// The paper is Caragiannis, Filos-Ratsikas, Kanellopoulos and Vaish, "Stable Fractional Matchings". It calls a pair
/// <em>heavy</em> if both agents value it, and <em>light</em> if only one does. Only a heavy pair can block.
/// </remarks>
internal static class PolynomialMatchings
{
    /// <summary>
    /// Theorem 4: for valuations of 0 and 1, a stable matching with the maximum welfare. Among the matchings of maximum
    /// welfare it takes one with the most heavy pairs. That one is stable, because a blocking pair could replace its agents'
    /// pairs, keep the welfare and add a heavy pair.
    /// </summary>
    public static Weights Binary(Market market, Deadline deadline)
    {
        // The paper's bonus of 1/n² for a heavy pair, scaled to integers, which doubles hold exactly. All the bonuses
        // of a matching together are still worth less than one unit of welfare.
        return Weights.OfPairs(market, Assignment.Solve(market, heavyBonus: 1, scale: market.AgentCount + 1, deadline).Pairs);
    }

    /// <summary>
    /// Theorem 5: a stable integral matching within a factor 1 + σmax/σmin of the maximum welfare, where σmax and σmin are
    /// the largest and smallest positive valuations. For valuations of 0, 1 and α the factor is max(2, α). It runs
    /// Gale-Shapley on the heavy pairs, and then fills the remaining seats with the light pairs of most welfare.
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

    /// <summary>
    /// Theorem 6: the matching (1 − ε) · stable + ε · best. Every agent keeps at least 1 − ε of its utility in the stable
    /// matching, so the mix is ε-stable, and it has at least ε of the best matching's welfare.
    /// </summary>
    public static Weights Mix(Weights stable, Weights best, Rational epsilon) => new([
        .. stable.Entries.Select(entry => entry with { Weight = entry.Weight * (1 - epsilon) }),
        .. best.Entries.Select(entry => entry with { Weight = entry.Weight * epsilon })]);
}
