namespace Smc.Solving.Placements;

/// <summary>A point at which an iterator's work can be left for the next round.</summary>
internal readonly struct Pause;

/// <summary>One thread's line of work, which goes on for a given amount of work at a time.</summary>
internal abstract class Lane(Scorecard card, Deadline deadline) : IWorker
{
    private IEnumerator<Pause>? _steps;

    public Scorecard Card => card;

    public bool IsFinished { get; private set; }

    /// <summary>All that it has done. A unit takes a few nanoseconds.</summary>
    public abstract long Work { get; }

    protected Deadline Deadline => deadline;

    protected abstract string Phase { get; }

    public void BeginRound(long turn) => card.BeginRound(turn);

    public void Advance(long work, Counters counters)
    {
        using Counters.Phase timing = counters.Time(Phase);
        _steps ??= Steps().GetEnumerator();
        try
        {
            for (long end = Work + work; Work < end && !IsFinished; IsFinished = !_steps.MoveNext())
            {
                deadline.ThrowIfPassed();
            }
        }
        finally
        {
            Publish();
        }
    }

    protected abstract IEnumerable<Pause> Steps();

    /// <summary>
    /// Offers what it has found and not yet offered, because verifying every small improvement would cost too much.
    /// </summary>
    protected abstract void Publish();
}
