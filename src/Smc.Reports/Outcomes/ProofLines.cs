using Smc.Core;
using Smc.Reports.Formats;
using Smc.Results.Explanations;

namespace Smc.Reports.Outcomes;

/// <summary>What a line of the proof is about. A writer chooses lines by this, and never by their labels.</summary>
internal enum ProofTopic
{
    /// <summary>The instance and the method.</summary>
    Question,

    /// <summary>The status, stability, minimums and goals.</summary>
    Result,

    /// <summary>The welfare, its bound and Gale-Shapley's welfare.</summary>
    Welfare,

    /// <summary>The draw and the rounded rota.</summary>
    Rounding,
}

/// <summary>A labelled line of what was asked and what was proven.</summary>
internal sealed record ProofLine(ProofTopic Topic, string Label, string Text);

/// <summary>What was asked and what was proven, for the terminal, the workbook and the private report.</summary>
internal static class ProofLines
{
    public static IEnumerable<ProofLine> Of(Answer answer) =>
    [
        new(ProofTopic.Question, "Instance", Words.Size(answer.Instance) + Terms(answer.Instance)),
        new(ProofTopic.Question, "Method", Question(answer)),
        .. OfResult(answer),
        .. OfWelfare(answer),
        .. OfRounding(answer),
    ];

    private static IEnumerable<ProofLine> OfResult(Answer answer)
    {
        Solution solution = answer.Solution;
        yield return new(ProofTopic.Result, "Status", Words.Of(answer.Ending));
        yield return new(ProofTopic.Result, "Stability", VerdictWords.Line(answer.Judged.Verdict));
        if (solution.Shortfall is { } shortfall)
        {
            yield return new(ProofTopic.Result, "Minimums", VerdictWords.OfShortfall(shortfall, solution.Outcome));
        }

        foreach ((int index, GoalResult goal) in solution.Goals.Index().Where(_ => solution.Goals.Count > 1))
        {
            string bound = Figures.RoundedUp(solution.Outcome.Of(goal.Goal).Bound, digits: 10);
            string reached = $"{Words.Of(goal.Goal)} {Figures.Both(goal.Value)}, bound {bound}";
            yield return new(ProofTopic.Result, $"Goal {index + 1}", $"{reached}, {VerdictWords.OfGoal(solution, goal)}");
        }
    }

    private static IEnumerable<ProofLine> OfWelfare(Answer answer)
    {
        Solution solution = answer.Solution;
        yield return new(ProofTopic.Welfare, "Welfare", Figures.Both(solution.Welfare));
        if (answer.Ending != Ending.Complete)
        {
            string figure = Figures.RoundedUp(solution.Outcome.Welfare.Bound, digits: 10);
            string bound = $"{figure}, gap {Figures.Percent(solution.Gap)}";
            yield return new(ProofTopic.Welfare, "Upper bound", $"{bound}; {VerdictWords.Of(solution.BoundKind)}");
        }

        if (answer.BaselinePeople is not null)
        {
            yield return new(ProofTopic.Welfare, "Gale-Shapley", $"{Figures.Both(answer.Baseline.Welfare)}, gain {answer.Gain}");
        }
    }

    private static IEnumerable<ProofLine> OfRounding(Answer answer)
    {
        if (answer.Draw is { } draw)
        {
            string nearness = VerdictWords.Nearness(draw, answer.Rule);
            yield return new(ProofTopic.Rounding, "Draw", $"welfare {Figures.Both(draw.Welfare)}; taken alone, {nearness}");
        }

        if (answer is { PeriodCount: not null, Schedule.Matching: { } rounded })
        {
            string nearness = VerdictWords.Nearness(rounded, answer.Rule);
            yield return new(ProofTopic.Rounding, "Rota", $"welfare {Figures.Both(rounded.Welfare)}; {nearness}");
        }
    }

    /// <summary>The method and the settings that shape its result.</summary>
    private static string Question(Answer answer)
    {
        SolveOptions options = answer.Solution.Options;
        string gloss = answer.Ending == Ending.Complete ? " (Gale-Shapley)"
            : options.Method == Method.BestIntegral ? " (whole placements)"
            : "";
        string?[] parts =
        [
            Words.Of(options.Method) + gloss,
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
