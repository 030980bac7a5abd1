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

/// <summary>
/// A method's answer, with agents as indices, verified in the entire market. It holds facts only, from which
/// <see cref="Guarantees"/> writes its sentences.
/// </summary>
internal sealed class Outcome
{
    // A bound that is rounded outwards seldom equals a value, so it counts as reached within one part in this many.
    private const int PartsOfTightBound = 1_000_000;

    public Outcome(Request request, StabilityCheck check, IReadOnlyList<Achievement> achievements, SolveStatus status)
    {
        Question = request.Question with { Market = request.View.Entire };
        Check = check;
        Achievements = achievements;
        Status = status;
        Method = request.Method;
        IsSeeded = request.View.Order is not null;
        IsMutualOnly = request.IsMutualOnly;
        IsStable = Question.NeedsStability || check.IsStable(Question.Epsilon, Question.Seats);
        Profile = Method == Method.Approximate ? request.View.Open.Profile : null;
    }

    /// <summary>What was asked of the entire market.</summary>
    public Question Question { get; }

    /// <summary>The matching, with its exact utilities. It has passed <see cref="Verified"/>.</summary>
    public StabilityCheck Check { get; }

    /// <summary>The minimums if there are any, and then the goals.</summary>
    public IReadOnlyList<Achievement> Achievements { get; }

    /// <summary>Why the method stopped, or would if it were stopped now.</summary>
    public SolveStatus Status { get; }

    public Method Method { get; }

    public bool IsSeeded { get; }

    /// <inheritdoc cref="Request.IsMutualOnly"/>
    public bool IsMutualOnly { get; }

    /// <summary>Whether the matching was verified to be stable, at the question's ε and by its rule.</summary>
    public bool IsStable { get; }

    /// <summary>The open market's valuations, which set the factor of <see cref="Method.Approximate"/>. Otherwise null.</summary>
    public ValuationProfile? Profile { get; }

    public BoundKind BoundKind { get; init; }

    /// <summary>Whether this is a report of progress, made while the search goes on.</summary>
    public bool IsInterim { get; init; }

    public Achievement Welfare => Of(Goal.Welfare);

    /// <summary>What was reached for the minimums, or null if the market has none.</summary>
    public Achievement? Minimums => Achievements[0].Goal is null ? Achievements[0] : null;

    /// <summary>Whether the status is optimal and owes nothing to a wide gap.</summary>
    public bool IsTightOptimum => Status == SolveStatus.Optimal && Achievements.All(IsTight);

    /// <summary>The sum of the minimums, of which <see cref="Minimums"/> says how much is met.</summary>
    public long SumOfMinimums => Check.Market.Terms.Minimums?.Sum(minimum => (long)minimum) ?? 0;

    /// <summary>A lower bound on the total by which every answer misses the minimums.</summary>
    public Rational LeastShortfall => SumOfMinimums - (Minimums?.Bound ?? 0);

    public Achievement Of(Goal goal) => Achievements.First(achievement => achievement.Goal == goal);

    /// <summary>
    /// Whether a bound leaves no room for a better value, whatever gap was asked for. A count of seats in whole periods must
    /// equal its bound. Any other value may be a millionth short, which for the minimums is a millionth of the shortfall.
    /// </summary>
    public bool IsTight(Achievement reached)
    {
        Rational room = reached.Bound - reached.Value;
        if (reached.Goal is null or Goal.Placed && Question.Periods is not null)
        {
            return room.IsZero;
        }

        Rational amount = reached.Goal is null ? SumOfMinimums - reached.Value : reached.Value;
        return room * PartsOfTightBound <= amount;
    }

    /// <summary>Returns a matching of the entire market if it passes the question's exact check, and throws if not.</summary>
    public static StabilityCheck Verified(Question entire, StabilityCheck check) => entire.Accepts(check)
        ? check
        : throw new InvalidOperationException("A method produced a matching that failed verification. This is a fault in Smc.");
}
