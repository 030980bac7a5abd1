using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Polynomial;

/// <summary>The nodes that Dijkstra's algorithm has reached and not yet scanned, nearest first.</summary>
/// <remarks>
/// Valuations with many ties put most nodes at exactly the distance that is being scanned. Those nodes wait in a plain queue,
/// and only the others pay for a heap. A node whose distance falls is added again, so the caller must skip a node that comes
/// out at a distance that it no longer has.
/// </remarks>
internal readonly struct DijkstraQueue()
{
    private readonly Queue<int> _atCurrentDistance = new();
    private readonly PriorityQueue<int, double> _further = new();

    /// <summary>Adds a node, which is no nearer than the node that is being scanned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int node, double distance, double currentDistance)
    {
        Debug.Assert(distance >= currentDistance, "No arc has a negative length.");
        if (distance == currentDistance)
        {
            _atCurrentDistance.Enqueue(node);
        }
        else
        {
            _further.Enqueue(node, distance);
        }
    }

    /// <summary>Takes out a nearest node, and advances <paramref name="currentDistance"/> to that node's distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(out int node, ref double currentDistance) =>
        _atCurrentDistance.TryDequeue(out node) || _further.TryDequeue(out node, out currentDistance);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        _atCurrentDistance.Clear();
        _further.Clear();
    }
}
