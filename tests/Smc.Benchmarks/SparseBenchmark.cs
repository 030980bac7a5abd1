using Smc.Theory.Constructions;

namespace Smc.Benchmarks;

/// <summary>Memory that grows with the pairs shows as equal bytes a pair at both sizes. A small stack shows that nothing recurses deeply.</summary>
internal sealed class SparseBenchmark : IBenchmark
{
    private const int Candidates = 10;
    private const int StackBytes = 256 << 10;

    public string Name => "sparse";

    public string Description => "The polynomial methods and the checks on 25,000 and 100,000 agents a side, ten candidates each";

    public void Run(string[] arguments)
    {
        Thread thread = new(Table, StackBytes);
        thread.Start();
        thread.Join();
    }

    private static void Table()
    {
        Instance<string, string>[] markets = [.. ((int[])[25_000, 100_000])
            .Select(size => Families.Named(RandomMarkets.Make(RandomFamily.Sparse, size, Candidates, seed: 1)))];
        Matching<string, string>[] mixes = new Matching<string, string>[markets.Length];
        Console.WriteLine("| Step | 25,000 | Bytes allocated a pair | 100,000 | Bytes allocated a pair |\n| --- | ---: | ---: | ---: | ---: |");
        Row("Gale-Shapley", i => markets[i].Solve(new() { Method = Method.LeftProposing }));
        Row("Approximate", i => markets[i].Solve(new() { Method = Method.Approximate }));
        Row("EpsilonMix", i => mixes[i] = markets[i].Solve(new() { Method = Method.EpsilonMix, Epsilon = 0.1 }).Matching);
        Row("IsStable and LeastEpsilon of the mix", i => (mixes[i].IsStable(0.1), mixes[i].LeastEpsilon()));
        Row("The three ordinal checks of the mix", i =>
            (mixes[i].CheckStrongStability(), mixes[i].CheckFractionalStability(), mixes[i].CheckExPostStability()));
        Row("ToLottery and Draw of the mix", i => mixes[i].ToLottery().Draw(1));
        Console.WriteLine($"\nPeak memory of the process: {System.Diagnostics.Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MB");

        void Row(string step, Func<int, object> run) => Console.WriteLine($"| {step} |" + string.Concat(markets.Select((market, i) =>
        {
            long before = GC.GetTotalAllocatedBytes();
            double seconds = Measure.Time(() => run(i)).Seconds;
            return $" {seconds:F2} s | {(GC.GetTotalAllocatedBytes() - before) / market.PairCount} |";
        })));
    }
}
