using System.Globalization;

namespace Smc.Benchmarks;

/// <summary>How much of the gain from sharing time survives periods and the worst seat.</summary>
internal sealed class SharingBenchmark : IBenchmark
{
    private static readonly int[] Periods = [2, 4, 5];

    public string Name => "sharing";

    public string Description => "Whole placement, rotas, the worst seat and any fraction, side by side: SECONDS MARKET...";

    public void Run(string[] arguments)
    {
        double seconds = double.Parse(arguments[0], CultureInfo.InvariantCulture);
        Console.WriteLine($"| Market | Whole | Any fraction | {string.Join(" | ", Periods.Select(count => $"{count} periods"))} | Worst seat |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (string market in arguments[1..])
        {
            Trial whole = Trial.Run(market, Method.BestIntegral, seconds);
            Trial any = Trial.Run(market, Method.Exact, seconds);
            string[] rotas = [.. Periods.Select(count => Kept(Trial.Run(market, Method.Exact, seconds, count)))];
            bool hasSeats = TrialBenchmark.Market(market).Market.HasCapacities;
            string worst = hasSeats ? Kept(Trial.Run(market, Method.Exact, seconds, seats: SeatRule.Worst)) : "";
            string gain = $"+{100 * ((any.Welfare / whole.Welfare) - 1):F2} %{Doubt(any)}";
            Console.WriteLine($"| {Path.GetFileName(market)} | {whole.Welfare:0.#}{Doubt(whole)} | {gain} | {string.Join(" | ", rotas)} | {worst} |");

            string Kept(Trial trial) =>
                (any.Welfare > whole.Welfare ? $"{100 * (trial.Welfare - whole.Welfare) / (any.Welfare - whole.Welfare):F0} %" : "no gain") + Doubt(trial);
        }
    }

    private static string Doubt(Trial trial) => trial.Status == SolveStatus.Optimal ? "" : $" (gap {trial.GapPercent:F2} %)";
}
