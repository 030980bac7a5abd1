using Smc.Results.Explanations;

namespace Smc.Tool.Output;

/// <summary>An answer for a person to read. The verdict comes last, where it stays on the screen.</summary>
internal static class AnswerTable
{
    private const int MostNamesListed = 20;

    public static void Write(Answer answer, TextWriter writer)
    {
        Instance<string, string> instance = answer.Instance;
        TextTable.Write(writer, answer.Matching.Pairs.Select(pair => new[]
        {
            pair.Left,
            pair.Right,
            Figures.Share(pair.Weight),
            Figures.Of(instance.LeftValuations[pair.Left, pair.Right]),
            Figures.Of(instance.RightValuations[pair.Right, pair.Left]),
        }).Prepend(["Left", "Right", "Weight", "Left's value", "Right's value"]));
        WriteUnmatched(writer, "left", [.. instance.Left.Where(agent => answer.Matching.LeftLoad(agent).IsZero)]);
        WriteUnmatched(writer, "right", [.. instance.Right.Where(agent => answer.Matching.RightLoad(agent).IsZero)]);
        if (answer.WantsLottery)
        {
            TextTable.Section(writer, $"Lottery of {Figures.Count(answer.Lottery.Outcomes.Count, "outcome")}. {answer.Constant("outcome")}");
            TextTable.Write(
                writer, answer.Lottery.Outcomes.Select(outcome => new[] { Figures.Share(outcome.Probability), Pairs(answer, outcome.Matching) }), "  ");
            writer.WriteLine(Answer.LotteryCaution);
        }

        if (answer.Draw is { } draw)
        {
            TextTable.Section(writer, FormattableString.Invariant($"Draw with seed {answer.Seed}"));
            TextTable.Write(writer, draw.Pairs.Select(pair => new[] { pair.Left, pair.Right }), "  ");
        }

        if (answer.Schedule is { } schedule)
        {
            TextTable.Section(writer, $"Rota of {Figures.Count(schedule.Periods.Count, "period")}. {answer.Constant("period")}");
            TextTable.Write(writer, answer.Rota().Select(run => new[] { run.Title, Pairs(answer, run.Matching) }), "  ");
        }

        writer.WriteLine();
        WriteSummary(answer, writer);
    }

    public static void WriteSummary(Answer answer, TextWriter writer)
    {
        Solution solution = answer.Solution;
        List<string[]> rows =
        [
            ["Instance", Words.Size(answer.Instance)],
            ["Method", Words.Of(solution.Method)],
            ["Status", answer.Status],
            ["Stability", answer.Stability],
            ["Welfare", Figures.Both(solution.Welfare)],
            ["Upper bound", $"{Figures.Rounded(solution.UpperBound, digits: 10)}, gap {Figures.Percent(solution.Gap)}"],
            ["Gale-Shapley", $"{Figures.Both(answer.Baseline.Welfare)}, gain {answer.Gain}"],
        ];
        if (answer.Draw is { } draw)
        {
            rows.Add(["Draw", $"welfare {Figures.Both(draw.Welfare)}; taken alone, {Words.Nearness(draw.LeastEpsilon())}"]);
        }

        if (answer.Schedule is { } schedule)
        {
            rows.Add(["Rota", $"welfare {Figures.Both(schedule.Matching.Welfare)}; {Words.Nearness(schedule.LeastEpsilon)}"]);
        }

        TextTable.Write(writer, rows);
        TextTable.Section(writer, answer.Guarantee);
        if (answer.Explanation is { } explanation)
        {
            TextTable.Section(writer, explanation.Sentence);
        }
    }

    private static string Pairs(Answer answer, Matching<string, string> part) =>
        string.Join(", ", answer.Changing(part).Select(pair => $"{pair.Left} + {pair.Right}").DefaultIfEmpty("no others"));

    private static void WriteUnmatched(TextWriter writer, string side, string[] agents)
    {
        if (agents.Length > 0)
        {
            string more = agents.Length > MostNamesListed ? FormattableString.Invariant($" and {agents.Length - MostNamesListed:N0} more") : "";
            TextTable.Section(writer, $"Unmatched on the {side}: {string.Join(", ", agents.Take(MostNamesListed))}{more}");
        }
    }
}
