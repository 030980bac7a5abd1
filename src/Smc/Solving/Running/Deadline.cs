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

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_start);

    /// <summary>The time left, which is negative once the limit has passed.</summary>
    public TimeSpan Remaining => (limit == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : limit) - Elapsed;

    public bool HasPassed => IsStopped || cancellationToken.IsCancellationRequested || Remaining <= TimeSpan.Zero;

    private bool IsStopped => _isStopped || _parent?.IsStopped == true;

    public static Deadline Unlimited(CancellationToken cancellationToken) => new(Timeout.InfiniteTimeSpan, cancellationToken);

    /// <summary>A deadline that passes with this one, and that can also be stopped alone.</summary>
    public Deadline Child() => Share(1);

    /// <summary>A <see cref="Child"/> that passes once this part of the remaining time is spent.</summary>
    public Deadline Share(double part)
    {
        bool keepsLimit = part >= 1 || limit == Timeout.InfiniteTimeSpan || Remaining <= TimeSpan.Zero;
        return new(keepsLimit ? limit : Elapsed + (Remaining * part), cancellationToken) { _parent = this, _start = _start };
    }

    /// <summary>Unwinds the work. <see cref="Watchdog"/> tells a time limit from cancellation.</summary>
    public void ThrowIfPassed()
    {
        if (HasPassed)
        {
            throw new OperationCanceledException(cancellationToken);
        }
    }

    /// <summary>
    /// For work that was given only part of the time and has used it: passes the deadline, and returns what to throw.
    /// </summary>
    public OperationCanceledException Expire()
    {
        Stop();
        return new OperationCanceledException(cancellationToken);
    }

    /// <summary>Runs a native call that <see cref="Stop"/> can interrupt. No interrupt is sent once this has returned.</summary>
    public T Interruptibly<T>(Func<T> call, Action interrupt)
    {
        lock (_interrupts)
        {
            _interrupts.Add(interrupt);
        }

        try
        {
            ThrowIfPassed();
            return _parent is null ? call() : _parent.Interruptibly(call, interrupt);
        }
        finally
        {
            lock (_interrupts)
            {
                _interrupts.Remove(interrupt);
            }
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
}
