using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace Smc.Benchmarks;

/// <summary>One solve in a process of its own, so that its peak memory is its own.</summary>
/// <param name="Status">Why it stopped.</param>
/// <param name="Seconds">The whole call to <c>Solve</c>, after a tiny solve has loaded the libraries.</param>
/// <param name="Welfare">The welfare found.</param>
/// <param name="Bound">The bound proven.</param>
/// <param name="GaleShapley">The welfare of left-proposing Gale-Shapley.</param>
/// <param name="Megabytes">The process's peak working set, building the market included.</param>
/// <param name="SecondsToHalf">When it first had half of its final gain over Gale-Shapley.</param>
internal sealed record Trial(
    SolveStatus Status, double Seconds, double Welfare, double Bound, double GaleShapley, long Megabytes, double SecondsToHalf)
{
    public double GapPercent => 100 * (Bound - Welfare) / Bound;

    public string Gain => $"{100 * ((Welfare / GaleShapley) - 1):F1} %";

    public string Gap => Status == SolveStatus.Optimal ? "optimal" : $"{GapPercent:F3} %";

    /// <summary>Solves a market that <see cref="TrialBenchmark.Market"/> knows, here or in another build of this program.</summary>
    public static Trial Run(string market, Method method, double seconds, int? periods = null, SeatRule? seats = null, string? build = null)
    {
        string[] arguments = ["trial", market, $"{method}", seconds.ToString(CultureInfo.InvariantCulture), $"{periods}", $"{seats}"];
        ProcessStartInfo start = build is null ? Measure.ThisProgram(arguments) : new ProcessStartInfo("dotnet", [build, .. arguments]);
        start.RedirectStandardOutput = true;
        using Process child = Process.Start(start)!;
        return JsonSerializer.Deserialize<Trial>(child.StandardOutput.ReadToEnd())!;
    }

    /// <summary>Takes <c>--against PATH</c>, which names another build, from the front of a benchmark's arguments.</summary>
    public static (string? Build, string[] Arguments) Against(string[] arguments) =>
        arguments is ["--against", string build, .. string[] others] ? (build, others) : (null, arguments);
}

/// <summary>The child's side of <see cref="Trial.Run"/>.</summary>
internal sealed class TrialBenchmark : IBenchmark
{
    public string Name => "trial";

    public string Description => "One solve, as JSON: MARKET METHOD SECONDS [PERIODS [SEATS]]";

    /// <summary>A market named FAMILY-SIZE-SEED, or a pair list with any capacities in NAME.capacities.csv beside it.</summary>
    public static Instance<string, string> Market(string name)
    {
        if (File.Exists(name))
        {
            string capacities = Path.ChangeExtension(name, ".capacities.csv");
            return Instance.FromPairFile(name, new InputOptions { CapacityFile = File.Exists(capacities) ? capacities : null });
        }

        string[] words = name.Split('-');
        return Families.Random(
            Enum.Parse<RandomFamily>(words[0], ignoreCase: true),
            int.Parse(words[1], CultureInfo.InvariantCulture),
            long.Parse(words[2], CultureInfo.InvariantCulture));
    }

    public void Run(string[] arguments)
    {
        Instance<string, string> instance = Market(arguments[0]);
        SolveOptions options = new()
        {
            Method = Enum.Parse<Method>(arguments[1], ignoreCase: true),
            TimeLimit = TimeSpan.FromSeconds(double.Parse(arguments[2], CultureInfo.InvariantCulture)),
            Periods = arguments is [_, _, _, [_, ..] periods, ..] ? int.Parse(periods, CultureInfo.InvariantCulture) : null,
            Seats = arguments is [_, _, _, _, [_, ..] seats] ? Enum.Parse<SeatRule>(seats, ignoreCase: true) : null,
        };
        Families.Example1().Instance.Solve(options);

        History history = new();
        long start = Stopwatch.GetTimestamp();
        Solution solution = instance.Solve(options with { Progress = history });
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        long megabytes = Process.GetCurrentProcess().PeakWorkingSet64 >> 20;
        double welfare = solution.Welfare.ToDouble();
        double baseline = instance.Solve(new SolveOptions { Method = Method.LeftProposing }).Welfare.ToDouble();
        double toHalf = history.Find(step => 2 * step.Welfare >= baseline + welfare).Seconds;
        Console.WriteLine(JsonSerializer.Serialize(new Trial(solution.Status, seconds, welfare, solution.UpperBound, baseline, megabytes, toHalf)));
    }

    private sealed class History : List<(double Seconds, double Welfare)>, IProgress<Solution>
    {
        public void Report(Solution value) => Add((value.Elapsed.TotalSeconds, value.Welfare.ToDouble()));
    }
}
