using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Smc.Benchmarks;

/// <summary>What a solve reached for its first goal, and what it cost.</summary>
/// <param name="Value">The goal's value.</param>
/// <param name="Bound">Its bound.</param>
/// <param name="IsOptimal">Whether it is proven.</param>
/// <param name="Seconds">How long the solve took. For a tool, that includes its start and its reading.</param>
internal sealed record FileResult(double Value, double Bound, bool IsOptimal, double Seconds)
{
    public double ProcessorSeconds { get; init; }

    public long Megabytes { get; init; }

    /// <summary>The welfare of left-proposing Gale-Shapley.</summary>
    public double GaleShapley { get; init; }

    public string Gap => IsOptimal ? "optimal" : $"{100 * (Bound - Value) / Bound:F3} %";
}

/// <summary>One solve of a pair list, with any capacities in NAME.capacities.csv beside it, in a process of its own.</summary>
internal sealed partial record FileTrial(string Pairs, Method Method, double Seconds, int? Periods = null, Goal Goal = Goal.Welfare)
{
    /// <summary>The market itself if it names a file. Otherwise it is one of <see cref="PlacementMarkets"/>, and is written out.</summary>
    public static string PairsOf(string market, DirectoryInfo folder)
    {
        if (File.Exists(market))
        {
            return market;
        }

        Instance<string, string> instance = PlacementMarkets.Make(market);
        string pairs = Path.Combine(folder.FullName, $"{market}.csv");
        IEnumerable<string> rows = instance.Pairs.Select(pair => $"{pair.Left},{pair.Right},{pair.LeftValue},{pair.RightValue}");
        File.WriteAllLines(pairs, rows.Prepend("left,right,left_value,right_value"));
        IEnumerable<string> seats = instance.Left.Select(left => $"{left},{instance.LeftCapacity(left)}")
            .Concat(instance.Right.Select(right => $"{right},{instance.RightCapacity(right)}"));
        File.WriteAllLines(CapacitiesOf(pairs), seats.Prepend("agent,capacity"));
        return pairs;
    }

    /// <summary>Solves with this build.</summary>
    public FileResult Run() =>
        JsonSerializer.Deserialize<FileResult>(Output(Measure.ThisProgram("file-trial", JsonSerializer.Serialize(this))))!;

    /// <summary>Solves with an <c>smc</c> of any release. Returns null if it refuses.</summary>
    public FileResult? RunTool(string tool)
    {
        string[] flags =
        [
            "solve", Pairs, "--method", Flag(Method), "--time-limit", Seconds.ToString(CultureInfo.InvariantCulture), "--format", "json",
            .. File.Exists(CapacitiesOf(Pairs)) ? ["--capacities", CapacitiesOf(Pairs)] : (string[])[],
            .. Periods is null ? [] : (string[])["--periods", $"{Periods}"],
            .. Goal == Goal.Welfare ? [] : (string[])["--goals", Flag(Goal)],
        ];
        (string output, double seconds) = Measure.Time(() => Output(new ProcessStartInfo(tool, flags)));
        if (output.Length == 0)
        {
            return null;
        }

        using JsonDocument answer = JsonDocument.Parse(output);
        JsonElement goal = answer.RootElement.GetProperty("goals")[0];
        double value = Rational.Parse(goal.GetProperty("value").GetString()!, CultureInfo.InvariantCulture).ToDouble();
        return new FileResult(value, goal.GetProperty("bound").GetDouble(), goal.GetProperty("optimal").GetBoolean(), seconds);
    }

    /// <summary>Solves in this process.</summary>
    public FileResult RunHere()
    {
        Instance<string, string> instance = TrialBenchmark.Market(Pairs);
        SolveOptions options = new() { Method = Method, TimeLimit = TimeSpan.FromSeconds(Seconds), Periods = Periods, Goals = [Goal] };
        TimeSpan before = Environment.CpuUsage.TotalTime;
        Solution best = instance.Solve(options);
        return new FileResult(best.Goals[0].Value.ToDouble(), best.Goals[0].Bound, best.Goals[0].IsOptimal, best.Elapsed.TotalSeconds)
        {
            ProcessorSeconds = (Environment.CpuUsage.TotalTime - before).TotalSeconds,
            Megabytes = Process.GetCurrentProcess().PeakWorkingSet64 >> 20,
            GaleShapley = instance.Solve(new SolveOptions { Method = Method.LeftProposing }).Welfare.ToDouble(),
        };
    }

    private static string CapacitiesOf(string pairs) => Path.ChangeExtension(pairs, ".capacities.csv");

    private static string Flag(Enum value) => WordStarts().Replace($"{value}", "-").ToLowerInvariant();

    private static string Output(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        using Process child = Process.Start(start)!;
        return child.StandardOutput.ReadToEnd();
    }

    [GeneratedRegex("(?<=.)(?=[A-Z])")]
    private static partial Regex WordStarts();
}

/// <summary>The child's side of <see cref="FileTrial.Run"/>.</summary>
internal sealed class FileTrialBenchmark : IBenchmark
{
    public string Name => "file-trial";

    public string Description => "One solve of a pair list, described and answered in JSON, for the benchmarks gaps and placements";

    public void Run(string[] arguments) =>
        Console.WriteLine(JsonSerializer.Serialize(JsonSerializer.Deserialize<FileTrial>(arguments[0])!.RunHere()));
}
