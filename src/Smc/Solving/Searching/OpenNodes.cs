namespace Smc.Solving;

/// <summary>A node of a branch-and-bound tree, as <see cref="OpenNodes{TNode}"/> sees it.</summary>
internal interface IOpenNode
{
    /// <summary>No answer in the node is worth more.</summary>
    double Bound { get; }

    /// <summary>About how much memory it keeps in use.</summary>
    long Bytes { get; }
}

/// <summary>
/// The nodes that are still to be searched. The one with the highest bound is taken first, and of equals the newest. While they
/// take too much memory, new nodes go on a stack that is emptied first, so that the search is depth first and adds few more.
/// </summary>
internal sealed class OpenNodes<TNode>(long mostBytes)
    where TNode : class, IOpenNode
{
    private readonly PriorityQueue<TNode, (double NegatedBound, long NegatedNumber)> _byBound = new();

    // Each node on the stack is kept with the highest bound of itself and all those below it.
    private readonly Stack<(TNode Node, double HighestBound)> _stack = [];
    private long _queuedCount;

    public int Count => _stack.Count + _byBound.Count;

    /// <summary>About how much memory the nodes keep in use.</summary>
    public long Bytes { get; private set; }

    /// <summary>The highest bound of any open node, or −∞ if there is none.</summary>
    public double Bound => _byBound.Count > 0 ? Math.Max(_byBound.Peek().Bound, StackBound) : StackBound;

    private double StackBound => _stack.Count > 0 ? _stack.Peek().HighestBound : double.NegativeInfinity;

    public void Add(TNode node)
    {
        Bytes += node.Bytes;
        if (Bytes > mostBytes)
        {
            _stack.Push((node, Math.Max(node.Bound, StackBound)));
        }
        else
        {
            _queuedCount++;
            _byBound.Enqueue(node, (-node.Bound, -_queuedCount));
        }
    }

    public void Clear()
    {
        _byBound.Clear();
        _stack.Clear();
        Bytes = 0;
    }

    /// <summary>Removes and returns the next node, or returns null if there is none.</summary>
    public TNode? Take()
    {
        if (Count == 0)
        {
            return null;
        }

        TNode node = _stack.Count > 0 ? _stack.Pop().Node : _byBound.Dequeue();
        Bytes -= node.Bytes;
        return node;
    }
}
