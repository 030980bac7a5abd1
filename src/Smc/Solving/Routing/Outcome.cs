using Smc.Core;

namespace Smc.Solving.Routing;

/// <summary>
/// An objective's value in the whole market, and a bound on it among the answers that are as good for the earlier ones.
/// </summary>
/// <param name="Goal">The goal, or null for the minimums.</param>
/// <param name="Value">Its value.</param>
/// <param name="Bound">Its bound.</param>
/// <param name="IsProven">Whether the two are within the gap.</param>
internal sealed record Achievement(Goal? Goal, Rational Value, Rational Bound, bool IsProven);

/// <summary>A method's answer on indices, verified in the whole market.</summary>
/// <param name="Question">What was asked of the whole market.</param>
/// <param name="Check">The matching.</param>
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

    /// <summary>The matching of the whole market, once it has passed the exact check of the question there.</summary>
    public static StabilityCheck Verified(Question whole, StabilityCheck check) => whole.Accepts(check)
        ? check
        : throw new InvalidOperationException("A method produced a matching that failed verification. This is a fault in Smc.");
}
