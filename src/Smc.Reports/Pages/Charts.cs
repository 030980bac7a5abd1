using Smc.Reports.Outcomes;
using Smc.Results.Explanations;
using static Smc.Reports.Formats.Html;

namespace Smc.Reports.Pages;

/// <summary>The choices received and the seats filled, as tables of bars that a screen reader can read as figures.</summary>
internal static class Charts
{
    private const int ChoicesShown = 6;

    public static void WriteChoices(Answer answer, TextWriter writer)
    {
        Side[] people = answer.Compared;
        Side[][] charted = [.. new[] { people, [.. people.Select(side => side.Other)] }
            .Where(sides => sides[0].HasPreferences && (sides == people || !sides[0].HasSeats || !people[0].HasPreferences))];
        if (charted.Length == 0)
        {
            return;
        }

        string shared = answer.Matching.IsIntegral ? "" : " Shared time counts by its share.";
        writer.WriteLine($"""<section id="choices"><h2>Choices received</h2><p class="note">{Legend(answer)}{shared}</p>""");
        foreach (Side[] sides in charted)
        {
            int named = charted.Length > 1 ? 3 : ChoicesShown;
            List<(string Label, Rational[] Counts)> rows = [.. OutcomeFigures.Choices(sides, named)
                .Select(row => (row.Label, Array.ConvertAll(row.Figures, figure => figure.Value)))];
            if (sides.Any(side => side.Summary.Filled < side.Summary.Seats))
            {
                string label = sides[0].HasSeats ? "free seats" : answer.Matching.IsIntegral ? "not placed" : "unplaced time";
                rows.Add((label, [.. sides.Select(side => side.Summary.Seats - side.Summary.Filled)]));
            }

            Rational most = rows.Max(row => row.Counts.Max());
            writer.WriteLine($"""<table class="chart">{Head(sides[0].Noun.Title, answer)}""");
            foreach ((string label, Rational[] counts) in rows)
            {
                string bars = string.Concat(counts.Select((count, index) => Bar(index == 0 ? "" : "baseline", count, most)));
                writer.WriteLine(Row(Text(label), bars, counts.Select(Figures.Amount)));
            }

            writer.WriteLine("</table>");
        }

        writer.WriteLine("</section>");
    }

    public static void WriteOccupancy(Answer answer, TextWriter writer)
    {
        Side[] places = [.. answer.Compared.Select(side => side.Other)];
        if (!places[0].HasOccupancy)
        {
            return;
        }

        string minimums = places[0].HasMinimums ? " A tick marks the minimum." : "";
        writer.WriteLine($"""
            <section id="occupancy"><h2>Seats filled</h2><p class="note">The emptiest come first.{minimums}</p>
            <div class="scroll short" tabindex="0" role="region" aria-label="Seats filled">
            """);
        Seats[] agents = [.. places[0].Agents.Select((agent, index) => new Seats(
            places[0].Noun.Mention(agent.Name), [.. places.Select(side =>
                side.Agents[index].Load)], agent.Capacity, agent.Minimum))];
        WriteSeats(answer, places[0].Noun.Title, agents, writer);
        if (answer.Summary.Groups.Count > 0)
        {
            Seats[] groups = [.. answer.Summary.Groups.Select((group, index) =>
                new Seats(group.Name, [.. places.Select(side => side.Whole.Groups[index].Load)], group.Capacity, 0))];
            WriteSeats(answer, "Groups", groups, writer);
        }

        writer.WriteLine("</div></section>");
    }

    private static void WriteSeats(Answer answer, string title, Seats[] rows, TextWriter writer)
    {
        int most = Math.Max(1, rows.Max(row => row.Capacity));
        writer.WriteLine($"""<table class="chart">{Head(title, answer)}""");
        foreach ((string name, Rational[] loads, int capacity, int minimum) in rows
            .OrderBy(row => row.Loads[0] >= row.Minimum)
            .ThenBy(row => row.Capacity == 0 ? 2 : row.Loads[0] / row.Capacity))
        {
            string tick = minimum == 0
                ? ""
                : $"""<b style="left:{Number(100.0 * minimum / capacity)}%" title="Minimum {minimum}"></b>""";
            string fill = Bar(loads[0] < minimum ? "short" : "", loads[0], capacity);
            string bar = $"""<span class="seats" style="width:{Number(100.0 * capacity / most)}%">{fill}{tick}</span>""";
            string lack = loads[0] < minimum ? $""" <span class="down">needs {minimum}</span>""" : "";
            Figure filled = new(loads[0], capacity);
            writer.WriteLine(Row(Name(name) + lack, bar, [filled.ToString(), .. loads.Skip(1).Select(Figures.Amount)]));
        }

        writer.WriteLine("</table>");
    }

    private static string Legend(Answer answer) =>
        answer.BaselinePeople is null ? "" : """<i class="key"></i> this plan <i class="key baseline"></i> Gale-Shapley.""";

    private static string Head(string title, Answer answer) =>
        $"""<thead><tr><th scope="col">{Text(title)}</th><td></td><th scope="col">This plan</th>"""
        + (answer.BaselinePeople is null ? "" : """<th scope="col">Gale-Shapley</th>""") + "</tr></thead>";

    private static string Row(string label, string bars, IEnumerable<string> figures) =>
        $"""<tr><th scope="row">{label}</th><td class="bars">{bars}</td><td>{string.Join("</td><td>", figures)}</td></tr>""";

    /// <summary>An agent or a group, with its load in this plan and then under Gale-Shapley.</summary>
    private sealed record Seats(string Name, Rational[] Loads, int Capacity, int Minimum);
}
