using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Smc.Solving;

/// <summary>Runs work on a thread of its own while the calling thread holds it to a <see cref="Deadline"/>.</summary>
internal static class Watchdog
{
    // SCIP recurses deeply, and a thread's default stack is only 1 MB on Windows and 512 KB on macOS.
    private const int StackBytes = 16 << 20;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(600);

    /// <summary>Returns whether the work finished. If it threw, or the deadline's token was cancelled, this throws.</summary>
    /// <param name="deadline">What the work polls.</param>
    /// <param name="work">It may end by <see cref="Deadline.ThrowIfPassed"/>.</param>
    /// <param name="onTick">Called often on the calling thread. If it throws, the work is stopped.</param>
    public static bool Run(Deadline deadline, Action work, Action? onTick = null)
    {
        Worker worker = new(deadline, work);
        try
        {
            while (!worker.Join(Tick) && !deadline.HasPassed)
            {
                onTick?.Invoke();
            }
        }
        finally
        {
            // An interrupt is lost if it comes just before a native solve starts, so it is repeated. A back end that is
            // loading a huge model hears none: its thread is then left to clean up after itself.
            long start = Stopwatch.GetTimestamp();
            while (!worker.Join(TimeSpan.Zero) && Stopwatch.GetElapsedTime(start) < Grace)
            {
                deadline.Stop();
                worker.Join(Tick);
            }
        }

        deadline.CancellationToken.ThrowIfCancellationRequested();
        return worker.HasFinished();
    }

    /// <summary>Work on a background thread. Its failure is thrown to whoever asks whether it finished.</summary>
    internal sealed class Worker
    {
        private readonly Thread _thread;
        private volatile bool _isFinished;
        private volatile ExceptionDispatchInfo? _failure;

        public Worker(Deadline deadline, Action work)
        {
            _thread = new Thread(Run, StackBytes) { IsBackground = true, Name = "Smc solver" };
            _thread.Start();

            void Run()
            {
                try
                {
                    work();
                    _isFinished = true;
                }
                catch (Exception exception)
                {
                    _failure = exception is OperationCanceledException && deadline.HasPassed ? null : ExceptionDispatchInfo.Capture(exception);
                }
            }
        }

        public bool Join(TimeSpan timeout) => _thread.Join(timeout);

        public bool HasFinished()
        {
            _failure?.Throw();
            return _isFinished;
        }
    }
}
