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

    /// <summary>Whether both would gain.</summary>
    public bool Blocks => Left.WouldGain && Right.WouldGain;

    /// <summary>The verdict and both comparisons in English, with short figures.</summary>
    public string Sentence { get; }

    /// <summary>The <see cref="Sentence"/>.</summary>
    public override string ToString() => Sentence;
}

/// <summary>What one agent of a pair gets now, beside what it would get from the other.</summary>
/// <param name="Utility">What it gets now, for one seat.</param>
/// <param name="Value">What it would get from all of its time with the other agent.</param>
/// <param name="WouldGain">Whether it has a seat, and <paramref name="Utility"/> is less than 1 − ε times <paramref name="Value"/>.</param>
public readonly record struct AgentExplanation(Rational Utility, Rational Value, bool WouldGain);
