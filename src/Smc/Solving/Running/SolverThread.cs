using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Smc.Solving;

/// <summary>
/// Runs work on a background thread. If the work throws, even by <see cref="Deadline.ThrowIfPassed"/>, the deadline is stopped,
/// so that all other work under that deadline ends too.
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
        Debug.Assert(!deadline.IsInline, "Inline work starts no thread.");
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

    /// <summary>Whether threads can be started and waited for. In WebAssembly they cannot.</summary>
    public static bool IsAvailable => !OperatingSystem.IsBrowser() && !OperatingSystem.IsWasi();

    /// <summary>
    /// Runs each job on a thread of its own, waits for them all, and returns whether all ran to their end. If any failed for a
    /// reason other than the deadline, this throws the exception of the first such job in the list.
    /// </summary>
    public static bool RunAll(Deadline deadline, IEnumerable<Action> jobs)
    {
        SolverThread[] threads = [.. jobs.Select(job => new SolverThread(deadline, job))];
        Array.ForEach(threads, thread => thread.Join(Timeout.InfiniteTimeSpan));

        // Every thread is asked, so that one which ran out of time cannot hide a later one's failure.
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
