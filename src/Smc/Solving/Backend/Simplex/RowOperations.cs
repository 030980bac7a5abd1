using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Smc.Solving.Backend.Simplex;

/// <summary>A sequence of steps, each of which takes multiples of some rows from one other row.</summary>
internal sealed class RowOperations
{
    private readonly List<(int Target, int Start, int Count)> _steps = [];
    private SparseVector _sources;
    private int _start;

    public void Clear()
    {
        _steps.Clear();
        _sources.Clear();
        _start = 0;
    }

    /// <summary>Adds a multiple of a row to the step that <see cref="From"/> will end.</summary>
    public void Take(int source, double factor) => _sources.Add(source, factor);

    public void From(int target)
    {
        if (_sources.Count > _start)
        {
            _steps.Add((target, _start, _sources.Count - _start));
            _start = _sources.Count;
        }
    }

    /// <summary>Applies the steps to two columns at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Span<Vector128<double>> columns)
    {
        ReadOnlySpan<Entry> sources = _sources.Entries;
        foreach ((int target, int start, int count) in CollectionsMarshal.AsSpan(_steps))
        {
            Vector128<double> sum = columns[target];
            foreach (Entry source in sources.Slice(start, count))
            {
                sum -= columns[source.Index] * Vector128.Create(source.Value);
            }

            columns[target] = sum;
        }
    }

    /// <summary>Multiplies a row by the matrix that the steps make.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ApplyTransposed(Span<double> row)
    {
        ReadOnlySpan<Entry> sources = _sources.Entries;
        ReadOnlySpan<(int Target, int Start, int Count)> steps = CollectionsMarshal.AsSpan(_steps);
        for (int step = steps.Length - 1; step >= 0; step--)
        {
            double value = row[steps[step].Target];
            if (Math.Abs(value) > Dense.Negligible)
            {
                foreach (Entry source in sources.Slice(steps[step].Start, steps[step].Count))
                {
                    row[source.Index] -= source.Value * value;
                }
            }
        }
    }
}
