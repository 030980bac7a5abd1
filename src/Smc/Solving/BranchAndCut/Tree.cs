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
    private const int WorkPerRound = 2_500;
    private const int NodesPerWorker = 8;

    // Each worker runs its heuristic in one round out of this many.
    private const int RoundsPerHeuristic = 6;

    // The memory of the open nodes. Beyond the second limit, a node is stored without its warm start, and will start from
    // whatever basis its worker has.
    private const long MostBytes = 192 << 20;
    private const long MostBytesForWarmStarts = 128 << 20;

    private readonly WorkerPool _workers;
    private readonly OpenNodes<Node> _open = new(MostBytes);
    private long _rounds;

    public Tree(WorkerPool workers, Node root)
    {
        _workers = workers;
        _open.Add(root);
    }

    public bool IsDone => _open.Count == 0;

    /// <summary>No answer is worth more. No objective is ever negative, so it is at least 0.</summary>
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

        // The lowest bounds go last. If memory is short they are then taken first, and are the soonest pruned.
        foreach (Node node in nodesOf.SelectMany(nodes => nodes).OrderByDescending(node => node.Bound))
        {
            _open.Add(_open.Bytes < MostBytesForWarmStarts ? node : node with { WarmStart = null });
        }
    }

    /// <summary>Gives the best open nodes to the workers in turn. Each worker's list ends with its best node.</summary>
    private List<Node>[] ShareOutBestNodes()
    {
        List<Node>[] nodesOf = [.. _workers.All.Select(_ => new List<Node>())];
        for (int given = 0; given < NodesPerWorker * nodesOf.Length && _open.Take() is { } node; given++)
        {
            nodesOf[given % nodesOf.Length].Insert(0, node);
        }

        return nodesOf;
    }
}
