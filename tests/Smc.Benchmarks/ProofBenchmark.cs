namespace Smc.Benchmarks;

/// <summary>The time to a proven optimum, for <see cref="Method.Exact"/> beside the paper's program on SCIP.</summary>
internal sealed class ProofBenchmark : IBenchmark
{
    private const double Cap = 120;

    private static readonly string[] Markets =
        ["uniform-35", "popular-35", "opposed-35", "skewed-35", "uniform-50", "popular-50", "opposed-50", "skewed-50", "sparse-100"];

    public string Name => "proof";

    public string Description => "Exact beside OptStab, or beside another build's Exact: [--against ANOTHER-BUILD] [SEED or MARKET...]";

    public void Run(string[] arguments)
    {
        (string? build, arguments) = Trial.Against(arguments);
        Console.WriteLine("| Market | Exact s | Other s | Ratio | Welfare | Other gap | Exact MB | Other MB |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        List<double> ratios = [];
        foreach (string market in arguments.DefaultIfEmpty("101")
            .SelectMany(seed => long.TryParse(seed, out _) ? Markets.Select(name => $"{name}-{seed}") : [seed]))
        {
            Trial exact = Trial.Run(market, Method.Exact, Cap);
            Trial other = Trial.Run(market, build is null ? Method.OptStab : Method.Exact, Cap, build: build);
            if (exact.Welfare > other.Bound * (1 + 1e-6) || other.Welfare > exact.Bound * (1 + 1e-6))
            {
                throw new InvalidOperationException($"The methods contradict each other on {market}: {exact} and {other}.");
            }

            ratios.Add(TimeOf(other) / TimeOf(exact));
            Console.WriteLine($"| {Path.GetFileName(market)} | {Show(exact)} | {Show(other)} | {ratios[^1]:F1} | {exact.Welfare:F3} "
                + $"| {other.Gap} | {exact.Megabytes} | {other.Megabytes} |");
        }

        Console.WriteLine($"\nGeometric mean of the ratios: {Math.Exp(ratios.Average(Math.Log)):F2}");
    }

    private static double TimeOf(Trial trial) => trial.Status == SolveStatus.Optimal ? trial.Seconds : Cap;

    private static string Show(Trial trial) => trial.Status == SolveStatus.Optimal ? $"{trial.Seconds:F2}" : "capped";
}
