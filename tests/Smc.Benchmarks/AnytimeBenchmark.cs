using System.Globalization;

namespace Smc.Benchmarks;

/// <summary>What <see cref="Method.Exact"/> finds and proves in a fixed time on markets that are too large to finish.</summary>
internal sealed class AnytimeBenchmark : IBenchmark
{
    private static readonly string[] Dense = ["uniform", "popular", "opposed", "skewed"];

    private static readonly (string Market, double Seconds)[] Standard =
    [
        .. Dense.Select(family => ($"{family}-100-101", 10)),
        .. Dense.Select(family => ($"{family}-200-101", 10)),
        .. Dense.Append("sparse").Select(family => ($"{family}-1000-101", 60)),
        ("uniform-5000-101", 60),
        ("popular-5000-101", 60),
        ("sparse-50000-101", 60),
    ];

    public string Name => "anytime";

    public string Description => "Exact under a time limit: [--against ANOTHER-BUILD] [SECONDS MARKET...]";

    public void Run(string[] arguments)
    {
        (string? build, arguments) = Trial.Against(arguments);
        Console.WriteLine("| Market | Limit s | Took s | Welfare | Over Gale-Shapley | Half of that by s | Gap | MB "
            + "| Other: over Gale-Shapley | Other: gap |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach ((string market, double seconds) in arguments is [string limit, .. string[] markets]
            ? markets.Select(market => (market, double.Parse(limit, CultureInfo.InvariantCulture)))
            : Standard)
        {
            Trial trial = Trial.Run(market, Method.Exact, seconds);
            Trial? other = build is null ? null : Trial.Run(market, Method.Exact, seconds, build: build);
            Console.WriteLine($"| {Path.GetFileName(market)} | {seconds} | {trial.Seconds:F1} | {trial.Welfare:F1} | {trial.Gain} "
                + $"| {trial.SecondsToHalf:F1} | {trial.Gap} | {trial.Megabytes} | {other?.Gain} | {other?.Gap} |");
        }
    }
}
