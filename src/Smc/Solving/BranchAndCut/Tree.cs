namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The branch-and-bound tree, searched in rounds. In each round the best open nodes are shared out among the workers, every
/// <see cref="Worker"/> searches below its nodes for the same number of pivots, and the nodes that remain open are collected.
/// </summary>
/// <remarks>
/// Invariant. Between rounds, every answer is in an open node or is worth no more than <see cref="WorkerPool.PrunedBound"/>.
/// </remarks>
internal sealed class Tree
{
    // In pivots of the relaxation.
    private const int WorkPerRound = 5_000;
    private const int NodesPerWorker = 8;

    // Each worker runs its heuristic in one round out of this many.
    private const int RoundsPerHeuristic = 3;

    private readonly WorkerPool _workers;
    private readonly OpenNodes _open;
    private long _rounds;

    public Tree(WorkerPool workers, Node root)
    {
        _workers = workers;
        _open = new OpenNodes(agentCount: root.Domain.LowerBounds.Length);
        _open.Add(root);
    }

    public bool IsDone => _open.Count == 0;

    /// <summary>No answer is worth more.</summary>
    public double Bound => Math.Max(_open.Bound, _workers.PrunedBound);

    public void RunRound()
    {
        // Until there is a node for every worker, a round ends after one solved node, so that no worker is idle for long.
        int workLimit = _open.Count < _workers.All.Count ? 1 : WorkPerRound;
        double bound = Bound;
        _rounds++;
        List<Node>[] nodesOf = ShareOutBestNodes();
        _workers.RunRound((worker, number) =>
            worker.Search(nodesOf[number], workLimit, bound, runsHeuristic: (_rounds + number) % RoundsPerHeuristic == 0));
        foreach (Node node in nodesOf.SelectMany(nodes => nodes))
        {
            _open.Add(node);
        }
    }

    /// <summary>Gives the best open nodes to the workers in turn. Each worker's list ends with its best node.</summary>
    private List<Node>[] ShareOutBestNodes()
    {
        List<Node>[] nodesOf = [.. _workers.All.Select(_ => new List<Node>())];
        for (int given = 0; given < NodesPerWorker * nodesOf.Length && _open.Count > 0; given++)
        {
            Node node = _open.RemoveBest();
            nodesOf[given % nodesOf.Length].Insert(0, node);
        }

        return nodesOf;
    }
}
