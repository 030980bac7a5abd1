using Smc.Core;

namespace Smc.Solving.Routing;

/// <summary>An instance's market as the searches see it: its open seats, in a seed's order if there is one.</summary>
internal sealed class MarketView
{
    private readonly Submarket? _shuffled;

    /// <summary>
    /// A view of <paramref name="usable"/>,
    /// which is <see cref="Market.Usable"/> of the whole, with its agents in this order.
    /// </summary>
    public MarketView(Market whole, Market usable, int[]? order)
    {
        (Whole, Order) = (whole, order);
        _shuffled = order is null ? null : new Submarket(usable, order);
        Open = _shuffled?.Market ?? usable;
    }

    public Market Whole { get; }

    public Market Open { get; }

    /// <summary>For each agent of <see cref="Open"/>, that agent in <see cref="Whole"/>, or null if they are the same.</summary>
    public int[]? Order { get; }

    /// <summary>An objective of the whole market, for the open one.</summary>
    public Objective ToOpen(Objective objective) =>
        _shuffled is null ? objective.AfterPins(Whole) : objective.AfterPins(Whole).Within(_shuffled);

    /// <summary>A matching of the open market as one of the whole, with the pins.</summary>
    public StabilityCheck ToWhole(StabilityCheck open) => Open == Whole ? open : new StabilityCheck(Whole, new Weights([
        .. open.Weights.Entries.Select(entry => _shuffled?.ToWhole(entry) ?? entry),
        .. Whole.Terms.Pinned.Select(pin => new PairWeight(pin.Left, pin.Right, 1))]));
}
