using Smc.Core;

namespace Smc;

public sealed partial class Matching<TLeft, TRight>
{
    /// <summary>
    /// The ε of the solve that gave this matching, also after its solution was saved as JSON and loaded again. It is null for
    /// any other matching, such as one that was built from pairs or drawn from a lottery.
    /// </summary>
    public Rational? SolvedEpsilon { get; internal init; }

    /// <summary>
    /// The seat rule of the solve that gave this matching. It is null whenever <see cref="SolvedEpsilon"/> is, and for a result
    /// of Smc 1.0, which recorded no rule.
    /// </summary>
    public SeatRule? SolvedSeats { get; internal init; }

    /// <summary>
    /// Whether the matching is feasible and stable at the ε and by the seat rule that it was solved by, as
    /// <c>smc check --as-solved</c> judges it. <see cref="IsStable"/> by default asks for ε = 0 and the average seat instead.
    /// The check is made afresh in this instance: only the two settings are taken from a saved result.
    /// </summary>
    /// <exception cref="InvalidOperationException"><see cref="SolvedEpsilon"/> is null.</exception>
    public bool IsStableAsSolved() => SolvedEpsilon is { } epsilon
        ? IsStable(epsilon, SolvedSeats ?? QuestionRules.DefaultSeats)
        : throw new InvalidOperationException(
            "This matching is not that of a solution, so it has no ε and no seat rule. Give them to IsStable.");
}
