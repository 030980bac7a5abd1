using Smc.Core;
using Smc.Theory.Constructions;
using static System.FormattableString;

namespace Smc;

/// <summary>
/// A 2P2N-3SAT formula: each clause has three different literals, and each variable occurs twice plain and twice negated.
/// </summary>
public sealed class Formula
{
    // A reduction has at least 11 left agents for each variable.
    internal const int MostVariables = Limits.AgentsPerSide / 11;

    /// <summary>
    /// A formula of these clauses. As in DIMACS, variables are numbered from 1, and −2 is the negation of variable 2.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The clauses are not of this form, or too many for a reduction to keep within the limit on agents.
    /// </exception>
    public Formula(IEnumerable<IEnumerable<int>> clauses)
        : this(
            clauses ?? throw new ArgumentNullException(nameof(clauses)),
            problem => new ArgumentException(problem, nameof(clauses)))
    {
    }

    /// <summary>Each clause is checked as soon as it is read, so that a reader can say where a problem stands.</summary>
    internal Formula(IEnumerable<IEnumerable<int>> clauses, Func<string, Exception> refuse)
    {
        List<IReadOnlyList<int>> all = [];
        Dictionary<int, int> uses = [];
        foreach (int[] clause in clauses.Select(clause => clause?.Take(4).ToArray() ?? []))
        {
            if (clause.Length != 3 || clause.Distinct().Count() != 3)
            {
                throw refuse(Invariant($"Clause {all.Count + 1} does not have exactly three different literals."));
            }

            foreach (int literal in clause)
            {
                if (literal is 0 or > MostVariables or < -MostVariables)
                {
                    throw refuse(
                        Invariant($"Clause {all.Count + 1} has the literal {literal}, ")
                        + Invariant($"but variables are numbered from 1 to at most {MostVariables}."));
                }

                if ((uses[literal] = uses.GetValueOrDefault(literal) + 1) > 2)
                {
                    throw refuse(
                        Invariant($"Clause {all.Count + 1} uses the literal {literal} a third time, ")
                        + "but in 2P2N-3SAT each occurs exactly twice.");
                }

                VariableCount = Math.Max(VariableCount, Math.Abs(literal));
            }

            all.Add(Array.AsReadOnly(clause));
        }

        IEnumerable<int> literals = Enumerable.Range(1, VariableCount).SelectMany(variable => (int[])[variable, -variable]);
        if (literals.FirstOrDefault(literal => uses.GetValueOrDefault(literal) < 2) is not 0 and int rare)
        {
            string occurs = uses.ContainsKey(rare) ? "occurs once" : "never occurs";
            throw refuse(Invariant($"The literal {rare} {occurs}, but in 2P2N-3SAT each occurs exactly twice."));
        }

        Clauses = all.Count > 0 ? all.AsReadOnly() : throw refuse("The formula has no clauses.");
    }

    /// <summary>The number of variables.</summary>
    public int VariableCount { get; }

    /// <summary>The clauses, each of three literals.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Clauses { get; }

    /// <summary>Reads a formula in the DIMACS CNF format.</summary>
    /// <exception cref="FormatException">
    /// The text is malformed or not 2P2N-3SAT. The message gives the line, the column and the cause.
    /// </exception>
    public static Formula ReadDimacs(TextReader reader) =>
        new DimacsReader(reader ?? throw new ArgumentNullException(nameof(reader))).Read();

    /// <inheritdoc cref="ReadDimacs"/>
    public static Formula ParseDimacs(string text) =>
        ReadDimacs(new StringReader(text ?? throw new ArgumentNullException(nameof(text))));

    /// <summary>Whether every clause has a true literal.</summary>
    /// <param name="assignment">The value of each variable, with variable 1 first.</param>
    /// <exception cref="ArgumentException">The assignment has the wrong length.</exception>
    public bool IsSatisfiedBy(IReadOnlyList<bool> assignment) => FirstFalseClause(assignment) is null;

    /// <summary>The formula's size.</summary>
    public override string ToString() => Invariant($"{VariableCount} variables, {Clauses.Count} clauses");

    internal static bool IsTrue(int literal, IReadOnlyList<bool> assignment) => assignment[Math.Abs(literal) - 1] == literal > 0;

    internal int? FirstFalseClause(IReadOnlyList<bool> assignment)
    {
        ArgumentNullException.ThrowIfNull(assignment);
        if (assignment.Count != VariableCount)
        {
            throw new ArgumentException(
                Invariant($"The assignment has {assignment.Count} values for {VariableCount} variables."),
                nameof(assignment));
        }

        int trueClauses = Clauses.TakeWhile(clause => clause.Any(literal => IsTrue(literal, assignment))).Count();
        return trueClauses < Clauses.Count ? trueClauses : null;
    }
}
