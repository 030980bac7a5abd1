using Smc.Core;

namespace Smc.Solving;

/// <summary>A verified answer to a question.</summary>
/// <param name="Check">The matching.</param>
/// <param name="Value">Its value for the question's objective.</param>
/// <param name="ObjectiveCutoff">
/// The objective cutoff. A node whose bound is no higher cannot improve on this answer by more than the allowed gap.
/// </param>
internal sealed record Candidate(StabilityCheck Check, Rational Value, double ObjectiveCutoff)
{
    /// <summary>The value in floating point.</summary>
    public double Estimate { get; } = Value.ToDouble();
}

/// <summary>The best answer so far, and a bound on every answer's value.</summary>
internal sealed record BoundedMatching(Candidate Best, Rational Bound, BoundKind Kind)
{
    public StabilityCheck Check => Best.Check;

    public Rational Value => Best.Value;

    /// <summary>The bound, rounded up to a double.</summary>
    public double UpperBound { get; } = Outward.Above(Bound);

    /// <summary>Whether the bound is within the allowed gap of the value.</summary>
    public bool IsProven => UpperBound <= Best.ObjectiveCutoff || Bound == Value;
}
