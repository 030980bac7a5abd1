using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// Finds the decisions on which a node can be divided when its solution does not answer the question. That has one of three
/// causes, each with its kind of decision: an agent's threshold is spread over several levels, a weight is not a whole number
/// of periods, or a worst seat is worth less than the relaxation assumed.
/// </summary>
internal static class BranchingCandidates
{
    /// <summary>The candidates for a solved relaxation. Periods are branched on only when no seat quantile needs it.</summary>
    public static List<BranchingCandidate> Of(Problem problem, Relaxation relaxation, Domain domain, Evaluation evaluation)
    {
        bool isBlocked = evaluation.BlockingPairs.Count > 0;
        List<BranchingCandidate> thresholds = isBlocked ? [.. OfThresholds(relaxation, domain, evaluation.Estimate)] : [];
        bool usesWorstSeat = problem.Question.Seats == SeatRule.Worst;
        List<BranchingCandidate> quantiles = usesWorstSeat ? [.. OfQuantiles(problem, relaxation, domain, evaluation)] : [];
        if (quantiles.Count == 0)
        {
            return problem.Question.Periods is { } periods
                ? [.. thresholds, .. OfPeriods(relaxation.Matchings, domain, periods)]
                : thresholds;
        }

        // With seats on both sides, thresholds come first. They often force a pair's weight to 1, and it then cannot block
        // whatever its agents' quantiles are.
        return problem.Market.HasSeatsOnBothSides && thresholds.Count > 0 ? thresholds : [.. thresholds, .. quantiles];
    }

    /// <summary>
    /// A decision on whether an agent covers one of the blocking pairs. It takes the first pair that the domain does not yet
    /// require either agent to cover and still allows one of them to. Returns null if there is no such pair.
    /// </summary>
    public static Decision? ForAnyBlockingPair(Market market, Domain domain, IEnumerable<int> blocking) => blocking
        .Select(pair => DecisionsOn(market, pair))
        .Where(both => Array.TrueForAll(both, decision => domain.LowerBounds[decision.Agent] < decision.Key))
        .SelectMany(both => both)
        .FirstOrDefault(decision => domain.IsUndecided(decision.Agent, decision.Key));

    /// <summary>
    /// A decision for exact weights that meet the domain's conditions. There always is one unless they answer the question.
    /// </summary>
    public static Decision? ForExactWeights(Question question, Domain domain, StabilityCheck check)
    {
        Market market = question.Market;
        if (ForAnyBlockingPair(market, domain, question.BlockingPairs(check)) is { } onThreshold)
        {
            return onThreshold;
        }

        foreach ((int left, int right, Rational weight) in check.Weights.Entries)
        {
            if (!question.IsWholePeriods(weight))
            {
                return new PeriodDecision(market.Find(left, right), (int)(weight * question.Periods!.Value).Floor() + 1);
            }
        }

        // What remains is an agent whose true threshold is below its lower bound. The conditions allow that only for a worst
        // seat whose quantile is not fixed yet.
        Key[] thresholds = check.Thresholds(check.SeatUtilities(question.Seats), question.Epsilon);
        Key[] quantiles = SeatEstimates.Of(question, check.Weights).Quantiles;
        return Enumerable.Range(0, market.AgentCount)
            .Where(agent => domain.LowerBounds[agent] > thresholds[agent])
            .Select(agent => QuantileDecision.NextTo(domain, agent, quantiles[agent]))
            .FirstOrDefault(onQuantile => onQuantile is not null);
    }

    /// <summary>The decisions on whether a pair's left agent covers it, and whether its right agent does.</summary>
    private static ThresholdDecision[] DecisionsOn(Market market, int pair) =>
        [new(market.LeftOf(pair), market.LeftKeys[pair]), new(market.RightAgentOf(pair), market.RightKeys[pair])];

    /// <summary>
    /// The candidates at each level that has a share although its agent's utility does not reach it. Their importance is the
    /// sum of the multipliers of the covers that this level meets and the next lower level with a share does not. A decision
    /// at the valuation of one of those covers cuts off the same solution, and may divide the domain more evenly.
    /// </summary>
    private static IEnumerable<BranchingCandidate> OfThresholds(
        Relaxation relaxation, Domain domain, StabilityEstimate estimate)
    {
        for (int agent = 0; agent < relaxation.Agents.Length; agent++)
        {
            AgentBlock block = relaxation.Agents[agent];
            Key previous = Key.Zero;
            foreach (Level level in block.Levels)
            {
                if (level.Value <= Tolerances.Integrality)
                {
                    continue;
                }

                double share = block.ShareAtLeast(level.Key);
                if (share < 1 - Tolerances.Integrality && CanBranch(agent, level.Key))
                {
                    (Key Key, Cover Cover)[] met = block.BindingCovers(above: previous, upTo: level.Key);
                    double importance = met.Sum(cover => cover.Cover.Value);
                    foreach (Key key in met.Select(cover => cover.Key).Prepend(level.Key).Distinct())
                    {
                        if (CanBranch(agent, key))
                        {
                            yield return new BranchingCandidate(new ThresholdDecision(agent, key), share, importance);
                        }
                    }
                }

                previous = level.Key;
            }
        }

        bool CanBranch(int agent, Key key) => key.Estimate > estimate.Thresholds[agent] && domain.IsUndecided(agent, key);
    }

    /// <summary>A candidate for each pair whose weight is not a whole number of periods.</summary>
    private static IEnumerable<BranchingCandidate> OfPeriods(MatchingProgram solved, Domain domain, int periods)
    {
        foreach (Column column in solved.Columns)
        {
            int whole = (int)(column.Value * periods);
            double fraction = (column.Value * periods) - whole;
            PeriodRange range = domain.PeriodsOf(column.Pair);
            bool isFractional = fraction is > Tolerances.Integrality and < 1 - Tolerances.Integrality;
            if (isFractional && whole >= range.Least && whole < range.Most)
            {
                yield return new BranchingCandidate(new PeriodDecision(column.Pair, whole + 1), fraction, Importance: 1);
            }
        }
    }

    /// <summary>
    /// A candidate for each agent whose levels claim to cover a blocking pair that its worst seat does not. The importance is
    /// the distance from the agent's true threshold to the highest valuation so claimed.
    /// </summary>
    private static IEnumerable<BranchingCandidate> OfQuantiles(
        Problem problem, Relaxation relaxation, Domain domain, Evaluation evaluation)
    {
        StabilityEstimate estimate = evaluation.Estimate;
        IEnumerable<IGrouping<int, Key>> claimsByAgent = evaluation.BlockingPairs
            .SelectMany(pair => DecisionsOn(problem.Market, pair))
            .Where(claim => problem.Question.JudgesByWorstSeat(claim.Agent))
            .Where(claim => relaxation.Agents[claim.Agent].ShareAtLeast(claim.Key) > Tolerances.Integrality)
            .GroupBy(claim => claim.Agent, claim => claim.Key);
        foreach (IGrouping<int, Key> claims in claimsByAgent)
        {
            int agent = claims.Key;
            if (QuantileDecision.NextTo(domain, agent, estimate.Seats.Quantiles[agent]) is { } decision)
            {
                double importance = claims.Max().Estimate - estimate.Thresholds[agent];
                yield return new BranchingCandidate(decision, Fraction: 0.5, importance);
            }
        }
    }
}
