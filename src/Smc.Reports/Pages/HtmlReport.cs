using System.Security.Cryptography;
using System.Text;
using Smc.Reports.Outcomes;
using static Smc.Reports.Formats.Html;

namespace Smc.Reports.Pages;

/// <summary>One page that needs no other file and no network. Only its look-up and its search need script.</summary>
internal static class HtmlReport
{
    /// <summary>
    /// A public page has nobody's valuations, ranks or utility, and nothing that is meant for the coordinator alone.
    /// </summary>
    public static void Write(Answer answer, TextWriter writer, bool isPublic)
    {
        string script = Resource("roster.js") + (isPublic ? "" : Resource("look-up.js"));
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        writer.Write($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{hash}'">
            <title>{Text($"{answer.People.Noun.Title} and {answer.People.Other.Noun.Many}")}</title>
            <style>{Resource("report.css")}</style>
            </head>
            <body>
            <main>

            """);
        Headline.Write(answer, writer, isPublic);
        writer.WriteLine("""<div class="columns">""");
        Charts.WriteChoices(answer, writer);
        Roster.WriteSmallTimetable(answer, writer);
        Charts.WriteOccupancy(answer, writer);
        HeatMap.Write(answer, writer);
        if (!isPublic)
        {
            LookUp.WriteForm(answer, writer);
        }

        writer.WriteLine("</div>");
        Roster.Write(answer, writer, isPublic);
        Rounds.Write(answer, writer);
        if (!isPublic)
        {
            Headline.WriteProof(answer, writer);
        }

        writer.Write("""
            <footer>Made by smc. A matching is stable when no two agents would both get more by leaving it to be together
            full time. The model is that of “Stable Fractional Matchings” by Caragiannis, Filos-Ratsikas, Kanellopoulos
            and Vaish.</footer>
            </main>
            """);
        if (!isPublic)
        {
            writer.Write("""<script type="application/json" id="data">""");
            LookUp.WriteData(answer, writer);
            writer.WriteLine("</script>");
        }

        writer.WriteLine($"<script>{script}</script>\n</body>\n</html>");
    }
}
