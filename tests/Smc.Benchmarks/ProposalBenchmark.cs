using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Benchmarks;

/// <summary>A whole solve by Gale-Shapley, its exact check and its bound included, against one pass that adds up the valuations.</summary>
internal sealed class ProposalBenchmark : IBenchmark
{
    private const int Size = 3000;

    public string Name => "proposals";

    public string Description => "Gale-Shapley at 3,000 × 3,000 against a summing pass [FAMILY]";

    public void Run(string[] arguments)
    {
        if (arguments is [string family, string method])
        {
            Row(Enum.Parse<RandomFamily>(family, ignoreCase: true), Enum.Parse<Method>(method));
            return;
        }

        Console.WriteLine(
            "| Method | Summing pass | First call | Ratio | Later calls | Ratio | Bytes a pair |\n| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        Measure.InNewProcess(Name, arguments.FirstOrDefault("uniform"), nameof(Method.LeftProposing));
        Measure.InNewProcess(Name, arguments.FirstOrDefault("uniform"), nameof(Method.RightProposing));
    }

    private static void Row(RandomFamily family, Method method)
    {
        (Instance<string, string> instance, long bytes) = Measure.Held(() => Families.Random(family, Size, seed: 1));
        double first = Measure.Time(() => instance.Solve(new() { Method = method })).Seconds;
        double later = Measure.Best(5, () => instance.Solve(new() { Method = method })).Seconds;
        double pass = Measure.Best(10, () => Sum(instance.Market)).Seconds;
        Console.WriteLine(
            $"| {method} | {pass * 1000:F1} ms | {first * 1000:F0} ms | {first / pass:F1} "
            + $"| {later * 1000:F0} ms | {later / pass:F1} | {(double)bytes / instance.PairCount:F1} |");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Sum(Market market)
    {
        ReadOnlySpan<double> left = market.LeftEstimates;
        ReadOnlySpan<double> right = market.RightEstimates;
        double sum = 0;
        for (int pair = 0; pair < left.Length; pair++)
        {
            sum += left[pair] + right[pair];
        }

        return sum;
    }
}
