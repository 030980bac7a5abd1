using Smc.Reports.Formats;
using Smc.Results.Explanations;

namespace Smc.Tool.Output;

/// <summary>Where a solve's effort went, for <c>--verbose</c>.</summary>
internal static class StatisticsTable
{
    public static void Write(Solution solution, TextWriter writer)
    {
        SolveStatistics statistics = solution.Statistics;
        TextTable.Write(writer,
        [
            ["Nodes", Figures.Amount(statistics.Nodes)],
            ["Linear programs", Figures.Amount(statistics.LinearPrograms)],
            ["Pivots", Figures.Amount(statistics.Pivots)],
            ["First improvement", statistics.TimeToFirstImprovement is { } first ? Seconds(first) : "none"],
            ["Time", Seconds(solution.Elapsed) + (statistics.Phases.Count > 0 ? "; by phase, summed over threads:" : "")],
            .. statistics.Phases
            .OrderByDescending(phase => phase.Time)
            .Select(phase => new[] { "  " + phase.Name, Seconds(phase.Time) }),
        ]);
    }

    private static string Seconds(TimeSpan time) => FormattableString.Invariant($"{time.TotalSeconds:F3} s");
}
