using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// Finds the ways to divide a region so that some weights, which do not answer the question, are in neither part.
/// </summary>
internal static class Splits
{
    /// <summary>The splits for a solved relaxation. Periods wait until no worst seat is in doubt.</summary>
    public static List<SplitCandidate> Of(Problem problem, Relaxation relaxation, Region region, Evaluation step)
    {
        List<SplitCandidate> thresholds = step.Blocking.Count == 0 ? [] : [.. OfThresholds(relaxation, region, step.Guide)];
        bool isWorst = problem.Question.Seats == SeatRule.Worst;
        List<SplitCandidate> pivots = isWorst ? [.. OfPivots(problem, relaxation, region, step)] : [];
        if (pivots.Count == 0)
        {
            return problem.Question.Periods is { } periods
                ? [.. thresholds, .. OfPeriods(relaxation.Matchings, region, periods)]
                : thresholds;
        }

        // With seats on both sides, a threshold often decides that a pair is full time, and then its pivots do not matter.
        return problem.Market.HasSeatsOnBothSides && thresholds.Count > 0 ? thresholds : [.. thresholds, .. pivots];
    }

    /// <summary>A split at the first pair that the region's floors do not yet keep from blocking, if there is one.</summary>
    public static Split? AtAny(Market market, Region region, IEnumerable<int> blocking) => blocking
        .Select(pair => EndsOf(market, pair))
        .Where(ends => region.Floors[ends[0].Agent] < ends[0].Key && region.Floors[ends[1].Agent] < ends[1].Key)
        .SelectMany(ends => ends)
        .FirstOrDefault(split => region.Straddles(split.Agent, split.Key));

    /// <summary>
    /// A split for exact weights that meet the region's conditions. There is one unless they answer the question.
    /// </summary>
    public static Split? OfExact(Question question, Region region, StabilityCheck check)
    {
        Market market = question.Market;
        if (AtAny(market, region, question.BlockingPairs(check)) is { } split)
        {
            return split;
        }

        IEnumerable<PairWeight> uneven = check.Weights.Entries.Where(entry => !question.IsWholePeriods(entry.Weight));
        if (uneven.Take(1).ToArray() is [var (left, right, weight)])
        {
            return new PeriodSplit(market.Find(left, right), (int)(weight * question.Periods!.Value).Floor() + 1);
        }

        // An agent is then tempted by its own floor, which only a range of pivots allows.
        Key[] content = check.ContentKeys(check.SeatUtilities(question.Seats), question.Epsilon);
        Key[] pivots = RoughSeats.Of(question, check.Weights).Pivots;
        return Enumerable.Range(0, market.AgentCount)
            .Where(agent => region.Floors[agent] > content[agent])
            .Select(agent => PivotSplit.Beside(region, agent, pivots[agent]))
            .FirstOrDefault(pivotSplit => pivotSplit is not null);
    }

    /// <summary>The splits at what a pair is worth to its left agent and to its right agent.</summary>
    private static ThresholdSplit[] EndsOf(Market market, int pair) =>
        [SplitAt(market, market.LeftOf(pair), pair), SplitAt(market, market.RightAgentOf(pair), pair)];

    private static ThresholdSplit SplitAt(Market market, int agent, int pair) => new(agent, market.KeyTo(agent, pair));

    /// <summary>
    /// The levels that tempt their agents, each at the stake of the covers that its share helps to meet. A split at one of
    /// those covers cuts off the same weights, and may divide them more evenly.
    /// </summary>
    private static IEnumerable<SplitCandidate> OfThresholds(Relaxation relaxation, Region region, Guide guide)
    {
        for (int agent = 0; agent < relaxation.Agents.Length; agent++)
        {
            RelaxedAgent parts = relaxation.Agents[agent];
            Key below = Key.Zero;
            foreach (Level level in parts.Levels)
            {
                if (level.Value <= Tolerances.Whole)
                {
                    continue;
                }

                double share = parts.ShareFrom(level.Key);
                if (share < 1 - Tolerances.Whole && CanSplit(agent, level.Key))
                {
                    (Key Key, Cover Cover)[] met = parts.BindingCovers(below, level.Key);
                    double stake = met.Sum(cover => cover.Cover.Value);
                    foreach (Key key in met.Select(cover => cover.Key).Prepend(level.Key).Distinct())
                    {
                        if (CanSplit(agent, key))
                        {
                            yield return new SplitCandidate(new ThresholdSplit(agent, key), share, stake);
                        }
                    }
                }

                below = level.Key;
            }
        }

        bool CanSplit(int agent, Key key) => key.Estimate > guide.Content[agent] && region.Straddles(agent, key);
    }

    private static IEnumerable<SplitCandidate> OfPeriods(MatchingProgram solved, Region region, int periods)
    {
        foreach (Column column in solved.Columns)
        {
            int whole = (int)(column.Value * periods);
            double share = (column.Value * periods) - whole;
            PeriodRange range = region.PeriodsOf(column.Pair);
            if (share is > Tolerances.Whole and < 1 - Tolerances.Whole && whole >= range.Least && whole < range.Most)
            {
                yield return new SplitCandidate(new PeriodSplit(column.Pair, whole + 1), share, Stake: 1);
            }
        }
    }

    /// <summary>
    /// The agents who are granted a threshold that their worst seat does not meet, and that keeps a pair from blocking.
    /// </summary>
    private static IEnumerable<SplitCandidate> OfPivots(Problem problem, Relaxation relaxation, Region region, Evaluation step)
    {
        Market market = problem.Market;
        IEnumerable<IGrouping<int, Key>> promised = step.Blocking
            .SelectMany(pair => EndsOf(market, pair))
            .Where(end => problem.Question.JudgesByWorstSeat(end.Agent))
            .Where(end => relaxation.Agents[end.Agent].ShareFrom(end.Key) > Tolerances.Whole)
            .GroupBy(end => end.Agent, end => end.Key);
        foreach (IGrouping<int, Key> keys in promised)
        {
            if (PivotSplit.Beside(region, keys.Key, step.Guide.Seats.Pivots[keys.Key]) is { } split)
            {
                yield return new SplitCandidate(split, Share: 0.5, Stake: keys.Max().Estimate - step.Guide.Content[keys.Key]);
            }
        }
    }
}
