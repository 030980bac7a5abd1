using System.Diagnostics;
using System.Globalization;

namespace Smc.Benchmarks;

/// <summary>
/// The library under load. It throws if a result is wrong, and reports memory and the promptness of cancellation. It
/// prints only its table, so anything else on the console came from the library.
/// </summary>
internal sealed class SoakBenchmark : IBenchmark
{
    private static readonly Method[] NativeMethods = [Method.Exact, Method.Exact, Method.OptStab, Method.BestIntegral, Method.HalfStable];

    public string Name => "soak";

    public string Description => "8 threads, 10,000 solves and 1,000 cancellations, or a PERCENT of them";

    public void Run(string[] arguments)
    {
        int percent = arguments.Length > 0 ? int.Parse(arguments[0], CultureInfo.InvariantCulture) : 100;
        Console.WriteLine("| Load | Result |");
        Console.WriteLine("| --- | --- |");
        Threads(rounds: percent);
        Solves(100 * percent);
        Cancellations(10 * percent);
    }

    private static void Threads(int rounds)
    {
        Instance<string, string> shared = Families.Random(RandomFamily.Opposed, 14, seed: 0);
        Solution<string, string>[] expected = [.. Enumerable.Range(0, 9).Select(seed => Families.Random(RandomFamily.Opposed, 14, seed).Solve())];
        Task.WaitAll(Enumerable.Range(1, 8).Select(seed => Task.Factory.StartNew(
            () =>
            {
                for (int round = 0; round < rounds; round++)
                {
                    Require(shared.Solve().Matching.Pairs.SequenceEqual(expected[0].Matching.Pairs));
                    Require(Families.Random(RandomFamily.Opposed, 14, seed).Solve().Matching.Pairs.SequenceEqual(expected[seed].Matching.Pairs));
                }
            },
            TaskCreationOptions.LongRunning)));
        Console.WriteLine($"| 8 threads, {16 * rounds:N0} solves of shared and separate instances | every matching equal to a lone solve's |");
    }

    private static void Solves(int count)
    {
        List<long> megabytes = [];
        for (int solve = 1; solve <= count; solve++)
        {
            // Collections are forced while the solve is inside native code too.
            Task<Solution<string, string>> task =
                Families.Random(RandomFamily.Skewed, 6, solve).SolveAsync(new SolveOptions { Method = NativeMethods[solve % NativeMethods.Length] });
            GC.Collect(solve % 50 == 0 ? 2 : 0);
            Require(task.Result.Status != SolveStatus.TimeLimit && task.Result.Matching.IsStable(task.Result.Epsilon));
            if (solve % (count / 5) == 0)
            {
                GC.Collect();
                GC.WaitForPendingFinalizers();
                GC.Collect(2, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                megabytes.Add((Environment.WorkingSet - GC.GetGCMemoryInfo().TotalCommittedBytes) >> 20);
            }
        }

        Console.WriteLine(
            $"| {count:N0} solves with forced collections | memory outside the managed heap after each fifth: {string.Join(", ", megabytes)} MB |");
    }

    private static void Cancellations(int count)
    {
        Random random = new(1);
        Instance<string, string> hard = Families.Random(RandomFamily.Popular, 120, seed: 1);
        List<double> delays = [];
        for (int trial = 0; trial < count; trial++)
        {
            using CancellationTokenSource source = new();
            Method method = NativeMethods[trial % NativeMethods.Length];
            Task<Solution<string, string>> task =
                hard.SolveAsync(new SolveOptions { Method = method, TimeLimit = Timeout.InfiniteTimeSpan }, source.Token);
            Thread.Sleep(random.Next(trial % 7 == 0 ? 600 : 60));
            long start = Stopwatch.GetTimestamp();
            source.Cancel();
            Task.WaitAny(task);
            delays.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            Require(task.IsCanceled || task.Result.Matching.IsStable(task.Result.Epsilon));
        }

        delays.Sort();
        Console.WriteLine($"| {count:N0} cancellations at random moments | took effect in {delays[count / 2]:F0} ms at the median and {delays[^1]:F0} ms at most |");
    }

    private static void Require(bool condition, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(condition))] string text = "")
    {
        if (!condition)
        {
            throw new InvalidOperationException($"Under load, this was false: {text}");
        }
    }
}
