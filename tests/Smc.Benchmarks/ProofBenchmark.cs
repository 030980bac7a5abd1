namespace Smc.Benchmarks;

/// <summary>The time to a proven optimum, for <see cref="Method.Exact"/> beside the paper's program on SCIP.</summary>
internal sealed class ProofBenchmark : IBenchmark
{
    private const double Cap = 120;

    private static readonly string[] Markets =
        ["uniform-35", "popular-35", "opposed-35", "skewed-35", "uniform-50", "popular-50", "opposed-50", "skewed-50", "sparse-100"];

    public string Name => "proof";

    public string Description => "Exact beside OptStab, capped at 120 s, for each SEED (default 101) or market named";

    public void Run(string[] arguments)
    {
        Console.WriteLine("| Market | Exact s | OptStab s | Ratio | Welfare | Bound | OptStab welfare | OptStab gap | Exact MB | OptStab MB |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        List<double> ratios = [];
        foreach (string market in arguments.DefaultIfEmpty("101")
            .SelectMany(seed => long.TryParse(seed, out _) ? Markets.Select(name => $"{name}-{seed}") : [seed]))
        {
            (Trial exact, Trial paper) = (Trial.Run(market, Method.Exact, Cap), Trial.Run(market, Method.OptStab, Cap));
            if (exact.Welfare > paper.Bound * (1 + 1e-6) || paper.Welfare > exact.Bound * (1 + 1e-6))
            {
                throw new InvalidOperationException($"The methods contradict each other on {market}: {exact} and {paper}.");
            }

            ratios.Add(TimeOf(paper) / TimeOf(exact));
            Console.WriteLine(
                $"| {Path.GetFileName(market)} | {Show(exact)} | {Show(paper)} | {ratios[^1]:F1} | {exact.Welfare:F3} | {exact.Bound:F3} "
                + $"| {paper.Welfare:F3} | {paper.GapPercent:F2} % | {exact.Megabytes} | {paper.Megabytes} |");
        }

        Console.WriteLine($"\nGeometric mean of the ratios: {Math.Exp(ratios.Average(Math.Log)):F1}");
    }

    private static double TimeOf(Trial trial) => trial.Status == SolveStatus.Optimal ? trial.Seconds : Cap;

    private static string Show(Trial trial) => trial.Status == SolveStatus.Optimal ? $"{trial.Seconds:F2}" : "capped";
}
