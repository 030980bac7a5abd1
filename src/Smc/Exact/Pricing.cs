using Smc.Algorithms;
using Smc.Certification;
using Smc.Core;

namespace Smc.Exact;

/// <summary>
/// What the multipliers of a solved <see cref="Relaxation"/> prove. The bound is Lagrangian and is computed here, over
/// every pair of the market: it holds for any non-negative multipliers, so for missing columns and a faulty back end too.
/// </summary>
internal sealed class Pricing
{
    private const int NewColumnsPerAgent = 2;

    private readonly Problem _problem;
    private readonly Relaxation _relaxation;

    private readonly List<(Surplus Surplus, Cut Cut)>[] _paying;

    // For each agent, the levels that the region allows, with what each would cost the bound.
    private readonly (double Key, double Loss)[][] _levels;

    public Pricing(Problem problem, Relaxation relaxation, Region region)
    {
        (_problem, _relaxation) = (problem, relaxation);
        _levels = new (double, double)[relaxation.Agents.Length][];
        _paying = [.. relaxation.Agents.Select(agent => agent.Cuts.FindAll(row => row.Cut.Value > 0))];
        double gains = PricePairs(out int[] attractive);
        double credits = relaxation.Agents.Select((agent, index) => agent.Price * problem.Market.Capacity(index)).Sum();
        double debits = relaxation.Covers.Sum(cover => cover.Value) + relaxation.Cuts.Sum(cut => cut.Value * cut.Least);
        double share = problem.Share;
        double levels = Enumerable.Range(0, _levels.Length).Sum(agent => PriceLevels(agent, region, share));

        // Large multipliers cancel, so rounding is allowed for in proportion to them.
        Bound = gains + credits + levels - debits + (1e-14 * (credits + debits + Math.Abs(levels)));
        Attractive = attractive;
    }

    /// <summary>No stable matching in the region has more welfare.</summary>
    public double Bound { get; }

    /// <summary>The missing pairs that would raise the objective most.</summary>
    public int[] Attractive { get; }

    /// <summary>
    /// Cuts from the region each agent's lowest and highest thresholds that cannot lead above a cutoff below
    /// <see cref="Bound"/>. Returns a bound on the welfare of what was cut.
    /// </summary>
    public double Narrow(Region region, double cutoff)
    {
        double lost = 0;
        double slack = Bound - cutoff;
        for (int agent = 0; agent < _levels.Length; agent++)
        {
            (double Key, double Loss)[] levels = _levels[agent];
            int first = Array.FindIndex(levels, level => level.Loss <= slack);
            int last = Array.FindLastIndex(levels, level => level.Loss <= slack);
            region.AtLeast(agent, levels[first].Key);
            if (last + 1 < levels.Length)
            {
                region.Below(agent, levels[last + 1].Key);
            }

            for (int level = 0; level < levels.Length; level++)
            {
                lost = level < first || level > last ? Math.Max(lost, Bound - levels[level].Loss) : lost;
            }
        }

        return Math.Min(lost, cutoff);
    }

    /// <summary>The sum, over the side of single seats, of each agent's best reduced cost if it is positive.</summary>
    private double PricePairs(out int[] attractive)
    {
        Market market = _problem.Market;
        RelaxedAgent[] agents = _relaxation.Agents;
        bool leftIsSingle = market.LeftIsSingle;
        double tolerance = 1e-9 * _problem.Units.OfWelfare;
        double[] prices = [.. agents.Select(agent => agent.Price)];
        double[] steepest = [.. agents.Select(agent => 1 + agent.Cuts.Sum(row => row.Cut.Value * row.Surplus.Factor))];
        double[] gains = new double[agents.Length];
        Shortlists best = new(agents.Length, _ => NewColumnsPerAgent);
        (double[] leftKeys, double[] rightKeys, int[] rights, int leftCount) = (market.LeftKeys, market.RightKeys, market.Rights, market.LeftCount);
        for (int left = 0; left < leftCount; left++)
        {
            _problem.Deadline.ThrowIfPassed();
            for (int pair = market.FirstPair[left], end = market.FirstPair[left + 1]; pair < end; pair++)
            {
                int right = leftCount + rights[pair];
                double cost = prices[left] + prices[right];
                if ((leftKeys[pair] * steepest[left]) + (rightKeys[pair] * steepest[right]) <= cost)
                {
                    continue;
                }

                double gain = Worth(left, leftKeys[pair], pair) + Worth(right, rightKeys[pair], pair) - cost;
                ref double single = ref gains[leftIsSingle ? left : right];
                single = Math.Max(single, gain);
                if (gain > tolerance && !_relaxation.HasColumn(pair))
                {
                    best.Offer(left, Rank.Scattered(gain, pair));
                    best.Offer(right, Rank.Scattered(gain, pair));
                }
            }
        }

        attractive = [.. best.Pairs().Distinct()];
        return gains.Sum();
    }

    /// <summary>A pair's valuation to one agent, plus what it earns in that agent's cuts.</summary>
    private double Worth(int agent, double key, int pair)
    {
        double worth = key;
        foreach ((Surplus surplus, Cut cut) in _paying[agent])
        {
            worth += cut.Value * (surplus.Received(key) - (cut.Pair == pair ? cut.Discount / 2 : 0));
        }

        return worth;
    }

    /// <summary>The best, over the agent's allowed thresholds, of what its covers pay less what its promise costs.</summary>
    private double PriceLevels(int agent, Region region, double share)
    {
        RelaxedAgent parts = _relaxation.Agents[agent];
        List<(double Key, double Worth)> worths = region.Floors[agent] > 0 ? [] : [(0, 0)];
        foreach (Level level in parts.Levels)
        {
            if (level.IsOpen)
            {
                double worth = 0;
                foreach ((Surplus surplus, Cut cut) in _paying[agent])
                {
                    worth -= cut.Value * _problem.Market.Capacity(agent) * surplus.Promised(level.Key * share);
                }

                foreach ((double key, Cover cover) in parts.Covers)
                {
                    worth += key <= level.Key ? cover.Value : 0;
                }

                worths.Add((level.Key, worth));
            }
        }

        double best = worths.Max(level => level.Worth);
        _levels[agent] = [.. worths.Select(level => (level.Key, best - level.Worth))];
        return best;
    }
}
