using System.Numerics;
using Smc.Core;

namespace Smc.Results.Lotteries;

/// <summary>
/// The Birkhoff-von Neumann decomposition of one connected set of weights between 0 and 1, as a walk from rounding to
/// rounding while time runs from 0 to 1. Each pair is on for exactly its weight, and at every moment each agent has the
/// sum of its weights, rounded down or up.
/// </summary>
/// <remarks>
/// Two extra nodes take up the slack, so that every node needs a whole number of edges. An edge falls due when it has
/// been on, or off, for as long as its weight allows. It is then flipped for good, along an alternating cycle of edges that
/// can still move. What remains of the weights is a mix of roundings, so such a cycle exists, and the rest lies on a smaller
/// face of the polytope each time: there is at most one more rounding than the first face has dimensions.
/// </remarks>
internal sealed class RoundingWalk
{
    private const int SpareLeft = 0;
    private const int SpareRight = 1;

    // Times and weights are whole numbers of 1 / _end, because adding long fractions is slow.
    private readonly BigInteger _end;
    private readonly List<Edge> _edges = [];
    private readonly List<Node> _nodes = [new(isLeft: true), new(isLeft: false)];
    private readonly SortedSet<Edge> _pending =
        new(Comparer<Edge>.Create((a, b) => (a.Due, a.Index).CompareTo((b.Due, b.Index))));
    private readonly Queue<Node> _frontier = new();
    private int _search;

    private RoundingWalk(IReadOnlyList<PairWeight> pairs)
    {
        _end = pairs.Select(pair => pair.Weight.Denominator)
            .Distinct()
            .Aggregate((a, b) => a / BigInteger.GreatestCommonDivisor(a, b) * b);
        Dictionary<(bool, int), Node> agents = [];
        foreach ((int left, int right, Rational weight) in pairs)
        {
            Connect(NodeOf(isLeft: true, left), NodeOf(isLeft: false, right), weight.Numerator * (_end / weight.Denominator));
        }

        // The spare left node goes last: once all the others need whole numbers, so does the spare right one.
        foreach (Node node in _nodes.Skip(2).Append(_nodes[SpareLeft]).Where(node => !(node.Lack % _end).IsZero))
        {
            Connect(node.IsLeft ? node : _nodes[SpareLeft], node.IsLeft ? _nodes[SpareRight] : node, _end - (node.Lack % _end));
        }

        Node NodeOf(bool isLeft, int agent)
        {
            if (!agents.TryGetValue((isLeft, agent), out Node? node))
            {
                _nodes.Add(node = agents[(isLeft, agent)] = new Node(isLeft));
            }

            return node;
        }
    }

    /// <summary>When each of the pairs is together.</summary>
    public static List<Spell> Spells(IReadOnlyList<PairWeight> pairs)
    {
        RoundingWalk walk = new(pairs);
        walk.Start();
        return walk.Run(pairs);
    }

    private void Connect(Node left, Node right, BigInteger weight)
    {
        Edge edge = new(_edges.Count, left, right, weight);
        _edges.Add(edge);
        foreach (Node node in (Node[])[left, right])
        {
            node.Edges.Add(edge);
            node.Lack += weight;
        }
    }

    /// <summary>The first rounding: the heaviest edges that fit, completed along augmenting paths.</summary>
    private void Start()
    {
        IEnumerable<Edge> heaviestFirst = _edges.OrderByDescending(edge => edge.Weight);
        foreach (Edge edge in heaviestFirst.Where(edge => edge.Left.Lack.Sign > 0 && edge.Right.Lack.Sign > 0))
        {
            edge.IsOn = true;
            edge.Left.Lack -= _end;
            edge.Right.Lack -= _end;
        }

        foreach (Node start in _nodes.Where(node => node.IsLeft))
        {
            for (; start.Lack.Sign > 0; start.Lack -= _end)
            {
                List<Edge> path = Path(start, node => !node.IsLeft && node.Lack.Sign > 0);
                path[0].Right.Lack -= _end;
                path.ForEach(edge => edge.IsOn = !edge.IsOn);
            }
        }

        _edges.ForEach(edge => edge.Due = edge.IsOn ? edge.Weight : _end - edge.Weight);
        _pending.UnionWith(_edges);
    }

    private List<Spell> Run(IReadOnlyList<PairWeight> pairs)
    {
        List<Spell> spells = [];
        while (_pending.Min is { } due)
        {
            BigInteger now = due.Due;
            Rational moment = new(now, _end);
            foreach (Edge edge in Path(due.Head, node => node == due.Tail).Append(due))
            {
                EndSpell(edge, moment);
                _pending.Remove(edge);

                // The time that it had left in one state is the time that it must not spend in the other.
                (edge.IsOn, edge.Since, edge.Due) = (!edge.IsOn, moment, now + _end - edge.Due);
                edge.IsSettled = edge.Due == _end;
                if (!edge.IsSettled)
                {
                    _pending.Add(edge);
                }
            }
        }

        _edges.ForEach(edge => EndSpell(edge, 1));
        return spells;

        void EndSpell(Edge edge, Rational moment)
        {
            if (edge.IsOn && edge.Index < pairs.Count && edge.Since != moment)
            {
                spells.Add(new Spell(pairs[edge.Index].Left, pairs[edge.Index].Right, edge.Since, moment));
            }
        }
    }

    /// <summary>A shortest alternating path of unsettled edges to a goal, last edge first.</summary>
    private List<Edge> Path(Node start, Func<Node, bool> isGoal)
    {
        _frontier.Clear();
        start.Search = ++_search;
        for (Node from = start; ; from = _frontier.Dequeue())
        {
            foreach (Edge edge in from.Edges)
            {
                Node to = edge.Head;
                if (edge.IsSettled || to.Search == _search)
                {
                    continue;
                }

                (to.Search, to.ReachedBy) = (_search, edge);
                if (isGoal(to))
                {
                    List<Edge> path = [];
                    for (; to != start; to = path[^1].Tail)
                    {
                        path.Add(to.ReachedBy!);
                    }

                    return path;
                }

                _frontier.Enqueue(to);
            }
        }
    }

    private sealed class Node(bool isLeft)
    {
        public bool IsLeft => isLeft;

        public List<Edge> Edges { get; } = [];

        /// <summary>The weight of its edges, less 1 for each that the first rounding has turned on.</summary>
        public BigInteger Lack { get; set; }

        public int Search { get; set; }

        public Edge? ReachedBy { get; set; }
    }

    /// <summary>
    /// An edge points to the right while it is off and to the left while it is on, so directed paths alternate.
    /// </summary>
    private sealed class Edge(int index, Node left, Node right, BigInteger weight)
    {
        public int Index => index;

        public Node Left => left;

        public Node Right => right;

        public BigInteger Weight => weight;

        public Node Head => IsOn ? left : right;

        public Node Tail => IsOn ? right : left;

        public bool IsOn { get; set; }

        public bool IsSettled { get; set; }

        public Rational Since { get; set; }

        public BigInteger Due { get; set; }
    }
}
