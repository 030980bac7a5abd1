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
/// Makes a threshold plain to floating point: each valuation is rounded down to a whole number of 128ths of it, and to at
/// most 128 times it. Near-ties and huge ranges vanish, and a partner who meets the threshold alone still does.
/// </summary>
internal sealed class Caution(Rational threshold)
{
    private const int Steps = 128;

    private readonly Rational _step = threshold / Steps;
    private readonly double _roughStep = threshold.ToDouble() / Steps;

    public Rational Understate(Rational value) => _step * Rational.Min((value / _step).Floor(), Steps * Steps);

    // The nudge keeps a valuation that is a whole number of steps from being rounded down to one fewer.
    public double Understate(double key) => _roughStep * Math.Min(Math.Floor(key / _roughStep * (1 + 1e-15)), Steps * Steps);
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
