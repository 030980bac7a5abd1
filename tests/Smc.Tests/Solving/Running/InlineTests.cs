using Smc.Solving;
using Smc.Solving.Backend;
using Smc.Solving.Backend.Simplex;

namespace Smc.Tests.Running;

/// <summary>Work that runs on the calling thread, as it does with one thread and in WebAssembly.</summary>
public class InlineTests
{
    // No method finishes this market in any time that a test would wait.
    private static readonly Instance<string, string> Hard = Families.Random(RandomFamily.Popular, 250, seed: 1);

    private static readonly SolveOptions Endless = new() { Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan };

    [Theory]
    [InlineData(Method.Exact, null, true)]
    [InlineData(Method.Exact, 3, true)]
    [InlineData(Method.OptThresh, null, true)]
    [InlineData(Method.HalfStable, null, true)]
    [InlineData(Method.OptStab, null, false)]
    public void With_one_thread_every_search_but_that_of_SCIP_runs_on_the_callers(Method method, int? periods, bool isInline)
    {
        ThreadRecorder backend = new();
        Instance<string, string> instance = Families.UnstableSupport(alpha: 3).Instance;
        SolveOptions options = Endless with { Method = method, Periods = periods };

        Solution<string, string> solution = instance.SolveOn(backend, options, default);

        Assert.Equal(isInline, Assert.Single(backend.Threads) == Environment.CurrentManagedThreadId);
        Assert.Equal(instance.Solve(options with { Threads = 2 }).Welfare, solution.Welfare);
    }

    [Theory]
    [InlineData(Method.Exact, null)]
    [InlineData(Method.Exact, 4)]
    [InlineData(Method.OptThresh, null)]
    public void A_search_keeps_its_time_limit(Method method, int? periods)
    {
        SolveOptions options = Endless with { Method = method, Periods = periods, TimeLimit = TimeSpan.FromMilliseconds(200) };

        Solution<string, string> stopped = Hard.Solve(options);

        Assert.Equal(SolveStatus.TimeLimit, stopped.Status);
        Assert.True(stopped.Matching.IsStable());
    }

    [Fact]
    public void Progress_is_reported_while_a_search_runs_and_its_handler_can_cancel()
    {
        using CancellationTokenSource source = new();
        HashSet<Rational> welfares = [];
        Handler handler = new(report =>
        {
            welfares.Add(report.Welfare);
            if (welfares.Count == 3)
            {
                source.Cancel();
            }
        });

        OperationCanceledException exception =
            Assert.Throws<OperationCanceledException>(() => Hard.Solve(Endless with { Progress = handler }, source.Token));

        Assert.Equal(source.Token, exception.CancellationToken);
    }

    [Theory]
    [InlineData(typeof(InvalidDataException))]
    [InlineData(typeof(OperationCanceledException))]
    public void An_exception_from_the_handler_reaches_the_caller_even_if_it_looks_like_a_deadline(Type type)
    {
        Exception failure = (Exception)Activator.CreateInstance(type)!;
        int reports = 0;
        Handler handler = new(_ =>
        {
            if (++reports == 3)
            {
                throw failure;
            }
        });

        Assert.Same(failure, Record.Exception(() => Hard.Solve(Endless with { Progress = handler })));
        Assert.Equal(3, reports);
    }

    [Fact]
    public void A_tick_that_polls_the_deadline_is_not_entered_again()
    {
        Deadline deadline = Inline(default);
        Deadline child = deadline.Child();
        int ticks = 0;

        bool hasFinished = Watchdog.Run(deadline, PollForEver, onTick: () =>
        {
            ticks++;
            Thread.Sleep(2 * Ticker.Interval);
            child.ThrowIfPassed();
            deadline.Stop();
        });

        Assert.False(hasFinished);
        Assert.Equal(1, ticks);

        void PollForEver()
        {
            while (true)
            {
                child.ThrowIfPassed();
            }
        }
    }

    [Fact]
    public void A_native_call_comes_after_a_tick_and_is_interrupted_again_and_again_once_cancelled()
    {
        using CancellationTokenSource source = new();
        using SemaphoreSlim interrupts = new(0);
        Deadline deadline = Inline(source.Token);
        int ticks = 0;

        Assert.Throws<OperationCanceledException>(() =>
            Watchdog.Run(deadline, () => deadline.Child().Interruptibly(Call, () => interrupts.Release()), () => ticks++));

        // This stands for a native solve that misses its first two interrupts.
        bool Call()
        {
            Assert.NotEqual(0, ticks);
            source.Cancel();
            Assert.All(Enumerable.Range(0, 3), _ => Assert.True(interrupts.Wait(TimeSpan.FromMinutes(1))));
            return true;
        }
    }

    private static Deadline Inline(CancellationToken token) => new(Timeout.InfiniteTimeSpan, token) { IsInline = true };

    /// <summary>The usual back end, with a note of each thread on which a program is made.</summary>
    private sealed class ThreadRecorder : IBackend
    {
        public HashSet<int> Threads { get; } = [];

        public IProgram CreateLinear() => Noted(OrToolsBackend.Instance.CreateLinear());

        public IProgram CreateRelaxation() => Noted(new SimplexProgram());

        public IProgram CreateMixed(double relativeGap) => Noted(OrToolsBackend.Instance.CreateMixed(relativeGap));

        private IProgram Noted(IProgram program)
        {
            lock (Threads)
            {
                Threads.Add(Environment.CurrentManagedThreadId);
            }

            return program;
        }
    }
}
