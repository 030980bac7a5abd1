using Smc.Certification;
using Smc.Core;

namespace Smc.Exact;

/// <summary>
/// Finds a stable matching near a guide. From no thresholds at all it solves OPT-Thresh and, for each pair that blocks,
/// raises the threshold of an agent whom the guide contents. A stable guide stays feasible, so the end is stable and no
/// worse. A guide that is only nearly stable may ask too much: a threshold that cannot be met then passes to the partners.
/// </summary>
/// <remarks>
/// A guide is given as each agent's highest key that does not tempt it. If it contents both agents of a pair, the one who
/// lacks less is raised: in itself, or relative to its distance from the guide. Each rule escapes where the other is stuck.
/// </remarks>
internal sealed class GuidedDive(Problem problem, ThresholdProgram program, bool isRelative)
{
    private const int MostRetreats = 25;

    private readonly Market _market = problem.Market;
    private readonly double _share = problem.Share;
    private readonly double[] _thresholds = new double[problem.Market.AgentCount];
    private readonly List<double>?[] _refused = new List<double>?[problem.Market.AgentCount];

    /// <summary>Whether the back end failed or the dive retreated too often.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>The welfare of the stable point that it ends at, and that point as a guide. Null if it finds none above the floor.</summary>
    public (double Welfare, double[] Content)? Run(double[] guide, double floor)
    {
        for (int retreats = 0; retreats <= MostRetreats && program.Step(_thresholds) is { } point;)
        {
            bool isFinal = point.IsOptimal && point.Short.Count == 0;
            if (isFinal && point.Welfare <= floor)
            {
                return null;
            }

            if (point.IsOptimal && !isFinal)
            {
                Retreat(point.Short);
                retreats++;
            }

            double[] content = RoughStability.ContentKeys(problem, point.Utilities, agent => _thresholds[agent]);
            if (!Raise(RoughStability.BlockingPairs(problem, content), guide, point.Utilities) && isFinal)
            {
                return (point.Welfare, content);
            }
        }

        HasFailed = true;
        return null;
    }

    /// <summary>Makes the end of the dive exact. A pair that blocks by less than the tolerance raises one more threshold.</summary>
    public StabilityCheck? Certify(double[] guide)
    {
        while (program.Recover(_thresholds) is { } weights)
        {
            StabilityCheck check = new(_market, weights);
            List<int> blocking = [.. check.BlockingPairs(problem.Epsilon)];
            if (!Raise(blocking, guide, [.. check.SeatUtilities(SeatRule.Average).Select(utility => utility.ToDouble())]))
            {
                return check;
            }
        }

        return null;
    }

    /// <summary>Takes the hardest pairs first, since a threshold raised for one often settles others. Returns whether any rose.</summary>
    private bool Raise(List<int> blocking, double[] guide, double[] utilities)
    {
        bool raised = false;
        foreach (int pair in blocking.OrderByDescending(pair => Math.Min(Effort(_market.LeftOf(pair), pair), Effort(_market.RightAgentOf(pair), pair))))
        {
            (int left, int right) = (_market.LeftOf(pair), _market.RightAgentOf(pair));
            if (_thresholds[left] < _market.LeftKeys[pair] && _thresholds[right] < _market.RightKeys[pair])
            {
                int agent = Effort(left, pair) <= Effort(right, pair) ? left : right;
                _thresholds[agent] = _market.KeyTo(agent, pair);
                raised = true;
            }
        }

        return raised;

        // Up to 1, how far the agent must go back towards the guide. Above that, how far past it, and how often it has failed to.
        double Effort(int agent, int pair)
        {
            double key = _market.KeyTo(agent, pair);
            int failures = _refused[agent]?.Count(refused => refused <= key) ?? 0;
            double unit = problem.Units.OfAgent[agent];
            double range = isRelative ? Math.Max((guide[agent] * _share) - utilities[agent], double.Epsilon) : unit;
            return (2 * failures) + (key > guide[agent] ? 1 + ((key - guide[agent]) / unit) : ((key * _share) - utilities[agent]) / range);
        }
    }

    private void Retreat(IEnumerable<int> agents)
    {
        foreach (int agent in agents)
        {
            (_refused[agent] ??= []).Add(_thresholds[agent]);
            _thresholds[agent] = 0;
        }
    }
}
