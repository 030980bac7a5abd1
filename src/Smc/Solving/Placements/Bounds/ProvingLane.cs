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
    private readonly SplitMix _random = new(2);
    private CutoffSearch? _rounding;
    private long _work;

    // Bounds on the answers in the domain that is being searched, and on those that have been passed over as no better.
    private double _bound = double.PositiveInfinity;
    private double _passedOver = double.NegativeInfinity;

    /// <summary>No answer that has not been offered is worth more.</summary>
    public double Bound => Math.Max(Math.Max(_bound, _passedOver), _frontier.Bound);

    public override long Work => _work + domain.Work + (_rounding?.Work ?? 0);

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
            foreach (Pause pause in descent is null ? [] : Descend(descent, isRoot: branch is null))
            {
                yield return pause;
            }

            branch = descent is not null && IsOpen() ? Split(new Fork(branch?.Fork, domain.EditsSince(mark)), descent) : Backtrack();
            _bound = branch?.Bound ?? double.NegativeInfinity;
        }
        while (branch is not null);
    }

    protected override void Publish() => _rounding?.Publish();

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

    private Branch Split(Fork fork, Descent descent)
    {
        Decision likelier = _branching.Choose(descent.Epoch!, Enough);
        Branch branch = new(fork, likelier, _bound, descent.Subproblem.Pairs, descent.Best, descent.NoisePerStep);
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
