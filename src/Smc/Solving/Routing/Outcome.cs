using Smc.Core;

namespace Smc.Solving.Routing;

/// <summary>
/// What a solve reached for one objective, in the entire market.
/// </summary>
/// <param name="Goal">The goal, or null for the minimums.</param>
/// <param name="Value">The matching's value for the objective.</param>
/// <param name="Bound">An upper bound on the value of every answer that is as good for the earlier objectives.</param>
/// <param name="IsProven">Whether the value is proven to be optimal, to within the relative gap.</param>
internal sealed record Achievement(Goal? Goal, Rational Value, Rational Bound, bool IsProven);

/// <summary>A method's answer, with agents as indices, verified in the entire market.</summary>
/// <param name="Question">What was asked of the entire market.</param>
/// <param name="Check">The matching, with its exact utilities. It has passed <see cref="Verified"/>.</param>
/// <param name="Achievements">The minimums if there are any, and then the goals.</param>
/// <param name="Status">Why the method stopped, or would if it were stopped now.</param>
/// <param name="Guarantee">What is known about the matching.</param>
internal sealed record Outcome(
    Question Question, StabilityCheck Check, IReadOnlyList<Achievement> Achievements, SolveStatus Status, string Guarantee)
{
    public BoundKind BoundKind { get; init; }

    /// <summary>Whether the matching was verified to be stable, at the question's ε and by its rule.</summary>
    public bool IsStable { get; } = Question.NeedsStability || Check.IsStable(Question.Epsilon, Question.Seats);

    public Achievement Welfare => Achievements.First(achievement => achievement.Goal == Goal.Welfare);

    /// <summary>Returns a matching of the entire market if it passes the question's exact check, and throws if not.</summary>
    public static StabilityCheck Verified(Question entire, StabilityCheck check) => entire.Accepts(check)
        ? check
        : throw new InvalidOperationException("A method produced a matching that failed verification. This is a fault in Smc.");
}
