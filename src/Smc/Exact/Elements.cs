using Smc.Certification;

namespace Smc.Exact;

/// <summary>A variable or a row of the relaxation, with what the last solve said of it.</summary>
internal abstract class Element
{
    /// <summary>Its number in the back end's program.</summary>
    public int Index { get; set; }

    /// <summary>A variable's value, or a row's multiplier in units of welfare. It is never negative.</summary>
    public double Value { get; set; }

    /// <summary>The last solve in which it had a value.</summary>
    public long LastUsed { get; set; }
}

/// <summary>The weight of a pair.</summary>
internal sealed class Column(int pair, int left, int right) : Element
{
    public int Pair => pair;

    public int Left => left;

    public int Right => right;
}

/// <summary>The share with which an agent's threshold is this key. An agent's shares add up to at most 1, the rest being threshold 0.</summary>
internal sealed class Level(double key) : Element
{
    public double Key => key;

    public bool IsOpen { get; set; } = true;
}

/// <summary>
/// One agent's part of a <see cref="Cut"/>: Factor × (what it receives above <see cref="ReceivedFrom"/>, less what its
/// threshold promises its seats above <see cref="PromisedFrom"/>).
/// </summary>
internal readonly record struct Surplus(int Agent, double Factor, double ReceivedFrom, double PromisedFrom)
{
    public double Received(double key) => key > ReceivedFrom ? Factor * (key - ReceivedFrom) : 0;

    public double Promised(double utility) => utility > PromisedFrom ? Factor * (utility - PromisedFrom) : 0;
}

/// <summary>The row: the surpluses, less <see cref="Discount"/> times the weight of <see cref="Pair"/>, are at least <see cref="Least"/>.</summary>
internal sealed class Cut(Surplus[] surpluses, double least = 0, int pair = -1, double discount = 0) : Element
{
    public Surplus[] Surpluses => surpluses;

    public double Least => least;

    public int Pair => pair;

    public double Discount => discount;

    /// <summary>It is scaled by the distance to the agent's highest valuation, so that it tells apart near-ties at the top.</summary>
    public static Cut StopLoss(int agent, double point, Magnitudes units) => new([new Surplus(agent, 1 / (units.OfAgent[agent] - point), point, point)]);

    public bool IsSameAs(Cut other) => pair == other.Pair && surpluses.AsSpan().SequenceEqual(other.Surpluses);
}

/// <summary>The row: a heavy pair's agents together are content with it for a share of at least 1.</summary>
internal sealed class Cover(int pair, int left, int right) : Element
{
    public int Pair => pair;

    public int Left => left;

    public int Right => right;
}
