using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Smc.Solving.Backend.Simplex;

/// <summary>
/// A sequence of steps, each of which subtracts multiples of some rows, its sources, from one other row, its target.
/// </summary>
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

    /// <summary>Adds a multiple of a row to the step that is being recorded.</summary>
    public void AddSource(int source, double factor) => _sources.Add(source, factor);

    /// <summary>Ends the step that is being recorded, and names its target. A step without sources is dropped.</summary>
    public void EndStep(int target)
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
        ReadOnlySpan<Nonzero> sources = _sources.Nonzeros;
        foreach ((int target, int start, int count) in CollectionsMarshal.AsSpan(_steps))
        {
            Vector128<double> sum = columns[target];
            foreach (Nonzero source in sources.Slice(start, count))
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
        ReadOnlySpan<Nonzero> sources = _sources.Nonzeros;
        ReadOnlySpan<(int Target, int Start, int Count)> steps = CollectionsMarshal.AsSpan(_steps);
        for (int step = steps.Length - 1; step >= 0; step--)
        {
            double value = row[steps[step].Target];
            if (Math.Abs(value) > Dense.Negligible)
            {
                foreach (Nonzero source in sources.Slice(steps[step].Start, steps[step].Count))
                {
                    row[source.Index] -= source.Value * value;
                }
            }
        }
    }
}
