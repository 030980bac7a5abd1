using System.Globalization;

namespace Smc.Benchmarks;

/// <summary>How often a short time limit gives a freer question a worse answer than a stricter one, and by how much.</summary>
internal sealed class OrderBenchmark : IBenchmark
{
    private static readonly int?[] Periods = [1, 2, 4, null];

    private static readonly string[] Standard =
    [
        "0.5",
        .. Enum.GetNames<RandomFamily>().SelectMany(family => (string[])[$"{family}-30-201", $"{family}-100-201"]),
        "schools-200-20-201", "schools-1000-100-201", "projects-200-15-201", "papers-150-40-201", "crews-200-20-201",
    ];

    public string Name => "order";

    public string Description => "Welfare with 1, 2 and 4 periods and any fraction, which should not fall: [SECONDS MARKET...]";

    public void Run(string[] arguments)
    {
        arguments = arguments.Length > 0 ? arguments : Standard;
        SolveOptions options = new() { TimeLimit = TimeSpan.FromSeconds(double.Parse(arguments[0], CultureInfo.InvariantCulture)) };

        // The first series only has the code compiled.
        Series(PlacementMarkets.Make("crews-60-6-1"), options);
        Console.WriteLine("| Market | 1 period | 2 periods | 4 periods | Any fraction | Largest fall |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: |");
        int outOfOrder = 0;
        foreach (string market in arguments[1..])
        {
            double[] welfares = Series(PlacementMarkets.Make(market), options);
            double fall = welfares.Select((welfare, index) => 1 - (welfare / welfares[..(index + 1)].Max())).Max();
            outOfOrder += fall > options.RelativeGap ? 1 : 0;
            Console.WriteLine($"| {market} | {string.Join(" | ", welfares.Select(welfare => $"{welfare:#,0.##}"))} | {100 * fall:F2} % |");
        }

        Console.WriteLine($"\n{outOfOrder} of {arguments.Length - 1} series are out of order.");
    }

    private static double[] Series(Instance<string, string> instance, SolveOptions options) =>
        Array.ConvertAll(Periods, periods => instance.Solve(options with { Periods = periods }).Welfare.ToDouble());
}
