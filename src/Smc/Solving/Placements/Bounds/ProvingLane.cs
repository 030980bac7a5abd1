using Smc.Solving.Placements.Cutoffs;

namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// Branch and bound on the Lagrangian relaxation. It dives along the likelier side of each split, and then goes on from the
/// highest bound. A domain with no free pair is verified exactly, so the search ends with a proof however poor the bounds are.
/// </summary>
internal sealed partial class ProvingLane(Target target, Domain domain, Choices choices, Scorecard card, Problem problem)
    : Lane(card, problem.Deadline)
{
    private readonly Frontier _frontier = new();
    private readonly Branching _branching = new(target, domain);
    private readonly SeatChoice _choice = new(target.Ladders.Holders.Degrees.DefaultIfEmpty().Max());
    private readonly Rounding _rounding = new(target, domain, choices, card, problem.Deadline);
    private long _work;

    // The root as it was when it was split, and its gap then.
    private (Branch Branch, double Gap)? _root;

    // Bounds on the answers in the domain that is being searched, and on those that have been passed over as no better.
    private double _bound = double.PositiveInfinity;
    private double _passedOver = double.NegativeInfinity;

    /// <summary>No answer that has not been offered is worth more.</summary>
    public double Bound => Math.Max(Math.Max(_bound, _passedOver), _frontier.Bound);

    public override long Work => _work + domain.Work + _rounding.Work;

    protected override string Phase => "bounds and branching";

    private double Enough => Card.Standard.Enough;

    protected override IEnumerable<Pause> Steps()
    {
        Branch? branch = null;
        do
        {
            int mark = domain.Mark;
            problem.Counters.CountNodes(1);
            Descent? descent = Open(branch);
            yield return default;
            foreach (Pause pause in descent is null ? [] : Descend(descent, isRoot: branch?.Decision is null))
            {
                yield return pause;
            }

            StartAgainIfWorthIt(ref descent);
            branch = descent is not null && IsOpen() ? Split(branch, domain.EditsSince(mark), descent) : Backtrack();
            _bound = branch?.Bound ?? double.NegativeInfinity;
        }
        while (branch is not null);
    }

    protected override void Publish() => _rounding.Publish();

    /// <summary>Whether the present domain could still hold a better answer. If not, it is passed over.</summary>
    private bool IsOpen()
    {
        if (_bound > Enough)
        {
            return true;
        }

        _passedOver = Math.Max(_passedOver, _bound);
        return false;
    }

    /// <summary>
    /// A much better answer lets the root rule out much more, which every branch would otherwise do for itself.
    /// </summary>
    private void StartAgainIfWorthIt(ref Descent? descent)
    {
        if (_root is (Branch root, double gap) && root.Bound - Enough < gap / 2 && Bound > Enough)
        {
            double bound = Math.Min(root.Bound, Bound);
            _frontier.Clear();
            _frontier.Add(root with { Bound = bound });
            (descent, _root) = (null, null);
        }
    }

    private Branch Split(Branch? parent, Edit[] edits, Descent descent)
    {
        Decision likelier = _branching.Choose(descent.Epoch!, Enough);
        Fork fork = new(parent?.Fork, edits);
        Branch branch = new(fork, likelier, _bound, descent.Subproblem.Pairs, descent.Best, descent.NoisePerStep);
        _root ??= (branch with { Decision = null }, _bound - Enough);
        _frontier.Add(branch with { Decision = likelier.Opposite });
        return branch;
    }

    private Branch? Backtrack()
    {
        while (_frontier.Take() is { } branch)
        {
            _bound = branch.Bound;
            if (IsOpen())
            {
                Stack<Fork> path = [];
                for (Fork? fork = branch.Fork; fork is not null; fork = fork.Parent)
                {
                    path.Push(fork);
                }

                domain.Undo(0);
                while (path.TryPop(out Fork? fork))
                {
                    domain.Redo(fork.Edits);
                }

                return branch;
            }
        }

        return null;
    }
}
