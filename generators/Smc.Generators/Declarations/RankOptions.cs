namespace Smc.Generators.Declarations;

/// <summary>What rankings mean, in any form of declaration.</summary>
/// <param name="Values">What each position is worth, or null for n + 1 − i.</param>
/// <param name="UnlistedLast">The sides that accept the partners whom they do not list.</param>
internal sealed record RankOptions(EquatableArray<Rational>? Values, MarketSides UnlistedLast)
{
    public bool AcceptsUnlisted(MarketSide side) =>
        UnlistedLast.HasFlag(side == MarketSide.Left ? MarketSides.Left : MarketSides.Right);
}
