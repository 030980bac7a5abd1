using Smc.Theory.Constructions;

namespace Smc;

public static partial class Families
{
    /// <summary>
    /// Theorem 7, with valuations 0, 1 and α. If the formula can be satisfied, a stable matching has welfare at least
    /// 4(k − 1)(α − 1/2). If not, none has more than 80αN + 4(k − 1), for N variables.
    /// </summary>
    /// <param name="formula">The formula.</param>
    /// <param name="k">The length of the accumulator's chain: 2 or more.</param>
    /// <param name="alpha">The high valuation: more than 3/2. The gadgets are larger below 2.</param>
    public static Reduction SatReduction(Formula formula, int k, Rational alpha)
    {
        ArgumentNullException.ThrowIfNull(formula);
        RequireChain(k);
        Require(alpha > new Rational(3, 2), nameof(alpha), $"Alpha is {alpha}, but it must be more than 3/2.");
        return new Reduction(formula, assignment =>
        {
            Blueprint graph = new(alpha);
            new Gadgets(graph, amplifies: alpha < 2, clauseValue: alpha).Draw(formula, assignment);
            if (alpha < 2)
            {
                Accumulators.DrawForSmallAlpha(graph, k);
            }
            else
            {
                Accumulators.DrawForLargeAlpha(graph, k, withFirstOutlet: true);
            }

            return graph;
        });
    }

    /// <summary>
    /// Theorem 8, on two copies of the formula, with N variables between them. If it can be satisfied, an ε-stable matching has
    /// welfare at least γ. If not, none has more than 112(1 − ε)N + γε.
    /// </summary>
    /// <param name="formula">The formula. Its copy's variables and clauses are numbered after its own.</param>
    /// <param name="epsilon">More than 0, and at most 0.03.</param>
    /// <param name="gamma">What the accumulator's one edge is worth: more than 0.</param>
    public static Reduction EpsilonSatReduction(Formula formula, Rational epsilon, Rational gamma)
    {
        ArgumentNullException.ThrowIfNull(formula);
        Require(
            epsilon > 0 && epsilon <= new Rational(3, 100),
            nameof(epsilon),
            $"Epsilon is {epsilon}, but it must be more than 0 and at most 3/100.");
        Require(gamma > 0, nameof(gamma), $"Gamma is {gamma}, but it must be more than 0.");
        RequireWithinLimits(22L * formula.VariableCount, 0, nameof(formula));
        Formula doubled = new(formula.Clauses.Concat<IEnumerable<int>>(
            formula.Clauses.Select(clause => clause.Select(literal => literal + (Math.Sign(literal) * formula.VariableCount)))));
        return new Reduction(formula, assignment =>
        {
            Blueprint graph = new(2 * (1 - epsilon));
            new Gadgets(graph, amplifies: false, clauseValue: 1)
                .Draw(doubled, assignment is null ? null : [.. assignment, .. assignment]);
            graph.Edge("m1", "w1", 0, gamma, 1);
            return graph;
        });
    }
}
