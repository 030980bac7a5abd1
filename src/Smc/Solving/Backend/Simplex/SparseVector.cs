using System.Runtime.CompilerServices;

namespace Smc.Solving.Backend.Simplex;

/// <summary>A number at an index of a <see cref="SparseVector"/>.</summary>
internal record struct Entry(int Index, double Value);

/// <summary>A row or a column of a matrix: its entries in no order, each index at most once.</summary>
internal struct SparseVector
{
    private Entry[]? _entries;

    public int Count { get; private set; }

    public readonly Span<Entry> Entries => _entries.AsSpan(0, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double value)
    {
        if (_entries is null || Count == _entries.Length)
        {
            Array.Resize(ref _entries, 4 + (2 * Count));
        }

        _entries[Count++] = new Entry(index, value);
    }

    /// <summary>Takes out the entry at an index, which must have one, and returns its value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Remove(int index)
    {
        Span<Entry> entries = Entries;
        int place = 0;
        while (entries[place].Index != index)
        {
            place++;
        }

        double value = entries[place].Value;
        entries[place] = entries[--Count];
        return value;
    }

    public void Clear() => Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly double Dot(double[] dense)
    {
        double sum = 0;
        foreach (Entry entry in Entries)
        {
            sum += entry.Value * dense[entry.Index];
        }

        return sum;
    }

    /// <summary>Adds a multiple of this vector to a dense one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AddTo(double[] dense, double factor)
    {
        foreach (Entry entry in Entries)
        {
            dense[entry.Index] += factor * entry.Value;
        }
    }
}
