namespace Smc;

/// <summary>Why two agents have no grounds to leave a matching for each other, or why they block it.</summary>
public sealed class PairExplanation
{
    internal PairExplanation(Rational weight, AgentExplanation left, AgentExplanation right, string sentence) =>
        (Weight, Left, Right, Sentence) = (weight, left, right, sentence);

    /// <summary>The pair's weight in the matching.</summary>
    public Rational Weight { get; }

    /// <summary>The left agent's comparison.</summary>
    public AgentExplanation Left { get; }

    /// <summary>The right agent's comparison.</summary>
    public AgentExplanation Right { get; }

    /// <summary>Whether the instance leaves the pair to choice.</summary>
    public PairStatus Status { get; internal init; }

    /// <summary>Whether both would gain, the pair is open, and it is not yet together full time.</summary>
    public bool Blocks { get; internal init; }

    /// <summary>Whether the pair blocks by <see cref="SeatRule.Worst"/>, whichever rule it was explained by.</summary>
    public bool BlocksByWorstSeat { get; internal init; }

    /// <summary>The verdict and both comparisons in English, with short figures.</summary>
    public string Sentence { get; }

    /// <summary>The <see cref="Sentence"/>.</summary>
    public override string ToString() => Sentence;
}

/// <summary>What one agent of a pair gets now, beside what it would get from the other.</summary>
/// <param name="Utility">What it gets now, for one seat. If only its group is full, what the group would give up.</param>
/// <param name="Value">What it would get from all of its time with the other agent.</param>
/// <param name="WouldGain">
/// Whether it has a seat that no pin takes, and gets less than 1 − ε times <paramref name="Value"/>.
/// </param>
public readonly record struct AgentExplanation(Rational Utility, Rational Value, bool WouldGain);

/// <summary>Whether an instance leaves a pair to choice. Only an open pair can block.</summary>
public enum PairStatus
{
    /// <summary>The pair may have any weight.</summary>
    Open = 0,

    /// <summary>The pair is together full time in every matching.</summary>
    Pinned = 1,

    /// <summary>The pair is never together.</summary>
    Forbidden = 2,

    /// <summary>The pair is never together, because one of its agents gave a ranking that does not list the other.</summary>
    Unlisted = 3,
}
