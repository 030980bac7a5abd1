using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;
using Smc.Solving.Routing;
using static Smc.Reports.Formats.Html;

namespace Smc.Reports.Pages;

/// <summary>The top of the page, which gives the outcome, and its foot, which gives welfare and the proof.</summary>
internal static class Headline
{
    public static void Write(Answer answer, TextWriter writer, bool isPublic)
    {
        IEnumerable<string> files = answer.Files.Select(file => file == "-" ? "standard input" : Path.GetFileName(file));
        string source =
            (isPublic || answer.Files.Count == 0 ? "" : string.Join(", ", files) + " · ") + Words.Size(answer.Instance);
        IEnumerable<string> notes = isPublic ? answer.PublicNotes : answer.Notes;
        writer.WriteLine($"""
            <header class="{ToneOf(answer)}">
            <p class="source">{Text(source)}</p>
            <h1 id="outcome">{Text(answer.Summary.ToString())}</h1>
            <p><b id="verdict">{VerdictWords.Heading(answer)}</b>. {Prose(VerdictWords.Meaning(answer.Judged))}</p>
            <dl>{string.Concat(Tiles(answer))}</dl>
            {string.Concat(notes.Select(note => $"""<p class="caution">{Prose(note)}</p>"""))}
            </header>
            """);
    }

    public static void WriteProof(Answer answer, TextWriter writer)
    {
        Solution solution = answer.Solution;
        string figure = Figures.RoundedUp(solution.Outcome.Welfare.Bound);
        string bound = $"to the bound of {figure}, which is {VerdictWords.Of(solution.BoundKind)}";
        string[] tiles =
        [
            Tile("Welfare", Figures.Of(solution.Welfare), "the sum of all utilities", "welfare"),
            answer.BaselinePeople is null
                ? ""
                : Tile("Over Gale-Shapley", answer.Gain, $"whose welfare is {Figures.Of(answer.Baseline.Welfare)}", "gain"),
            answer.Ending == Ending.Complete ? "" : Tile("Gap", Figures.Percent(solution.Gap), bound, "gap"),
        ];
        IEnumerable<string> rows = ProofLines.Of(answer)
            .Where(line => line.Topic != ProofTopic.Welfare)
            .Select(line => $"""<tr><th scope="row">{Text(line.Label)}</th><td>{Prose(line.Text)}</td></tr>""");
        writer.WriteLine($"""
            <section id="proof"><h2>Welfare, and what is proven</h2><p class="note">{Prose(answer.Guarantee)}</p>
            <dl>{string.Concat(tiles)}</dl>
            <table class="rounds">{string.Concat(rows)}</table>
            </section>
            """);
    }

    /// <summary>The style that colours the top of the page.</summary>
    private static string ToneOf(Answer answer) => answer.Judged.Verdict.Kind switch
    {
        StabilityKind.Unstable => "unstable",
        StabilityKind.AverageSeatOnly => "care",
        _ => answer.Solution.Shortfall?.Total.Sign > 0 || answer.People.Summary.Unplaced.Count > 0 ? "care" : "stable",
    };

    private static IEnumerable<string> Tiles(Answer answer) => OutcomeFigures.Rows(answer.Compared)
        .Where(row => row is { IsDetail: false } or { Kind: FigureKind.FirstChoice, IsOfPlaces: false })
        .Select(row => Tile(
            row.Kind == FigureKind.FirstChoice ? "With their first choice" : row.Label,
            row.Figures[0].ToString(),
            row.Figures is [_, Figure baseline] ? $"Gale-Shapley: {baseline}" : ""));

    private static string Tile(string name, string value, string note, string? id = null) =>
        $"""<div><dt>{Text(name)}</dt><dd{(id is null ? "" : $" id=\"{id}\"")}>{Text(value)}</dd>"""
        + $"""<dd class="note">{Text(note)}</dd></div>""";
}
