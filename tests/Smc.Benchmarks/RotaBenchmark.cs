using System.Globalization;
using Smc.Core;
using Smc.Solving;
using Smc.Solving.Backend;

namespace Smc.Benchmarks;

/// <summary>The time to a proven best rota, beside the paper's program on SCIP with each weight a whole number of periods.</summary>
internal sealed class RotaBenchmark : IBenchmark
{
    private static readonly int[] Periods = [2, 4, 5];

    public string Name => "rotas";

    public string Description => "Rotas of 2, 4 and 5 periods beside a plain mixed-integer program: [CAP-SECONDS MARKET...]";

    public void Run(string[] arguments)
    {
        (double cap, string[] markets) = arguments is [string limit, .. string[] named]
            ? (double.Parse(limit, CultureInfo.InvariantCulture), named)
            : (30, [.. Enum.GetNames<RandomFamily>().Select(family => $"{family.ToLowerInvariant()}-20-201")]);
        Console.WriteLine($"| Market | {string.Join(" | ", Periods.Select(count => $"{count}: Smc s | SCIP s"))} |");
        Console.WriteLine($"| --- |{string.Concat(Periods.Select(_ => " ---: | ---: |"))}");
        List<double> ratios = [];
        foreach (string market in markets)
        {
            Console.WriteLine($"| {Path.GetFileName(market)} | {string.Join(" | ", Periods.Select(count => Compare(market, count)))} |");
        }

        Console.WriteLine($"\nGeometric mean of SCIP's time over Smc's: {Math.Exp(ratios.Average(Math.Log)):F1}");

        string Compare(string market, int periods)
        {
            Trial own = Trial.Run(market, Method.Exact, cap, periods);
            (double? optimum, double seconds) = Measure.Time(() => Plain(TrialBenchmark.Market(market).UsableMarket, periods, cap));
            if (optimum > own.Bound * (1 + 1e-6) || optimum < own.Welfare * (1 - 1e-6))
            {
                throw new InvalidOperationException($"SCIP has {optimum} for {periods} periods of {market}, which contradicts {own}.");
            }

            bool isProven = own.Status == SolveStatus.Optimal;
            ratios.Add((optimum is null ? cap : seconds) / (isProven ? own.Seconds : cap));
            return $"{(isProven ? $"{own.Seconds:F2}" : "capped")} | {(optimum is null ? "capped" : $"{seconds:F2}")}";
        }
    }

    /// <summary>The optimum, or null if it is not proven in the time.</summary>
    private static double? Plain(Market market, int periods, double seconds)
    {
        Deadline deadline = new(TimeSpan.FromSeconds(seconds), CancellationToken.None);
        using IProgram program = OrToolsBackend.Instance.CreateMixed(relativeGap: 1e-6);
        program.Load(PaperModels.OptStab(market), deadline);
        for (int pair = 0; pair < market.PairCount; pair++)
        {
            program.AddRow(0, 0, [(pair, periods), (program.AddVariable(0, periods, isInteger: true), -1)]);
        }

        try
        {
            return program.Solve(deadline) is { Status: ProgramStatus.Optimal } result ? result.Objective : null;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
