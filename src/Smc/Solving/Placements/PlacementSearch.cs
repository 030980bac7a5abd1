using Smc.Solving.BranchAndCut;

namespace Smc.Solving.Placements;

/// <summary>The search for the best whole placement: one period, and the worst seat.</summary>
internal static class PlacementSearch
{
    public static ISearch Start(Problem problem, Incumbent incumbent) => problem.Market.Terms.Groups is null
        ? BranchAndBound.Start(problem, incumbent)
        : throw new NotSupportedException("The search for whole placements does not take groups.");
}
