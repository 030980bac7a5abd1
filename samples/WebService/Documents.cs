using System.IO.Compression;
using System.Text.Json;
using Smc;
using Smc.Reports;

namespace WebService;

/// <summary>
/// Answers a posted market with the files of Smc.Reports. Some of them hold every valuation, so they go only to the client that
/// sent those valuations, and nothing is stored.
/// </summary>
/// <param name="limits">The most time and threads that a request gets.</param>
internal sealed class Documents(SolveOptions limits)
{
    /// <summary>
    /// A zip file of the workbook, both reports and every letter. They come from one solve, because two solves that reach their
    /// time limit may give different plans. A request without options gets whole placements.
    /// </summary>
    public async Task<IResult> ZipAsync(HttpRequest http, CancellationToken cancellationToken)
    {
        try
        {
            AllocationRequest request = await AllocationRequest.ReadAsync(http, cancellationToken);
            SolveOptions options = request.OptionsWithin(limits, usual: SolveOptions.WholePlacements);
            Solution<string, string> solution = await request.Market.ToInstance().SolveAsync(options, cancellationToken);
            return TypedResults.File(Zip(solution.ToReports(), cancellationToken), "application/zip", "allocation.zip");
        }
        catch (Exception refusal) when (refusal is JsonException or ArgumentException or NotSupportedException)
        {
            return TypedResults.Problem(refusal.Message, statusCode: StatusCodes.Status400BadRequest);
        }
    }

    /// <summary>The main ways to allocate, side by side. The time limit is for each of the comparison's four searches.</summary>
    public async Task<IResult> CompareAsync(HttpRequest http, CancellationToken cancellationToken)
    {
        try
        {
            AllocationRequest request = await AllocationRequest.ReadAsync(http, cancellationToken);
            SolveOptions options = request.OptionsWithin(limits, usual: limits);
            ReportFile json = (await request.Market.ToInstance().CompareMethodsAsync(options, cancellationToken)).Json;

            // A response takes asynchronous writes only.
            return TypedResults.Stream(body => json.WriteToAsync(body, cancellationToken), json.ContentType);
        }
        catch (Exception refusal) when (refusal is JsonException or ArgumentException or NotSupportedException)
        {
            return TypedResults.Problem(refusal.Message, statusCode: StatusCodes.Status400BadRequest);
        }
    }

    private static byte[] Zip(SolutionReports<string, string> reports, CancellationToken cancellationToken)
    {
        using MemoryStream buffer = new();
        using (ZipArchive zip = new(buffer, ZipArchiveMode.Create))
        {
            foreach (ReportFile file in new[] { reports.Workbook, reports.PrivateReport, reports.PublicReport })
            {
                Add(zip, file.FileName, file);
            }

            foreach (Letter<string> letter in reports.LeftLetters.Concat(reports.RightLetters))
            {
                cancellationToken.ThrowIfCancellationRequested();
                Add(zip, $"letters/{letter.RelativePath}", letter);
            }
        }

        return buffer.ToArray();
    }

    private static void Add(ZipArchive zip, string path, ReportFile file)
    {
        using Stream entry = zip.CreateEntry(path).Open();
        file.WriteTo(entry);
    }
}
