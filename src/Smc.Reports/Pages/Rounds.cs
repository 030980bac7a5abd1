using Smc.Core;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;

namespace Smc.Reports.Pages;

/// <summary>How to carry the matching out: the draw, the lottery, and a rota that is too long for a timetable.</summary>
internal static class Rounds
{
    private const int MostOutcomes = 20;
    private const int MostPairsShown = 30;

    public static void Write(Answer answer, TextWriter writer)
    {
        if (answer.Draw is { } draw)
        {
            string note =
                $"Taken alone, this outcome is {VerdictWords.Nearness(draw, answer.Rule)}. "
                + "The same seed always gives the same draw from this matching.";
            Section(writer, "draw", "The draw", note, [(FormattableString.Invariant($"Seed {answer.Seed}"), draw.Pairs)]);
        }

        if (answer.Rota is { } rota && !Roster.HasTimetable(answer))
        {
            string note =
                $"The rota is {VerdictWords.Nearness(rota.Schedule.Matching, answer.Rule)}. {answer.Constant("period")}";
            Section(writer, "rota", $"A rota of {Prose.Count(rota.PeriodCount, "period")}", note,
                rota.Runs.Select(run => (run.Title, answer.Changing(run.Matching))));
        }

        if (!answer.Matching.IsIntegral && (answer.Schedule is null || answer.WantsLottery))
        {
            IReadOnlyList<LotteryOutcome<string, string>> outcomes = answer.Lottery.Outcomes;
            string rest = outcomes.Count > MostOutcomes
                ? $" These are the {MostOutcomes} likeliest; smc solve --lottery lists them all."
                : "";
            string note = $"{VerdictWords.LotteryCaution} {answer.Constant("outcome")}{rest}";
            Section(writer, "lottery", $"A lottery of {Prose.Count(outcomes.Count, "outcome")}", note, outcomes
                .OrderByDescending(outcome => outcome.Probability)
                .Take(MostOutcomes)
                .Select(outcome => ($"Chance {Figures.Share(outcome.Probability)}", answer.Changing(outcome.Matching))));
        }
    }

    private static void Section(
        TextWriter writer,
        string id,
        string heading,
        string note,
        IEnumerable<(string Title, IEnumerable<WeightedPair<string, string>> Pairs)> rounds)
    {
        writer.WriteLine(
            $"""<section id="{id}"><h2>{heading}</h2><p class="note">{Html.Prose(note)}</p><table class="rounds">""");
        foreach ((string title, IEnumerable<WeightedPair<string, string>> pairs) in rounds)
        {
            string[] items = [.. pairs.Select(pair => $"<li>{Html.Name(pair.Left)} + {Html.Name(pair.Right)}</li>")];
            string list = items.Length == 0 ? """<span class="note">no others</span>""" : $"<ul>{string.Concat(items)}</ul>";
            list = items.Length > MostPairsShown
                ? $"<details><summary>{Prose.Count(items.Length, "pair")}</summary>{list}</details>"
                : list;
            writer.WriteLine($"""<tr><th scope="row">{title}</th><td>{list}</td></tr>""");
        }

        writer.WriteLine("</table></section>");
    }
}
