using System.Net.Mime;
using Smc.Reports.Comparisons;

namespace Smc.Reports;

/// <summary>
/// The main ways to allocate, side by side, as <c>smc compare</c> writes them: Gale-Shapley from each side, the best whole
/// placement, the best rota, the best plan with any fractions, and the most welfare whether it is stable or not. Each has its
/// number placed, first choices, welfare, blocking pairs and status.
/// </summary>
public sealed class MethodComparison
{
    internal MethodComparison(Comparison comparison)
    {
        Table = new("comparison.txt", MediaTypeNames.Text.Plain, comparison.WriteTable);
        Csv = new("comparison.csv", MediaTypeNames.Text.Csv, comparison.WriteCsv);
        Json = new("comparison.json", MediaTypeNames.Application.Json, comparison.WriteJson);
        Notes = [.. comparison.Notes];
    }

    /// <summary>Aligned columns of plain text, followed by the <see cref="Notes"/>.</summary>
    public TextReportFile Table { get; }

    /// <summary>A row for each plan. It has no place for the <see cref="Notes"/>, so show those beside it.</summary>
    public TextReportFile Csv { get; }

    /// <summary>An object with <c>plans</c> and <c>notes</c>. Exact numbers are strings, such as <c>"15/2"</c>.</summary>
    public TextReportFile Json { get; }

    /// <summary>What sharing time gains, what the figures do not say, and why any plan is left out.</summary>
    public IReadOnlyList<string> Notes { get; }
}
