using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>Where a dive leaves the stable points on its way: which values are worth making exact, and who takes them.</summary>
internal sealed record Bank(Func<double, bool> Wants, Func<StabilityCheck, bool> Offer);

/// <summary>
/// Finds a stable matching near a guide. From no thresholds at all it solves OPT-Thresh and, for each pair that blocks,
/// raises the threshold of an agent whom the guide contents. A stable guide stays feasible, so the end is stable and no
/// worse. A guide that is only nearly stable may ask too much: a threshold that cannot be met then passes to the partners.
/// </summary>
/// <remarks>
/// If the guide contents both agents of a pair, the one who lacks less is raised: in itself, or relative to its distance
/// from the guide. Each rule escapes where the other is stuck. A worst seat is enforced at the guide's pivot.
/// </remarks>
internal sealed class GuidedDive(Problem problem, ThresholdProgram program, Guide guide, bool isRelative)
{
    private const int MostRetreats = 25;

    // In a smaller market a whole dive takes a fraction of a second.
    private const int FewestAgentsToBank = 500;

    private readonly Market _market = problem.Market;
    private readonly Conditions _conditions = new(new Key[problem.Market.AgentCount]);
    private readonly List<Key>?[] _refused = new List<Key>?[problem.Market.AgentCount];

    /// <summary>Whether the back end failed or the dive retreated too often.</summary>
    public bool HasFailed { get; private set; }

    private Key[] Thresholds => _conditions.Thresholds;

    /// <summary>
    /// The value of the stable point that it ends at, and that point as a guide. Null if it finds none above the floor.
    /// </summary>
    /// <param name="floor">A value that is not worth ending at.</param>
    /// <param name="bank">
    /// New pairs cost most of the pivots. So in a large market, a point that is worth banking is first made stable without
    /// them, and a time limit can cost the dive little more than the solve that it interrupts.
    /// </param>
    public (double Value, Guide End)? Run(double floor, Bank bank)
    {
        for (int agent = 0; agent < guide.Thresholds.Length; agent++)
        {
            Promise(agent, guide.Thresholds[agent]);
        }

        bool isBanking = false;
        for (int retreats = 0; retreats <= MostRetreats && program.Under(_conditions).Step(!isBanking) is { } point;)
        {
            int[] unmet = [.. program.ShortAgents];
            bool isFinal = point.IsOptimal && unmet.Length == 0;
            if (isFinal && (point.Value <= floor || program.Matchings.Demands.MissesGoals))
            {
                return null;
            }

            if (point.IsOptimal && !isFinal)
            {
                Retreat(unmet);
                retreats++;
            }

            Guide here = Guide.Of(problem, program.Matchings, agent => Thresholds[agent]);
            bool isStable = !Raise(here.BlockingPairs(problem), here.Seats.Utilities);
            if (isStable && isFinal)
            {
                return (point.Value, here);
            }

            bool isWorthBanking = _market.AgentCount >= FewestAgentsToBank && unmet.Length == 0 && bank.Wants(point.Value);
            isBanking = isWorthBanking && !isStable;
            if (isWorthBanking && isStable && program.RecoverLastStep() is { } weights)
            {
                bank.Offer(new StabilityCheck(_market, weights));
            }
        }

        HasFailed = true;
        return null;
    }

    /// <summary>
    /// Makes the end of the dive exact. A pair that blocks by less than the tolerance raises one more threshold.
    /// </summary>
    public StabilityCheck? Certify()
    {
        while (program.Under(_conditions).Recover() is { } weights)
        {
            StabilityCheck check = new(_market, weights);
            List<int> blocking = [.. problem.Question.BlockingPairs(check)];
            if (blocking.Count == 0 || !Raise(blocking, RoughSeats.Of(problem.Question, weights).Utilities))
            {
                return check;
            }
        }

        return null;
    }

    /// <summary>
    /// Takes the hardest pairs first, since a threshold raised for one often settles others. Returns whether any rose.
    /// </summary>
    private bool Raise(List<int> blocking, double[] utilities)
    {
        bool raised = false;
        foreach (int pair in blocking.OrderByDescending(LeastEffort))
        {
            (int left, int right) = (_market.LeftOf(pair), _market.RightAgentOf(pair));
            bool temptsBoth = Thresholds[left] < _market.LeftKeys[pair] && Thresholds[right] < _market.RightKeys[pair];
            if (temptsBoth && !_conditions.Periods.ContainsKey(pair))
            {
                raised = true;
                if (guide.FullTime.Contains(pair))
                {
                    int periods = program.Matchings.Periods;
                    _conditions.Periods = _conditions.Periods.SetItem(pair, new PeriodRange(periods, periods));
                }
                else
                {
                    int agent = Effort(left, pair) <= Effort(right, pair) ? left : right;
                    Promise(agent, _market.KeyTo(agent, pair));
                }
            }
        }

        return raised;

        double LeastEffort(int pair) => Math.Min(Effort(_market.LeftOf(pair), pair), Effort(_market.RightAgentOf(pair), pair));

        // Up to 1, how far the agent must go back towards the guide. Above that, how far past it, and how often it has failed to.
        double Effort(int agent, int pair)
        {
            Key key = _market.KeyTo(agent, pair);
            int failures = _refused[agent]?.Count(refused => refused <= key) ?? 0;
            (double content, double unit) = (guide.Content[agent], problem.Units.OfAgent[agent]);
            double range = isRelative ? Math.Max((content * problem.Share) - utilities[agent], double.Epsilon) : unit;
            double back = ((key.Estimate * problem.Share) - utilities[agent]) / range;
            return (2 * failures) + (key.Estimate > content ? 1 + ((key.Estimate - content) / unit) : back);
        }
    }

    private void Promise(int agent, Key key)
    {
        Thresholds[agent] = key;
        if (problem.Question.JudgesByWorstSeat(agent))
        {
            Key pivot = guide.Seats.Pivots[agent].Estimate >= problem.PromiseOf(key) ? guide.Seats.Pivots[agent] : key;
            _conditions.Pivots = _conditions.Pivots.SetItem(agent, new PivotRange(pivot, pivot));
        }
    }

    private void Retreat(IEnumerable<int> agents)
    {
        foreach (int agent in agents)
        {
            (_refused[agent] ??= []).Add(Thresholds[agent]);
            Thresholds[agent] = Key.Zero;
        }
    }
}
