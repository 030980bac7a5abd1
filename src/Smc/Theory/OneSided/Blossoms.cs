namespace Smc.Theory.OneSided;

/// <summary>
/// Edmonds' maximum-cardinality matching in a general graph, in O(n · m) time and without recursion. The trees of the searches
/// that fail are kept, and together they are the graph's Gallai-Edmonds decomposition.
/// </summary>
internal sealed class Blossoms
{
    private readonly ILookup<int, int> _neighbours;
    private readonly Label[] _labels;
    private readonly int[] _bases;
    private readonly int[] _before;
    private readonly long[] _visits;
    private readonly List<int> _tree = [];
    private readonly Queue<int> _frontier = new();
    private long _visit;

    /// <summary>
    /// Enlarges a matching, given as each vertex's mate or -1, in place. No vertex loses its place in the matching.
    /// </summary>
    public Blossoms(IEnumerable<(int A, int B)> edges, int[] mates, CancellationToken cancellationToken)
    {
        _neighbours = edges
            .SelectMany(edge => ((int From, int To)[])[edge, (edge.B, edge.A)])
            .ToLookup(arc => arc.From, arc => arc.To);
        Mates = mates;
        _labels = new Label[mates.Length];
        _bases = [.. Enumerable.Range(0, mates.Length)];
        _before = new int[mates.Length];
        _visits = new long[mates.Length];
        foreach (int root in Enumerable.Range(0, mates.Length).Where(vertex => mates[vertex] < 0))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (Augment(root))
            {
                _tree.ForEach(vertex => (_labels[vertex], _bases[vertex]) = (Label.None, vertex));
            }

            _tree.Clear();
            _frontier.Clear();
        }
    }

    private enum Label
    {
        None,
        Even,
        Odd,
    }

    public int[] Mates { get; }

    /// <summary>Whether some maximum matching leaves the vertex out.</summary>
    public bool IsDispensable(int vertex) => _labels[vertex] == Label.Even;

    /// <summary>
    /// For a dispensable vertex, the one vertex of its component that has no mate within it.
    /// Any other vertex is its own base.
    /// </summary>
    public int Base(int vertex)
    {
        while (_bases[vertex] != vertex)
        {
            _bases[vertex] = _bases[_bases[vertex]];
            vertex = _bases[vertex];
        }

        return vertex;
    }

    /// <summary>Grows an alternating tree. It can meet an earlier, failed tree only at an odd vertex, which it ignores.</summary>
    private bool Augment(int root)
    {
        Reach(root, Label.Even);
        while (_frontier.TryDequeue(out int from))
        {
            foreach (int to in _neighbours[from])
            {
                if (_labels[to] == Label.None)
                {
                    _before[to] = from;
                    if (Mates[to] < 0)
                    {
                        Flip(to);
                        return true;
                    }

                    Reach(to, Label.Odd);
                    Reach(Mates[to], Label.Even);
                }
                else if (_labels[to] == Label.Even && Base(from) != Base(to))
                {
                    int top = CommonAncestor(Base(from), Base(to));
                    List<int> cycle = [.. Reroute(from, to, top), .. Reroute(to, from, top)];
                    cycle.ForEach(vertex => _bases[Base(vertex)] = top);
                }
            }
        }

        return false;
    }

    private void Reach(int vertex, Label label)
    {
        _labels[vertex] = label;
        _tree.Add(vertex);
        if (label == Label.Even)
        {
            _frontier.Enqueue(vertex);
        }
    }

    private void Flip(int end)
    {
        while (end >= 0)
        {
            (int from, int next) = (_before[end], Mates[_before[end]]);
            (Mates[end], Mates[from]) = (from, end);
            end = next;
        }
    }

    private int CommonAncestor(int a, int b)
    {
        _visit++;
        for (; a < 0 || _visits[a] != _visit; (a, b) = (b, a))
        {
            if (a >= 0)
            {
                _visits[a] = _visit;
                a = Mates[a] < 0 ? -1 : Base(_before[Mates[a]]);
            }
        }

        return a;
    }

    /// <summary>
    /// Points one side of an odd cycle the other way round, so that its odd vertices become even, and lists its vertices.
    /// </summary>
    private IEnumerable<int> Reroute(int vertex, int across, int top)
    {
        for (; Base(vertex) != top; vertex = _before[across])
        {
            (_before[vertex], across) = (across, Mates[vertex]);
            if (_labels[across] == Label.Odd)
            {
                Reach(across, Label.Even);
            }

            yield return vertex;
            yield return across;
        }
    }
}
