namespace Smc.Solving.Placements.Bounds;

/// <summary>A domain that has been split, as the edits that lead to it from the one before.</summary>
internal sealed record Fork(Fork? Parent, Edit[] Edits);

/// <summary>A domain that is still to be searched, with what its parent's descent learned.</summary>
/// <param name="Fork">Its parent.</param>
/// <param name="Decision">What narrows the parent to it, or null if it is the root, to be searched again.</param>
/// <param name="Bound">The parent's bound.</param>
/// <param name="Pairs">The parent's open pairs.</param>
/// <param name="Point">The parent's multipliers.</param>
/// <param name="NoisePerStep">How far steps of size 1 kept the parent's values above its bound.</param>
internal sealed record Branch(
    Fork Fork, Decision? Decision, double Bound, OpenPair[] Pairs, Multipliers Point, double NoisePerStep)
{
    public long Bytes => Point.Bytes + (20L * Pairs.Length) + (8L * Fork.Edits.Length) + 256;
}

/// <summary>The open branches. The one with the highest bound goes first, or the newest once they take too much memory.</summary>
internal sealed class Frontier
{
    private const long MostBytes = 128 << 20;

    private readonly PriorityQueue<Branch, (double, long)> _byBound = new();
    private readonly Stack<(Branch Branch, double HighestSoFar)> _byAge = [];
    private long _bytes;
    private long _count;

    /// <summary>The highest bound of any branch.</summary>
    public double Bound => _byBound.Count > 0 ? Math.Max(_byBound.Peek().Bound, NewestBound) : NewestBound;

    private bool IsCrowded => _bytes > MostBytes;

    private double NewestBound => _byAge.TryPeek(out (Branch, double Highest) top) ? top.Highest : double.NegativeInfinity;

    public void Add(Branch branch)
    {
        _bytes += branch.Bytes;
        if (IsCrowded)
        {
            _byAge.Push((branch, Math.Max(branch.Bound, NewestBound)));
        }
        else
        {
            _byBound.Enqueue(branch, (-branch.Bound, -++_count));
        }
    }

    public void Clear()
    {
        _byBound.Clear();
        _byAge.Clear();
        _bytes = 0;
    }

    public Branch? Take()
    {
        Branch? branch = _byAge.Count > 0 ? _byAge.Pop().Branch : _byBound.Count > 0 ? _byBound.Dequeue() : null;
        _bytes -= branch?.Bytes ?? 0;
        return branch;
    }
}
