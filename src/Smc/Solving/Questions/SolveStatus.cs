namespace Smc;

/// <summary>Why a solve stopped.</summary>
public enum SolveStatus
{
    /// <summary>
    /// The welfare, and each goal before it, is proven to be within <see cref="SolveOptions.RelativeGap"/> of the best of
    /// its kind.
    /// </summary>
    Optimal = 0,

    /// <summary>The time ran out. The matching is the best that was found, and the bound is valid.</summary>
    TimeLimit = 1,

    /// <summary>
    /// The method finished without a proof of optimality: it seeks none, the market is too large for one, or the back end
    /// failed to give one.
    /// </summary>
    Approximate = 2,
}
