using Smc.Core;

namespace Smc.Reports;

/// <summary>How the reports carry out a matching that has fractions. A whole placement needs none of these.</summary>
public sealed record ReportOptions
{
    /// <summary>Whether the workbook gets a sheet with every outcome of the lottery. It is <c>--lottery</c>.</summary>
    public bool IncludeLottery { get; init; }

    /// <summary>
    /// The seed with which one whole placement is drawn from the lottery, or null for no draw. The placement is the one that
    /// <see cref="Lottery{TLeft, TRight}.Draw"/> gives, and the letters announce it unless there is a rota. It is <c>--draw</c>.
    /// </summary>
    public long? DrawSeed { get; init; }

    /// <summary>
    /// The number of periods, from 1 to 10,000, of a rota to which the matching is rounded, or null for no rounding. It is
    /// <c>--schedule</c>. A rounded rota may be unstable, and the reports then say so. To get a stable one, solve with
    /// <see cref="SolveOptions.Periods"/> instead.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is out of range.</exception>
    public int? RoundToPeriods
    {
        get;
        init => field = value is { } periods && QuestionRules.CheckPeriods(periods) is { } problem
            ? throw new ArgumentOutOfRangeException(
                nameof(RoundToPeriods), FormattableString.Invariant($"{nameof(RoundToPeriods)} is {periods}, which {problem}."))
            : value;
    }
}
