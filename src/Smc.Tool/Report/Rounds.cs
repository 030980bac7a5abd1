using Smc.Results.Explanations;
using Smc.Tool.Output;

namespace Smc.Tool.Report;

/// <summary>How to carry the matching out: the draw, the rota and the lottery.</summary>
internal static class Rounds
{
    private const int MostOutcomes = 20;
    private const int MostPairsShown = 30;

    public static void Write(Answer answer, TextWriter writer)
    {
        if (answer.Draw is { } draw)
        {
            string note =
                $"Taken alone, this outcome is {Words.Nearness(draw.LeastEpsilon())}. The same seed always gives the same draw from this matching.";
            Section(writer, "draw", "The draw", note, [(FormattableString.Invariant($"Seed {answer.Seed}"), draw.Pairs)]);
        }

        if (answer.Schedule is { } schedule)
        {
            string note = $"Rounded to whole periods, the matching is {Words.Nearness(schedule.LeastEpsilon)}. {answer.Constant("period")}";
            Section(writer, "rota", $"A rota of {Figures.Count(schedule.Periods.Count, "period")}", note,
                answer.Rota().Select(run => (run.Title, answer.Changing(run.Matching))));
        }

        if (answer.Schedule is null || answer.WantsLottery)
        {
            IReadOnlyList<LotteryOutcome<string, string>> outcomes = answer.Lottery.Outcomes;
            string note = answer.Matching.IsIntegral
                ? "Nobody shares their time, so the matching is its own only outcome."
                : $"{Answer.LotteryCaution} {answer.Constant("outcome")}";
            string rest = outcomes.Count > MostOutcomes ? $" These are the {MostOutcomes} likeliest; smc solve --lottery lists them all." : "";
            Section(writer, "lottery", $"A lottery of {Figures.Count(outcomes.Count, "outcome")}", note + rest, outcomes
                .Where(_ => !answer.Matching.IsIntegral)
                .OrderByDescending(outcome => outcome.Probability)
                .Take(MostOutcomes)
                .Select(outcome => ($"Chance {Figures.Share(outcome.Probability)}", answer.Changing(outcome.Matching))));
        }
    }

    private static void Section(
        TextWriter writer, string id, string heading, string note, IEnumerable<(string Title, IEnumerable<WeightedPair<string, string>> Pairs)> rounds)
    {
        writer.WriteLine($"""<section id="{id}"><h2>{heading}</h2><p class="note">{Html.Text(note)}</p><table class="rounds">""");
        foreach ((string title, IEnumerable<WeightedPair<string, string>> pairs) in rounds)
        {
            string[] items = [.. pairs.Select(pair => $"<li>{Html.Name(pair.Left)} + {Html.Name(pair.Right)}</li>")];
            string list = items.Length == 0 ? """<span class="note">no others</span>""" : $"<ul>{string.Concat(items)}</ul>";
            list = items.Length > MostPairsShown ? $"<details><summary>{Figures.Count(items.Length, "pair")}</summary>{list}</details>" : list;
            writer.WriteLine($"""<tr><th scope="row">{title}</th><td>{list}</td></tr>""");
        }

        writer.WriteLine("</table></section>");
    }
}
