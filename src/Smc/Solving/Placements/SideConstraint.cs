namespace Smc.Solving.Placements;

/// <summary>
/// A floor written as a linear constraint: the coefficients of the matched pairs, plus <paramref name="PerMinimum"/> for each
/// filled seat that is within its agent's minimum, add up to at least the lower bound. The coefficients are rounded up and the
/// lower bound down, so every answer satisfies it.
/// </summary>
/// <param name="Pairs">The pairs that count.</param>
/// <param name="Coefficients">What each of those pairs counts for.</param>
/// <param name="PerMinimum">What a filled seat counts for if it is within its agent's minimum.</param>
/// <param name="LowerBound">The least that the sum may be.</param>
internal sealed record SideConstraint(int[] Pairs, double[] Coefficients, int PerMinimum, double LowerBound)
{
    /// <summary>True for a sum over the entire market, which one price can enforce, and false for one agent's utility.</summary>
    public bool IsMarketWide { get; init; } = true;

    /// <summary>The most that one pair or seat counts for, or 1 if nothing counts. Prices are scaled by it.</summary>
    public double Scale { get; } = Coefficients.Append(PerMinimum).Max() is > 0 and double most ? most : 1;
}
