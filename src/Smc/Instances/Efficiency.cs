using Smc.Core;

namespace Smc;

/// <summary>
/// The paper's ρ: a matching's welfare as a share of the optimum's. The two ends meet when the optimum is known.
/// </summary>
/// <param name="AtLeast">The share of a proven bound on the optimum. The matching is ρ-efficient for every ρ up to this.</param>
/// <param name="AtMost">The share of the best matching known.</param>
public readonly record struct Efficiency(double AtLeast, double AtMost);

public sealed partial class Matching<TLeft, TRight>
{
    /// <summary>
    /// This matching's ρ-efficiency among the matchings that are stable at a solution's ε, or null if it is not one of them.
    /// A solve with <see cref="SolveOptions.MutualOnly"/> compares it with mutual matchings only.
    /// </summary>
    /// <param name="reference">
    /// A solution of the same instance. An optimal one gives ρ itself, and any other gives a range.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The solution is of another instance, or its bound does not cover all such matchings: it is from
    /// <see cref="Method.BestIntegral"/> or <see cref="Method.HalfStable"/>, or has periods, goals or minimums.
    /// </exception>
    public Efficiency? Efficiency(Solution<TLeft, TRight> reference)
    {
        ArgumentNullException.ThrowIfNull(reference);
        if (reference.Matching.Instance.Market != Instance.Market)
        {
            throw new ArgumentException("The solution is of another instance.", nameof(reference));
        }

        if (reference.Method is Method.BestIntegral or Method.HalfStable)
        {
            throw new ArgumentException(
                $"{reference.Method} gives no bound on the optimal fractional matching at its ε. Use Exact.", nameof(reference));
        }

        if (reference.Periods is not null || reference.Goals.Count > 1 || reference.Shortfall is not null)
        {
            throw new ArgumentException(
                "A solve with periods, goals or minimums gives no bound on the most welfare.", nameof(reference));
        }

        double atMost = reference.IsStable && reference.Welfare > Welfare ? (Welfare / reference.Welfare).ToDouble() : 1;
        double atLeast = reference.UpperBound > 0 ? Math.Min(atMost, Welfare.ToDouble() / reference.UpperBound) : atMost;
        SeatRule rule = reference.Method == Method.Exact ? reference.Seats : QuestionRules.DefaultSeats;
        return IsStable(reference.Epsilon, rule) ? new Efficiency(atLeast, atMost) : null;
    }
}
