using Smc.Core;
using Smc.Reports.Formats;
using Smc.Results.Explanations;
using Smc.Solving.Routing;
using static Smc.Solving.Routing.Guarantees;

namespace Smc.Reports.Outcomes;

/// <summary>
/// Every sentence in which the terminal, a report, the workbook, a letter or the comparison says whether a plan is stable or
/// optimal. Each is written from a <see cref="StabilityVerdict"/> and an <see cref="Ending"/>, and decides nothing itself.
/// </summary>
internal static class VerdictWords
{
    public const string LotteryCaution = "Stability belongs to the lottery as a whole; a single outcome may be unstable.";

    private static string WorstSeatFlag => Words.Flags.Of(SeatRule.Worst);

    /// <summary>The solution's own guarantee, with the tool's flags and the user's nouns.</summary>
    public static string Guarantee(Answer answer) => answer.Solution.GuaranteeIn(
        Words.Flags, side => answer.People.AndOther.First(shown => shown.Which == side).Noun.One, answer.WasInterrupted);

    /// <summary>For the line labelled Stability, on the terminal, in the workbook and in the report.</summary>
    public static string Line(StabilityVerdict verdict)
    {
        const string Verified = "verified in exact arithmetic";
        string stable = verdict.Epsilon.IsZero ? "stable" : $"ε-stable at ε = {Figures.Of(verdict.Epsilon)}";
        return verdict.Kind switch
        {
            StabilityKind.Stable => $"{stable}, {Verified}",
            StabilityKind.AverageSeatOnly => $"{stable} {ByAverageSeatOnly}, {Verified}",
            _ => $"not stable: {Prose.Count(verdict.BlockingPairs, "blocking pair")}",
        };
    }

    /// <summary>The few words in bold at the top of a report.</summary>
    public static string Heading(Answer answer)
    {
        Solution solution = answer.Solution;
        StabilityVerdict verdict = answer.Judged.Verdict;
        string stable = "Stable" + (verdict.Epsilon.IsZero ? "" : $" to within ε = {Figures.Of(verdict.Epsilon)}");
        string among = solution.Method == Method.BestIntegral || solution.Periods == 1 ? " among whole placements"
            : solution.Periods is { } periods ? $" among rotas of {periods} periods"
            : "";
        return (verdict.Kind, answer.Ending) switch
        {
            (StabilityKind.Unstable, _) => "Not stable",
            (StabilityKind.AverageSeatOnly, _) => $"{stable} {ByAverageSeatOnly}",
            (_, Ending.Complete) => $"{stable}, by Gale-Shapley",
            (_, Ending.Optimal) => $"{stable} and optimal{among}{(solution.Outcome.IsTightOptimum ? "" : $", {WithinGap}")}",
            _ => $"{stable}, not proven optimal",
        };
    }

    /// <summary>The sentence after the <see cref="Heading"/>, which says what it means.</summary>
    public static string Meaning(JudgedPlan plan)
    {
        StabilityVerdict verdict = plan.Verdict;
        (Noun people, Noun places) = (plan.People.Noun, plan.People.Other.Noun);
        string two = people.IsGiven && places.IsGiven ? $"{people.One} and {places.One}" : "two agents";
        return verdict.Kind switch
        {
            StabilityKind.Stable =>
                $"No {two} would both gain{(verdict.Epsilon.IsZero ? "" : " more than that")} by leaving for each other; "
                + "every pair was checked in exact arithmetic.",
            StabilityKind.AverageSeatOnly => $"{BlockByWorstSeat(verdict)}, which {WorstSeatFlag} rules out.",
            _ => $"{Block(verdict.BlockingPairs)} it: both would gain by leaving for each other.",
        };
    }

    /// <summary>For the foot of a letter, whose reader is not expected to know what ε or a blocking pair is.</summary>
    public static string ForLetter(StabilityVerdict verdict)
    {
        string margin = verdict.Epsilon.IsZero ? "" : $", beyond a margin of {Figures.Percent(verdict.Epsilon.ToDouble())}";
        return verdict.Kind switch
        {
            StabilityKind.Stable =>
                $"This plan is stable: no two who may be paired would both gain by leaving it for each other{margin}. "
                + "That was checked for every pair, in exact arithmetic.",
            StabilityKind.AverageSeatOnly =>
                $"This plan is {StableByAverageSeat(verdict)}, which the organisers can rule out with {WorstSeatFlag}.",
            _ => $"This plan is not stable: in {Prose.Count(verdict.BlockingPairs, "pair")} both would gain by leaving{margin}.",
        };
    }

    /// <summary>How a solve chose between plans that people have equal claims to, for the foot of a letter.</summary>
    public static string Ties(Answer answer)
    {
        string how = (answer.Ending, answer.Solution.Options.Seed) switch
        {
            (Ending.Complete, null) => "by the order of the list",
            (Ending.Complete, _) => "by lot",
            (_, null) => "for the good of the plan as a whole",
            _ => "for the good of the plan as a whole, and then by lot",
        };
        return $"Equal claims were settled {how}.";
    }

    /// <summary>How near to stable a matching is that no solve has verified, such as a draw or a rounded rota.</summary>
    public static string Nearness(Matching<string, string> matching, SeatRule rule)
    {
        Rational least = matching.LeastEpsilon(rule);
        if (!least.IsZero)
        {
            return least == 1
                ? "not stable at any ε below 1"
                : $"not stable; the least ε at which it is stable is {Figures.Share(least)}";
        }

        StabilityVerdict verdict = new(matching.Check, 0, rule, isVerified: true);
        return verdict.Kind == StabilityKind.Stable ? "stable" : $"{StableByAverageSeat(verdict)} (see {WorstSeatFlag})";
    }

    /// <summary>The note for a rota that rounding has made unstable.</summary>
    public static string OfRounding(StabilityVerdict rounded, int periods) =>
        $"Rounding has made the rota unstable: {Block(rounded.BlockingPairs)} it. "
        + $"--periods {periods}, in place of --schedule, finds the best rota that is exactly stable.";

    /// <summary>The comparison's note for a plan that is <see cref="StabilityKind.AverageSeatOnly"/>.</summary>
    public static string OfAverageSeatOnly(string plan, StabilityVerdict verdict) =>
        $"{plan} is {StableByAverageSeat(verdict)}. {WorstSeatFlag} rules them out.";

    /// <summary>The note of <c>smc check</c> for a plan against which some pairs block, by the worst seat only.</summary>
    public static string OfCheckByAverageSeat(int worstSeatBlockingPairs) =>
        $"It is stable {ByAverageSeatOnly}: {Block(worstSeatBlockingPairs)} by the worst seat. "
        + $"{WorstSeatFlag} makes that the verdict, and has solve rule such pairs out.";

    /// <summary>The comparison's column of statuses. A gap is given only if welfare is the one goal.</summary>
    public static string ShortStatus(Solution solution, Ending ending) => ending switch
    {
        _ when ending == Ending.Complete || solution.Outcome.IsTightOptimum => Words.Of(ending),
        Ending.Optimal => $"optimal {WithinGap}",
        _ when solution.Goals is [{ IsOptimal: false }] => $"gap {Figures.Percent(solution.Gap)}",
        _ => "not proven",
    };

    /// <summary>What is proven of one goal, for its line.</summary>
    public static string OfGoal(Solution solution, GoalResult goal) =>
        !goal.IsOptimal ? "not proven optimal"
        : solution.Outcome.IsTight(solution.Outcome.Of(goal.Goal)) ? "optimal"
        : $"optimal {WithinGap}";

    /// <summary>For the line labelled Minimums.</summary>
    public static string OfShortfall(Shortfall shortfall, Outcome outcome) =>
        shortfall.Total.IsZero ? "all met"
        : shortfall.AtLeast > 0
            ? $"short by {Figures.Both(shortfall.Total)}; at least {Figures.RoundedDown(outcome.LeastShortfall)} is unavoidable"
        : $"short by {Figures.Both(shortfall.Total)}; it may be possible to meet them all";

    /// <summary>The kind of plan that a search ranged over, such as <c>stable rota of 4 periods</c>.</summary>
    public static string Searched(Answer answer)
    {
        string shape = answer.IsWhole ? "whole placement"
            : answer.Solution.Periods is { } periods ? $"rota of {periods} periods"
            : "plan";
        return answer.NeedsStability ? $"stable {shape}" : shape;
    }

    public static string Of(BoundKind kind) => kind == BoundKind.Rigorous ? "rigorous" : "from the back end, in floating point";

    private static string StableByAverageSeat(StabilityVerdict verdict) =>
        $"stable {ByAverageSeatOnly}: {BlockByWorstSeat(verdict)}";
}
