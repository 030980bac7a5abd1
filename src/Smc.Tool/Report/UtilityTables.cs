using Smc.Results.Explanations;
using Smc.Tool.Output;
using static Smc.Tool.Report.Html;

namespace Smc.Tool.Report;

/// <summary>Each agent's partners and utility, beside what Gale-Shapley would give it.</summary>
internal static class UtilityTables
{
    private const int MostPartnersShown = 4;

    public static void Write(Answer answer, TextWriter writer)
    {
        (Matching<string, string> matching, Matching<string, string> baseline) = (answer.Matching, answer.Baseline);
        ILookup<string, (string, Rational)> ofLeft = matching.Pairs.ToLookup(pair => pair.Left, pair => (pair.Right, pair.Weight));
        ILookup<string, (string, Rational)> ofRight = matching.Pairs.ToLookup(pair => pair.Right, pair => (pair.Left, pair.Weight));
        writer.WriteLine("""
            <section><input id="filter" type="search" placeholder="Find an agent" aria-label="Find an agent" hidden><h2>What each agent gets</h2>
            <p class="note"><i class="key"></i> this matching <i class="key baseline"></i> Gale-Shapley, with the left side proposing. Figures are rounded.</p>
            """);
        WriteSide(writer, "Left",
            [.. answer.Instance.Left.Select(agent => new Row(agent, [.. ofLeft[agent]], matching.LeftUtility(agent), baseline.LeftUtility(agent)))]);
        WriteSide(writer, "Right",
            [.. answer.Instance.Right.Select(agent => new Row(agent, [.. ofRight[agent]], matching.RightUtility(agent), baseline.RightUtility(agent)))]);
        writer.WriteLine("</section>");
    }

    private static void WriteSide(TextWriter writer, string side, Row[] rows)
    {
        double most = rows.Max(row => Math.Max(row.Utility.ToDouble(), row.Baseline.ToDouble()));
        (int better, int worse) = (rows.Count(row => row.Utility > row.Baseline), rows.Count(row => row.Utility < row.Baseline));
        writer.WriteLine(FormattableString.Invariant($"""
            <h3>{side} agents <span class="note">{better:N0} better off, {rows.Length - better - worse:N0} the same, {worse:N0} worse off</span></h3>
            <div class="scroll" tabindex="0"><table class="agents">
            <thead><tr><th>Agent</th><th>With</th><th class="bars"></th><th>Utility</th><th>Gale-Shapley</th><th>Change</th></tr></thead><tbody>
            """));
        foreach ((string agent, (string, Rational)[] partners, Rational utility, Rational baseline) in rows)
        {
            string change = utility > baseline ? "up" : utility < baseline ? "down" : "same";
            writer.WriteLine($"""<tr><th scope="row">{Name(agent)}</th><td>{Partners(partners)}</td>"""
                + $"""<td class="bars">{Bar("", utility)}{Bar("baseline", baseline)}</td>"""
                + $"""<td>{Short(utility)}</td><td>{Short(baseline)}</td><td class="{change}">{Words.Signed(utility - baseline)}</td></tr>""");
        }

        writer.WriteLine("</tbody></table></div>");

        string Bar(string kind, Rational value) => $"""<i class="{kind}" style="width:{Number(most > 0 ? 100 * value.ToDouble() / most : 0)}%"></i>""";
    }

    private static string Short(Rational value) => Figures.Rounded(value.ToDouble(), digits: 4);

    private static string Partners((string Name, Rational Weight)[] partners)
    {
        string list = string.Join(", ", partners.OrderByDescending(partner => partner.Weight).Select(partner =>
            Name(partner.Name) + (partner.Weight == 1 ? "" : $"""&nbsp;<span class="note">({Figures.Share(partner.Weight)})</span>""")));
        return partners.Length == 0 ? """<span class="note">nobody</span>"""
            : partners.Length > MostPartnersShown ? $"<details><summary>{Figures.Count(partners.Length, "agent")}</summary>{list}</details>"
            : list;
    }

    private sealed record Row(string Agent, (string Name, Rational Weight)[] Partners, Rational Utility, Rational Baseline);
}
