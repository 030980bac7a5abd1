using System.Diagnostics;

namespace Smc.Solving;

/// <summary>
/// When work must stop: at a time limit, on cancellation, or when told to. It is safe to share between threads.
/// </summary>
internal sealed class Deadline(TimeSpan limit, CancellationToken cancellationToken)
{
    private readonly HashSet<Action> _interrupts = [];
    private long _start = Stopwatch.GetTimestamp();
    private volatile bool _isStopped;
    private Deadline? _parent;

    /// <summary>A deadline that never passes.</summary>
    public static Deadline None => Unlimited(CancellationToken.None);

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>
    /// Whether <see cref="Watchdog"/> runs the work on the calling thread. No other thread then watches the clock or the token,
    /// and the work must start none.
    /// </summary>
    public bool IsInline { get; init; }

    /// <summary>Hears of each <see cref="ThrowIfPassed"/> of this deadline and its descendants, if they are inline.</summary>
    public Ticker? Ticker { get; set; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_start);

    /// <summary>The time left, which is negative once the limit has passed.</summary>
    public TimeSpan Remaining => (limit == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : limit) - Elapsed;

    public bool HasPassed => IsStopped || cancellationToken.IsCancellationRequested || Remaining <= TimeSpan.Zero;

    private bool IsStopped => _isStopped || _parent?.IsStopped == true;

    private Ticker? NearestTicker => Ticker ?? _parent?.NearestTicker;

    public static Deadline Unlimited(CancellationToken cancellationToken) => new(Timeout.InfiniteTimeSpan, cancellationToken);

    /// <summary>A deadline that passes with this one, and that can also be stopped alone.</summary>
    public Deadline Child() => Share(1);

    /// <summary>A <see cref="Child"/> that passes once this share of the remaining time is spent.</summary>
    public Deadline Share(double part)
    {
        bool keepsLimit = part >= 1 || limit == Timeout.InfiniteTimeSpan || Remaining <= TimeSpan.Zero;
        TimeSpan share = keepsLimit ? limit : Elapsed + (Remaining * part);
        return new(share, cancellationToken) { _parent = this, _start = _start, IsInline = IsInline };
    }

    /// <summary>Ends the work by an exception. <see cref="Watchdog"/> works out whether time or the caller ended it.</summary>
    /// <remarks>
    /// Inline work reports its progress from here. <see cref="HasPassed"/> never does, so it is safe in an exception filter.
    /// </remarks>
    public void ThrowIfPassed()
    {
        if (IsInline)
        {
            NearestTicker?.TickIfDue();
        }

        if (HasPassed)
        {
            throw new OperationCanceledException(cancellationToken);
        }
    }

    /// <summary>
    /// Makes the deadline pass now, and returns the exception to throw. It is for work that has learnt in some other way that its
    /// time is up, such as from a native solver with a clock of its own.
    /// </summary>
    public OperationCanceledException Expire()
    {
        Stop();
        return new OperationCanceledException(cancellationToken);
    }

    /// <summary>
    /// Runs a native call. If this deadline or an ancestor is stopped meanwhile, <paramref name="interrupt"/> is called. It is
    /// never called once this method has returned.
    /// </summary>
    /// <remarks>Nothing stops an inline deadline when its time is up, so the call needs a time limit of its own.</remarks>
    public T Interruptibly<T>(Func<T> call, Action interrupt)
    {
        if (!IsInline)
        {
            return CallWithInterrupt(call, interrupt);
        }

        // Nothing can be reported during the call, so whatever is waiting is reported first.
        NearestTicker?.Tick();

        // An interrupt is lost if it comes just before a native solve starts, so a timer repeats it after a cancellation.
        Timer? repeater = null;
        try
        {
            using CancellationTokenRegistration registration = cancellationToken.Register(() =>
            {
                Stop();
                repeater = new Timer(_ => Stop(), state: null, Ticker.Interval, Ticker.Interval);
            });
            return CallWithInterrupt(call, interrupt);
        }
        finally
        {
            repeater?.Dispose();
        }
    }

    /// <summary>Makes the deadline pass now and interrupts the native calls under way.</summary>
    public void Stop()
    {
        _isStopped = true;
        lock (_interrupts)
        {
            foreach (Action interrupt in _interrupts)
            {
                interrupt();
            }
        }
    }

    /// <summary>Runs a call while this deadline and all its ancestors know how to interrupt it.</summary>
    private T CallWithInterrupt<T>(Func<T> call, Action interrupt)
    {
        lock (_interrupts)
        {
            _interrupts.Add(interrupt);
        }

        try
        {
            ThrowIfPassed();
            return _parent is null ? call() : _parent.CallWithInterrupt(call, interrupt);
        }
        finally
        {
            lock (_interrupts)
            {
                _interrupts.Remove(interrupt);
            }
        }
    }
}
