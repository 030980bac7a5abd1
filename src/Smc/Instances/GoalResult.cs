namespace Smc;

/// <summary>How well a solution does for one goal.</summary>
/// <param name="Goal">The goal.</param>
/// <param name="Value">Its value, exactly.</param>
/// <param name="Bound">
/// No matching of the kind sought, and as good for the minimums and the earlier goals, has a higher value.
/// </param>
/// <param name="IsOptimal">Whether a search has proven the value to be within the gap of the bound.</param>
public readonly record struct GoalResult(Goal Goal, Rational Value, double Bound, bool IsOptimal);

/// <summary>How far a solution's loads are below the instance's minimums.</summary>
/// <param name="Total">The sum over the agents, exactly. It is 0 if every minimum is met.</param>
/// <param name="AtLeast">
/// No matching of the kind sought has a smaller total. If it is above 0, the minimums cannot all be met.
/// </param>
/// <param name="IsUnavoidable">
/// Whether it is proven that none has a smaller total, whatever <see cref="SolveOptions.RelativeGap"/> is. With any fractions,
/// <paramref name="AtLeast"/> may be below the total by a millionth of it.
/// </param>
public readonly record struct Shortfall(Rational Total, double AtLeast, bool IsUnavoidable);

/// <summary>An agent whose load is below its minimum.</summary>
/// <typeparam name="TAgent">The agents of its side.</typeparam>
/// <param name="Agent">The agent.</param>
/// <param name="Lack">Its minimum less its load.</param>
public readonly record struct AgentShortfall<TAgent>(TAgent Agent, Rational Lack);
