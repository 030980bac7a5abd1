using Smc.Core;
using Smc.Solving.BranchAndCut;
using Smc.Solving.PaperMethods;
using Smc.Solving.Placements;

namespace Smc.Solving.Routing;

/// <summary>
/// Chooses the algorithm. A method that takes polynomial time goes to <see cref="DirectMethods"/>. Any other goes to
/// <see cref="GoalSequence"/>, which asks a search one question for each goal.
/// </summary>
internal static class Router
{
    public static Outcome Solve(Request request)
    {
        request.Untimed.ThrowIfPassed();
        Market market = request.View.Entire;

        // With other goals, minimums or groups, the most welfare is no longer a plain assignment problem.
        bool isAssignment = request.Goals is [Goal.Welfare] && market.Terms.Minimums is null && !market.HasGroups;
        return request.Method switch
        {
            Method.Exact or Method.BestIntegral => GoalSequence.Run(request, Search),
            Method.MaxWelfare when !isAssignment => GoalSequence.Run(request, Search),
            Method.OptStab =>
                GoalSequence.Run(request, (problem, incumbent) => OptStabSearch.Run(problem, request.Models, incumbent)),
            Method.OptThresh =>
                GoalSequence.Run(request, (problem, incumbent) => ThresholdEnumeration.Run(problem, request.Models, incumbent)),
            Method.HalfStable => GoalSequence.Run(request, HalfStableRelaxation.Run),
            _ => DirectMethods.Run(request),
        };
    }

    /// <summary>Answers a question by the search for whole placements if that is enough, or else by branch and bound.</summary>
    private static void Search(Problem problem, Incumbent incumbent)
    {
        Question question = problem.Question;
        if (HasWholeOptimum(question))
        {
            PartSearch.Run(problem.For(question with { Periods = 1, Seats = SeatRule.Worst }), incumbent, PlacementSearch.Start);
        }
        else
        {
            PartSearch.Run(problem, incumbent, question.NeedsStability ? WholeFirst.Start : BranchAndBound.Start);
        }
    }

    /// <summary>
    /// Whether the search for whole placements is sure to find an optimal answer. Where stability is needed, that search judges
    /// by the worst seat.
    /// </summary>
    private static bool HasWholeOptimum(Question question)
    {
        Market market = question.Market;
        if (!question.NeedsStability)
        {
            // Without stability the matchings are the flows of a network. An objective that is a sum is then maximised at a
            // vertex, and every vertex is integral.
            return question.Periods == 1 || (question.Separates && question.Floors.All(floor => floor.Objective.IsAdditive));
        }

        // By the paper's Lemma 1, symmetric ternary valuations have an integral optimum.
        bool lemmaApplies = question is { IsPlainWelfare: true, Epsilon.IsZero: true } && !market.HasSeatsOnBothSides
            && market.Profile.Is(ValuationClass.Ternary | ValuationClass.Symmetric);
        return lemmaApplies || (question.Periods == 1 && (question.Seats == SeatRule.Worst || !market.HasCapacities));
    }
}
