using Smc.Core;
using Smc.Solving.Polynomial;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The floating-point counterpart of a <see cref="StabilityCheck"/>: the utilities and thresholds that some weights give, from
/// which follow the pairs that seem to block. It steers the search, and no verdict or bound rests on it.
/// </summary>
/// <param name="Seats">What each agent's seat is worth.</param>
/// <param name="Thresholds">For each agent, a number such that it covers the pairs that it values no higher.</param>
/// <param name="SaturatedPairs">The pairs of weight 1 whose agents both have several seats. They cannot block.</param>
internal sealed record StabilityEstimate(SeatEstimates Seats, double[] Thresholds, HashSet<int> SaturatedPairs)
{
    private const int NewCoversPerAgent = 1;

    /// <summary>
    /// If this guides a dive, thresholds that the dive imposes from the start, which saves the solves that would find them.
    /// </summary>
    public Key[] StartingThresholds { get; init; } = [];

    /// <summary>The estimate for exact weights.</summary>
    public static StabilityEstimate Of(Problem problem, StabilityCheck check)
    {
        Market market = problem.Market;
        Key[] thresholds = check.Thresholds(check.SeatUtilities(problem.Question.Seats), problem.Epsilon);
        IEnumerable<int> saturated = check.Weights.Entries
            .Where(entry => entry.Weight == 1 && market.BothHaveSeats(entry.Left, market.AgentOfRight(entry.Right)))
            .Select(entry => market.Find(entry.Left, entry.Right));
        SeatEstimates seats = SeatEstimates.Of(problem.Question, check.Weights);
        return new StabilityEstimate(seats, [.. thresholds.Select(key => key.Estimate)], [.. saturated]);
    }

    /// <summary>The estimate for the last solution of a program.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="solved">The program.</param>
    /// <param name="assumedThreshold">
    /// For each agent, a threshold that counts as met even if its utility falls short, as it may by the back end's tolerance.
    /// </param>
    public static StabilityEstimate Of(Problem problem, MatchingProgram solved, Func<int, Key> assumedThreshold)
    {
        SeatEstimates seats = SeatEstimates.Of(problem.Question, solved);
        double thresholdPerUtility = (1 + Tolerances.Utility) / problem.OneMinusEpsilon;
        IEnumerable<int> saturated = solved.Columns
            .Where(column => column.Value > 1 - Tolerances.Integrality && problem.Market.BothHaveSeats(column.Left, column.Right))
            .Select(column => column.Pair);
        double[] thresholds = [.. seats.Utilities
            .Select((utility, agent) => Math.Max(utility * thresholdPerUtility, assumedThreshold(agent).Estimate))];
        return new StabilityEstimate(seats, thresholds, [.. saturated]);
    }

    /// <summary>
    /// The estimate for a solved relaxation. A threshold that an agent's levels reach with all of their share counts as met,
    /// unless its elastic variable is in use or it judges by its worst seat, for then the rows may not enforce it.
    /// </summary>
    public static StabilityEstimate Of(Problem problem, Relaxation solved) => Of(problem, solved.Matchings, agent =>
    {
        AgentBlock block = solved.Agents[agent];
        bool isEnforced = !block.IsViolated && !problem.Question.JudgesByWorstSeat(agent);
        return isEnforced ? block.HighestLevelReached(1 - Tolerances.Integrality) : Key.Zero;
    });

    /// <summary>
    /// An optimistic estimate for a solved relaxation, to guide a dive. The levels are rounded up: a threshold that they reach
    /// with a share of <paramref name="leastShare"/> counts as met.
    /// </summary>
    public static StabilityEstimate WithRoundedLevels(Problem problem, Relaxation solved, double leastShare) => Of(
        problem,
        solved.Matchings,
        agent => solved.Agents[agent] is { IsViolated: false } block ? block.HighestLevelReached(leastShare) : Key.Zero);

    /// <summary>The pairs that seem to block. Finding them takes one pass over the market.</summary>
    public List<int> BlockingPairs(Problem problem)
    {
        if (!problem.Question.NeedsStability)
        {
            return [];
        }

        List<int> blocking = PotentialBlockingPairs.Of(problem.Market, Thresholds, problem.Deadline);
        blocking.RemoveAll(SaturatedPairs.Contains);
        return blocking;
    }

    /// <summary>
    /// Each agent's most violated pair among some blocking pairs. A pair's violation is the least utility that one of its
    /// agents would need in addition to cover it.
    /// </summary>
    public int[] MostViolated(Problem problem, IEnumerable<int> blocking)
    {
        Market market = problem.Market;
        Shortlists mostViolated = new(market.AgentCount, _ => NewCoversPerAgent);
        foreach (int pair in blocking)
        {
            (int left, int right) = (market.LeftOf(pair), market.RightAgentOf(pair));
            Rank rank = Rank.Scattered(Math.Min(Deficit(left, pair), Deficit(right, pair)), pair);
            mostViolated.Offer(left, rank);
            mostViolated.Offer(right, rank);
        }

        return [.. mostViolated.Pairs().Distinct()];

        double Deficit(int agent, int pair) =>
            (market.KeyTo(agent, pair).Estimate * problem.OneMinusEpsilon) - Seats.Utilities[agent];
    }
}
