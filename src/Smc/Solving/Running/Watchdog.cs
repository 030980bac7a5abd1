using System.Diagnostics;

namespace Smc.Solving;

/// <summary>Runs work on a thread of its own while the calling thread holds it to a <see cref="Deadline"/>.</summary>
internal static class Watchdog
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(600);

    /// <summary>Returns whether the work finished. If it threw, or the deadline's token was cancelled, this throws.</summary>
    /// <param name="deadline">What the work polls.</param>
    /// <param name="work">It may end by <see cref="Deadline.ThrowIfPassed"/>.</param>
    /// <param name="onTick">Called often on the calling thread. If it throws, the work is stopped.</param>
    public static bool Run(Deadline deadline, Action work, Action? onTick = null)
    {
        SolverThread thread = new(deadline, work);
        try
        {
            while (!thread.Join(Tick) && !deadline.HasPassed)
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
                thread.Join(Tick);
            }
        }

        deadline.CancellationToken.ThrowIfCancellationRequested();
        return thread.HasFinished();
    }
}
