using Smc.Core;

namespace Smc.Results.Lotteries;

/// <summary>Rounds a matching to whole periods. Every pair's and every agent's number of periods is rounded down or up.</summary>
internal static class PeriodRounding
{
    private const int MostCandidates = 64;

    // A candidate costs a stability check, in which an agent weighs about as much as 200 pairs.
    private const long PairBudget = 100_000_000;
    private const long PairsPerAgent = 200;

    /// <summary>
    /// The nearest to stable, and then the best for welfare, of the likeliest outcomes of a lottery over roundings.
    /// </summary>
    public static Weights Round(Market market, SeatRule rule, IReadOnlyList<PairWeight> entries, int periods)
    {
        Timeline roundings = Timeline.Of([.. Times(entries, periods)]);
        long pairsPerCandidate = 1 + market.PairCount + (PairsPerAgent * market.AgentCount);
        int candidates = (int)Math.Clamp(PairBudget / pairsPerCandidate, 1, MostCandidates);
        return Enumerable.Range(0, roundings.Count)
            .OrderByDescending(roundings.Probability)
            .Take(candidates)
            .Select(outcome => new Weights(Times(roundings.Outcome(outcome).Entries, new Rational(1, periods))))
            .Select(weights => new StabilityCheck(market, weights))
            .Select(check => (check.Weights, Epsilon: check.LeastEpsilon(rule), check.Welfare))
            .MinBy(candidate => (candidate.Epsilon, -candidate.Welfare))
            .Weights;
    }

    private static IEnumerable<PairWeight> Times(IEnumerable<PairWeight> entries, Rational factor) =>
        entries.Select(entry => entry with { Weight = entry.Weight * factor });
}
