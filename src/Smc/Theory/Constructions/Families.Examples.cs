using Smc.Theory.Constructions;

namespace Smc;

public static partial class Families
{
    /// <summary>Example 1. The witness is stable and has welfare 15/2, while every stable integral matching has 7.</summary>
    public static Construction Example1() => Square(
        u: new Rational[,] { { 0, 1, 2 }, { 2, 1, 0 }, { 1, 0, 3 } },
        v: new Rational[,] { { 3, 0, 1 }, { 0, 1, 2 }, { 1, 2, 0 } },
        (0.5, [1, 3, 2]),
        (0.5, [1, 2, 3]));

    /// <summary>Proposition 3. The witness is the average of two stable matchings, and it is not stable.</summary>
    public static Construction NonConvex() => Square(
        u: new Rational[,] { { 0, 0, 1 }, { 1, 1, 0 }, { 0, 1, 0 } },
        v: new Rational[,] { { 0, 1, 0 }, { 0, 1, 1 }, { 1, 0, 0 } },
        (0.5, [3, 1, 2]),
        (0.5, [2, 3, 1]));

    /// <summary>
    /// Proposition 4. The witness is stable and optimal, and every outcome of every lottery for it is unstable.
    /// </summary>
    /// <param name="alpha">The high valuation: 3 or more.</param>
    public static Construction UnstableSupport(Rational alpha)
    {
        Require(alpha >= 3, nameof(alpha), $"Alpha is {alpha}, but it must be 3 or more.");
        return Square(
            u: new Rational[,] { { 1, 0, 0 }, { 0, 1, alpha }, { alpha, 0, 1 } },
            v: new Rational[,] { { 1, 0, alpha }, { alpha, 1, 0 }, { 0, 0, 1 } },
            (1 / (alpha * (alpha - 1)), [2, 3, 1]),
            (1 / alpha, [3, 1, 2]),
            ((alpha - 2) / (alpha - 1), [3, 2, 1]));
    }

    /// <summary>
    /// The example after Proposition 4. The witness is the optimal stable matching,
    /// and it shares no pair with the matching of most welfare.
    /// </summary>
    public static Construction TwoByTwo() => Square(
        u: new Rational[,] { { 2, 0 }, { 1, 0 } },
        v: new Rational[,] { { 0, 0 }, { 1, 2 } },
        (1, [2, 1]));

    /// <summary>
    /// Appendix B. The witness is the average of three strongly stable matchings. It is stable, but not strongly stable.
    /// </summary>
    public static Construction Cyclic() => Square(
        u: new Rational[,] { { 2, 1, 0 }, { 0, 2, 1 }, { 1, 0, 2 } },
        v: new Rational[,] { { 0, 1, 2 }, { 2, 0, 1 }, { 1, 2, 0 } },
        (new Rational(1, 3), [1, 2, 3]),
        (new Rational(1, 3), [3, 1, 2]),
        (new Rational(1, 3), [2, 3, 1]));

    /// <summary>
    /// Theorem 1. The witness is stable and has welfare 4k(α − 1/2) − 5α + 3,
    /// while no stable integral matching has more than 4k − 6 + α.
    /// </summary>
    /// <param name="k">The length of the chain: 2 or more.</param>
    /// <param name="alpha">The high valuation: 2 or more.</param>
    public static Construction WelfareGap(int k, Rational alpha)
    {
        RequireChain(k);
        Require(alpha >= 2, nameof(alpha), $"Alpha is {alpha}, but it must be 2 or more.");
        Blueprint graph = new(alpha);
        Accumulators.DrawForLargeAlpha(graph, k, withFirstOutlet: false);
        return graph.ToConstruction();
    }

    /// <summary>
    /// Theorem 3. The witness is stable,
    /// and any lottery for a ρ-efficient stable matching has more than ρ(n − 1)/2 outcomes.
    /// </summary>
    /// <param name="n">The number of agents on each side: odd, and 3 or more.</param>
    /// <param name="alpha">
    /// The high valuation: more than n + 2. For a given ρ the theorem also needs it above 2n / (ρ(n − 1)).
    /// </param>
    public static Construction LargeSupport(int n, Rational alpha)
    {
        Require(n >= 3 && n % 2 == 1, nameof(n), $"The size is {n}, but it must be odd and 3 or more.");
        RequireWithinLimits(n, n, nameof(n));
        Require(alpha > n + 2, nameof(alpha), $"Alpha is {alpha}, but it must be more than n + 2 = {n + 2}.");
        Blueprint graph = new(alpha);
        graph.Balanced("m1", "w1", 1 - ((n + 1) / (2 * alpha)));
        graph.ForRight($"m{n}", "w1", 1 / alpha);
        for (int i = 2; i < n; i += 2)
        {
            graph.Balanced($"m{i}", $"w{i}");
            graph.Balanced($"m{i + 1}", $"w{i + 1}");
            graph.ForLeft($"m{i}", "w1", 1 / alpha);
            graph.ForRight($"m{i}", $"w{i + 1}", 1 - (1 / alpha));
            graph.ForLeft($"m{i + 1}", $"w{i}", i + 1 == n ? 1 - (1 / alpha) : 1);
        }

        return graph.ToConstruction();
    }

    private static void RequireChain(int k)
    {
        Require(k >= 2, nameof(k), $"The length of the chain is {k}, but it must be 2 or more.");
        RequireWithinLimits((3L * k) - 2, k, nameof(k));
    }

    /// <summary>
    /// Both matrices are indexed [left, right], as in the paper. Each outcome lists the partners of m1, m2 and so on.
    /// </summary>
    private static Construction Square(Rational[,] u, Rational[,] v, params (Rational Probability, int[] Partners)[] lottery)
    {
        Blueprint graph = new(alpha: 0);
        for (int i = 0; i < u.GetLength(0); i++)
        {
            for (int j = 0; j < u.GetLength(1); j++)
            {
                Rational weight = lottery.Where(outcome => outcome.Partners[i] == j + 1)
                    .Aggregate(Rational.Zero, (sum, outcome) => sum + outcome.Probability);
                graph.Edge($"m{i + 1}", $"w{j + 1}", u[i, j], v[i, j], (u[i, j] + v[i, j]).IsZero ? 0 : weight);
            }
        }

        return graph.ToConstruction();
    }
}
