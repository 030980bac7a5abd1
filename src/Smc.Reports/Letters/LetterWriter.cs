using Smc.Core;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;
using static Smc.Reports.Formats.Html;

namespace Smc.Reports.Letters;

/// <summary>
/// Writes each agent's letter: its place or rota, and why it does not have each partner that it preferred. A letter names nobody
/// else on the agent's own side, and holds no valuation but the agent's own. Several threads may write letters at once.
/// </summary>
internal sealed class LetterWriter
{
    /// <summary>How every letter starts, by which the tool knows an earlier folder of them.</summary>
    public const string Opening = """<!DOCTYPE html><html lang="en"><head><meta name="generator" content="smc statement">""";

    private readonly Matching<string, string> _matching;
    private readonly Market _market;
    private readonly Reasons _reasons;
    private readonly string _closing;
    private readonly Timetable? _rota;
    private readonly Dictionary<MarketSide, ILookup<string, string>[]> _partnersByRun = [];
    private readonly Side? _drawn;

    /// <summary>Prepares the letters for any plan, whether or not a solve found it.</summary>
    /// <param name="plan">The plan that the letters explain.</param>
    /// <param name="rota">The rota that carries the plan out, if any.</param>
    /// <param name="draw">The placement that was drawn from the plan, if its weights are chances.</param>
    /// <param name="ties">A sentence on how ties were settled, if that is known.</param>
    public LetterWriter(JudgedPlan plan, Timetable? rota = null, Matching<string, string>? draw = null, string? ties = null)
    {
        People = plan.People;
        _matching = plan.Matching;
        _market = plan.Market;
        _reasons = new Reasons(plan.Judge, People.Which);
        _closing = $"{VerdictWords.ForLetter(plan.Verdict)} {ties}".TrimEnd();
        _drawn = draw is null ? null : People.In(draw.Summarize());
        _rota = rota;
        if (rota is not null)
        {
            _partnersByRun = People.AndOther.ToDictionary(side => side.Which, rota.PartnersOf);
        }
    }

    public Side People { get; }

    /// <summary>The letters for a solve. A draw counts only where there are fractions and no rota carries them out.</summary>
    public static LetterWriter For(Answer answer) => new(
        answer.Followed,
        answer.Rota,
        answer is { Rota: null, Matching.IsIntegral: false } ? answer.Draw : null,
        VerdictWords.Ties(answer));

    public void Write(Side side, int index, TextWriter writer)
    {
        AgentSummary agent = side.Agents[index];
        string title = side.Noun.Mention(agent.Name) == UserText.Printable(agent.Name) ? agent.Name : side.Noun.Open(agent.Name);
        writer.WriteLine($"""
            {Opening}
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Text(title)}</title>
            <style>{Resource("letter.css")}</style>
            </head><body>
            <h1>{Name(title)}</h1>
            """);
        WritePlace(side, _drawn is null ? agent : (side.Which == _drawn.Which ? _drawn : _drawn.Other).Agents[index], writer);
        if (_drawn is not null)
        {
            WriteChances(side, agent, writer);
        }
        else if (_rota is not null && agent.Partners.Count > 0)
        {
            WriteRota(side, agent, _rota, writer);
        }

        WriteReasons(side, index, writer);
        writer.WriteLine($"<footer>{Text(_closing)}</footer>\n</body></html>");
    }

    private static string Partner(Side side, string name) => Name(side.Other.Noun.Mention(name));

    private static string Partners(Side side, IEnumerable<string> names, string none) =>
        string.Join(", ", names.Select(name => Partner(side, name)).DefaultIfEmpty(none));

    private static void WritePlace(Side side, AgentSummary agent, TextWriter writer)
    {
        string[] places = [.. agent.Partners.Select(partner => Place(side, partner))];
        writer.WriteLine(places switch
        {
            [] when agent.Capacity == 0 => Lead("You have no places to fill this time."),
            [] when side.HasSeats => Lead("Nobody has been placed with you."),
            [] => Lead("You have not been placed."),
            [string only] => Lead($"You are placed with {only}."),
            _ => Lead("You are placed with:") + $"<ul>{string.Concat(places.Select(place => $"<li>{place}</li>"))}</ul>",
        });
        if (agent.Load.Sign > 0 && agent.Load < agent.Capacity)
        {
            writer.WriteLine(agent.Capacity == 1
                ? $"<p>The other {Figures.Share(1 - agent.Load)} of your time is free.</p>"
                : $"<p>That fills {new Figure(agent.Load, agent.Capacity)} places.</p>");
        }

        static string Lead(string html) => $"""<p class="lead">{html}</p>""";
    }

    private static void WriteChances(Side side, AgentSummary agent, TextWriter writer)
    {
        IEnumerable<string> chances =
            agent.Partners.Select(each => $"{Figures.Share(each.Weight)} for {Partner(side, each.Name)}");
        writer.WriteLine($"""
            <p>Places were drawn in a lottery. Your chances were: {string.Join(", ", chances.DefaultIfEmpty("none"))}.
            What follows is about those chances, as shares of time. {VerdictWords.LotteryCaution}</p>
            """);
    }

    private void WriteRota(Side side, AgentSummary agent, Timetable rota, TextWriter writer)
    {
        ILookup<string, string>[] runs = _partnersByRun[side.Which];
        IEnumerable<string> rows = rota.Runs.Select((run, column) =>
            $"""<tr><th scope="row">{run.Title}</th><td>{Partners(side, runs[column][agent.Name], "free")}</td></tr>""");
        writer.WriteLine($"<h2>Your rota</h2><table>{string.Concat(rows)}</table>");
    }

    private static string Place(Side side, PartnerSummary partner)
    {
        string share = partner.Weight == 1 ? "" : $" for {Figures.Share(partner.Weight)} of the time";
        string choice = !side.HasPreferences || side.SharesOrder ? ""
            : partner.Choice is null ? side.HasRanks ? " (not on your list)" : " (which you left blank or gave 0)"
            : side.HasSeats && side.HasValues ? "" : $" (your {side.ChoiceOf(partner)})";
        return $"<b>{Partner(side, partner.Name)}</b>{choice}{share}";
    }

    private void WriteReasons(Side side, int index, TextWriter writer)
    {
        int agent = side.First + index;
        (int Left, int Right)[] preferred = [.. _reasons.Preferred(agent)];
        if (preferred.Length == 0)
        {
            AgentSummary summary = side.Agents[index];
            writer.WriteLine(!side.HasPreferences || summary.Capacity == 0 ? ""
                : summary.Load.IsZero ? $"<p>You did not ask for any {Text(side.Other.Noun.One)}.</p>"
                : "<p>There is nothing that you asked for and would rather have.</p>");
            return;
        }

        bool hasNothing = side.Agents[index].Load.IsZero;
        writer.WriteLine($"<h2>{(hasNothing ? "Why not these" : "Why not what you preferred")}</h2><dl>");
        foreach (IGrouping<string, (int Left, int Right)> alike in preferred.GroupBy(pair =>
            _reasons.Why(agent, pair.Left, pair.Right)))
        {
            string each = alike.Count() > 1 ? "For each of these: " : "";
            writer.WriteLine($"<dt>{string.Join(", ", alike.Select(Preferred))}</dt><dd>{each}{Text(alike.Key)}</dd>");
        }

        writer.WriteLine("</dl>");

        string Preferred((int Left, int Right) pair)
        {
            string name = Partner(side, _matching.Instance.NameOfAgent(_market.PartnerIn(agent, pair.Left, pair.Right)));

            // A shared order is not the reader's own ranking, and would give away other people's places in it.
            string? own = side.SharesOrder ? null
                : _market.RankIn(agent, pair.Left, pair.Right) is { } rank ? $"your rank {rank}"
                : side.HasValues && !side.HasSeats
                    ? $"you gave {Figures.Of(_market.Scale.ValueOf(_market.KeyIn(agent, pair.Left, pair.Right)))}"
                : null;
            string?[] details = [_matching.Weights[pair.Left, pair.Right].IsZero ? null : "for more of the time", own];
            return string.Join("; ", details.OfType<string>()) is { Length: > 0 } detail
                ? $"{name} <small>({detail})</small>"
                : name;
        }
    }
}
