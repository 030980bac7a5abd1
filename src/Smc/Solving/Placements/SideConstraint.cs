namespace Smc.Solving.Placements;

/// <summary>
/// A floor, or one agent's part of a max-min objective, written as a linear constraint: the coefficients of the matched pairs,
/// plus <paramref name="PerMinimum"/> for each filled seat that is within its agent's minimum, add up to at least the lower
/// bound. The coefficients are rounded up and the lower bound down, so every answer satisfies it.
/// </summary>
/// <param name="Pairs">The pairs that count.</param>
/// <param name="Coefficients">What each of those pairs counts for.</param>
/// <param name="PerMinimum">What a filled seat counts for if it is within its agent's minimum.</param>
/// <param name="LowerBound">The least that the sum may be.</param>
internal sealed record SideConstraint(int[] Pairs, double[] Coefficients, int PerMinimum, double LowerBound)
{
    /// <summary>
    /// The agent whose utility the sum is, or -1 for a sum over the entire market, which one price can enforce.
    /// </summary>
    public int Agent { get; init; } = -1;

    /// <summary>
    /// The sum must exceed the lower bound by this many times the answer's value. It is 0 for a floor. For an agent of a max-min
    /// objective it is the agent's number of seats, and the lower bound is minus its utility from pinned pairs.
    /// </summary>
    public int PerValue { get; init; }

    /// <summary>The most that one pair or seat counts for, or 1 if nothing counts. Prices are scaled by it.</summary>
    public double Scale { get; } = Coefficients.Append(PerMinimum).Max() is > 0 and double most ? most : 1;
}
