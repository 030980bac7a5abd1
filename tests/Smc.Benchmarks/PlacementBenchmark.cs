namespace Smc.Benchmarks;

/// <summary><see cref="Method.BestIntegral"/> beside Gale-Shapley and, if one is named, another build of the tool.</summary>
internal sealed class PlacementBenchmark : IBenchmark
{
    private const double Seconds = 30;

    private static readonly string[] Standard =
    [
        "projects-2000-80-101", "schools-2000-120-101", "schools-40000-4000-101", "papers-3000-800-101", "strict-1000-1000-101",
        .. Enum.GetNames<RandomFamily>().Select(family => $"{family.ToLowerInvariant()}-200-101"),
    ];

    public string Name => "placements";

    public string Description => "BestIntegral in 30 s: [--against PATH-OF-AN-smc] [MARKET or PAIR-LIST...]";

    public void Run(string[] arguments)
    {
        (string? tool, string[] markets) = Trial.Against(arguments);
        Console.WriteLine("| Market | Gale-Shapley | Welfare | Gap | s | CPU s | MB | Other welfare | Other gap | Other s |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        DirectoryInfo folder = Directory.CreateTempSubdirectory("smc-placements");
        try
        {
            foreach (string market in markets.Length > 0 ? markets : Standard)
            {
                FileTrial trial = new(FileTrial.PairsOf(market, folder), Method.BestIntegral, Seconds);
                FileResult own = trial.Run();
                FileResult? other = tool is null ? null : trial.RunTool(tool);
                Console.WriteLine($"| {Path.GetFileName(market)} | {own.GaleShapley:#,0.##} | {own.Value:#,0.##} | {own.Gap} "
                    + $"| {own.Seconds:F1} | {own.ProcessorSeconds:F1} | {own.Megabytes} "
                    + $"| {other?.Value:#,0.##} | {other?.Gap} | {other?.Seconds:F1} |");
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
