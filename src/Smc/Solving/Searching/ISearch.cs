namespace Smc.Solving;

/// <summary>
/// A search for the best answer to a <see cref="Problem"/>. It offers matchings and bounds to an <see cref="Incumbent"/>,
/// and ends by <see cref="Deadline.ThrowIfPassed"/> when time runs out.
/// </summary>
/// <remarks>
/// It works in short rounds, so that <see cref="PartSearch"/> can let the searches of a market's connected parts take turns.
/// Creating a search is cheap, and so is its first round, which gives a first bound. Within a round, a search that has several
/// workers runs them through a <see cref="RoundRunner"/>.
/// </remarks>
internal interface ISearch : IDisposable
{
    /// <summary>Does one round, and returns whether more could help.</summary>
    bool Advance();
}

/// <summary>Starts a search. The incumbent already holds an answer.</summary>
internal delegate ISearch SearchFactory(Problem problem, Incumbent incumbent);
