namespace Smc.Solving;

/// <summary>
/// A search for the best answer to a <see cref="Problem"/>. It offers matchings and bounds to an <see cref="Incumbent"/>,
/// and ends by <see cref="Deadline.ThrowIfPassed"/> when time runs out.
/// </summary>
/// <remarks>
/// It works in short rounds, so that parts can take turns. A round is measured in work, never in time, so that an optimal
/// result is the same on every run. Creating a search is cheap, and so is its first round, which gives a first bound.
/// </remarks>
internal interface ISearch : IDisposable
{
    /// <summary>Does one round, and returns whether more could help.</summary>
    bool Advance();
}

/// <summary>Starts a search. The incumbent already holds an answer.</summary>
internal delegate ISearch SearchFactory(Problem problem, Incumbent incumbent);
