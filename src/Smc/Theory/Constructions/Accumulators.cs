namespace Smc.Theory.Constructions;

/// <summary>
/// The chains that pay about α − 1/2 times more when m1 is free to spend time with w1.
/// The paper's e² with index 3 is named e2_3.
/// </summary>
internal static class Accumulators
{
    /// <summary>For α ≥ 2. Without the edge from e1_1 to f1_1 it is the instance of Theorem 1.</summary>
    public static void DrawForLargeAlpha(Blueprint graph, int k, bool withFirstOutlet)
    {
        Rational share = 1 / graph.Alpha;
        graph.ForRight("m1", "w1", share);
        for (int i = 1, next = 2; i < k; i++, next++)
        {
            graph.Balanced($"e1_{i}", $"w{i}");
            if (i > 1 || withFirstOutlet)
            {
                graph.ForRight($"e1_{i}", $"f1_{i}", 1);
            }

            graph.ForLeft($"e2_{i}", $"w{i}", 1 - (2 * share));
            graph.ForLeft($"m{next}", $"w{i}", share);
            graph.Balanced($"m{next}", $"f2_{next}");
            graph.ForLeft($"e3_{next}", $"f2_{next}", 1);
            graph.ForRight($"m{next}", $"f3_{next}", 1 - (2 * share));
            graph.ForRight($"m{next}", $"w{next}", share);
        }
    }

    /// <summary>
    /// For 3/2 &lt; α &lt; 2. Each e2 takes whatever time its f2 has left,
    /// which gives the paper's weights and also covers k = 2.
    /// </summary>
    public static void DrawForSmallAlpha(Blueprint graph, int k)
    {
        Rational alpha = graph.Alpha;
        Rational share = 1 / alpha;
        Rational skip = (2 * share) - 1;
        graph.ForRight("m1", "w1", share);
        for (int i = 1, next = 2; i < k; i++, next++)
        {
            Rational forward = i == 1 ? 2 - alpha : skip;
            Rational balanced = i == 1 ? 2 - alpha : 0;
            graph.Balanced($"e1_{i}", $"w{i}");
            graph.ForRight($"e1_{i}", $"f1_{i}", 1 - forward);
            graph.ForRight($"e1_{i}", $"w{next}", forward);
            graph.ForLeft($"m{next}", $"w{i}", 1 - share);
            graph.Balanced($"m{next}", $"f2_{next}", balanced);
            graph.ForLeft($"e2_{next}", $"f2_{next}", 1 - balanced - (next < k ? skip : 0));
            graph.ForRight($"m{next}", $"w{next}", i == 1 ? alpha + share - 2 : 1 - share);
            if (i > 1)
            {
                graph.ForLeft($"m{next}", $"f2_{i}", skip);
            }
        }
    }
}
