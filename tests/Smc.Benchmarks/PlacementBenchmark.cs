using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace Smc.Benchmarks;

/// <summary><see cref="Method.BestIntegral"/> beside Gale-Shapley and, if one is named, another build of the tool.</summary>
internal sealed class PlacementBenchmark : IBenchmark
{
    private const string Seconds = "30";

    private static readonly string[] Standard =
    [
        "projects-2000-80-101", "schools-2000-120-101", "schools-40000-4000-101", "papers-3000-800-101", "strict-1000-1000-101",
        .. Enum.GetNames<RandomFamily>().Select(family => $"{family.ToLowerInvariant()}-200-101"),
    ];

    public string Name => "placements";

    public string Description => "BestIntegral in 30 s: [--against PATH-OF-AN-smc] [MARKET or PAIR-LIST...]";

    public void Run(string[] arguments)
    {
        if (arguments is ["--row", string pairs, string capacities])
        {
            Console.Write(Row(pairs, capacities));
            return;
        }

        (string? tool, string[] markets) = arguments is ["--against", string path, .. string[] rest]
            ? (path, rest)
            : (null, arguments);
        Console.WriteLine("| Market | Gale-Shapley | Welfare | Gap | s | CPU s | MB | Other welfare | Other gap | Other s |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        DirectoryInfo folder = Directory.CreateTempSubdirectory("smc-placements");
        try
        {
            foreach (string market in markets.Length > 0 ? markets : Standard)
            {
                (pairs, capacities) = File.Exists(market) ? (market, CapacitiesOf(market)) : Write(market, folder);
                string own = Output(Measure.ThisProgram(Name, "--row", pairs, capacities)) ?? "failed | | | | | |";
                string other = tool is null ? "| | |" : Other(tool, pairs, capacities);
                Console.WriteLine($"| {Path.GetFileName(market)} | {own} {other}");
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string CapacitiesOf(string pairs) => Path.ChangeExtension(pairs, ".capacities.csv");

    /// <summary>One solve in a process of its own, so that the compiling and the peak of memory are its own.</summary>
    private static string Row(string pairs, string capacities)
    {
        InputOptions options = new() { CapacityFile = File.Exists(capacities) ? capacities : null };
        Instance<string, string> instance = Instance.FromPairFile(pairs, options);
        TimeSpan before = Environment.CpuUsage.TotalTime;
        Solution best = instance.Solve(new SolveOptions { Method = Method.BestIntegral });
        double cpu = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        long megabytes = Process.GetCurrentProcess().PeakWorkingSet64 >> 20;
        double baseline = instance.Solve(new SolveOptions { Method = Method.LeftProposing }).Welfare.ToDouble();
        string gap = Gap(best.Status == SolveStatus.Optimal, best.Gap);
        string cost = $"{best.Elapsed.TotalSeconds:F1} | {cpu:F1} | {megabytes}";
        return $"{baseline:#,0.##} | {best.Welfare.ToDouble():#,0.##} | {gap} | {cost} |";
    }

    /// <summary>The other tool's time includes its start and its reading.</summary>
    private static string Other(string tool, string pairs, string capacities)
    {
        string[] seats = File.Exists(capacities) ? ["--capacities", capacities] : [];
        string[] flags = ["solve", pairs, .. seats, "--method", "best-integral", "--time-limit", Seconds, "--format", "json"];
        (string? output, double seconds) = Measure.Time(() => Output(new ProcessStartInfo(tool, flags)));
        if (output is null)
        {
            return "refused | | |";
        }

        using JsonDocument answer = JsonDocument.Parse(output);
        JsonElement root = answer.RootElement;
        double welfare = Rational.Parse(root.GetProperty("welfare").GetString()!, CultureInfo.InvariantCulture).ToDouble();
        string gap = Gap(root.GetProperty("status").GetString() == "optimal", root.GetProperty("gap").GetDouble());
        return $"{welfare:#,0.##} | {gap} | {seconds:F1} |";
    }

    private static string Gap(bool isOptimal, double gap) => isOptimal ? "optimal" : $"{100 * gap:F3} %";

    private static string? Output(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        using Process child = Process.Start(start)!;
        return child.StandardOutput.ReadToEnd() is { Length: > 0 } output ? output : null;
    }

    private static (string Pairs, string Capacities) Write(string market, DirectoryInfo folder)
    {
        Instance<string, string> instance = PlacementMarkets.Make(market);
        string pairs = Path.Combine(folder.FullName, $"{market}.csv");
        IEnumerable<string> rows = instance.Pairs.Select(pair => $"{pair.Left},{pair.Right},{pair.LeftValue},{pair.RightValue}");
        File.WriteAllLines(pairs, rows.Prepend("left,right,left_value,right_value"));
        IEnumerable<string> seats = instance.Left.Select(left => $"{left},{instance.LeftCapacity(left)}")
            .Concat(instance.Right.Select(right => $"{right},{instance.RightCapacity(right)}"));
        File.WriteAllLines(CapacitiesOf(pairs), seats.Prepend("agent,capacity"));
        return (pairs, CapacitiesOf(pairs));
    }
}
