using Smc.Core;

namespace Smc.Certification;

/// <summary>A linear condition on utilities: the sum of Factor × the Agent's utility is at least <see cref="Level"/>.</summary>
internal sealed record Demand((int Agent, Rational Factor)[] Terms, Rational Level)
{
    /// <summary>If set, the utilities are counted from understated valuations, so that the demand asks a little more.</summary>
    public Caution? Caution { get; private init; }

    /// <summary>A row of OPT-Thresh: each of the agent's seats gets 1 − ε times the valuation with this key.</summary>
    public static Demand Threshold(Market market, int agent, double key, Rational epsilon, bool isCautious = false)
    {
        Rational seat = market.Scale.ValueOf(key) * (1 - epsilon);
        return new([(agent, 1)], seat * market.Capacity(agent)) { Caution = isCautious && key > 0 ? new Caution(seat) : null };
    }
}

/// <summary>
/// Makes a threshold visible to floating point. A valuation just below it counts as clearly below, and one far above it
/// as less far. A partner who meets the threshold alone still does.
/// </summary>
internal sealed class Caution(Rational threshold)
{
    private const int BelowPercent = 99;
    private const int MostTimes = 100;

    private readonly double _threshold = threshold.ToDouble();

    public Rational Understate(Rational value) => Rational.Min(value, value < threshold ? threshold * BelowPercent / 100 : threshold * MostTimes);

    public double Understate(double key) => Math.Min(key, key < _threshold ? _threshold * BelowPercent / 100 : _threshold * MostTimes);
}

/// <summary>
/// A basis of "the most welfare under some demands": the pairs that may have weight, and as many rows that hold with
/// equality. Row a is agent a's capacity, and row AgentCount + d is demand d.
/// </summary>
internal sealed record Vertex(int[] Pairs, int[] TightRows)
{
    /// <summary>The empty matching.</summary>
    public static Vertex Origin { get; } = new([], []);
}
