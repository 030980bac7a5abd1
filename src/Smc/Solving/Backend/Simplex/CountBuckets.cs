namespace Smc.Solving.Backend.Simplex;

/// <summary>The rows or the columns of a matrix, in a linked list for each number of entries.</summary>
internal sealed class CountBuckets
{
    public const int None = -1;

    // A link that comes before the first item of a bucket is the complement of that bucket's count.
    private int[] _first = [];
    private int[] _next = [];
    private int[] _previous = [];

    public void Reset(int items, int mostCount)
    {
        Dense.Reserve(ref _first, mostCount + 1);
        Dense.Reserve(ref _next, items);
        Dense.Reserve(ref _previous, items);
        Array.Fill(_first, None);
    }

    public int First(int count) => _first[count];

    public int Next(int item) => _next[item];

    public void Add(int item, int count)
    {
        int next = _first[count];
        (_next[item], _previous[item], _first[count]) = (next, ~count, item);
        if (next != None)
        {
            _previous[next] = item;
        }
    }

    public void Remove(int item)
    {
        (int previous, int next) = (_previous[item], _next[item]);
        (previous < 0 ? ref _first[~previous] : ref _next[previous]) = next;
        if (next != None)
        {
            _previous[next] = previous;
        }
    }

    public void Move(int item, int count)
    {
        Remove(item);
        Add(item, count);
    }
}
