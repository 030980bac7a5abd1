using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Bounds;

/// <summary>The largest few of some numbers, as a heap with the least first, and their sum.</summary>
internal sealed class BestGains(int room)
{
    private readonly double[] _heap = new double[room];
    private int _wanted;
    private int _count;

    public double Sum { get; private set; }

    /// <summary>What a number must exceed to get in: −∞ until it is full, and +∞ if none is wanted.</summary>
    public double Least { get; private set; }

    public bool IsFull => _count == _wanted;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int wanted)
    {
        (_wanted, _count, Sum) = (wanted, 0, 0);
        Least = wanted == 0 ? double.PositiveInfinity : double.NegativeInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BestGains CopyOf(BestGains other)
    {
        other._heap.AsSpan(0, other._count).CopyTo(_heap);
        (_wanted, _count, Sum, Least) = (other._wanted, other._count, other.Sum, other.Least);
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(double number) => number > Least;

    /// <summary>Adds a number that it <see cref="Admits"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double number)
    {
        double[] heap = _heap;
        int place = 0;
        if (_count < _wanted)
        {
            for (place = _count++; place > 0 && heap[(place - 1) / 2] > number; place = (place - 1) / 2)
            {
                heap[place] = heap[(place - 1) / 2];
            }
        }
        else
        {
            Sum -= heap[0];
            for (int child = 1; child < _count; child = (2 * place) + 1)
            {
                child += child + 1 < _count && heap[child + 1] < heap[child] ? 1 : 0;
                if (heap[child] >= number)
                {
                    break;
                }

                (heap[place], place) = (heap[child], child);
            }
        }

        heap[place] = number;
        Sum += number;
        Least = IsFull ? heap[0] : Least;
    }
}
