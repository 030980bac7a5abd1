using System.Globalization;
using static Smc.Benchmarks.ConsumerProjects;

namespace Smc.Benchmarks;

/// <summary>
/// Loading what the generator stored, against making the same at run time. A program does it once, so each run is a new
/// process.
/// </summary>
internal sealed class LoadingBenchmark : IBenchmark
{
    private const int Runs = 7;

    // An instance with new capacities builds its own models.
    private const string Program = """
        using System;

        bool stored = args[1] == "stored";
        var instance = args[0] == "instance" ? null : stored ? Market.Instance : Market.Instance.WithLeftCapacities(_ => 1);
        long bytes = GC.GetTotalAllocatedBytes(precise: true);
        long start = System.Diagnostics.Stopwatch.GetTimestamp();
        int size = args[0] switch
        {
            "instance" => stored ? Market.Instance.PairCount : Smc.Instance.FromPairFile("market.smc.csv").PairCount,
            "OPT-Stab" => instance.Models.OptStab.Constraints.Count,
            _ => instance.Models.OptThresh.Constraints.Count,
        };
        double milliseconds = System.Diagnostics.Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        double megabytes = (GC.GetTotalAllocatedBytes(precise: true) - bytes) / 1e6;
        Console.WriteLine(FormattableString.Invariant($"{milliseconds} {megabytes} {size}"));
        """;

    public string Name => "loading";

    public string Description =>
        "First use of a generated n × n instance of decimals and of its models, against making them. Argument: n.";

    public void Run(string[] arguments)
    {
        using ConsumerProjects consumers = new();
        string project = consumers.Create(
            Program, arguments is [string size] ? int.Parse(size, CultureInfo.InvariantCulture) : 100, hasDecimals: true);
        Dotnet(project, "build", "-c", "Release");

        Console.WriteLine("| What | Stored, ms | Made at run time, ms | Ratio | Stored, MB allocated | Made, MB allocated |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: |");
        foreach (string what in new[] { "instance", "OPT-Stab", "OPT-Thresh" })
        {
            (Sample Stored, Sample Made)[] runs =
                [.. Enumerable.Range(0, Runs).Select(_ => (Take(project, what, "stored"), Take(project, what, "made")))];
            Sample stored = runs.Select(run => run.Stored).MinBy(sample => sample.Milliseconds);
            Sample made = runs.Select(run => run.Made).MinBy(sample => sample.Milliseconds);
            if (stored.Size != made.Size)
            {
                throw new InvalidOperationException($"The stored {what} has a size of {stored.Size}, not {made.Size}.");
            }

            double ratio = stored.Milliseconds / made.Milliseconds;
            Console.WriteLine($"| {what} | {stored.Milliseconds:0.0} | {made.Milliseconds:0.0} | {ratio:0.00} "
                + $"| {stored.Megabytes:0.0} | {made.Megabytes:0.0} |");
        }
    }

    private static Sample Take(string project, string what, string way)
    {
        double[] figures = [.. Dotnet(project, "bin/Release/net10.0/App.dll", what, way).Split(' ')
            .Select(figure => double.Parse(figure, CultureInfo.InvariantCulture))];
        return new Sample(figures[0], figures[1], figures[2]);
    }

    private readonly record struct Sample(double Milliseconds, double Megabytes, double Size);
}
