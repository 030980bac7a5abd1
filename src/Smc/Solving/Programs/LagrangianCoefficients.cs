using System.Diagnostics;
using System.Runtime.InteropServices;
using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>
/// The coefficient of every pair's weight in a Lagrangian objective, which is the objective plus each row times its multiplier.
/// The capacities are left out: a pair's reduced cost is its coefficient here less the prices of its two agents.
/// </summary>
/// <remarks>
/// The coefficients are kept as functions of the valuations, so they also cover the pairs that have no column. Each is the sum of
/// a part from each of the pair's agents and a part of the pair's own. All are rounded up, and only the last can be negative.
/// </remarks>
internal sealed class LagrangianCoefficients(Market market)
{
    private readonly List<(Ramp Ramp, int ExceptPair)>?[] _ramps = new List<(Ramp, int)>?[market.AgentCount];
    private readonly Dictionary<int, double> _ofPair = [];

    // For each agent, the sum of the ramps that are linear in the valuation and apply to all of its pairs.
    private readonly double[] _linearSlopes = new double[market.AgentCount];

    /// <summary>For each agent, the amount that it adds to all of its pairs alike.</summary>
    public double[] Constants { get; } = new double[market.AgentCount];

    /// <summary>For each agent, the sum of its ramps' slopes. They add at most this times the valuation to a pair.</summary>
    public double[] TotalSlopes { get; } = new double[market.AgentCount];

    public IEnumerable<int> PairsWithOwnPart => _ofPair.Keys;

    public void AddConstant(int agent, double amount) => Constants[agent] = Outward.Sum(Constants[agent], amount);

    public void AddToPair(int pair, double amount) => _ofPair[pair] = Outward.Sum(_ofPair.GetValueOrDefault(pair), amount);

    /// <summary>Adds a multiple of a ramp to every pair of an agent other than <paramref name="exceptPair"/>.</summary>
    public void AddRamp(int agent, double multiplier, Ramp ramp, int exceptPair = -1)
    {
        Debug.Assert(multiplier >= 0 && ramp.Slope >= 0, "An agent's part is never negative, or rounding it up would be wrong.");
        double slope = Outward.Product(multiplier, ramp.Slope);
        TotalSlopes[agent] = Outward.Sum(TotalSlopes[agent], slope);
        if (ramp is { From: 0, Cap: double.PositiveInfinity } && exceptPair < 0)
        {
            _linearSlopes[agent] = Outward.Sum(_linearSlopes[agent], slope);
        }
        else
        {
            List<(Ramp, int)> ramps = _ramps[agent] ??= [];
            ramps.Add((ramp with { Slope = slope }, exceptPair));
        }
    }

    public double OwnPart(int pair) => _ofPair.GetValueOrDefault(pair);

    /// <summary>The part of a pair's coefficient that comes from one of its agents, whose valuation has this key.</summary>
    public double AgentPart(int agent, Key key, int pair)
    {
        double value = market.Scale.Above(key);
        double sum = Constants[agent] + (_linearSlopes[agent] * value);
        ReadOnlySpan<(Ramp Ramp, int ExceptPair)> ramps = CollectionsMarshal.AsSpan(_ramps[agent]);
        foreach ((Ramp ramp, int exceptPair) in ramps)
        {
            sum += exceptPair == pair ? 0 : ramp.At(value);
        }

        return Outward.Up(sum, 3 + ramps.Length);
    }
}
