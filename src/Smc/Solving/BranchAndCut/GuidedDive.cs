using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>What a dive does with the matchings that it passes on its way, so that a time limit does not lose them.</summary>
/// <param name="IsWorthwhile">Whether a matching of this value is worth making stable and exact before the dive ends.</param>
/// <param name="Offer">Receives such a matching.</param>
internal sealed record EarlyOffers(Func<double, bool> IsWorthwhile, Func<StabilityCheck, bool> Offer);

/// <summary>
/// A heuristic that finds a stable matching near a given solution, the <em>guide</em>. It solves OPT-Thresh with few or no
/// thresholds. For each pair that blocks the result, it raises the threshold of one agent to cover the pair, if possible an
/// agent who covers it in the guide. It solves again, and repeats until no pair blocks.
/// </summary>
/// <remarks>
/// <para>
/// Invariant. If the guide is stable, it meets every threshold that is raised. The program then stays feasible, and the dive
/// ends at a stable matching that is no worse than the guide. A guide that is only nearly stable may ask for too much. The dive
/// then <em>backtracks</em>: it drops the thresholds that cannot be met, and prefers those agents' partners from then on.
/// </para>
/// <para>
/// Cost. Each step is one linear program and two passes over the pairs. Thresholds only rise between backtracks, and the number
/// of backtracks is limited, so the dive ends.
/// </para>
/// <para>
/// Source. It adapts the guided dives of Danna, Rothberg and Le Pape, "Exploring relaxation induced neighborhoods to improve MIP
/// solutions", 2005.
/// </para>
/// </remarks>
/// <param name="problem">The problem.</param>
/// <param name="program">The program to solve. It should have columns for the guide's pairs.</param>
/// <param name="guide">The solution to stay near.</param>
/// <param name="usesRelativeEffort">Which of two measures <see cref="Effort"/> uses. Each helps where the other is stuck.</param>
internal sealed class GuidedDive(Problem problem, ThresholdProgram program, StabilityEstimate guide, bool usesRelativeEffort)
{
    private const int MostBacktracks = 25;

    // In a smaller market an entire dive takes a fraction of a second.
    private const int FewestAgentsForEarlyOffers = 500;

    private readonly Market _market = problem.Market;
    private readonly Conditions _conditions = new(new Key[problem.Market.AgentCount]);

    // For each agent, the thresholds that were dropped because it could not meet them.
    private readonly List<Key>?[] _failedThresholds = new List<Key>?[problem.Market.AgentCount];

    /// <summary>Whether the back end failed or the dive backtracked too often.</summary>
    public bool HasFailed { get; private set; }

    private Key[] Thresholds => _conditions.Thresholds;

    /// <summary>
    /// Returns the value of the stable solution at which the dive ends, and that solution, both in floating point. Returns null
    /// if the dive fails, cannot keep an earlier goal, or falls to <paramref name="valueToBeat"/>.
    /// </summary>
    public (double Value, StabilityEstimate End)? Run(double valueToBeat, EarlyOffers earlyOffers)
    {
        for (int agent = 0; agent < guide.StartingThresholds.Length; agent++)
        {
            SetThreshold(agent, guide.StartingThresholds[agent]);
        }

        bool addsColumns = true;
        int backtracks = 0;
        while (backtracks <= MostBacktracks)
        {
            program.SetConditions(_conditions);
            if (program.Step(addsColumns) is not { } point)
            {
                break;
            }

            int[] violated = [.. program.ViolatedAgents];
            bool isFeasibleOptimum = point.IsOptimal && violated.Length == 0;
            if (isFeasibleOptimum && (point.Value <= valueToBeat || program.Matchings.Constraints.ViolatesGoals))
            {
                return null;
            }

            if (point.IsOptimal && violated.Length > 0)
            {
                Backtrack(violated);
                backtracks++;
            }

            StabilityEstimate current = StabilityEstimate.Of(problem, program.Matchings, agent => Thresholds[agent]);
            bool hasTightened = CoverPairs(current.BlockingPairs(problem), current.Seats.Utilities);
            bool isStable = !hasTightened;
            if (isStable && isFeasibleOptimum)
            {
                return (point.Value, current);
            }

            // New columns cost most of the pivots. So a solution that is worth offering early is first made stable without
            // them, and a time limit then costs the dive little more than the solve that it interrupts.
            bool isWorthOffering =
                _market.AgentCount >= FewestAgentsForEarlyOffers && violated.Length == 0 && earlyOffers.IsWorthwhile(point.Value);
            addsColumns = !isWorthOffering || isStable;
            if (isWorthOffering && isStable && program.RecoverLastStep() is { } weights)
            {
                earlyOffers.Offer(new StabilityCheck(_market, weights));
            }
        }

        HasFailed = true;
        return null;
    }

    /// <summary>
    /// Finds exact weights for the end of the dive, or null if there are none nearby. If a pair blocks them by less than the
    /// tolerance, one more threshold is raised. The caller must still verify the result.
    /// </summary>
    public StabilityCheck? MakeExact()
    {
        while (true)
        {
            program.SetConditions(_conditions);
            if (program.Recover() is not { } weights)
            {
                return null;
            }

            StabilityCheck check = new(_market, weights);
            List<int> blocking = [.. problem.Question.BlockingPairs(check)];
            if (blocking.Count == 0)
            {
                return check;
            }

            bool hasTightened = CoverPairs(blocking, SeatEstimates.Of(problem.Question, weights).Utilities);
            if (!hasTightened)
            {
                return check;
            }
        }
    }

    /// <summary>
    /// Tightens the conditions so that none of these pairs can block, and returns whether anything changed. The pairs that
    /// need most effort come first, because a threshold that is raised for one of them often covers others.
    /// </summary>
    private bool CoverPairs(List<int> blocking, double[] utilities)
    {
        bool hasTightened = false;
        foreach (int pair in blocking.OrderByDescending(LeastEffort))
        {
            (int left, int right) = (_market.LeftOf(pair), _market.RightAgentOf(pair));
            bool isCovered = Thresholds[left] >= _market.LeftKeys[pair] || Thresholds[right] >= _market.RightKeys[pair];
            if (isCovered || _conditions.Periods.ContainsKey(pair))
            {
                continue;
            }

            hasTightened = true;
            if (guide.SaturatedPairs.Contains(pair))
            {
                int periods = program.Matchings.Periods;
                _conditions.Periods = _conditions.Periods.SetItem(pair, new PeriodRange(periods, periods));
            }
            else
            {
                int agent = Effort(left, pair, utilities) <= Effort(right, pair, utilities) ? left : right;
                SetThreshold(agent, _market.KeyTo(agent, pair));
            }
        }

        return hasTightened;

        double LeastEffort(int pair) =>
            Math.Min(Effort(_market.LeftOf(pair), pair, utilities), Effort(_market.RightAgentOf(pair), pair, utilities));
    }

    /// <summary>
    /// How hard it would be for an agent to cover a pair. If it does so in the guide, the effort is at most 1: it is the utility
    /// that the agent lacks, as a share of its top valuation or, for relative effort, of what it lacks compared with the guide.
    /// Otherwise the effort is between 1 and 2. Each earlier failure to meet such a threshold adds 2.
    /// </summary>
    private double Effort(int agent, int pair, double[] utilities)
    {
        Key key = _market.KeyTo(agent, pair);
        int failures = _failedThresholds[agent]?.Count(failed => failed <= key) ?? 0;
        double guideThreshold = guide.Thresholds[agent];
        double top = problem.Units.OfAgent[agent];
        if (key.Estimate > guideThreshold)
        {
            return (2 * failures) + (1 + ((key.Estimate - guideThreshold) / top));
        }

        double deficit = (key.Estimate * problem.OneMinusEpsilon) - utilities[agent];
        double scale = usesRelativeEffort
            ? Math.Max((guideThreshold * problem.OneMinusEpsilon) - utilities[agent], double.Epsilon)
            : top;
        return (2 * failures) + (deficit / scale);
    }

    /// <summary>
    /// A worst seat is linear only for a fixed seat quantile, so this fixes one too: the guide's, if that is high enough for the
    /// threshold to be met, and otherwise the threshold itself.
    /// </summary>
    private void SetThreshold(int agent, Key threshold)
    {
        Thresholds[agent] = threshold;
        if (problem.Question.JudgesByWorstSeat(agent))
        {
            Key ofGuide = guide.Seats.Quantiles[agent];
            Key quantile = ofGuide.Estimate >= problem.RequiredUtility(threshold) ? ofGuide : threshold;
            _conditions.Quantiles = _conditions.Quantiles.SetItem(agent, new QuantileRange(quantile, quantile));
        }
    }

    private void Backtrack(IEnumerable<int> agents)
    {
        foreach (int agent in agents)
        {
            List<Key> failed = _failedThresholds[agent] ??= [];
            failed.Add(Thresholds[agent]);
            Thresholds[agent] = Key.Zero;
        }
    }
}
