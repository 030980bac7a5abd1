namespace Smc.Reports.Outcomes;

/// <summary>How a solve ended. It tells apart cases that share a <see cref="SolveStatus"/>.</summary>
internal enum Ending
{
    /// <summary>Gale-Shapley ran to its end. It seeks no optimum, so it has no gap to speak of.</summary>
    Complete,
    Optimal,

    /// <summary>The method ran to its end without a proof that its matching is optimal.</summary>
    Approximate,
    TimeLimit,

    /// <summary>The user stopped the search.</summary>
    Interrupted,
}

/// <summary>Finds the <see cref="Ending"/> of a solve.</summary>
internal static class Endings
{
    public static Ending Of(Solution solution, bool wasInterrupted) => solution switch
    {
        _ when wasInterrupted => Ending.Interrupted,
        { Method: Method.LeftProposing or Method.RightProposing } => Ending.Complete,
        { Status: SolveStatus.Optimal } => Ending.Optimal,
        { Status: SolveStatus.TimeLimit } => Ending.TimeLimit,
        _ => Ending.Approximate,
    };
}
