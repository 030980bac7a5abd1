using Smc.Core;
using Smc.Solving.Polynomial;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>Who is content with what in some weights, in floating point. It steers the search and decides nothing.</summary>
/// <param name="Seats">What each agent's seat is worth.</param>
/// <param name="Content">For each agent, the highest valuation that does not tempt it.</param>
/// <param name="FullTime">The pairs of weight 1 whose agents both have several seats. They cannot block.</param>
internal sealed record Guide(RoughSeats Seats, double[] Content, HashSet<int> FullTime)
{
    private const int NewCoversPerAgent = 1;

    /// <summary>Thresholds for a dive to start from, which spare it the solves that would find them.</summary>
    public Key[] Thresholds { get; init; } = [];

    public static Guide Of(Problem problem, StabilityCheck check)
    {
        Market market = problem.Market;
        Key[] content = check.ContentKeys(check.SeatUtilities(problem.Question.Seats), problem.Epsilon);
        IEnumerable<int> fullTime = check.Weights.Entries
            .Where(entry => entry.Weight == 1 && market.BothHaveSeats(entry.Left, market.AgentOfRight(entry.Right)))
            .Select(entry => market.Find(entry.Left, entry.Right));
        return new Guide(RoughSeats.Of(problem.Question, check.Weights), [.. content.Select(key => key.Estimate)], [.. fullTime]);
    }

    /// <summary>
    /// A threshold that the back end says is met counts as met, though it may be short by the back end's tolerance.
    /// </summary>
    public static Guide Of(Problem problem, MatchingProgram solved, Func<int, Key> metThreshold)
    {
        RoughSeats seats = RoughSeats.Of(problem.Question, solved);
        double allowance = (1 + Tolerances.Utility) / problem.Share;
        IEnumerable<int> fullTime = solved.Columns
            .Where(column => column.Value > 1 - Tolerances.Whole && problem.Market.BothHaveSeats(column.Left, column.Right))
            .Select(column => column.Pair);
        double[] content =
            [.. seats.Utilities.Select((utility, agent) => Math.Max(utility * allowance, metThreshold(agent).Estimate))];
        return new Guide(seats, content, [.. fullTime]);
    }

    /// <summary>
    /// Each agent is also taken to be content with any threshold that it is granted for a share of
    /// <paramref name="trust"/>.
    /// </summary>
    public static Guide Trusting(Problem problem, Relaxation solved, double trust) => Of(
        problem,
        solved.Matchings,
        agent => solved.Agents[agent] is { IsShort: false } parts ? parts.HighestLevelWith(trust) : Key.Zero);

    /// <summary>What a relaxation's weights really give. Its rows enforce a worst seat only once the pivot is known.</summary>
    public static Guide Of(Problem problem, Relaxation solved) => Of(problem, solved.Matchings, agent =>
    {
        RelaxedAgent parts = solved.Agents[agent];
        bool isEnforced = !parts.IsShort && !problem.Question.JudgesByWorstSeat(agent);
        return isEnforced ? parts.HighestLevelWith(1 - Tolerances.Whole) : Key.Zero;
    });

    public List<int> BlockingPairs(Problem problem)
    {
        List<int> blocking = problem.Question.NeedsStability ? PotentialBlockingPairs.Of(problem.Market, Content, problem.Deadline) : [];
        blocking.RemoveAll(FullTime.Contains);
        return blocking;
    }

    /// <summary>Among some blocking pairs, each agent's worst few: those whose nearer agent lacks most.</summary>
    public int[] WorstOf(Problem problem, IEnumerable<int> blocking)
    {
        Market market = problem.Market;
        Shortlists worst = new(market.AgentCount, _ => NewCoversPerAgent);
        foreach (int pair in blocking)
        {
            (int left, int right) = (market.LeftOf(pair), market.RightAgentOf(pair));
            Rank rank = Rank.Scattered(Math.Min(Lack(left, pair), Lack(right, pair)), pair);
            worst.Offer(left, rank);
            worst.Offer(right, rank);
        }

        return [.. worst.Pairs().Distinct()];

        double Lack(int agent, int pair) => (market.KeyTo(agent, pair).Estimate * problem.Share) - Seats.Utilities[agent];
    }
}
