using Smc.Core;

namespace Smc.Certification;

/// <summary>A linear condition on utilities: the sum of Factor × the Agent's utility is at least <see cref="Level"/>.</summary>
internal sealed record Demand((int Agent, Rational Factor)[] Terms, Rational Level)
{
    /// <summary>A row of OPT-Thresh: each of the agent's seats gets 1 − ε times the valuation with this key.</summary>
    public static Demand Threshold(Market market, int agent, double key, Rational epsilon) =>
        new([(agent, 1)], market.Scale.ValueOf(key) * (1 - epsilon) * market.Capacity(agent));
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
