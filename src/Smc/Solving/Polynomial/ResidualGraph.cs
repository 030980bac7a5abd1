using System.Runtime.CompilerServices;

namespace Smc.Solving.Polynomial;

/// <summary>A step of a residual graph, as one of its ends sees it.</summary>
/// <param name="Profit">What a unit earns on the step.</param>
/// <param name="Node">The other end.</param>
/// <param name="Step">Twice the arc's number, plus 1 if the step runs against the arc.</param>
internal readonly record struct Link(double Profit, int Node, int Step);

/// <summary>
/// For each node, the steps out of it and into it that can take more flow, packed so that a search reads no others.
/// </summary>
internal sealed class ResidualGraph
{
    // List 2n holds the steps out of node n, and list 2n + 1 those into it.
    private readonly int[] _first;
    private readonly int[] _counts;
    private readonly Link[] _links;

    // Where step s stands in its two lists, at 2s and 2s + 1, or -1.
    private readonly int[] _places;

    /// <summary>Makes room for the arcs. It has no steps until they are updated.</summary>
    public ResidualGraph(Arc[] arcs, int nodeCount)
    {
        int[] degrees = new int[nodeCount];
        foreach (Arc arc in arcs)
        {
            degrees[arc.Tail]++;
            degrees[arc.Head]++;
        }

        _first = new int[2 * nodeCount];
        for (int list = 1; list < _first.Length; list++)
        {
            _first[list] = _first[list - 1] + degrees[(list - 1) / 2];
        }

        _counts = new int[_first.Length];
        _links = new Link[4 * arcs.Length];
        _places = new int[_links.Length];
        Array.Fill(_places, -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Link> LinksOf(int node, bool isOutward)
    {
        int list = (2 * node) + (isOutward ? 0 : 1);
        return _links.AsSpan(_first[list], _counts[list]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int index, in Arc arc, int flow)
    {
        (int along, int against) = (2 * index, (2 * index) + 1);
        Keep(2 * arc.Tail, new Link(arc.Profit, arc.Head, along), flow < arc.Capacity);
        Keep((2 * arc.Head) + 1, new Link(arc.Profit, arc.Tail, along), flow < arc.Capacity);
        Keep(2 * arc.Head, new Link(-arc.Profit, arc.Tail, against), flow > 0);
        Keep((2 * arc.Tail) + 1, new Link(-arc.Profit, arc.Head, against), flow > 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(int list, Link link, bool hasRoom)
    {
        int direction = list & 1;
        ref int place = ref _places[(2 * link.Step) + direction];
        if (hasRoom)
        {
            place = place >= 0 ? place : _first[list] + _counts[list]++;
            _links[place] = link;
        }
        else if (place >= 0)
        {
            Link last = _links[place] = _links[_first[list] + --_counts[list]];
            _places[(2 * last.Step) + direction] = place;
            place = -1;
        }
    }
}
