using System.Runtime.CompilerServices;

namespace Smc.Solving.Polynomial;

/// <summary>
/// A way to send more flow, as one of its ends sees it: along an arc that is not full, or back against one that is not empty.
/// </summary>
/// <param name="Profit">What a unit of flow earns on it. Going against an arc earns minus the arc's profit.</param>
/// <param name="Node">The other end.</param>
/// <param name="Id">Twice the arc's number, plus 1 if it runs against the arc.</param>
internal readonly record struct ResidualArc(double Profit, int Node, int Id);

/// <summary>
/// For each node of a <see cref="Circulation"/>, the residual arcs out of it and into it. They are packed together, so that a
/// search reads no arc without room, and each is added or removed in constant time.
/// </summary>
internal sealed class ResidualGraph
{
    // List 2n holds the residual arcs out of node n, and list 2n + 1 those into it. Each list is a range of one array, with room
    // for all of the node's arcs.
    private readonly int[] _first;
    private readonly int[] _counts;
    private readonly ResidualArc[] _arcs;

    // Item 2i is the place of residual arc i in its outward list, and item 2i + 1 in its inward list. Both are -1 without room.
    private readonly int[] _places;

    /// <summary>Makes room for the arcs. The lists are empty until <see cref="Update"/> has been called for each arc.</summary>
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
        _arcs = new ResidualArc[4 * arcs.Length];
        _places = new int[_arcs.Length];
        Array.Fill(_places, -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ResidualArc> ArcsOf(int node, bool isOutward)
    {
        int list = (2 * node) + (isOutward ? 0 : 1);
        return _arcs.AsSpan(_first[list], _counts[list]);
    }

    /// <summary>Brings an arc's two residual arcs up to date with its capacity, profit and flow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int index, in Arc arc, int flow)
    {
        int along = 2 * index;
        int against = (2 * index) + 1;
        SetListed(2 * arc.Tail, new ResidualArc(arc.Profit, arc.Head, along), flow < arc.Capacity);
        SetListed((2 * arc.Head) + 1, new ResidualArc(arc.Profit, arc.Tail, along), flow < arc.Capacity);
        SetListed(2 * arc.Head, new ResidualArc(-arc.Profit, arc.Tail, against), flow > 0);
        SetListed((2 * arc.Tail) + 1, new ResidualArc(-arc.Profit, arc.Head, against), flow > 0);
    }

    /// <summary>Puts a residual arc in a list if it has room, and otherwise takes it out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetListed(int list, ResidualArc arc, bool hasRoom)
    {
        int direction = list & 1;
        ref int place = ref _places[(2 * arc.Id) + direction];
        if (hasRoom)
        {
            if (place < 0)
            {
                place = _first[list] + _counts[list];
                _counts[list]++;
            }

            _arcs[place] = arc;
        }
        else if (place >= 0)
        {
            // The list's last arc fills the gap.
            _counts[list]--;
            ResidualArc last = _arcs[_first[list] + _counts[list]];
            _arcs[place] = last;
            _places[(2 * last.Id) + direction] = place;
            place = -1;
        }
    }
}
