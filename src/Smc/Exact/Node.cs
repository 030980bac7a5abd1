using Smc.Core;

namespace Smc.Exact;

/// <summary>A region that is still to be searched, and a bound on its welfare.</summary>
internal sealed record Node(Region Region, double Bound)
{
    /// <summary>The split that made this node, its side, and the parent's objective, for <see cref="Branching"/> to learn from.</summary>
    private (Split Split, bool Up, double Objective)? Origin { get; init; }

    /// <summary>The nodes that replace this one, the more promising last. Together they hold all of its matchings above the lane's cutoff.</summary>
    public Node[] Expand(Lane lane)
    {
        double bound = Bound;
        for (bool isFirst = true; !Region.IsEmpty && bound > lane.Cutoff; isFirst = false)
        {
            if (lane.Evaluate(Region) is not { } step)
            {
                return ExpandExactly(lane, bound);
            }

            double objective = lane.Relaxation.Objective;
            bound = Math.Min(bound, step.Bound);
            if (isFirst && Origin is var (split, up, before))
            {
                // An infeasible side would swamp the averages, so no loss counts for more than the gap.
                lane.Branching.Learn(split, up, Math.Min(before - objective, before - lane.Welfare));
            }

            if (step.Blocking.Count == 0 && objective > lane.Cutoff)
            {
                lane.DiveFrom(lane.Relaxation, trust: 0.5, bound);
            }

            if (Region.IsEmpty || bound <= lane.Cutoff)
            {
                break;
            }

            // New rows and columns wait for the children's solves, unless they may finish this node.
            if (step.Blocking.Count > 0 && objective > lane.Cutoff && Split.Candidates(lane.Relaxation, Region, step.Content) is [_, ..] splits)
            {
                Split best = lane.Branching.Choose(splits);
                bool[] sides = best.Share >= 0.5 ? [false, true] : [true, false];
                return [.. sides.Select(side => new Node(best.Side(Region, side), bound) { Origin = (best, side, objective) })];
            }

            if (step.IsSettled)
            {
                return DivideAtAny(lane.Problem.Market, step.Blocking, bound) ?? ExpandExactly(lane, bound);
            }
        }

        lane.Discard(Region.IsEmpty ? 0 : bound);
        return [];
    }

    /// <summary>Splits at the first pair that the region's floors do not yet keep from blocking, if there is one.</summary>
    private Node[]? DivideAtAny(Market market, IEnumerable<int> blocking, double bound) => blocking
        .Where(pair => Region.Floors[market.LeftOf(pair)] < market.LeftKeys[pair] && Region.Floors[market.RightAgentOf(pair)] < market.RightKeys[pair])
        .Select(pair => new Split(market.LeftOf(pair), market.LeftKeys[pair], Share: 0, Stake: 0))
        .Select(split => (Node[])[new(split.Side(Region, up: false), bound), new(split.Side(Region, up: true), bound)])
        .FirstOrDefault();

    /// <summary>
    /// For when floating point can say no more. The exact optimum under the region's floors bounds the region. If it is
    /// stable the region is done, and if not, a pair that blocks it gives a split.
    /// </summary>
    private Node[] ExpandExactly(Lane lane, double bound)
    {
        if (lane.Thresholds.Prove(Region.Floors).Weights is not { } weights)
        {
            return [];
        }

        StabilityCheck check = new(lane.Problem.Market, weights);
        lane.Offer(check);
        return DivideAtAny(check.Market, check.BlockingPairs(lane.Problem.Epsilon), Math.Min(bound, check.Welfare.ToDouble())) ?? [];
    }
}
