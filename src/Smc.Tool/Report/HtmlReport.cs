using System.Security.Cryptography;
using System.Text;
using Smc.Results.Explanations;
using Smc.Tool.Output;

namespace Smc.Tool.Report;

/// <summary>One page that needs no other file and no network. Only its look-up and filter need script.</summary>
internal static class HtmlReport
{
    public static void Write(Answer answer, TextWriter writer)
    {
        string script = Resource("report.js");
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        string files = Html.Text(string.Join(", ", answer.Files.Select(file => file == "-" ? "standard input" : Path.GetFileName(file))));
        writer.Write($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{hash}'">
            <title>Matching of {files}</title>
            <style>{Resource("report.css")}</style>
            </head>
            <body>
            <main>

            """);
        WriteVerdict(answer, files, writer);
        writer.WriteLine(HeatMap.IsNarrow(answer.Instance) ? """<div class="columns">""" : "<div>");
        HeatMap.Write(answer.Matching, writer);
        LookUp.WriteForm(answer, writer);
        writer.WriteLine("</div>");
        UtilityTables.Write(answer, writer);
        Rounds.Write(answer, writer);
        writer.Write("""
            <footer>Made by smc. A matching is stable when no two agents would both get more by leaving it to be together full time.
            The model is that of “Stable Fractional Matchings” by Caragiannis, Filos-Ratsikas, Kanellopoulos and Vaish.</footer>
            </main>
            <script type="application/json" id="data">
            """);
        LookUp.WriteData(answer, writer);
        writer.WriteLine($"</script>\n<script>{script}</script>\n</body>\n</html>");
    }

    private static void WriteVerdict(Answer answer, string files, TextWriter writer)
    {
        Solution solution = answer.Solution;
        string stable = solution.Epsilon.IsZero ? "Stable" : $"Stable to within ε = {Figures.Of(solution.Epsilon)}";
        string verdict = !solution.IsStable ? "Not stable"
            : solution.Status == SolveStatus.Optimal ? $"{stable} and optimal{(solution.Method == Method.BestIntegral ? " among integral matchings" : "")}"
            : $"{stable}, not proven optimal";
        int sharing = answer.Matching.Pairs.Count(pair => pair.Weight != 1);
        writer.WriteLine($"""
            <header class="{(solution.IsStable ? "stable" : "unstable")}">
            <p class="source">{files} · {Words.Size(answer.Instance)} · method {Words.Of(solution.Method)}</p>
            <h1 id="verdict">{verdict}</h1>
            <p>{Html.Text(answer.Guarantee)} {(solution.IsStable ? "Every pair was checked in exact arithmetic." : $"The matching is {answer.Stability}.")}</p>
            <dl>
            {Figure("welfare", "Welfare", Figures.Of(solution.Welfare), "the sum of all utilities")}
            {Figure("gain", "Over Gale-Shapley", answer.Gain, $"whose welfare is {Figures.Of(answer.Baseline.Welfare)}")}
            {Figure("gap", "Gap", Figures.Percent(solution.Gap), $"to the bound of {Figures.Rounded(solution.UpperBound)}")}
            {Figure("pairs", "Matched pairs", FormattableString.Invariant($"{answer.Matching.Pairs.Count:N0}"),
                $"{Figures.Count(sharing, "pair")} part time")}
            </dl>
            </header>
            """);
    }

    private static string Figure(string id, string name, string value, string note) =>
        $"""<div><dt>{name}</dt><dd id="{id}">{Html.Text(value)}</dd><dd class="note">{note}</dd></div>""";

    private static string Resource(string name)
    {
        using StreamReader reader = new(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);

        // A browser hashes a script after it has made every line ending a line feed.
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
