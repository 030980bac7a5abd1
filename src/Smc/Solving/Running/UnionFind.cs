namespace Smc.Solving;

/// <summary>Disjoint sets of the numbers from 0 to <paramref name="count"/> − 1. At first each number is alone.</summary>
/// <remarks>
/// Each set is a tree whose root is its least number. Paths are halved as they are followed, so an operation takes O(log n)
/// amortised time: Tarjan and van Leeuwen, "Worst-case analysis of set union algorithms" (1984).
/// </remarks>
internal sealed class UnionFind(int count)
{
    private readonly int[] _parents = [.. Enumerable.Range(0, count)];

    /// <summary>The least number in an item's set.</summary>
    public int Find(int item)
    {
        while (_parents[item] != item)
        {
            int grandparent = _parents[_parents[item]];
            _parents[item] = grandparent;
            item = grandparent;
        }

        return item;
    }

    /// <summary>Merges the sets of two items.</summary>
    public void Union(int one, int other)
    {
        int first = Find(one);
        int second = Find(other);
        _parents[Math.Max(first, second)] = Math.Min(first, second);
    }
}
