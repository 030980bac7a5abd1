using Smc.Solving.Placements.Cutoffs;

namespace Smc.Solving.Placements.Bounds;

/// <summary>The worker that proves the best placement, by branch and bound on a Lagrangian <see cref="Relaxation"/>.</summary>
/// <remarks>
/// <para>
/// A node is a <see cref="Domain"/>. The worker bounds it, and then either prunes it or branches on a cutoff or a pair. It
/// goes on from the node with the highest bound, and of equals from the likelier child. For a sum with floors, it first plunges
/// through the likelier children until it prunes one. There is only one domain object, which is moved from node to node by
/// undoing and redoing changes.
/// </para>
/// <para>
/// Invariant: at every pause, no answer that has not been offered is worth more than <see cref="Bound"/>. A node with no free
/// pair has one placement, which is verified exactly, so the search ends with a proof however poor the bounds are. The tree can
/// grow exponentially. The method is Land and Doig's, "An Automatic Method of Solving Discrete Programming Problems" (1960).
/// </para>
/// </remarks>
internal sealed partial class BranchAndBoundWorker(
    PlacementModel model, Domain domain, SearchSpace space, WorkerIncumbent incumbent, Problem problem)
    : PlacementWorker(incumbent, problem.Deadline)
{
    private readonly OpenNodes<Node> _openNodes = new(mostBytes: 128 << 20);
    private readonly Branching _branching = new(model, domain);
    private readonly SubproblemSolver _solver = new(model.Lists.Holders.Degrees.DefaultIfEmpty().Max());
    private readonly RoundingHeuristic _rounding = new(model, domain, space, incumbent, problem.Deadline);
    private long _ownWork;

    // The root node as it was when the search branched on it, and how far its bound then was above the objective cutoff.
    private (Node Node, double Gap)? _root;

    // A bound on the answers in the present node.
    private double _nodeBound = double.PositiveInfinity;

    // A bound on the answers that have been pruned. It is at most the objective cutoff, but may be above the incumbent's value.
    private double _prunedBound = double.NegativeInfinity;

    /// <summary>No answer that has not been offered is worth more.</summary>
    public double Bound => Math.Max(Math.Max(_nodeBound, _prunedBound), _openNodes.Bound);

    public override long Work => _ownWork + domain.Work + _rounding.Work;

    protected override string Phase => "bounds and branching";

    private double ObjectiveCutoff => Incumbent.Best.ObjectiveCutoff;

    protected override IEnumerable<Pause> Steps()
    {
        // The root node has no parent to describe it, so on its first visit it is null.
        Node? node = null;
        do
        {
            int mark = domain.Mark;
            problem.Counters.CountNodes(1);
            Descent? descent = Enter(node);
            yield return default;
            if (descent is not null)
            {
                foreach (Pause pause in Descend(descent, isRoot: node?.Decision is null))
                {
                    yield return pause;
                }
            }

            bool hasRestarted = TryRestart();
            if (hasRestarted || descent is null || TryPrune())
            {
                node = Backtrack();
            }
            else
            {
                node = Branch(node, domain.ChangesSince(mark), descent);

                // Plunges are worth their work only for a sum with floors, whose answers annealing often misses.
                if ((model.IsMaxMin || !model.HasFloors) && node.Bound < _openNodes.Bound)
                {
                    _openNodes.Add(node);
                    node = Backtrack();
                }
            }

            _nodeBound = node?.Bound ?? double.NegativeInfinity;
        }
        while (node is not null);
    }

    protected override void Publish() => _rounding.Publish();

    /// <summary>Prunes the present node if its bound is at or below the objective cutoff, and returns whether it did.</summary>
    private bool TryPrune()
    {
        if (_nodeBound > ObjectiveCutoff)
        {
            return false;
        }

        _prunedBound = Math.Max(_prunedBound, _nodeBound);
        return true;
    }

    /// <summary>
    /// Replaces the tree by its root node if better answers have halved that node's gap, and returns whether it did. The root
    /// node can then rule out many more pairs, which every other node would otherwise have to do for itself.
    /// </summary>
    private bool TryRestart()
    {
        if (_root is (Node root, double gap) && root.Bound - ObjectiveCutoff < gap / 2 && Bound > ObjectiveCutoff)
        {
            double bound = Math.Min(root.Bound, Bound);
            _openNodes.Clear();
            _openNodes.Add(root with { Bound = bound });
            _root = null;
            return true;
        }

        return false;
    }

    /// <summary>Divides the present node in two. It returns the likelier child, and adds the other to the open nodes.</summary>
    /// <param name="node">The present node, or null on the first visit to the root node.</param>
    /// <param name="changes">What has been done to the domain since the node was entered.</param>
    /// <param name="descent">The node's descent.</param>
    private Node Branch(Node? node, DomainChange[] changes, Descent descent)
    {
        Decision likelier = _branching.Choose(descent.Epoch!, ObjectiveCutoff);
        Ancestor parent = new(node?.Parent, changes);
        Node child = new(parent, likelier, _nodeBound, descent.Relaxation.Pairs, descent.Best, descent.NoisePerStep);
        _root ??= (child with { Decision = null }, _nodeBound - ObjectiveCutoff);
        _openNodes.Add(child with { Decision = likelier.Opposite() });
        return child;
    }

    /// <summary>
    /// Takes the next open node that cannot be pruned, and moves the domain to its parent. Null if none is left.
    /// </summary>
    private Node? Backtrack()
    {
        while (_openNodes.Take() is { } node)
        {
            _nodeBound = node.Bound;
            if (!TryPrune())
            {
                MoveDomainTo(node.Parent);
                return node;
            }
        }

        return null;
    }

    private void MoveDomainTo(Ancestor target)
    {
        Stack<Ancestor> path = [];
        for (Ancestor? ancestor = target; ancestor is not null; ancestor = ancestor.Parent)
        {
            path.Push(ancestor);
        }

        domain.Undo(0);
        while (path.TryPop(out Ancestor? ancestor))
        {
            domain.Redo(ancestor.Changes);
        }
    }
}
