namespace Smc.Solving.BranchAndCut;

/// <summary>
/// The threads of one search, which work in rounds. There are at least two, so one thread gets the result that two do.
/// </summary>
internal sealed class SearchTeam(Problem problem, Incumbent incumbent, double[] prices) : IDisposable
{
    private readonly RoundRunner _runner = new(problem.Deadline, problem.Threads);

    public IReadOnlyList<SearchThread> All { get; } = [.. Enumerable.Range(0, Math.Max(2, problem.Threads))
        .Select(number =>
        {
            Problem own = problem with { Deadline = problem.Deadline.Child() };
            return new SearchThread(own, incumbent.Current.Best, incumbent) { Annealing = (prices, (ulong)number) };
        })];

    /// <summary>A bound on everything that any thread has given up.</summary>
    public double Discarded => All.Max(thread => thread.Discarded);

    /// <summary>Gives each thread, with its number, the same work, and returns once all have stopped.</summary>
    public void Round(Action<SearchThread, int> work)
    {
        _runner.Run(All, work);
        Branching.Share([.. All.Select(thread => thread.Branching)]);
    }

    public void Dispose()
    {
        foreach (SearchThread thread in All)
        {
            thread.Dispose();
        }
    }
}
