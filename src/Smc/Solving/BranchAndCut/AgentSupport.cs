using System.Runtime.CompilerServices;
using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// One agent's weights and levels that are positive in a solved relaxation. Separation evaluates many possible cuts on them.
/// </summary>
internal sealed class AgentSupport
{
    private readonly List<(double Valuation, double Weight)> _pairs = [];
    private readonly List<(double RequiredUtility, double Share)> _levels = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AgentSupport(AgentBlock block)
    {
        foreach ((Key key, Column column) in block.Columns)
        {
            if (column.Value > 0)
            {
                _pairs.Add((key.Estimate, column.Value));
            }
        }

        foreach (Level level in block.Levels)
        {
            if (level.Value > 0)
            {
                _levels.Add((level.RequiredUtility, level.Value));
            }
        }
    }

    /// <summary>The points at which separation tries to start a ramp: the valuation of each pair with weight, and 0.</summary>
    public IEnumerable<double> RampStarts => _pairs.Select(pair => pair.Valuation).Append(0);

    public IEnumerable<double> RequiredUtilities => _levels.Select(level => level.RequiredUtility);

    /// <summary>The sum of the weights, each times the ramp at its valuation.</summary>
    public double SumOverPairs(Ramp ramp)
    {
        double sum = 0;
        foreach ((double valuation, double weight) in _pairs)
        {
            sum += weight * ramp.At(valuation);
        }

        return sum;
    }

    /// <summary>
    /// The mean of a function of the required utility, weighted by the levels' shares. The share that no level has requires 0.
    /// </summary>
    public double MeanOverLevels(Func<double, double> ofRequiredUtility)
    {
        double atZero = ofRequiredUtility(0);
        double sum = atZero;
        foreach ((double requiredUtility, double share) in _levels)
        {
            sum += share * (ofRequiredUtility(requiredUtility) - atZero);
        }

        return sum;
    }
}
