using Google.OrTools.LinearSolver;
using Smc.Tests.Support;

namespace Smc.Tests.Ordinal;

/// <summary>Definitions 5 to 7 as the paper prints them, and markets on which to try them.</summary>
internal static class OrdinalOracle
{
    /// <summary>Mixes of stable matchings, mixes of any matchings and vertices of the polytope of fractional stability.</summary>
    public static IEnumerable<(SmallMarket Market, Matching<int, int> Matching)> Samples(int count, bool strict)
    {
        for (int seed = 0; seed < count; seed++)
        {
            Random random = new(seed);
            SmallMarket market = SmallMarket.Random(seed, 3, 4, [0, 1, 1, 2, 2, 3]);
            foreach ((int i, int j) in market.Cells.Where(_ => strict || seed % 2 == 0))
            {
                // Opposed tastes make for many stable matchings.
                market.U[i, j] += strict ? new Rational(j + 1, 10) : 0;
                market.V[i, j] = 5 - market.U[i, j] + (strict ? new Rational(i + 1, 100) + random.Next(2) : random.Next(-1, 1));
            }

            Func<int, int, Rational>[] pool = [.. market.IntegralMatchings().Where(matching => seed % 5 == 0 || market.IsStable(matching))];
            Func<int, int, Rational>[] picked = random.GetItems(pool, random.Next(1, 6));
            Rational Mix(int i, int j) => picked.Aggregate(Rational.Zero, (sum, matching) => sum + matching(i, j)) / picked.Length;
            Func<int, int, Rational> weight = seed % 5 > 2 ? FractionallyStableVertex(market, random) : Mix;
            yield return (market, market.ToInstance().CreateMatching(market.Cells.Select(cell => (cell.Left, cell.Right, weight(cell.Left, cell.Right)))));
        }
    }

    /// <summary>The time that each of two agents spends worse off than with the other. Unmatched time is worth 0.</summary>
    public static (Rational Left, Rational Right) TimesWorseOff(SmallMarket market, Matching<int, int> matching, int left, int right)
    {
        Rational Rest(IEnumerable<(int Left, int Right)> cells) => cells.Aggregate(Rational.One, (rest, cell) => rest - matching[cell.Left, cell.Right]);
        return (market.U[left, right].IsZero ? 0 : Rest(GoodForLeft(market, left, right)), market.V[left, right].IsZero
            ? 0 : Rest(GoodForRight(market, left, right)));
    }

    /// <summary>Lists every stable integral matching and asks a linear program for their probabilities.</summary>
    public static bool IsExPostStable(SmallMarket market, Matching<int, int> matching)
    {
        using Solver solver = Solver.CreateSolver("GLOP");
        Constraint total = solver.MakeConstraint(1, 1);
        Dictionary<(int Left, int Right), Constraint> rows = market.Cells.ToDictionary(
            cell => cell, cell => solver.MakeConstraint(matching[cell.Left, cell.Right].ToDouble(), matching[cell.Left, cell.Right].ToDouble()));
        foreach (Func<int, int, Rational> stable in market.IntegralMatchings().Where(integral => market.IsStable(integral)))
        {
            Variable probability = solver.MakeNumVar(0, 1, "");
            total.SetCoefficient(probability, 1);
            foreach (((int i, int j), Constraint row) in rows)
            {
                row.SetCoefficient(probability, stable(i, j).ToDouble());
            }
        }

        return solver.Solve() == Solver.ResultStatus.OPTIMAL;
    }

    private static IEnumerable<(int Left, int Right)> GoodForLeft(SmallMarket market, int left, int right) =>
        market.Cells.Where(cell => cell.Left == left && market.U[left, cell.Right] >= market.U[left, right]);

    private static IEnumerable<(int Left, int Right)> GoodForRight(SmallMarket market, int left, int right) =>
        market.Cells.Where(cell => cell.Right == right && market.V[cell.Left, right] >= market.V[left, right]);

    private static Func<int, int, Rational> FractionallyStableVertex(SmallMarket market, Random random)
    {
        using Solver solver = Solver.CreateSolver("GLOP");
        Dictionary<(int, int), Variable> weights = market.Cells.ToDictionary(cell => cell, _ => solver.MakeNumVar(0, 1, ""));
        foreach ((int i, int j) in market.Cells)
        {
            solver.Objective().SetCoefficient(weights[(i, j)], random.NextDouble() - 0.5);
            AddRow(0, 1, market.Cells.Where(cell => cell.Left == i));
            AddRow(0, 1, market.Cells.Where(cell => cell.Right == j));
            AddRow(market.U[i, j] > 0 && market.V[i, j] > 0 ? 1 : 0, 2, GoodForLeft(market, i, j).Union(GoodForRight(market, i, j)));
        }

        Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve());
        Dictionary<(int, int), Rational> vertex = weights.ToDictionary(item => item.Key, item =>
            new Rational((int)Math.Round(item.Value.SolutionValue() * 5040), 5040));
        return (i, j) => vertex[(i, j)];

        void AddRow(double lower, double upper, IEnumerable<(int, int)> cells)
        {
            Constraint row = solver.MakeConstraint(lower, upper);
            cells.ToList().ForEach(cell => row.SetCoefficient(weights[cell], 1));
        }
    }
}
