namespace Smc.Solving.BranchAndCut;

/// <summary>
/// Owns the workers of one search, and lets them exchange pseudocosts after each round of the <see cref="RoundRunner"/>.
/// There are always at least two workers, so that a search on one thread gets the same result as on two.
/// </summary>
internal sealed class WorkerPool : IDisposable
{
    private readonly RoundRunner _runner;
    private readonly Incumbent _incumbent;

    public WorkerPool(Problem problem, Incumbent incumbent, double[] prices)
    {
        _runner = new RoundRunner(problem.Deadline, problem.Threads);
        _incumbent = incumbent;
        All = [.. Enumerable.Range(0, Math.Max(2, problem.Threads)).Select(number =>
            new Worker(problem with { Deadline = problem.Deadline.Child() }, incumbent, prices, seed: (ulong)number))];
    }

    public IReadOnlyList<Worker> All { get; }

    /// <summary>No answer that any worker has pruned is worth more than this.</summary>
    public double PrunedBound => All.Max(worker => worker.Incumbent.PrunedBound);

    /// <summary>Calls <paramref name="work"/> with each worker and its index, and returns once all have stopped.</summary>
    public void RunRound(Action<Worker, int> work)
    {
        _runner.Run(All, work);
        ReliabilityBranching.ExchangeObservations([.. All.Select(worker => worker.Branching)]);
    }

    /// <summary>
    /// Runs a round, unless the gap is met. Each worker is given its index, and the bound as it was at the start of the round.
    /// </summary>
    public void RunRoundUnlessProven(Action<Worker, int, double> work)
    {
        double bound = _incumbent.Current.UpperBound;
        if (!_incumbent.IsProven)
        {
            RunRound((worker, number) => work(worker, number, bound));
        }
    }

    public void Dispose()
    {
        foreach (Worker worker in All)
        {
            worker.Dispose();
        }
    }
}
