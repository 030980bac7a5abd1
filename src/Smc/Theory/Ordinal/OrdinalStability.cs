namespace Smc;

/// <summary>Whether a matching is strongly, fractionally or ex-post stable, with the evidence.</summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed class OrdinalStability<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    internal OrdinalStability(bool? holds, string reason) => (Holds, Reason) = (holds, reason);

    /// <summary>The answer. It is null only if the search for ex-post stability could not settle it.</summary>
    public bool? Holds { get; }

    /// <summary>The grounds for the answer, in a sentence.</summary>
    public string Reason { get; }

    /// <summary>A pair that breaks the condition, if one pair alone does.</summary>
    public OrdinalViolation<TLeft, TRight>? Violation { get; internal init; }

    /// <summary>For an ex-post stable matching, a lottery for it in which every outcome is stable.</summary>
    public Lottery<TLeft, TRight>? Lottery { get; internal init; }

    /// <summary>
    /// For a matching that is fractionally but not ex-post stable, weights that no lottery over stable matchings reproduces.
    /// Otherwise empty.
    /// </summary>
    public IReadOnlyList<WeightedPair<TLeft, TRight>> Obstacle { get; internal init; } = [];

    /// <summary>The answer and its reason.</summary>
    public override string ToString() => $"{Holds switch { true => "Yes", false => "No", null => "Unknown" }}. {Reason}";
}

/// <summary>
/// Two agents who both spend time alone or with partners whom they like less than each other. That breaks strong stability,
/// and it breaks fractional stability if the three numbers add up to more than 1.
/// </summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
/// <param name="Left">The left agent.</param>
/// <param name="Right">The right agent.</param>
/// <param name="LeftTimeWorseOff">The share of its time in which the left agent gets less than from the right agent.</param>
/// <param name="RightTimeWorseOff">The share of its time in which the right agent gets less than from the left agent.</param>
/// <param name="Weight">The share of their time that they spend together.</param>
public readonly record struct OrdinalViolation<TLeft, TRight>(
    TLeft Left, TRight Right, Rational LeftTimeWorseOff, Rational RightTimeWorseOff, Rational Weight);
