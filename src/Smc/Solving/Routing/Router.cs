using Smc.Core;
using Smc.Solving.BranchAndCut;
using Smc.Solving.PaperMethods;
using Smc.Solving.Placements;

namespace Smc.Solving.Routing;

/// <summary>The one place that sends a request to an algorithm, and a question to a search.</summary>
internal static class Router
{
    public static Outcome Solve(Request request)
    {
        request.Untimed.ThrowIfPassed();
        Market whole = request.View.Whole;
        bool isPlain = request.Goals is [Goal.Welfare] && whole.Terms.Minimums is null && !whole.HasGroups;
        return request.Method switch
        {
            Method.Exact or Method.BestIntegral => GoalSequence.Run(request, Search),
            Method.MaxWelfare when !isPlain => GoalSequence.Run(request, Search),
            Method.OptStab =>
                GoalSequence.Run(request, (problem, incumbent) => OptStabSearch.Run(problem, request.Models, incumbent)),
            Method.OptThresh =>
                GoalSequence.Run(request, (problem, incumbent) => ThresholdEnumeration.Run(problem, request.Models, incumbent)),
            Method.HalfStable => GoalSequence.Run(request, HalfStableRelaxation.Run),
            _ => DirectMethods.Run(request),
        };
    }

    private static void Search(Problem problem, Incumbent incumbent)
    {
        Question question = problem.Question;
        if (IsWholePlacement(question))
        {
            PartSearch.Run(problem.For(question with { Periods = 1, Seats = SeatRule.Worst }), incumbent, PlacementSearch.Start);
        }
        else
        {
            bool hasWorstSeats = question.Seats == SeatRule.Worst && question.Market.HasCapacities;
            bool startsWhole = question.NeedsStability && (question.Periods is not null || hasWorstSeats);
            PartSearch.Run(problem, incumbent, startsWhole ? WholeFirst.Start : BranchAndBound.Start);
        }
    }

    /// <summary>Whether some best answer is a whole placement by the worst seat.</summary>
    private static bool IsWholePlacement(Question question)
    {
        Market market = question.Market;
        if (!question.NeedsStability)
        {
            // Without stability, sums are maximised at a vertex of a flow, which is integral.
            return question.Periods == 1 || (question.Separates && question.Floors.All(floor => floor.Objective.IsAdditive));
        }

        // By the paper's Lemma 1, symmetric ternary valuations have an integral optimum.
        bool lemmaApplies = question is { IsPlainWelfare: true, Epsilon.IsZero: true } && !market.HasSeatsOnBothSides
            && market.Profile.Is(ValuationClass.Ternary | ValuationClass.Symmetric);
        return lemmaApplies || (question.Periods == 1 && (question.Seats == SeatRule.Worst || !market.HasCapacities));
    }
}
