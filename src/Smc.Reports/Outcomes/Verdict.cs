using Smc.Core;
using Smc.Reports.Formats;
using Smc.Results.Explanations;

namespace Smc.Reports.Outcomes;

/// <summary>What was asked and what was proven, as labelled lines for the terminal and the workbook.</summary>
internal static class Verdict
{
    public static IEnumerable<string[]> Rows(Answer answer)
    {
        Solution<string, string> solution = answer.Solution;
        yield return ["Instance", Words.Size(answer.Instance) + Terms(answer.Instance)];
        yield return ["Method", Question(answer)];
        yield return ["Status", answer.Status];
        yield return ["Stability", answer.Stability];
        if (solution.Shortfall is { } shortfall)
        {
            string least = $"at least {Figures.Rounded(shortfall.AtLeast)} is unavoidable";
            yield return ["Minimums", shortfall.Total.IsZero ? "all met" : $"short by {Figures.Both(shortfall.Total)}; {least}"];
        }

        foreach ((int index, GoalResult goal) in solution.Goals.Index().Where(_ => solution.Goals.Count > 1))
        {
            string bound =
                $"bound {Figures.Rounded(goal.Bound, digits: 10)}, {(goal.IsOptimal ? "optimal" : "not proven optimal")}";
            yield return [$"Goal {index + 1}", $"{Words.Of(goal.Goal)} {Figures.Both(goal.Value)}, {bound}"];
        }

        yield return ["Welfare", Figures.Both(solution.Welfare)];
        if (!answer.IsProposed)
        {
            string bound = $"{Figures.Rounded(solution.UpperBound, digits: 10)}, gap {Figures.Percent(solution.Gap)}";
            yield return ["Upper bound", $"{bound}; {BoundKindOf(solution)}"];
        }

        if (answer.BaselinePeople is not null)
        {
            yield return ["Gale-Shapley", $"{Figures.Both(answer.Baseline.Welfare)}, gain {answer.Gain}"];
        }

        if (answer.Draw is { } draw)
        {
            yield return ["Draw", $"welfare {Figures.Both(draw.Welfare)}; taken alone, {Words.Nearness(draw, answer.Rule)}"];
        }

        if (answer is { PeriodCount: not null, Schedule.Matching: { } rounded })
        {
            yield return ["Rota", $"welfare {Figures.Both(rounded.Welfare)}; {Words.Nearness(rounded, answer.Rule)}"];
        }
    }

    public static string BoundKindOf(Solution solution) =>
        solution.BoundKind == BoundKind.Rigorous ? "rigorous" : "from the back end, in floating point";

    /// <summary>The method and the settings that shape its result.</summary>
    public static string Question(Answer answer)
    {
        SolveOptions options = answer.Solution.Options;
        string?[] parts =
        [
            Words.Of(options.Method)
                + (answer.IsProposed ? " (Gale-Shapley)" : options.Method == Method.BestIntegral ? " (whole placements)" : ""),
            options.Periods is { } periods ? Prose.Count(periods, "period") : null,
            answer.Market.HasCapacities ? $"by the {Words.Of(answer.Solution.Seats)} seat" : null,
            options.Seed is { } seed ? FormattableString.Invariant($"ties by lot with seed {seed}") : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private static string Terms(Instance<string, string> instance) =>
        (instance.Pinned.Count > 0 ? $", {Figures.Amount(instance.Pinned.Count)} pinned" : "")
        + (instance.Forbidden.Count > 0 ? $", {Figures.Amount(instance.Forbidden.Count)} forbidden" : "");
}
