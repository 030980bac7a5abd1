using Smc.Core;

namespace Smc.Solving.BranchAndCut;

/// <summary>A region that is still to be searched, and a bound on its answers.</summary>
internal sealed record Node(Region Region, double Bound)
{
    /// <summary>Where its parent's solve ended, if that is kept.</summary>
    public WarmStart? Start { get; init; }

    /// <summary>
    /// The split that made this node, its side, and the parent's objective, for <see cref="Branching"/> to learn from.
    /// </summary>
    private (SplitCandidate Split, bool Up, double Objective)? Origin { get; init; }

    /// <summary>
    /// The nodes that replace this one, the more promising last.
    /// They hold all of its answers that the thread does not discard.
    /// </summary>
    public Node[] Expand(SearchThread thread)
    {
        thread.Problem.Counters.CountNodes(1);
        double bound = Bound;
        for (bool isFirst = true; !Region.IsEmpty && bound > thread.Cutoff; isFirst = false)
        {
            if (isFirst && Start is not null)
            {
                thread.Relaxation.Resume(Start);
            }

            if (thread.Evaluate(Region) is not { } step)
            {
                return ExpandExactly(thread, bound);
            }

            double objective = thread.Relaxation.Matchings.Objective;
            bound = Math.Min(bound, step.Bound);
            if (isFirst && Origin is var (split, up, before))
            {
                thread.Branching.Learn(split, up, Math.Min(before - objective, before - thread.Best.Estimate));
            }

            if (Region.IsEmpty || bound <= thread.Cutoff)
            {
                break;
            }

            // With periods the cutoff is just below a value that an answer can have, and the objective often is that value.
            bool isPromising = objective > thread.Cutoff * (1 - Tolerances.LeastGap);
            if (isPromising && Splits.Of(thread.Problem, thread.Relaxation, Region, step).Count > 0)
            {
                if (Branch(thread, step, bound) is { } children)
                {
                    return children;
                }

                continue;
            }

            if (step.Blocking.Count == 0 && isPromising)
            {
                thread.DiveFrom(thread.Relaxation, trust: 1 - Tolerances.Whole, bound);
            }

            if (step.IsSettled && bound > thread.Cutoff)
            {
                return Splits.AtAny(thread.Problem.Market, Region, step.Blocking) is { } any
                    ? Children(any, bound)
                    : ExpandExactly(thread, bound);
            }
        }

        thread.Discard(Region.IsEmpty ? 0 : bound);
        return [];
    }

    /// <summary>
    /// Solves with the new rows and columns, which both children would have to, and splits. Null if that leaves no split.
    /// </summary>
    private Node[]? Branch(SearchThread thread, Evaluation step, double bound)
    {
        Relaxation relaxation = thread.Relaxation;
        bool isSolved = step.IsSettled || (relaxation.Solve(Region, thread.SolveCutoff) && !relaxation.IsCutOff);
        double objective = relaxation.Matchings.Objective;
        if (!isSolved || Splits.Of(thread.Problem, relaxation, Region, step) is not [_, ..] splits)
        {
            return null;
        }

        // An infeasible side would swamp the averages, so no loss counts for more than the gap.
        double gap = Math.Max(objective - thread.Cutoff, Tolerances.LeastGap * objective);
        SplitCandidate best = thread.Branching.Choose(splits, gap, (split, up) => relaxation.Probe(Region, split, up));
        WarmStart start = relaxation.Save();
        bool[] sides = best.Share >= 0.5 ? [false, true] : [true, false];
        return [.. sides.Select(side => Child(best.Split, side, bound) with { Origin = (best, side, objective), Start = start })];
    }

    private Node Child(Split split, bool up, double bound) => new(split.Keep(Region.Copy(), up), bound);

    private Node[] Children(Split split, double bound) => [Child(split, up: false, bound), Child(split, up: true, bound)];

    /// <summary>
    /// For when floating point can say no more. The exact optimum under the region's conditions bounds the region. If it
    /// answers the question the region is done, and if not, what is wrong with it gives a split.
    /// </summary>
    private Node[] ExpandExactly(SearchThread thread, double bound)
    {
        Question question = thread.Problem.Question;
        if (thread.Thresholds.Under(Region.Conditions).Prove().Weights is not { } weights)
        {
            return [];
        }

        StabilityCheck check = new(question.Market, weights);
        bound = Math.Min(bound, Outward.Above(question.Objective.ValueOf(check)));
        if (thread.Offer(check) || bound <= thread.Cutoff)
        {
            thread.Discard(bound);
            return [];
        }

        Split division = Splits.OfExact(question, Region, check)
            ?? throw new InvalidOperationException("A region cannot be divided. This is a fault in Smc.");
        return Children(division, bound);
    }
}
