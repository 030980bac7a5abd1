using System.Runtime.CompilerServices;

namespace Smc.Solving.Backend.Simplex;

/// <summary>A number at an index of a <see cref="SparseVector"/>.</summary>
internal record struct Nonzero(int Index, double Value);

/// <summary>A row or a column of a matrix: its nonzeros in no order, each index at most once.</summary>
internal struct SparseVector
{
    private Nonzero[]? _nonzeros;

    public int Count { get; private set; }

    public readonly Span<Nonzero> Nonzeros => _nonzeros.AsSpan(0, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double value)
    {
        if (_nonzeros is null || Count == _nonzeros.Length)
        {
            Array.Resize(ref _nonzeros, 4 + (2 * Count));
        }

        _nonzeros[Count] = new Nonzero(index, value);
        Count++;
    }

    /// <summary>Takes out the nonzero at an index, which must have one, and returns its value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Remove(int index)
    {
        Span<Nonzero> nonzeros = Nonzeros;
        int place = 0;
        while (nonzeros[place].Index != index)
        {
            place++;
        }

        double value = nonzeros[place].Value;
        nonzeros[place] = nonzeros[^1];
        Count--;
        return value;
    }

    public void Clear() => Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly double Dot(double[] dense)
    {
        double sum = 0;
        foreach (Nonzero nonzero in Nonzeros)
        {
            sum += nonzero.Value * dense[nonzero.Index];
        }

        return sum;
    }

    /// <summary>Adds a multiple of this vector to a dense one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AddTo(double[] dense, double factor)
    {
        foreach (Nonzero nonzero in Nonzeros)
        {
            dense[nonzero.Index] += factor * nonzero.Value;
        }
    }
}
