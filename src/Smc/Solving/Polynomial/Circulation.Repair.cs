using System.Runtime.CompilerServices;

namespace Smc.Solving.Polynomial;

// Successive shortest paths. The hub takes or gives any amount, so no search passes through it and most stay local.
internal sealed partial class Circulation
{
    private readonly List<int> _reached = [];
    private readonly PriorityQueue<int, double> _frontier = new();

    // Nodes at the very distance that is being settled. Profits with many ties put most nodes here, not in the heap.
    private readonly Queue<int> _level = new();

    /// <summary>Balances every node, or returns false as soon as it is plain that the value will end below the floor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Repair(Deadline deadline, double floor = double.NegativeInfinity)
    {
        const int SearchesPerPoll = 64;
        for (int index = 0, searches = 0; index < _unbalanced.Count; index++)
        {
            for (int node = _unbalanced[index]; _nodes[node].Excess != 0;)
            {
                if (++searches % SearchesPerPoll == 0)
                {
                    deadline.ThrowIfPassed();
                }

                if (Value < floor || !Drain(node, reach: (Value - floor) / Math.Abs(_nodes[node].Excess)))
                {
                    return false;
                }
            }
        }

        _unbalanced.Clear();
        return Value >= floor;
    }

    /// <summary>Sends an excess forwards, or a deficit backwards, along a shortest path, if one is within reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Drain(int start, double reach)
    {
        int sign = Math.Sign(_nodes[start].Excess);
        int end = Search(start, sign, reach);
        double length = end < 0 ? 0 : _nodes[end].Distance;
        foreach (int index in _reached)
        {
            ref Node node = ref _nodes[index];
            if (node.Distance < length)
            {
                if (_keepsHistory)
                {
                    _oldPotentials.Add((index, node.Potential));
                }

                double shift = sign * (node.Distance - length);
                node.Potential += shift;
                Value += shift * node.Excess;
            }

            node.Distance = double.PositiveInfinity;
        }

        _reached.Clear();
        _frontier.Clear();
        _level.Clear();
        if (end >= 0)
        {
            Push(start, end, sign);
        }

        return end >= 0;
    }

    /// <summary>Dijkstra's algorithm. It returns the nearest node that can take up the imbalance, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Search(int start, int sign, double reach)
    {
        (int end, int hub, double distance) = (-1, Hub, 0);
        Node[] nodes = _nodes;
        nodes[start].Distance = 0;
        _reached.Add(start);
        _level.Enqueue(start);
        while ((_level.TryDequeue(out int near) || _frontier.TryDequeue(out near, out distance)) && distance < reach)
        {
            ReadOnlySpan<Link> links = distance == nodes[near].Distance ? _residual.LinksOf(near, isOutward: sign > 0) : [];
            double basis = distance + (sign * nodes[near].Potential);
            Work += links.Length + 8;
            foreach (ref readonly Link link in links)
            {
                ref Node far = ref nodes[link.Node];
                double next = basis - (sign * far.Potential) - link.Profit;
                next = next < distance ? distance : next;
                if (next >= reach || next >= far.Distance)
                {
                    continue;
                }

                if (double.IsPositiveInfinity(far.Distance))
                {
                    _reached.Add(link.Node);
                }

                (far.Distance, far.Step) = (next, link.Step);
                if (link.Node == hub || sign * far.Excess < 0)
                {
                    (end, reach) = (link.Node, next);
                }
                else if (next == distance)
                {
                    _level.Enqueue(link.Node);
                }
                else
                {
                    _frontier.Enqueue(link.Node, next);
                }
            }
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Push(int start, int end, int sign)
    {
        int amount = Math.Min(sign * _nodes[start].Excess, end == Hub ? int.MaxValue : -sign * _nodes[end].Excess);
        for (int node = end; node != start; node = Before(node))
        {
            (int arc, int isBackward) = Math.DivRem(_nodes[node].Step, 2);
            amount = Math.Min(amount, isBackward == 0 ? _arcs[arc].Capacity - _flows[arc] : _flows[arc]);
        }

        // The nodes on the way lose their balance only for a moment.
        int listed = _unbalanced.Count;
        for (int node = end; node != start; node = Before(node))
        {
            (int arc, int isBackward) = Math.DivRem(_nodes[node].Step, 2);
            Change(arc, _arcs[arc].Capacity, _arcs[arc].Profit, _flows[arc] + (isBackward == 0 ? amount : -amount));
        }

        _unbalanced.RemoveRange(listed, _unbalanced.Count - listed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Before(int node) => _arcs[_nodes[node].Step / 2].Tail + _arcs[_nodes[node].Step / 2].Head - node;
}
