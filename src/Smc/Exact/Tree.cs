namespace Smc.Exact;

/// <summary>The open nodes of branch and bound. Each round, every lane takes some of the best and searches them depth first.</summary>
internal sealed class Tree
{
    private const int SolvesPerRound = 48;
    private const int NodesPerLane = 8;
    private const int RoundsPerDive = 2;

    private readonly Lanes _lanes;
    private readonly PriorityQueue<Node, double> _open = new();
    private long _rounds;

    public Tree(Lanes lanes, Node root)
    {
        _lanes = lanes;
        _open.Enqueue(root, -root.Bound);
    }

    public bool IsDone => _open.Count == 0;

    /// <summary>No stable matching has more welfare than this or the incumbent.</summary>
    public double Bound => Math.Max(IsDone ? 0 : _open.Peek().Bound, _lanes.All.Max(lane => lane.Discarded));

    public void Round()
    {
        // Until every lane has work, rounds are short.
        int solves = _open.Count < _lanes.All.Count ? 1 : SolvesPerRound;
        double bound = Bound;
        _rounds++;
        List<Node>[] hands = [.. _lanes.All.Select(_ => new List<Node>())];
        for (int dealt = 0; dealt < NodesPerLane * hands.Length && _open.TryDequeue(out Node? node, out _); dealt++)
        {
            hands[dealt % hands.Length].Insert(0, node);
        }

        _lanes.Round((lane, number) =>
        {
            List<Node> stack = hands[number];
            lane.Relaxation.Compact();
            long end = lane.Relaxation.Solves + solves;
            while (stack.Count > 0 && lane.Relaxation.Solves < end)
            {
                Node node = stack[^1];
                stack.RemoveAt(stack.Count - 1);
                stack.AddRange(node.Expand(lane));
            }

            // The relaxation is still at the last node, deep in the tree, where it is a good guide.
            if (solves > 1 && stack.Count > 0 && (_rounds + number) % RoundsPerDive == 0)
            {
                lane.DiveFrom(lane.Relaxation, trust: 0.5, bound);
            }
        });
        _open.EnqueueRange(hands.SelectMany(hand => hand).Select(node => (node, -node.Bound)));
    }
}
