using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Polynomial;

// The repair, by successive shortest paths. The length of a residual arc is minus its reduced cost, which by the invariant is
// never negative. An excess (sign +1) is sent forwards along the arcs, and a deficit (sign −1) is traced backwards against
// them. A path ends at a node of the opposite sign, or at the hub, which takes or gives any amount.
internal sealed partial class Circulation
{
    private readonly List<int> _reached = [];
    private readonly DijkstraQueue _queue = new();

    /// <summary>
    /// Balances every node, and returns whether the profit is at least <paramref name="leastValue"/>. It gives up as soon as
    /// the profit is known to be less, and may then leave nodes unbalanced.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Repair(Deadline deadline, double leastValue = double.NegativeInfinity)
    {
        const int SearchesPerPoll = 64;
        int searches = 0;
        for (int index = 0; index < _unbalanced.Count; index++)
        {
            int node = _unbalanced[index];
            while (_nodes[node].Excess != 0)
            {
                searches++;
                if (searches % SearchesPerPoll == 0)
                {
                    deadline.ThrowIfPassed();
                }

                if (Value < leastValue)
                {
                    return false;
                }

                // A path of length d lowers the value by at least d for each unit of this node's excess.
                double distanceLimit = (Value - leastValue) / Math.Abs(_nodes[node].Excess);
                if (!TryAugment(node, distanceLimit))
                {
                    return false;
                }
            }
        }

        Debug.Assert(_nodes[Hub].Excess == 0, "The hub is balanced once all other nodes are.");
        _unbalanced.Clear();
        return Value >= leastValue;
    }

    /// <summary>
    /// Moves some of a node's excess or deficit along a shortest path, or returns false if none is shorter than the limit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAugment(int start, double distanceLimit)
    {
        int sign = Math.Sign(_nodes[start].Excess);
        int end = FindNearestEnd(start, sign, distanceLimit);
        double length = end < 0 ? 0 : _nodes[end].Distance;

        // Shifting the potentials of the nearer nodes makes each reduced cost on the path 0, and keeps the invariant.
        foreach (int index in _reached)
        {
            ref Node node = ref _nodes[index];
            if (node.Distance < length)
            {
                if (_keepsHistory)
                {
                    _potentialTrail.Add((index, node.Potential));
                }

                double shift = sign * (node.Distance - length);
                node.Potential += shift;
                Value += shift * node.Excess;
            }

            node.Distance = double.PositiveInfinity;
        }

        Debug.Assert(_nodes[Hub].Potential == 0, "The hub is never nearer than the end of the path.");
        _reached.Clear();
        _queue.Clear();
        if (end >= 0)
        {
            Push(start, end, sign);
        }

        return end >= 0;
    }

    /// <summary>
    /// Dijkstra's algorithm. It returns the nearest node at which a path can end, or -1 if none is within the limit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindNearestEnd(int start, int sign, double distanceLimit)
    {
        int end = -1;
        int hub = Hub;
        double distance = 0;
        Node[] nodes = _nodes;
        nodes[start].Distance = 0;
        _reached.Add(start);
        _queue.Add(start, distance, currentDistance: distance);
        while (_queue.TryTake(out int near, ref distance) && distance < distanceLimit)
        {
            bool isStale = distance != nodes[near].Distance;
            ReadOnlySpan<ResidualArc> arcs = isStale ? [] : _residual.ArcsOf(near, isOutward: sign > 0);
            double offset = distance + (sign * nodes[near].Potential);
            Work += arcs.Length + WorkPerScan;
            foreach (ref readonly ResidualArc arc in arcs)
            {
                ref Node far = ref nodes[arc.Node];
                double next = offset - (sign * far.Potential) - arc.Profit;

                // Rounding can make a length slightly negative, and it then counts as 0.
                next = next < distance ? distance : next;
                if (next >= distanceLimit || next >= far.Distance)
                {
                    continue;
                }

                if (double.IsPositiveInfinity(far.Distance))
                {
                    _reached.Add(arc.Node);
                }

                far.Distance = next;
                far.ReachedBy = arc.Id;
                if (arc.Node == hub || sign * far.Excess < 0)
                {
                    end = arc.Node;
                    distanceLimit = next;
                }
                else
                {
                    _queue.Add(arc.Node, next, currentDistance: distance);
                }
            }
        }

        return end;
    }

    /// <summary>Sends as much flow along the path just found as its arcs and the excesses of its two ends allow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Push(int start, int end, int sign)
    {
        int amount = Math.Min(sign * _nodes[start].Excess, end == Hub ? int.MaxValue : -sign * _nodes[end].Excess);
        for (int node = end; node != start; node = Predecessor(node))
        {
            (int arc, int isBackward) = Math.DivRem(_nodes[node].ReachedBy, 2);
            amount = Math.Min(amount, isBackward == 0 ? _arcs[arc].Capacity - _flows[arc] : _flows[arc]);
        }

        Debug.Assert(amount > 0, "Every residual arc has room.");

        // Changing one arc at a time lists the inner nodes as unbalanced, though their excesses end as they began.
        int listed = _unbalanced.Count;
        for (int node = end; node != start; node = Predecessor(node))
        {
            (int arc, int isBackward) = Math.DivRem(_nodes[node].ReachedBy, 2);
            Change(arc, _arcs[arc].Capacity, _arcs[arc].Profit, _flows[arc] + (isBackward == 0 ? amount : -amount));
        }

        _unbalanced.RemoveRange(listed, _unbalanced.Count - listed);
    }

    /// <summary>The node from which the present search reached this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Predecessor(int node)
    {
        ref readonly Arc arc = ref _arcs[_nodes[node].ReachedBy / 2];
        return node == arc.Head ? arc.Tail : arc.Head;
    }
}
