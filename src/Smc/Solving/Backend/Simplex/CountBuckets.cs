namespace Smc.Solving.Backend.Simplex;

/// <summary>
/// The rows or the columns of a matrix, in a doubly linked list for each count of nonzeros. It lets an
/// <see cref="Elimination"/> go through them from the shortest, and move one to another count in constant time.
/// </summary>
internal sealed class CountBuckets
{
    public const int None = -1;

    // The first item of a bucket has no previous item, so its link holds the bitwise complement of the bucket's count instead.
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
        _next[item] = next;
        _previous[item] = ~count;
        _first[count] = item;
        if (next != None)
        {
            _previous[next] = item;
        }
    }

    public void Remove(int item)
    {
        int previous = _previous[item];
        int next = _next[item];
        if (previous < 0)
        {
            _first[~previous] = next;
        }
        else
        {
            _next[previous] = next;
        }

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
