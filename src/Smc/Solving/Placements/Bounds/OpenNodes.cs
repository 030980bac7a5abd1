namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// The nodes that are still to be searched. The one with the highest bound is taken first, and of equals the newest. While they
/// take too much memory, new nodes go on a stack that is emptied first, so that the search is depth first and adds few more.
/// </summary>
internal sealed class OpenNodes
{
    private const long MostBytes = 128 << 20;

    private readonly PriorityQueue<Node, (double NegatedBound, long NegatedNumber)> _byBound = new();

    // Each node on the stack is kept with the highest bound of itself and all those below it.
    private readonly Stack<(Node Node, double HighestBound)> _stack = [];
    private long _bytes;
    private long _queuedCount;

    /// <summary>The highest bound of any open node, or −∞ if there is none.</summary>
    public double Bound => _byBound.Count > 0 ? Math.Max(_byBound.Peek().Bound, StackBound) : StackBound;

    private double StackBound => _stack.Count > 0 ? _stack.Peek().HighestBound : double.NegativeInfinity;

    public void Add(Node node)
    {
        _bytes += node.Bytes;
        if (_bytes > MostBytes)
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
        _bytes = 0;
    }

    /// <summary>Removes and returns the next node, or returns null if there is none.</summary>
    public Node? Take()
    {
        if (_stack.Count + _byBound.Count == 0)
        {
            return null;
        }

        Node node = _stack.Count > 0 ? _stack.Pop().Node : _byBound.Dequeue();
        _bytes -= node.Bytes;
        return node;
    }
}
