namespace Smc.Solving;

/// <summary>One line of work in a search. It keeps its own state, and hears of other workers only between rounds.</summary>
internal interface IWorker
{
    /// <summary>Catches up with what the other workers found in earlier rounds.</summary>
    /// <param name="turn">The worker's place in the order of all rounds. Of equal answers, the earlier turn's is kept.</param>
    void BeginRound(long turn);
}

/// <summary>
/// Runs the workers of a search a round at a time. A round is measured in work, never in time, and workers share what they
/// have found only between rounds. Unless they are cut short, the same workers therefore reach the same result whether they share
/// one thread or have one each.
/// </summary>
/// <param name="deadline">Ends a round early.</param>
/// <param name="threads">With 1, the workers take turns on the calling thread. Otherwise each has a thread of its own.</param>
/// <param name="turnsTaken">The turns that the search used before its first round.</param>
internal sealed class RoundRunner(Deadline deadline, int threads, long turnsTaken = 0)
{
    private long _turn = turnsTaken;

    /// <summary>Runs one round, and returns once every worker has stopped.</summary>
    /// <param name="workers">The workers that take part.</param>
    /// <param name="work">What a worker does, given its index in <paramref name="workers"/>.</param>
    /// <param name="isShort">Whether the round would be over before a second thread had started.</param>
    /// <exception cref="OperationCanceledException">The deadline passed before the round was over.</exception>
    public void Run<TWorker>(IReadOnlyList<TWorker> workers, Action<TWorker, int> work, bool isShort = false)
        where TWorker : IWorker
    {
        foreach (TWorker worker in workers)
        {
            _turn++;
            worker.BeginRound(_turn);
        }

        Action[] jobs = [.. workers.Select((worker, index) => (Action)(() => work(worker, index)))];
        if (threads == 1 || isShort)
        {
            Array.ForEach(jobs, job => job());
        }
        else if (!SolverThread.RunAll(deadline, jobs))
        {
            throw deadline.Expire();
        }
    }
}
