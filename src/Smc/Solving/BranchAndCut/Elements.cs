using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The share with which an agent's threshold is this key.
/// An agent's shares add up to at most 1, the rest being threshold 0.
/// </summary>
/// <param name="agent">The agent.</param>
/// <param name="key">The key.</param>
/// <param name="promise">No more than what that threshold promises a seat.</param>
internal sealed class Level(int agent, Key key, double promise) : Element
{
    public int Agent => agent;

    public Key Key => key;

    public double Promise => promise;

    public bool IsOpen { get; set; } = true;
}

/// <summary>The row that adds up an agent's levels.</summary>
internal sealed class Shares(int agent) : Element
{
    public int Agent => agent;
}

/// <summary>The variable that lets an agent's cuts and covers fall short.</summary>
internal sealed class Shortfall(int agent) : Element
{
    public int Agent => agent;
}

/// <summary>A capacity, or a row or a variable of the goals. Every relaxation starts with the same ones.</summary>
internal sealed class Permanent : Element
{
    public static IEnumerable<Permanent> Range(int count) =>
        Enumerable.Range(0, count).Select(index => new Permanent { Index = index });
}

/// <summary>The row: a heavy pair's agents together are content with it for a share of at least 1.</summary>
/// <remarks>If both have several seats the pair's weight counts too, because a weight of 1 leaves nothing to gain.</remarks>
internal sealed class Cover(int pair, int left, int right) : Element
{
    public int Pair => pair;

    public int Left => left;

    public int Right => right;
}

/// <summary>
/// One agent's part of a <see cref="Cut"/>: what its pairs receive on a ramp, less what its threshold makes them owe.
/// </summary>
/// <param name="Agent">The agent.</param>
/// <param name="Received">What a pair counts for.</param>
/// <param name="Owed">For a level's <see cref="Level.Promise"/>, what that level counts for, rounded down.</param>
internal sealed record Surplus(int Agent, Ramp Received, Func<double, double> Owed);

/// <summary>The row: the surpluses add up to at least <see cref="Least"/>.</summary>
internal sealed class Cut(Surplus[] surpluses, double least = 0) : Element
{
    public Surplus[] Surpluses => surpluses;

    public double Least => least;

    /// <summary>A pair that counts for <see cref="PairFactor"/> and not on the ramps, or -1.</summary>
    public int Pair { get; init; } = -1;

    public double PairFactor { get; init; }

    /// <summary>It holds only where the first agent's pivot is in this range.</summary>
    public PivotRange Scope { get; init; } = PivotRange.Any;

    public bool IsOpen { get; set; } = true;

    public Cut Copy() => new(surpluses, least) { Pair = Pair, PairFactor = PairFactor, Scope = Scope };

    public bool IsSameAs(Cut other) =>
        Pair == other.Pair
        && Scope == other.Scope
        && least == other.Least
        && Shape(surpluses[0]) == Shape(other.Surpluses[0])
        && Shape(surpluses[^1]) == Shape(other.Surpluses[^1]);

    private static (int, Ramp) Shape(Surplus surplus) => (surplus.Agent, surplus.Received);
}
