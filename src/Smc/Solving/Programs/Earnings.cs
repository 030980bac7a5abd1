using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>
/// A function of a valuation that is 0 up to <see cref="From"/>, then rises, and is level from <see cref="Cap"/>.
/// </summary>
/// <remarks>Its three numbers are exact by definition: they stand for no valuation, whatever they were chosen from.</remarks>
internal readonly record struct Ramp(double Slope, double From, double Cap = double.PositiveInfinity)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double value) => value > From ? Slope * ((value < Cap ? value : Cap) - From) : 0;
}

/// <summary>
/// What a unit of weight on a pair earns from each of its agents, once a program's rows have been moved into its objective
/// with non-negative multipliers. Everything in it is rounded up, and only a pair's own part can be negative.
/// </summary>
internal sealed class Earnings(Market market)
{
    private readonly List<(Ramp Ramp, int ExceptPair)>?[] _ramps = new List<(Ramp, int)>?[market.AgentCount];
    private readonly Dictionary<int, double> _ofPair = [];
    private readonly double[] _slopes = new double[market.AgentCount];

    /// <summary>For each agent, what any of its pairs earns.</summary>
    public double[] Flat { get; } = new double[market.AgentCount];

    /// <summary>For each agent, no less than what its ramps pay for each unit of a valuation.</summary>
    public double[] Steepest { get; } = new double[market.AgentCount];

    /// <summary>The pairs that earn something of their own.</summary>
    public IEnumerable<int> FavouredPairs => _ofPair.Keys;

    public void AddFlat(int agent, double amount) => Flat[agent] = Outward.Sum(Flat[agent], amount);

    public void AddOwn(int pair, double amount) => _ofPair[pair] = Outward.Sum(_ofPair.GetValueOrDefault(pair), amount);

    /// <summary>Adds a multiple of a ramp to every pair of an agent, but for <paramref name="exceptPair"/>.</summary>
    public void Add(int agent, double multiplier, Ramp ramp, int exceptPair = -1)
    {
        double slope = Outward.Product(multiplier, ramp.Slope);
        Steepest[agent] = Outward.Sum(Steepest[agent], slope);
        if (ramp is { From: 0, Cap: double.PositiveInfinity } && exceptPair < 0)
        {
            _slopes[agent] = Outward.Sum(_slopes[agent], slope);
        }
        else
        {
            (_ramps[agent] ??= []).Add((ramp with { Slope = slope }, exceptPair));
        }
    }

    /// <summary>What a pair earns besides its agents' ramps.</summary>
    public double OwnOf(int pair) => _ofPair.GetValueOrDefault(pair);

    /// <summary>No less than what a pair earns from one of its agents.</summary>
    public double From(int agent, Key key, int pair)
    {
        double value = market.Scale.Above(key);
        double sum = Flat[agent] + (_slopes[agent] * value);
        ReadOnlySpan<(Ramp Ramp, int ExceptPair)> ramps = CollectionsMarshal.AsSpan(_ramps[agent]);
        foreach ((Ramp ramp, int exceptPair) in ramps)
        {
            sum += exceptPair == pair ? 0 : ramp.At(value);
        }

        return Outward.Up(sum, 3 + ramps.Length);
    }
}
