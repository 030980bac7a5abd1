using Smc.Core;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;

namespace Smc.Tool.Output;

/// <summary>
/// An answer for a person to read: the outcome, who is with whom, and then the verdict, where it stays on the screen.
/// </summary>
internal static class AnswerTable
{
    // More pairs than this push the outcome off a screen, so it is given again below them.
    private const int LongList = 30;
    private const int WidestTimetable = 8;

    public static void Write(Answer answer, TextWriter writer)
    {
        WriteOutcome(answer, writer);
        WritePairs(answer, writer);
        WriteOccupancy(answer.People, answer.BaselinePeople, writer);
        WriteOccupancy(answer.People.Other, answer.BaselinePeople?.Other, writer);
        WriteGroups(answer, writer);
        WriteRounds(answer, writer);
        if (answer.Matching.Pairs.Count > LongList)
        {
            writer.WriteLine();
            WriteOutcome(answer, writer);
        }

        WriteVerdict(answer, writer);
    }

    /// <summary>Everything but the lists, for when those have gone to a file.</summary>
    public static void WriteSummary(Answer answer, TextWriter writer)
    {
        WriteOutcome(answer, writer);
        WriteVerdict(answer, writer);
    }

    private static void WriteOutcome(Answer answer, TextWriter writer)
    {
        writer.WriteLine($"{answer.Summary}.{answer.ChoicesCaveat}");
        writer.WriteLine();
        IEnumerable<string[]> rows = OutcomeFigures.Rows(answer.Compared).Select(row =>
            row.Figures.Select(figure => figure.ToString()).Prepend((row.IsDetail ? "  " : "") + row.Label).ToArray());
        TextTable.Write(writer, answer.BaselinePeople is null ? rows : rows.Prepend(["", "This plan", "Gale-Shapley"]));
        foreach (string note in answer.Notes)
        {
            TextTable.Section(writer, note);
        }
    }

    private static void WriteVerdict(Answer answer, TextWriter writer)
    {
        writer.WriteLine();
        TextTable.Write(writer, ProofLines.Of(answer).Select(line => new[] { line.Label, line.Text }));
        TextTable.Section(writer, answer.Guarantee);
        if (answer.Explanation is { } explanation)
        {
            TextTable.Section(writer, explanation.Sentence);
        }
    }

    private static void WritePairs(Answer answer, TextWriter writer)
    {
        PairList list = new(answer);
        Side left = list.Left;
        string[] weight = answer.Matching.IsIntegral && (left.HasRanks || left.Other.HasRanks) ? [] : ["Weight"];
        IEnumerable<string[]> rows = list.Rows.Select(string[] (row) =>
        [
            row.Pair.Left,
            row.Pair.Right,
            .. weight.Select(_ => Figures.Share(row.Pair.Weight)),
            .. row.Preferences.Select(said => said is { } number ? Figures.Of(number) : "not listed"),
            row.IsPinned ? "pinned" : "",
        ]);
        writer.WriteLine();
        TextTable.Write(
            writer, rows.Prepend([left.Noun.Heading, left.Other.Noun.Heading, .. weight, .. list.PreferenceHeadings, ""]));
        Side places = answer.People.Other;
        if (!places.HasOccupancy && places.Summary.Unplaced.Count > 0)
        {
            TextTable.Section(writer, $"{places.Noun.Title} with nobody: {Words.List(places.Summary.Unplaced)}");
        }
    }

    private static void WriteOccupancy(Side side, Side? baseline, TextWriter writer)
    {
        if (!side.HasOccupancy)
        {
            return;
        }

        (string Heading, Func<AgentSummary, int, string> Cell, bool IsShown)[] all =
        [
            (side.Noun.Heading, (agent, _) => agent.Name, true),
            ("Filled", (agent, _) => new Figure(agent.Load, agent.Capacity).ToString(), true),
            ("Gale-Shapley", (_, index) => Figures.Amount(baseline!.Agents[index].Load), baseline is not null),
            ("Minimum", (agent, _) => $"{agent.Minimum}{(agent.Load < agent.Minimum ? ", not met" : "")}", side.HasMinimums),
            ("Group", (agent, _) => agent.Group ?? "", side.HasGroups),
        ];
        var columns = Array.FindAll(all, column => column.IsShown);
        writer.WriteLine();
        TextTable.Write(writer, side.Agents
            .Select((agent, index) => Array.ConvertAll(columns, column => column.Cell(agent, index)))
            .Prepend(Array.ConvertAll(columns, column => column.Heading)));
    }

    private static void WriteGroups(Answer answer, TextWriter writer)
    {
        if (answer.Summary.Groups.Count > 0)
        {
            MatchingSummary? baseline = answer.BaselinePeople?.Whole;
            writer.WriteLine();
            TextTable.Write(writer, answer.Summary.Groups
                .Select(string[] (group, index) =>
                [
                    group.Name,
                    new Figure(group.Load, group.Capacity).ToString(),
                    baseline is null ? "" : Figures.Amount(baseline.Groups[index].Load),
                ])
                .Prepend(["Group", "Filled", baseline is null ? "" : "Gale-Shapley"]));
        }
    }

    private static void WriteRounds(Answer answer, TextWriter writer)
    {
        if (answer.WantsLottery)
        {
            IReadOnlyList<LotteryOutcome<string, string>> outcomes = answer.Lottery.Outcomes;
            TextTable.Section(writer, $"Lottery of {Prose.Count(outcomes.Count, "outcome")}. {answer.Constant("outcome")}");
            TextTable.Write(
                writer, outcomes.Select(each => new[] { Figures.Share(each.Probability), Pairs(each.Matching) }), "  ");
            writer.WriteLine(VerdictWords.LotteryCaution);
        }

        if (answer.Draw is { } draw)
        {
            TextTable.Section(writer, FormattableString.Invariant($"Draw with seed {answer.Seed}"));
            TextTable.Write(writer, draw.Pairs.Select(pair => new[] { pair.Left, pair.Right }), "  ");
        }

        if (answer.Rota is { Runs.Count: > WidestTimetable } wide)
        {
            TextTable.Section(writer, $"Rota of {Prose.Count(wide.PeriodCount, "period")}. {answer.Constant("period")}");
            TextTable.Write(writer, wide.Runs.Select(run => new[] { run.Title, Pairs(run.Matching) }), "  ");
        }
        else if (answer.Rota is { } rota)
        {
            ILookup<string, string>[] partners = rota.PartnersOf(answer.People);
            TextTable.Section(writer, $"Rota of {Prose.Count(rota.PeriodCount, "period")}");
            IEnumerable<string[]> rows = answer.People.Agents.Select(string[] (agent) =>
                [agent.Name, .. partners.Select(run => string.Join(", ", run[agent.Name].DefaultIfEmpty("-")))]);
            TextTable.Write(writer, rows.Prepend([answer.People.Noun.Heading, .. rota.Runs.Select(run => run.Title)]), "  ");
        }

        string Pairs(Matching<string, string> part) =>
            string.Join(", ", answer.Changing(part).Select(pair => $"{pair.Left} + {pair.Right}").DefaultIfEmpty("no others"));
    }
}
