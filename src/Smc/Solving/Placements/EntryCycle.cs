using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements;

/// <summary>The indices of one pair's two or three entries, for a <c>foreach</c> that allocates nothing.</summary>
internal struct EntryCycle(ListEntry[] entries, int first)
{
    public int Current { get; private set; } = -1;

    public readonly EntryCycle GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        bool isFirst = Current < 0;
        Current = isFirst ? first : entries[Current].Next;
        return isFirst || Current != first;
    }
}
