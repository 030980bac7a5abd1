using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Smc.Solving;

/// <summary>
/// Calls a handler now and then from inside inline work, whenever that work polls its <see cref="Deadline"/>.
/// </summary>
/// <remarks>
/// The handler runs in the middle of a search, which may hold a lock, so it must not touch the search's state. Its exception
/// does not pass through the search, which could mistake it for one of its own. The deadline is stopped instead, and the
/// exception is kept for <see cref="ThrowIfFailed"/>.
/// </remarks>
internal sealed class Ticker(Deadline deadline, Action onTick)
{
    /// <summary>The time from the end of one tick to the next.</summary>
    public static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(10);

    private long _lastTick = Stopwatch.GetTimestamp();
    private bool _isTicking;
    private ExceptionDispatchInfo? _failure;

    public void TickIfDue()
    {
        if (Stopwatch.GetElapsedTime(_lastTick) >= Interval)
        {
            Tick();
        }
    }

    /// <summary>Calls the handler, unless the deadline has passed or it is the handler itself that polls.</summary>
    public void Tick()
    {
        if (_isTicking || deadline.HasPassed)
        {
            return;
        }

        _isTicking = true;
        try
        {
            onTick();
        }
        catch (Exception exception)
        {
            _failure = ExceptionDispatchInfo.Capture(exception);
            deadline.Stop();
        }

        _isTicking = false;
        _lastTick = Stopwatch.GetTimestamp();
    }

    /// <summary>Throws the handler's exception, if it threw one.</summary>
    public void ThrowIfFailed() => _failure?.Throw();
}
