using Smc.Certification;
using Smc.Solving;

namespace Smc.Exact;

/// <summary>The lanes of one search, which work in rounds. There are at least two, so one thread gets the result that two do.</summary>
internal sealed class Lanes : IDisposable
{
    private readonly Problem _problem;
    private long _turn;

    public Lanes(Problem problem, Incumbent incumbent)
    {
        _problem = problem;
        All = [.. Enumerable.Range(0, Math.Max(2, problem.Threads)).Select(_ => new Lane(problem with { Deadline = problem.Deadline.Child() }, incumbent))];
    }

    public IReadOnlyList<Lane> All { get; }

    /// <summary>Gives each lane, with its number, the same work, and returns once all have stopped.</summary>
    public void Round(Action<Lane, int> work)
    {
        foreach (Lane lane in All)
        {
            lane.BeginRound(++_turn);
        }

        Action[] jobs = [.. All.Select((lane, number) => (Action)(() => work(lane, number)))];
        if (_problem.Threads == 1)
        {
            Array.ForEach(jobs, job => job());
        }
        else if (!Worker.RunAll(_problem.Deadline, jobs))
        {
            throw new OperationCanceledException();
        }

        Branching.Share([.. All.Select(lane => lane.Branching)]);
    }

    public void Dispose()
    {
        foreach (Lane lane in All)
        {
            lane.Dispose();
        }
    }
}
