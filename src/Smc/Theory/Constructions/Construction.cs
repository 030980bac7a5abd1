namespace Smc;

/// <summary>One of the paper's instances, with the matching that the paper shows on it.</summary>
public sealed class Construction
{
    internal Construction(Matching<string, string> witness) => Witness = witness;

    /// <summary>The instance. The paper's men are its left agents, and it has none of the agents that only pad a side.</summary>
    public Instance<string, string> Instance => Witness.Instance;

    /// <summary>The paper's matching, without the pairs that are worth 0 to both agents.</summary>
    public Matching<string, string> Witness { get; }
}

/// <summary>
/// The instance to which the paper reduces a formula.
/// Its optimum is large if the formula can be satisfied, and small if not.
/// </summary>
public sealed class Reduction
{
    private readonly Func<IReadOnlyList<bool>?, Theory.Constructions.Blueprint> _draw;

    internal Reduction(Formula formula, Func<IReadOnlyList<bool>?, Theory.Constructions.Blueprint> draw)
    {
        (Formula, _draw) = (formula, draw);
        Instance = draw(null).ToInstance();
    }

    /// <summary>The formula that was reduced.</summary>
    public Formula Formula { get; }

    /// <summary>
    /// The instance. An agent's name starts with its gadget: <c>x2.</c> for a variable, <c>c3.</c> for a clause and <c>c3.1.</c>
    /// for a literal.
    /// </summary>
    public Instance<string, string> Instance { get; }

    /// <summary>The stable, or ε-stable, matching of high welfare that a satisfying assignment gives.</summary>
    /// <param name="assignment">The value of each variable, with variable 1 first.</param>
    /// <exception cref="ArgumentException">The assignment has the wrong length or leaves a clause false.</exception>
    public Matching<string, string> Witness(IReadOnlyList<bool> assignment) => Formula.FirstFalseClause(assignment) is { } clause
        ? throw new ArgumentException(
            FormattableString.Invariant($"The assignment leaves clause {clause + 1} false."), nameof(assignment))
        : _draw(assignment).ToMatching(Instance);
}
