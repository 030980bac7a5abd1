using Smc.Core;
using Smc.Solving.Programs;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The variable that is 1 if an agent's threshold is a given valuation. In the relaxation it may be a fraction, called the
/// level's share. An agent's shares add up to at most 1, and the rest stands for a threshold of 0.
/// </summary>
/// <param name="agent">The agent.</param>
/// <param name="key">The key of the valuation.</param>
/// <param name="requiredUtility">The utility a seat that this threshold requires, rounded down.</param>
internal sealed class Level(int agent, Key key, double requiredUtility) : RowOrVariable
{
    public int Agent => agent;

    public Key Key => key;

    public double RequiredUtility => requiredUtility;

    /// <summary>Whether the domain that was solved last allows this threshold. If not, the variable is fixed at 0.</summary>
    public bool IsAllowed { get; set; } = true;
}

/// <summary>The row that holds the sum of an agent's levels to at most 1, or to exactly 1 if its threshold cannot be 0.</summary>
internal sealed class ConvexityRow(int agent) : RowOrVariable
{
    public int Agent => agent;
}

/// <summary>The variable that lets an agent's rows be violated at a steep price, so that the program stays feasible.</summary>
internal sealed class ElasticVariable(int agent) : RowOrVariable
{
    public int Agent => agent;
}

/// <summary>A capacity row, or a row or variable of the goals. Every relaxation starts with these, in the same order.</summary>
internal sealed class InitialRowOrVariable : RowOrVariable
{
    public static IEnumerable<InitialRowOrVariable> Range(int count) =>
        Enumerable.Range(0, count).Select(index => new InitialRowOrVariable { Index = index });
}

/// <summary>
/// The row that keeps a heavy pair from blocking: the levels at which either agent covers the pair add up to at least 1.
/// If both agents have several seats, the pair's weight is added to that sum, because a pair of weight 1 cannot block.
/// </summary>
internal sealed class Cover(int pair, int left, int right) : RowOrVariable
{
    public int Pair => pair;

    public int Left => left;

    public int Right => right;
}

/// <summary>
/// One agent's part of a <see cref="Cut"/>. It is the sum of the agent's weights, each times the ramp at its valuation, less the
/// sum of its levels, each times that level's requirement.
/// </summary>
/// <param name="Agent">The agent.</param>
/// <param name="Ramp">Gives a pair's coefficient from its valuation.</param>
/// <param name="Requirement">Gives a level's requirement, rounded down, from its <see cref="Level.RequiredUtility"/>.</param>
internal sealed record CutPart(int Agent, Ramp Ramp, Func<double, double> Requirement);

/// <summary>
/// A cutting plane: the parts of one or two agents, plus a multiple of one pair's weight, add up to at least a lower bound.
/// It is stated by functions, so that it also gives a coefficient to each column and level that is added after it.
/// </summary>
internal sealed class Cut(CutPart[] parts, double lowerBound) : RowOrVariable
{
    public CutPart[] Parts => parts;

    public double LowerBound => lowerBound;

    /// <summary>The pair whose coefficient is <see cref="PairCoefficient"/> and not taken from the ramps, or -1.</summary>
    public int Pair { get; init; } = -1;

    public double PairCoefficient { get; init; }

    /// <summary>The cut is valid only where the seat quantile of its first agent lies in this range.</summary>
    public QuantileRange Scope { get; init; } = QuantileRange.Any;

    /// <summary>Whether the domain that was solved last lies within the scope. If not, the row is switched off.</summary>
    public bool IsValid { get; set; } = true;

    /// <summary>The same inequality, for another relaxation.</summary>
    public Cut Copy() => new(parts, lowerBound) { Pair = Pair, PairCoefficient = PairCoefficient, Scope = Scope };

    /// <summary>Whether two cuts were built alike. Requirements are functions, so they are not compared.</summary>
    public bool IsSameAs(Cut other) =>
        Pair == other.Pair
        && Scope == other.Scope
        && lowerBound == other.LowerBound
        && Shape(parts[0]) == Shape(other.Parts[0])
        && Shape(parts[^1]) == Shape(other.Parts[^1]);

    private static (int, Ramp) Shape(CutPart part) => (part.Agent, part.Ramp);
}
