using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements;

/// <summary>The two or three rungs of one pair, for a <c>foreach</c> that allocates nothing.</summary>
internal struct RungCycle(Rung[] rungs, int first)
{
    public int Current { get; private set; } = -1;

    public readonly RungCycle GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        bool isFirst = Current < 0;
        Current = isFirst ? first : rungs[Current].Next;
        return isFirst || Current != first;
    }
}
