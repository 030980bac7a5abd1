using System.Diagnostics;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// One worker of the branch-and-bound search for the best stable matching. In each round it is given some open nodes of the
/// tree, expands them and their descendants until it has done a fixed amount of work, and hands back the nodes still open.
/// </summary>
/// <remarks>
/// <para>
/// A <em>node</em> is a set of matchings with an upper bound on their objective, which is maximised. To <em>expand</em> a node
/// is to solve its linear relaxation, and then either to prune it or to divide it into two children. It is pruned if its bound
/// is at or below the <em>objective cutoff</em>, which is the value of the best answer so far plus the allowed gap.
/// </para>
/// <para>
/// The worker takes the node with the highest bound, unless it <em>plunges</em>: it goes on to a child of the node that it has
/// just expanded, which is cheap because the parent's basis is still loaded. In some rounds it also runs a heuristic once, to
/// look for a better answer near the relaxation's solution.
/// </para>
/// <para>
/// Invariant. What a worker does never depends on timing. It has linear programs of its own, it measures its work in simplex
/// pivots, and it learns of other workers' answers only in <see cref="BeginRound"/>.
/// </para>
/// </remarks>
internal sealed class Worker : IWorker, IDisposable
{
    // The worker plunges while the child's bound exceeds the objective cutoff by this share of what the tree's bound does.
    private const double PlungeShare = 0.5;

    // The heuristic waits for this many pivots of its round. By then the worker is deep in the tree, where the relaxation's
    // solution is nearly stable.
    private const int WorkBeforeHeuristic = 1_500;

    private readonly NodeExpander _expander;

    /// <param name="problem">The problem, with a deadline that is this worker's own, so that it can be stopped alone.</param>
    /// <param name="incumbent">The best answer, which all workers share.</param>
    /// <param name="prices">Each agent's dual price in the maximum-welfare assignment, by which annealing is steered.</param>
    /// <param name="seed">The seed of this worker's annealing.</param>
    public Worker(Problem problem, Incumbent incumbent, double[] prices, ulong seed)
    {
        Problem = problem;
        Incumbent = new LocalIncumbent(incumbent, incumbent.Current.Best, problem.Counters);
        Evaluator = new NodeEvaluator(problem, Incumbent);
        Heuristics = new PrimalHeuristics(problem, Incumbent, prices, seed);
        _expander = new NodeExpander(problem, Incumbent, Evaluator, Heuristics, Branching);
    }

    public Problem Problem { get; }

    /// <summary>The best answer that this worker knows of, and a bound on what it has pruned.</summary>
    public LocalIncumbent Incumbent { get; }

    /// <summary>Bounds a node by solving the relaxation, and adds the rows and columns that the relaxation lacks.</summary>
    public NodeEvaluator Evaluator { get; }

    /// <summary>Looks for better answers, by diving or by annealing.</summary>
    public PrimalHeuristics Heuristics { get; }

    /// <summary>Chooses how to divide a node, and learns from how much earlier choices lowered the objective.</summary>
    public ReliabilityBranching Branching { get; } = new();

    /// <summary>This worker's copy of the linear relaxation.</summary>
    public Relaxation Relaxation => Evaluator.Relaxation;

    /// <summary>The worker's clock, in pivots of the relaxation.</summary>
    private long Work => Relaxation.Matchings.Work + Heuristics.Work;

    public void BeginRound(long turn) => Incumbent.CatchUp(turn);

    /// <summary>Does this worker's share of one round of the tree.</summary>
    /// <param name="nodes">The nodes to work on. On return, it holds those of them and their descendants that are open.</param>
    /// <param name="workLimit">No further node is begun once this many pivots are spent.</param>
    /// <param name="treeBound">The bound on all answers at the start of the round.</param>
    /// <param name="runsHeuristic">Whether it is this worker's turn to run the heuristic.</param>
    public void Search(List<Node> nodes, int workLimit, double treeBound, bool runsHeuristic)
    {
        Relaxation.RemoveAged();
        long start = Work;
        bool isHeuristicDue = runsHeuristic && workLimit > WorkBeforeHeuristic;
        Node[] children = [];
        while (nodes.Count > 0 && Work < start + workLimit)
        {
            // The children of the last node are at the end of the list, and the more promising one is last.
            bool plunges = children.Length > 0 && IsWorthPlunging(children[^1], treeBound);
            int next = plunges ? nodes.Count - 1 : IndexOfBest(nodes);
            Node parent = nodes[next];
            children = _expander.Expand(parent);
            Debug.Assert(children.All(child => child.Bound <= parent.Bound), "A child's bound is never above its parent's.");
            nodes.RemoveAt(next);
            nodes.AddRange(children);

            if (isHeuristicDue && children.Length > 0 && Work > start + WorkBeforeHeuristic)
            {
                isHeuristicDue = false;
                Heuristics.RunInTree(Relaxation, treeBound);
            }
        }
    }

    public void Dispose()
    {
        Heuristics.Dispose();
        Evaluator.Dispose();
    }

    /// <summary>The index of the node with the highest bound. Of equal nodes, the last in the list is taken.</summary>
    private static int IndexOfBest(List<Node> nodes) =>
        Enumerable.Range(0, nodes.Count).MaxBy(index => (nodes[index].Bound, index));

    private bool IsWorthPlunging(Node child, double treeBound) =>
        child.Bound - Incumbent.ObjectiveCutoff > PlungeShare * (treeBound - Incumbent.ObjectiveCutoff);
}
