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

    /// <summary>A <see cref="Child"/> that passes once this share of the remaining time is spent.</summary>
    public Deadline Share(double part)
    {
        bool keepsLimit = part >= 1 || limit == Timeout.InfiniteTimeSpan || Remaining <= TimeSpan.Zero;
        return new(keepsLimit ? limit : Elapsed + (Remaining * part), cancellationToken) { _parent = this, _start = _start };
    }

    /// <summary>Ends the work by an exception. <see cref="Watchdog"/> works out whether time or the caller ended it.</summary>
    public void ThrowIfPassed()
    {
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
