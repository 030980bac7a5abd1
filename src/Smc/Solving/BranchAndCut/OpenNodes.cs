using System.Diagnostics;

namespace Smc.Solving.BranchAndCut;

/// <summary>The nodes that wait to be expanded, highest bound first. It limits the memory that their warm starts take.</summary>
internal sealed class OpenNodes(int agentCount)
{
    // A warm start takes about 160 bytes for each agent of the market, so this allows about 160 MB.
    private const int MostAgentsInWarmStarts = 1_000_000;

    private readonly PriorityQueue<Node, double> _nodes = new();
    private readonly int _mostWarmStarts = MostAgentsInWarmStarts / agentCount;
    private int _warmStarts;

    public int Count => _nodes.Count;

    /// <summary>The highest bound of an open node, or 0 if there is none. No objective is ever negative.</summary>
    public double Bound => Count == 0 ? 0 : _nodes.Peek().Bound;

    /// <summary>Adds a node. If there is no room for its warm start, it will start from whatever basis its worker has.</summary>
    public void Add(Node node)
    {
        if (node.WarmStart is not null && _warmStarts < _mostWarmStarts)
        {
            _warmStarts++;
        }
        else
        {
            node = node with { WarmStart = null };
        }

        _nodes.Enqueue(node, -node.Bound);
    }

    public Node RemoveBest()
    {
        Node node = _nodes.Dequeue();
        if (node.WarmStart is not null)
        {
            _warmStarts--;
        }

        Debug.Assert(_warmStarts >= 0 && _warmStarts <= Count, "Each warm start that is counted belongs to an open node.");
        return node;
    }
}
