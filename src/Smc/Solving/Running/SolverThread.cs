using System.Runtime.ExceptionServices;

namespace Smc.Solving;

/// <summary>
/// Work on a background thread, which may end by <see cref="Deadline.ThrowIfPassed"/>.
/// If it fails, it stops the deadline.
/// </summary>
internal sealed class SolverThread
{
    // SCIP recurses deeply, and a thread's default stack is only 1 MB on Windows and 512 KB on macOS.
    private const int StackBytes = 16 << 20;

    private readonly Thread _thread;
    private volatile bool _isFinished;
    private volatile ExceptionDispatchInfo? _failure;

    public SolverThread(Deadline deadline, Action work)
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
                bool wasStopped = exception is OperationCanceledException && deadline.HasPassed;
                _failure = wasStopped ? null : ExceptionDispatchInfo.Capture(exception);
                deadline.Stop();
            }
        }
    }

    /// <summary>
    /// Runs the jobs side by side and waits for them all.
    /// Returns whether all finished, or throws the first one's failure.
    /// </summary>
    public static bool RunAll(Deadline deadline, IEnumerable<Action> jobs)
    {
        SolverThread[] threads = [.. jobs.Select(job => new SolverThread(deadline, job))];
        Array.ForEach(threads, thread => thread.Join(Timeout.InfiniteTimeSpan));
        return threads.Count(thread => thread.HasFinished()) == threads.Length;
    }

    public bool Join(TimeSpan timeout) => _thread.Join(timeout);

    /// <summary>Whether the work ran to its end. If it failed, this throws its exception.</summary>
    public bool HasFinished()
    {
        _failure?.Throw();
        return _isFinished;
    }
}
