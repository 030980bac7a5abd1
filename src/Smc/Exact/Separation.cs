using Smc.Algorithms;
using Smc.Certification;
using Smc.Core;

namespace Smc.Exact;

/// <summary>Finds the rows that a solved <see cref="Relaxation"/> violates.</summary>
internal static class Separation
{
    private const int NewCoversPerAgent = 1;
    private const double Tolerance = 1e-4;

    // A point too close below the valuation would give the cut huge coefficients.
    private const double LeastDepth = 1e-3;

    /// <summary>Each agent's most violated stop-loss cut.</summary>
    public static IEnumerable<Cut> StopLosses(Problem problem, Relaxation relaxation)
    {
        double share = problem.Share;
        for (int agent = 0; agent < relaxation.Agents.Length; agent++)
        {
            RelaxedAgent parts = relaxation.Agents[agent];
            if (parts.Levels.Count > 0 && !parts.IsShort)
            {
                int capacity = problem.Market.Capacity(agent);
                double top = problem.Units.OfAgent[agent];
                (double surplus, double point) = Points(parts).Where(point => point < top)
                    .Min(point => (((parts.ReceivedAbove(point) / capacity) - parts.PromisedAbove(point, share)) / (top - point), point));
                if (surplus < -1e-7)
                {
                    yield return Cut.StopLoss(agent, point, problem.Units);
                }
            }
        }
    }

    /// <summary>For each heavy pair with a fractional weight, its most violated pair cut.</summary>
    public static IEnumerable<Cut> PairCuts(Problem problem, Relaxation relaxation)
    {
        double share = problem.Share;
        foreach (Column column in relaxation.Columns.Where(column => column.Value is > 1e-6 and < 1 - 1e-6 && problem.Market.IsHeavy(column.Pair)))
        {
            if (Weakest(column.Left, column) is var (left, leftOthers, leftOwn) && Weakest(column.Right, column) is var (right, rightOthers, rightOwn)
                && leftOthers + rightOthers + (Math.Max(leftOwn, rightOwn) * column.Value) < 1 - Tolerance)
            {
                yield return new Cut([left, right], least: 1, column.Pair, discount: Math.Min(leftOwn, rightOwn));
            }
        }

        // The point at which the agent's other pairs do least to content it with this one.
        (Surplus Surplus, double Others, double Own)? Weakest(int agent, Column column)
        {
            RelaxedAgent parts = relaxation.Agents[agent];
            double key = problem.Market.KeyTo(agent, column.Pair);
            int capacity = problem.Market.Capacity(agent);
            double promised = capacity * parts.PromisedAbove(key, share);
            (Surplus Surplus, double Others, double Own)? weakest = null;
            double top = problem.Units.OfAgent[agent];
            foreach (double point in Points(parts).Where(point => !parts.IsShort && (key * share) - point > LeastDepth * (top - point)))
            {
                Surplus surplus = new(agent, 1 / (capacity * ((key * share) - point)), point, key);
                double own = surplus.Received(key);
                double others = (surplus.Factor * (parts.ReceivedAbove(point) - promised)) - (own * column.Value);
                weakest = weakest is { } best && best.Others + (best.Own * column.Value) <= others + (own * column.Value)
                    ? weakest
                    : (surplus, others, own);
            }

            return weakest;
        }
    }

    /// <summary>A cut is most violated at 0 or at the valuation of a pair that has weight.</summary>
    private static IEnumerable<double> Points(RelaxedAgent parts) =>
        parts.Columns.Where(column => column.Column.Value > 0).Select(column => column.Key).Append(0);

    /// <summary>Each agent's worst few blocking pairs among those that have no cover.</summary>
    public static int[] Covers(Problem problem, Relaxation relaxation, List<int> blocking, double[] utilities)
    {
        Market market = problem.Market;
        double share = problem.Share;
        Shortlists worst = new(market.AgentCount, _ => NewCoversPerAgent);
        foreach (int pair in blocking.Where(pair => !relaxation.HasCover(pair)))
        {
            (int left, int right) = (market.LeftOf(pair), market.RightAgentOf(pair));
            double deficit = Math.Min((market.LeftKeys[pair] * share) - utilities[left], (market.RightKeys[pair] * share) - utilities[right]);
            Rank rank = Rank.Scattered(deficit, pair);
            worst.Offer(left, rank);
            worst.Offer(right, rank);
        }

        return [.. worst.Pairs().Distinct()];
    }
}
