namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The open nodes of branch and bound. Each round, every thread takes some of the best and searches them depth first.
/// </summary>
internal sealed class Tree
{
    private const int SolvesPerRound = 48;
    private const int NodesPerThread = 8;
    private const int RoundsPerDive = 2;

    // With periods, annealing takes the place of dives. This many moves cost about a quarter of a solve.
    private const int MovesPerSolve = 3;

    private readonly SearchTeam _team;
    private readonly PriorityQueue<Node, double> _open = new();
    private long _rounds;

    public Tree(SearchTeam team, Node root)
    {
        _team = team;
        _open.Enqueue(root, -root.Bound);
    }

    public bool IsDone => _open.Count == 0;

    /// <summary>No answer is worth more: each is in an open node, or was discarded.</summary>
    public double Bound => Math.Max(IsDone ? 0 : _open.Peek().Bound, _team.Discarded);

    public void Round()
    {
        // Until every thread has work, rounds are short.
        int solves = _open.Count < _team.All.Count ? 1 : SolvesPerRound;
        double bound = Bound;
        _rounds++;
        List<Node>[] hands = [.. _team.All.Select(_ => new List<Node>())];
        for (int dealt = 0; dealt < NodesPerThread * hands.Length && _open.TryDequeue(out Node? node, out _); dealt++)
        {
            hands[dealt % hands.Length].Insert(0, node);
        }

        _team.Round((thread, number) =>
        {
            List<Node> stack = hands[number];
            thread.Relaxation.Compact();
            long end = thread.Relaxation.Solves + solves;
            while (stack.Count > 0 && thread.Relaxation.Solves < end)
            {
                Node node = stack[^1];
                stack.RemoveAt(stack.Count - 1);
                stack.AddRange(node.Expand(thread));
            }

            // The relaxation is still at the last node, deep in the tree, where it is a good guide.
            if (solves > 1 && stack.Count > 0 && (_rounds + number) % RoundsPerDive == 0)
            {
                thread.DiveFrom(thread.Relaxation, trust: 0.5, bound);
                _ = thread.Problem.Question.Periods is not null && thread.Anneal(bound, MovesPerSolve * thread.Relaxation.Solves);
            }
        });
        _open.EnqueueRange(hands.SelectMany(hand => hand).Select(node => (node, -node.Bound)));
    }
}
