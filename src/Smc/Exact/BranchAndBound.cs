using Smc.Algorithms;
using Smc.Certification;
using Smc.Core;
using Smc.Solving;

namespace Smc.Exact;

/// <summary>
/// The search of one market for an optimal stable matching, a round at a time: the root relaxation beside a dive from
/// Gale-Shapley, then dives from the root, then the tree. docs/solver.md explains how the parts fit.
/// </summary>
/// <param name="problem">The market.</param>
/// <param name="incumbent">It holds a stable matching and a bound already.</param>
/// <param name="prices">The agents' prices in a maximum-welfare matching.</param>
internal sealed class BranchAndBound(Problem problem, Incumbent incumbent, double[] prices) : IDisposable
{
    private const int FirstColumnsPerAgent = 5;

    // The root is left once a solve moves its bound by less than this part. The tree adds whatever is still missing.
    private const double RootTolerance = 2e-5;

    // Until their cuts arrive, the first covers cost nothing, so the bound of the first few solves does not move.
    private const int FewestRootSolves = 6;

    private readonly Market _market = problem.Market;
    private readonly Lanes _lanes = new(problem, incumbent);
    private Tree? _tree;

    /// <summary>Does one round, and returns whether more are needed.</summary>
    public bool Advance()
    {
        if (_tree is null)
        {
            _tree = new Tree(_lanes, SolveRoot());
            RoundRoot();
        }
        else
        {
            _tree.Round();
            incumbent.Tighten(_tree.Bound);
        }

        return !_tree.IsDone && !incumbent.IsProven;
    }

    public void Dispose() => _lanes.Dispose();

    private Node SolveRoot()
    {
        (StabilityCheck guide, double firstBound) = (incumbent.Current.Check, incumbent.Current.Bound);
        int[] columns = [.. guide.Weights.Entries.Select(entry => _market.Find(entry.Left, entry.Right)), .. CheapestPairs()];
        Node root = new(new Region(_market, new Incidence(_market)), firstBound);
        _lanes.Round((lane, number) =>
        {
            if (number == 0)
            {
                lane.Thresholds.AddPairs(columns);
                lane.Improve(guide.ContentKeys(guide.SeatUtilities(SeatRule.Average), problem.Epsilon), firstBound);
                if (firstBound <= lane.Cutoff)
                {
                    // The root offers no matching, so it may be cut short at any moment without changing the result.
                    _lanes.All[1].Problem.Deadline.Stop();
                }
            }
            else if (number == 1)
            {
                Array.ForEach(columns, lane.Relaxation.AddColumn);
                root = Tighten(lane, root);
            }
        });
        return root;
    }

    private Node Tighten(Lane lane, Node root)
    {
        try
        {
            for (bool isDone = false; !isDone && !root.Region.IsEmpty && lane.Evaluate(root.Region) is { } step;)
            {
                bool hasStalled = Math.Abs(root.Bound - step.Bound) < RootTolerance * step.Bound && lane.Relaxation.Solves > FewestRootSolves;
                isDone = step.IsSettled || hasStalled;
                root = root with { Bound = Math.Min(root.Bound, step.Bound) };
                incumbent.Tighten(Math.Max(root.Region.IsEmpty ? 0 : root.Bound, lane.Discarded));
            }
        }
        catch (OperationCanceledException) when (!problem.Deadline.HasPassed)
        {
            // Only this lane was stopped, because the dive has reached the gap.
        }

        return root;
    }

    private void RoundRoot()
    {
        if (incumbent.IsProven)
        {
            return;
        }

        (Relaxation root, double bound) = (_lanes.All[1].Relaxation, incumbent.Current.Bound);
        int[] columns = [.. _lanes.All[0].Thresholds.Pairs];
        _lanes.Round((lane, number) =>
        {
            lane.Thresholds.AddPairs(columns);
            lane.DiveFrom(root, trust: 1 - (0.5 / (1 + (3 * number))), bound);
            if (lane.Relaxation != root)
            {
                lane.Relaxation.Rebuild(root, maxAge: int.MaxValue);
            }
        });
    }

    /// <summary>Each agent's pairs that lose least at the prices of the maximum-welfare matching.</summary>
    private IEnumerable<int> CheapestPairs() =>
        new PairWeights(_market, heavyBonus: 0, scale: 1, problem.Deadline).BestAbove(prices, FirstColumnsPerAgent, perSeat: 1);
}
