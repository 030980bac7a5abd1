using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;
using static Smc.Reports.Formats.Html;

namespace Smc.Reports.Pages;

/// <summary>Everyone with their partners, beside what Gale-Shapley would give them, and the rota as a timetable.</summary>
internal static class Roster
{
    private const int MostPartnersShown = 4;
    private const int WidestTimetable = 60;

    public static void Write(Answer answer, TextWriter writer, bool isPublic)
    {
        writer.WriteLine("""
            <section id="roster"><div class="heading"><h2>Who is with whom</h2>
            <input id="filter" type="search" placeholder="Find a name" aria-label="Find a name" hidden></div>
            <p id="found" class="note" role="status"></p>
            """);
        if (HasTimetable(answer) && !IsTimetableSmall(answer))
        {
            WriteTimetable(answer, "h3", writer);
        }

        Side? baseline = isPublic ? null : answer.BaselinePeople;
        WriteSide(answer.People, baseline, writer, isPublic);
        WriteSide(answer.People.Other, baseline?.Other, writer, isPublic);
        writer.WriteLine("</section>");
    }

    /// <summary>Whether there is a rota, with few enough changes to have a column for each.</summary>
    public static bool HasTimetable(Answer answer) => answer.Rota?.Runs.Count <= WidestTimetable;

    /// <summary>A timetable that needs no search stands among the charts. A larger one is part of the roster.</summary>
    public static void WriteSmallTimetable(Answer answer, TextWriter writer)
    {
        if (IsTimetableSmall(answer))
        {
            writer.WriteLine("<section>");
            WriteTimetable(answer, "h2", writer);
            writer.WriteLine("</section>");
        }
    }

    private static bool IsTimetableSmall(Answer answer) => answer.Rota?.Runs.Count <= 4 && answer.People.Agents.Count <= 12;

    private static void WriteTimetable(Answer answer, string heading, TextWriter writer)
    {
        Timetable rota = answer.Rota!;
        string title = $"A rota of {Core.Prose.Count(rota.PeriodCount, "period")}";
        string note = answer.PeriodCount is null
            ? ""
            : $"Rounded to whole periods, it is {VerdictWords.Nearness(rota.Schedule.Matching, answer.Rule)}.";
        Side people = answer.People;
        writer.WriteLine(
            $"""<{heading} id="rota">{title}</{heading}><p class="note">{Prose(note)} A change of partner is shaded.</p>""");
        OpenTable(writer, "timetable", title, [new(people.Noun.Heading), .. rota.Runs.Select(run => new Heading(run.Title))]);
        ILookup<string, string>[] runs = rota.PartnersOf(people);
        foreach (string name in people.Agents.Select(agent => agent.Name))
        {
            string[] cells = [.. runs.Select(run =>
                string.Join(", ", run[name].Select(Name).DefaultIfEmpty("""<span class="note">free</span>""")))];
            IEnumerable<string> row =
                cells.Select((cell, run) => $"<td{(run > 0 && cell != cells[run - 1] ? " class=\"moves\"" : "")}>{cell}</td>");
            writer.WriteLine($"""<tr><th scope="row">{Name(name)}</th>{string.Concat(row)}</tr>""");
        }

        writer.WriteLine("</tbody></table></div>");
    }

    private static void WriteSide(Side side, Side? baseline, TextWriter writer, bool isPublic)
    {
        bool showsUtility = side.HasValues && !isPublic;
        bool showsChoice = side.HasPreferences && !isPublic && (side.HasRanks || !side.HasSeats);
        (Heading Heading, Func<AgentSummary, int, string> Cell, bool IsShown)[] all =
        [
            (new(side.Other.Noun.Heading), (agent, _) => $"<td>{Partners(side, agent, showsChoice)}</td>", true),
            (new("Filled", "figure"), (agent, _) => FigureCell(new Figure(agent.Load, agent.Capacity).ToString()), side.HasSeats),
            (new("By Gale-Shapley", "aside"),
                (_, index) => $"""<td class="aside">{Partners(side, baseline!.Agents[index], showsChoice)}</td>""",
                baseline is not null && !side.HasSeats),
            (new("Utility", "figure"),
                (agent, _) => FigureCell(Figures.Rounded(agent.Utility.ToDouble(), digits: 4)),
                showsUtility),
            (new("Change", "figure aside"),
                (agent, index) => Change(agent.Utility - baseline!.Agents[index].Utility),
                showsUtility && baseline is not null),
        ];
        var columns = Array.FindAll(all, column => column.IsShown);
        writer.WriteLine($"""<h3>{Text(side.Noun.Title)} <span class="note">{Tally(side, baseline)}</span></h3>""");
        OpenTable(writer, "agents", side.Noun.Title, [new(side.Noun.Heading), .. columns.Select(column => column.Heading)]);

        // A coordinator looks for the unplaced first. A published list should not single them out.
        foreach ((int index, AgentSummary agent) in side.Agents.Index().OrderBy(each =>
            isPublic || !each.Item.Load.IsZero || each.Item.Capacity == 0))
        {
            string cells = string.Concat(columns.Select(column => column.Cell(agent, index)));
            writer.WriteLine($"""<tr><th scope="row">{Name(agent.Name)}</th>{cells}</tr>""");
        }

        writer.WriteLine("</tbody></table></div>");
    }

    private static void OpenTable(TextWriter writer, string kind, string label, IEnumerable<Heading> headings)
    {
        IEnumerable<string> cells = headings.Select(heading =>
            $"""<th scope="col"{(heading.Style is null ? "" : $" class=\"{heading.Style}\"")}>{Text(heading.Title)}</th>""");
        writer.WriteLine($"""
            <div class="scroll" tabindex="0" role="region" aria-label="{Text(label)}"><table class="{kind}">
            <thead><tr>{string.Concat(cells)}</tr></thead><tbody>
            """);
    }

    private static string Tally(Side side, Side? baseline)
    {
        if (baseline is null || !side.HasPreferences)
        {
            return "";
        }

        int[] signs = [.. side.Agents.Zip(baseline.Agents, (now, other) => (now.Utility - other.Utility).Sign)];
        return $"{Count(1)} better off than by Gale-Shapley, {Count(0)} the same, {Count(-1)} worse off";

        string Count(int sign) => Figures.Amount(signs.Count(each => each == sign));
    }

    private static string FigureCell(string text, string kind = "") => $"""<td class="figure{kind}">{text}</td>""";

    private static string Change(Rational change) =>
        FigureCell(Words.Signed(change), " aside " + change.Sign switch { > 0 => "up", < 0 => "down", _ => "same" });

    private static string Partners(Side side, AgentSummary agent, bool showsChoice)
    {
        // The order of preference would give away on a public page what the figures are left out to hide.
        IEnumerable<PartnerSummary> partners = showsChoice
            ? agent.Partners
            : agent.Partners.OrderBy(each => each.Name, StringComparer.Ordinal);
        string list = string.Join(side.HasSeats ? ", " : "<br>", partners.Select(partner =>
        {
            string detail = side.DetailOf(partner, showsChoice);
            return Name(partner.Name) + (detail.Length == 0 ? "" : $""" <span class="note">({detail})</span>""");
        }));
        return agent.Partners.Count switch
        {
            0 when agent.Capacity == 0 => """<span class="note">no seats</span>""",
            0 => side.Which == side.Whole.PlacedSide
                ? """<span class="down">not placed</span>"""
                : """<span class="note">nobody</span>""",
            > MostPartnersShown =>
                $"<details><summary>{Text(side.Other.Noun.Count(agent.Partners.Count))}</summary>{list}</details>",
            _ => list,
        };
    }

    /// <summary>The head of a column, with any classes that align and colour it as its cells are.</summary>
    private sealed record Heading(string Title, string? Style = null);
}
