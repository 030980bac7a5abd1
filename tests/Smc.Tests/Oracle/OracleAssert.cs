using System.Globalization;
using System.Numerics;
using Smc.Tests.Running;

namespace Smc.Tests.Oracle;

/// <summary>Holds a solve, and each of its progress reports, to the <see cref="ExactOracle"/> with no tolerance but the gap.</summary>
internal static class OracleAssert
{
    /// <summary>The first seeds. SMC_ORACLE=100 gives a hundred times as many.</summary>
    public static IEnumerable<int> Seeds(int count) =>
        Enumerable.Range(0, count * int.Parse(Environment.GetEnvironmentVariable("SMC_ORACLE") ?? "1", CultureInfo.InvariantCulture));

    /// <summary>Solves, and returns the solution if it is optimal and everything that was said on the way is true.</summary>
    public static Solution<int, int> Optimal(Allocation allocation, ExactOracle? oracle = null)
    {
        oracle ??= new ExactOracle(allocation);
        List<Solution> reports = [];
        SolveOptions options = allocation.Options with { TimeLimit = TimeSpan.FromMinutes(1), Progress = new Handler(reports.Add) };
        Solution<int, int> solution = allocation.ToInstance().Solve(options);

        Assert.True(solution.Status == SolveStatus.Optimal, $"{solution} for {options}: {string.Join(", ", solution.Goals)}");
        Truthful(allocation, reports, oracle);
        Assert.All(solution.Goals, goal => Assert.True(goal.IsOptimal));
        Assert.True(options.RelativeGap > 1e-6 || solution.Shortfall is not { IsUnavoidable: false });
        return solution;
    }

    /// <summary>Checks the matching, values, bounds, flags and status of each report of one solve.</summary>
    public static void Truthful(Allocation allocation, IEnumerable<Solution> reports, ExactOracle oracle)
    {
        Rational gap = Exactly(Math.Max(1e-9, allocation.Options.RelativeGap));
        Dictionary<string, Rational> optima = [];
        foreach (Solution<int, int> report in reports.Cast<Solution<int, int>>())
        {
            Rational[] point = allocation.PointOf(report.Matching);
            Assert.True(allocation.IsFeasible(point));
            Assert.Empty(allocation.BlockingCells(point));

            (Rational Value, double Bound, bool IsOptimal)[] claims = [.. ClaimsOf(report)];
            Rational[] values = [.. allocation.Goals.Select(goal => allocation.ValueOf(goal, point))];
            Assert.Equal(values, claims.Select(claim => claim.Value));
            foreach (((Rational value, double bound, bool isOptimal), int index) in claims.Select((claim, index) => (claim, index)))
            {
                string key = string.Join(' ', values[..index]);
                Rational optimum = optima.TryGetValue(key, out Rational known) ? known : optima[key] = oracle.Best(values[..index]);
                bool isShortfall = allocation.Goals[index] is null;

                // The status allows a share of the minimums that are met. The word "unavoidable" allows no gap.
                Rational allowed = gap * (isShortfall ? allocation.Minimums.Sum() + value : value);
                Rational allowedByFlag = !isShortfall ? allowed : allocation.Periods is null ? -value / 1_000_000 : 0;

                Assert.True(Exactly(bound) >= optimum, $"The bound {bound:R} of goal {index} is below {optimum.ToDouble():R}.");
                Assert.True(!isOptimal || optimum - value <= allowedByFlag, $"Goal {index} is {value}, but {optimum} is possible.");
                Assert.True(report.Status != SolveStatus.Optimal || optimum - value <= allowed, $"Goal {index} is not optimal.");
            }
        }
    }

    /// <summary>The fraction that a double is, from its bits.</summary>
    public static Rational Exactly(double number)
    {
        long bits = BitConverter.DoubleToInt64Bits(number);
        int exponent = (int)((bits >> 52) & 0x7FF);
        BigInteger mantissa = Math.Sign(number) * ((bits & ((1L << 52) - 1)) + (exponent > 0 ? 1L << 52 : 0));
        return new Rational(mantissa << Math.Max(exponent, 1), BigInteger.One << 1075);
    }

    private static IEnumerable<(Rational Value, double Bound, bool IsOptimal)> ClaimsOf(Solution solution) =>
    [
        .. solution.Shortfall is { } lack ? [(-lack.Total, -lack.AtLeast, lack.IsUnavoidable)] : Array.Empty<(Rational, double, bool)>(),
        .. solution.Goals.Select(goal => (goal.Value, goal.Bound, goal.IsOptimal)),
    ];
}
