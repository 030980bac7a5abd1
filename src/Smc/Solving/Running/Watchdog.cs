using System.Diagnostics;

namespace Smc.Solving;

/// <summary>
/// Holds work to a <see cref="Deadline"/>. The work runs on a thread of its own while the calling thread watches it, unless the
/// deadline <see cref="Deadline.IsInline"/>.
/// </summary>
internal static class Watchdog
{
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(600);

    /// <summary>Returns whether the work finished. If it threw, or the deadline's token was cancelled, this throws.</summary>
    /// <param name="deadline">What the work polls.</param>
    /// <param name="work">It may end by <see cref="Deadline.ThrowIfPassed"/>.</param>
    /// <param name="onTick">Called often on the calling thread. If it throws, the work is stopped.</param>
    public static bool Run(Deadline deadline, Action work, Action? onTick = null) =>
        deadline.IsInline ? RunInline(deadline, work, onTick) : RunOnThread(deadline, work, onTick);

    private static bool RunInline(Deadline deadline, Action work, Action? onTick)
    {
        Debug.Assert(deadline.Ticker is null, "A deadline has one watchdog at a time.");
        Ticker? ticker = onTick is null ? null : new Ticker(deadline, onTick);
        deadline.Ticker = ticker;
        bool hasFinished;
        try
        {
            work();
            hasFinished = true;
        }
        catch (OperationCanceledException) when (deadline.HasPassed)
        {
            hasFinished = false;
        }
        finally
        {
            deadline.Ticker = null;
        }

        ticker?.ThrowIfFailed();
        deadline.CancellationToken.ThrowIfCancellationRequested();
        return hasFinished;
    }

    private static bool RunOnThread(Deadline deadline, Action work, Action? onTick)
    {
        SolverThread thread = new(deadline, work);
        try
        {
            while (!thread.Join(Ticker.Interval) && !deadline.HasPassed)
            {
                onTick?.Invoke();
            }
        }
        finally
        {
            // An interrupt is lost if it comes just before a native solve starts, so it is repeated. A back end that is
            // loading a huge model cannot be interrupted. After the grace period, its thread is left to end by itself.
            long start = Stopwatch.GetTimestamp();
            while (!thread.Join(TimeSpan.Zero) && Stopwatch.GetElapsedTime(start) < Grace)
            {
                deadline.Stop();
                thread.Join(Ticker.Interval);
            }
        }

        deadline.CancellationToken.ThrowIfCancellationRequested();
        return thread.HasFinished();
    }
}
