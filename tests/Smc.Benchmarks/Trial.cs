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
internal sealed record Trial(SolveStatus Status, double Seconds, double Welfare, double Bound, double GaleShapley, long Megabytes)
{
    public double GapPercent => 100 * (Bound - Welfare) / Bound;

    /// <summary>Solves a market that is named FAMILY-SIZE-SEED, or is the path of a pair list.</summary>
    public static Trial Run(string market, Method method, double seconds)
    {
        ProcessStartInfo start = Measure.ThisProgram("trial", market, method.ToString(), seconds.ToString(CultureInfo.InvariantCulture));
        start.RedirectStandardOutput = true;
        using Process child = Process.Start(start)!;
        return JsonSerializer.Deserialize<Trial>(child.StandardOutput.ReadToEnd())!;
    }
}

/// <summary>The child's side of <see cref="Trial.Run"/>.</summary>
internal sealed class TrialBenchmark : IBenchmark
{
    public string Name => "trial";

    public string Description => "One solve, as JSON: FAMILY-SIZE-SEED or a pair list, METHOD, SECONDS";

    public void Run(string[] arguments)
    {
        Instance<string, string> instance = File.Exists(arguments[0]) ? Instance.FromPairFile(arguments[0]) : Generate(arguments[0].Split('-'));
        SolveOptions options = new()
        {
            Method = Enum.Parse<Method>(arguments[1], ignoreCase: true),
            TimeLimit = TimeSpan.FromSeconds(double.Parse(arguments[2], CultureInfo.InvariantCulture)),
        };
        Families.Example1().Instance.Solve(options);

        long start = Stopwatch.GetTimestamp();
        Solution solution = instance.Solve(options);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        long megabytes = Process.GetCurrentProcess().PeakWorkingSet64 >> 20;
        double baseline = instance.Solve(new SolveOptions { Method = Method.LeftProposing }).Welfare.ToDouble();
        Console.WriteLine(
            JsonSerializer.Serialize(new Trial(solution.Status, seconds, solution.Welfare.ToDouble(), solution.UpperBound, baseline, megabytes)));
    }

    private static Instance<string, string> Generate(string[] name) => Families.Random(
        Enum.Parse<RandomFamily>(name[0], ignoreCase: true),
        int.Parse(name[1], CultureInfo.InvariantCulture),
        long.Parse(name[2], CultureInfo.InvariantCulture));
}
