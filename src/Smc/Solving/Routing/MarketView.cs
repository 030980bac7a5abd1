using Smc.Core;

namespace Smc.Solving.Routing;

/// <summary>
/// An instance's market in two forms, and the translation between them. The <em>entire</em> market is the one that the user
/// stated. The <em>open</em> market is what is left to decide: pinned pairs have taken their seats, pairs that can have no
/// weight are gone, and the agents are in a seed's order if there is a seed. Algorithms work on the open market, and their
/// results are verified in the entire one.
/// </summary>
internal sealed class MarketView
{
    private readonly Submarket? _shuffled;

    /// <summary>Makes the open market from the usable one.</summary>
    /// <param name="entire">The market that the user stated.</param>
    /// <param name="usable">Its <see cref="Market.Usable"/> part.</param>
    /// <param name="order">The <see cref="Order"/> of the agents, or null to keep theirs.</param>
    public MarketView(Market entire, Market usable, int[]? order)
    {
        Entire = entire;
        Order = order;
        _shuffled = order is null ? null : new Submarket(usable, order);
        Open = _shuffled?.Market ?? usable;
    }

    public Market Entire { get; }

    /// <summary>It is the same object as <see cref="Entire"/> if nothing had to be taken out or reordered.</summary>
    public Market Open { get; }

    /// <summary>For each agent of <see cref="Open"/>, its number in <see cref="Entire"/>. Null if they are the same.</summary>
    public int[]? Order { get; }

    /// <summary>Restates an objective of the entire market for the open one.</summary>
    public Objective ToOpen(Objective objective)
    {
        Objective afterPins = objective.AfterPins(Entire);
        return _shuffled is null ? afterPins : afterPins.Within(_shuffled);
    }

    /// <summary>Restates a matching of the open market for the entire one, and adds the pinned pairs.</summary>
    public StabilityCheck ToEntire(StabilityCheck open) => Open == Entire ? open : new StabilityCheck(Entire, new Weights([
        .. open.Weights.Entries.Select(entry => _shuffled?.ToParent(entry) ?? entry),
        .. Entire.Terms.Pinned.Select(pin => new PairWeight(pin.Left, pin.Right, 1))]));
}
