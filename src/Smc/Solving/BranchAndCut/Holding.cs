using System.Runtime.CompilerServices;
using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// One agent's pairs and levels that have weight in a solved relaxation, for finding the cuts that they violate.
/// </summary>
internal sealed class Holding
{
    private readonly List<(double Value, double Weight)> _pairs = [];
    private readonly List<(double Promise, double Share)> _levels = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Holding(RelaxedAgent parts)
    {
        foreach ((Key key, Column column) in parts.Columns)
        {
            if (column.Value > 0)
            {
                _pairs.Add((key.Estimate, column.Value));
            }
        }

        foreach (Level level in parts.Levels)
        {
            if (level.Value > 0)
            {
                _levels.Add((level.Promise, level.Value));
            }
        }
    }

    /// <summary>A cut is most violated when its ramp starts at 0 or at the valuation of a pair that has weight.</summary>
    public IEnumerable<double> Points => _pairs.Select(pair => pair.Value).Append(0);

    public IEnumerable<double> Promises => _levels.Select(level => level.Promise);

    public double Received(Ramp ramp)
    {
        double sum = 0;
        foreach ((double value, double weight) in _pairs)
        {
            sum += weight * ramp.At(value);
        }

        return sum;
    }

    /// <summary>The mean of a function of the promise, over the levels' shares. The share that is left over promises 0.</summary>
    public double Expected(Func<double, double> ofPromise)
    {
        double atZero = ofPromise(0);
        double sum = atZero;
        foreach ((double promise, double share) in _levels)
        {
            sum += share * (ofPromise(promise) - atZero);
        }

        return sum;
    }
}
