namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The open nodes of branch and bound. Each round, every thread is dealt some of the best, and works on them and their
/// children for the same number of pivots.
/// </summary>
internal sealed class Tree
{
    private const int WorkPerRound = 5_000;
    private const int NodesPerThread = 8;
    private const int RoundsPerDive = 3;

    // A dive waits for this much of its round, by when the relaxation is deep in the tree and a good guide.
    private const int WorkBeforeDive = 1_500;

    // A thread goes on to a child, which is cheapest to solve, while that has this part of the tree's gap left.
    private const double PlungeShare = 0.5;

    // With periods, annealing takes the place of dives. This many moves cost about a quarter of a solve.
    private const int MovesPerSolve = 2;

    // A warm start takes about 160 bytes an agent. Beyond this many agents in all, nodes wait without one.
    private const int MostWarmAgents = 1_000_000;

    private readonly SearchTeam _team;
    private readonly PriorityQueue<Node, double> _open = new();
    private int _roomForWarmStarts;
    private long _rounds;

    public Tree(SearchTeam team, Node root)
    {
        _team = team;
        _roomForWarmStarts = MostWarmAgents / root.Region.Floors.Length;
        Enqueue(root);
    }

    public bool IsDone => _open.Count == 0;

    /// <summary>No answer is worth more: each is in an open node, or was discarded.</summary>
    public double Bound => Math.Max(IsDone ? 0 : _open.Peek().Bound, _team.Discarded);

    public void Round()
    {
        // Until every thread has a node, rounds are short.
        int work = _open.Count < _team.All.Count ? 1 : WorkPerRound;
        double bound = Bound;
        _rounds++;
        List<Node>[] hands = [.. _team.All.Select(_ => new List<Node>())];
        for (int dealt = 0; dealt < NodesPerThread * hands.Length && _open.TryDequeue(out Node? node, out _); dealt++)
        {
            _roomForWarmStarts += node.Start is null ? 0 : 1;
            hands[dealt % hands.Length].Insert(0, node);
        }

        _team.Round((thread, number) =>
            Search(thread, hands[number], work, bound, dives: (_rounds + number) % RoundsPerDive == 0));
        foreach (Node node in hands.SelectMany(hand => hand))
        {
            Enqueue(node);
        }
    }

    private static void Search(SearchThread thread, List<Node> hand, int work, double bound, bool dives)
    {
        thread.Relaxation.Compact();
        long start = thread.Work;
        for (Node[] children = []; hand.Count > 0 && thread.Work < start + work;)
        {
            bool plunges = children is [.., Node child] && child.Bound - thread.Cutoff > PlungeShare * (bound - thread.Cutoff);
            int next = plunges ? hand.Count - 1 : IndexOfBest(hand);
            children = hand[next].Expand(thread);
            hand.RemoveAt(next);
            hand.AddRange(children);
            if (dives && children.Length > 0 && thread.Work > start + WorkBeforeDive && work > WorkBeforeDive)
            {
                dives = false;
                Dive(thread, bound);
            }
        }
    }

    /// <summary>The highest bound, and of equals the newest.</summary>
    private static int IndexOfBest(List<Node> hand) => Enumerable.Range(0, hand.Count).MaxBy(index => (hand[index].Bound, index));

    private static void Dive(SearchThread thread, double bound)
    {
        thread.DiveFrom(thread.Relaxation, trust: 0.5, bound);
        if (thread.Problem.Question.Periods is not null)
        {
            thread.Anneal(bound, MovesPerSolve * thread.Relaxation.Solves);
        }
    }

    private void Enqueue(Node node)
    {
        bool keepsStart = node.Start is not null && _roomForWarmStarts > 0;
        _roomForWarmStarts -= keepsStart ? 1 : 0;
        _open.Enqueue(keepsStart ? node : node with { Start = null }, -node.Bound);
    }
}
