namespace Smc.Solving.Placements;

/// <summary>What an iterator yields at each point where its work may be left until the next round.</summary>
internal readonly struct Pause;

/// <summary>
/// A worker whose algorithm is written as an iterator, so that it can stop when a round's work is done and go on in the next.
/// </summary>
internal abstract class PlacementWorker(WorkerIncumbent incumbent, Deadline deadline) : IWorker
{
    private IEnumerator<Pause>? _steps;

    public bool IsFinished { get; private set; }

    /// <summary>The work that it has done in all rounds. A unit takes a few nanoseconds.</summary>
    public abstract long Work { get; }

    protected WorkerIncumbent Incumbent => incumbent;

    protected Deadline Deadline => deadline;

    /// <summary>The name under which its time appears in a solve's statistics.</summary>
    protected abstract string Phase { get; }

    public void BeginRound(long turn) => incumbent.BeginRound(turn);

    /// <summary>Goes on until it has finished, or to its first pause after this much more work.</summary>
    public void Advance(long work, Counters counters)
    {
        using Counters.Phase timing = counters.Time(Phase);
        _steps ??= Steps().GetEnumerator();
        long end = Work + work;
        try
        {
            while (Work < end && !IsFinished)
            {
                deadline.ThrowIfPassed();
                IsFinished = !_steps.MoveNext();
            }
        }
        finally
        {
            Publish();
        }
    }

    /// <summary>The worker's algorithm.</summary>
    protected abstract IEnumerable<Pause> Steps();

    /// <summary>
    /// Offers the best placement that it has held back. Workers hold placements back because verifying every small improvement
    /// would cost too much.
    /// </summary>
    protected abstract void Publish();
}
