using Smc.Results.Explanations;

namespace Smc.Reports.Outcomes;

/// <summary>A number of people, seats or groups, in which shared time counts by its share.</summary>
/// <param name="Value">The exact number.</param>
/// <param name="OutOf">How many there are in all, if the figure is a part of that.</param>
internal readonly record struct Figure(Rational Value, long? OutOf = null)
{
    /// <summary>Whether the figure is one number that its text gives without rounding.</summary>
    public bool IsPlainNumber => OutOf is null && Figures.IsExactAmount(Value);

    /// <summary>Such as <c>4.5</c> or <c>7 of 8</c>.</summary>
    public override string ToString() => Figures.Amount(Value) + (OutOf is { } all ? $" of {Figures.Amount(all)}" : "");
}
