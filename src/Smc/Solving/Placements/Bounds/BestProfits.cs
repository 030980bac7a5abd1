using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>The largest few of the profits that it is given, and their sum. It is a binary heap with the least on top.</summary>
internal sealed class BestProfits(int capacity)
{
    private readonly double[] _heap = new double[capacity];
    private int _wanted;
    private int _count;

    public double Sum { get; private set; }

    /// <summary>What a profit must exceed to get in. It is −∞ until the heap is full, and +∞ if none is wanted.</summary>
    public double Least { get; private set; }

    public bool IsFull => _count == _wanted;

    /// <summary>Empties it, and sets how many profits it is to keep.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int wanted)
    {
        _wanted = wanted;
        _count = 0;
        Sum = 0;
        Least = wanted == 0 ? double.PositiveInfinity : double.NegativeInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyFrom(BestProfits other)
    {
        other._heap.AsSpan(0, other._count).CopyTo(_heap);
        _wanted = other._wanted;
        _count = other._count;
        Sum = other.Sum;
        Least = other.Least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(double profit) => profit > Least;

    /// <summary>Adds a profit that it <see cref="Admits"/>, and drops the least one if it was full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double profit)
    {
        Debug.Assert(Admits(profit), "Only a profit that belongs among the best is added.");
        double[] heap = _heap;
        int place = 0;
        if (_count < _wanted)
        {
            // Sift up from a new place at the end.
            place = _count;
            _count++;
            while (place > 0 && heap[(place - 1) / 2] > profit)
            {
                heap[place] = heap[(place - 1) / 2];
                place = (place - 1) / 2;
            }
        }
        else
        {
            // Sift down from the top, whose profit is dropped.
            Sum -= heap[0];
            for (int child = 1; child < _count; child = (2 * place) + 1)
            {
                child += child + 1 < _count && heap[child + 1] < heap[child] ? 1 : 0;
                if (heap[child] >= profit)
                {
                    break;
                }

                heap[place] = heap[child];
                place = child;
            }
        }

        heap[place] = profit;
        Sum += profit;
        Least = IsFull ? heap[0] : Least;
    }
}
