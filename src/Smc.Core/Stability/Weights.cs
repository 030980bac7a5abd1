namespace Smc.Core;

/// <summary>The weight of one pair, by the agents' indices within their sides.</summary>
internal readonly record struct PairWeight(int Left, int Right, Rational Weight);

/// <summary>
/// A fractional matching on indices: its positive weights, sorted by left and then right. It may be infeasible.
/// </summary>
internal sealed class Weights
{
    private static readonly Comparer<PairWeight> Order =
        Comparer<PairWeight>.Create((a, b) => (a.Left, a.Right).CompareTo((b.Left, b.Right)));

    private PairWeight[] _entries = [];

    /// <summary>Zeros are dropped, and the weights of a pair given more than once are added.</summary>
    /// <exception cref="ArgumentException">A weight is negative.</exception>
    public Weights(IEnumerable<PairWeight> entries)
    {
        List<PairWeight> merged = [];
        foreach (PairWeight entry in entries.Where(entry => !entry.Weight.IsZero).OrderBy(entry => entry, Order))
        {
            if (entry.Weight.Sign < 0)
            {
                throw new ArgumentException("A weight cannot be negative.", nameof(entries));
            }

            if (merged.Count > 0 && Order.Compare(merged[^1], entry) == 0)
            {
                merged[^1] = entry with { Weight = merged[^1].Weight + entry.Weight };
            }
            else
            {
                merged.Add(entry);
            }
        }

        _entries = [.. merged];
    }

    private Weights()
    {
    }

    public IReadOnlyList<PairWeight> Entries => _entries;

    public bool IsIntegral => Array.TrueForAll(_entries, entry => entry.Weight == 1);

    public Rational this[int left, int right] =>
        Array.BinarySearch(_entries, new PairWeight(left, right, 0), Order) is >= 0 and int index ? _entries[index].Weight : 0;

    /// <summary>The integral matching made of these distinct pairs of a market.</summary>
    public static Weights OfPairs(Market market, IEnumerable<int> pairs)
    {
        // A market's pairs are already in the order of the entries, and sorting integers is much quicker than sorting entries.
        int[] sorted = [.. pairs];
        Array.Sort(sorted);
        PairWeight[] entries = new PairWeight[sorted.Length];
        for (int index = 0; index < sorted.Length; index++)
        {
            entries[index] = new PairWeight(market.LeftOf(sorted[index]), market.Rights[sorted[index]], 1);
        }

        return new Weights { _entries = entries };
    }
}
