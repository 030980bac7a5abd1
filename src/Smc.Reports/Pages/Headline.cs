using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;
using static Smc.Reports.Formats.Html;

namespace Smc.Reports.Pages;

/// <summary>The top of the page, which gives the outcome, and its foot, which gives welfare and the proof.</summary>
internal static class Headline
{
    public static void Write(Answer answer, TextWriter writer, bool isPublic)
    {
        Solution solution = answer.Solution;
        IEnumerable<string> files = answer.Files.Select(file => file == "-" ? "standard input" : Path.GetFileName(file));
        string source = (isPublic ? "" : string.Join(", ", files) + " · ") + Words.Size(answer.Instance);
        IEnumerable<string> notes = isPublic ? Cautions.OfRounding(answer) : answer.Notes;
        bool needsCare =
            solution.IsStableByAverageOnly || solution.Shortfall?.Total.Sign > 0 || answer.People.Summary.Unplaced.Count > 0;
        writer.WriteLine($"""
            <header class="{(!solution.IsStable ? "unstable" : needsCare ? "care" : "stable")}">
            <p class="source">{Text(source)}</p>
            <h1 id="outcome">{Text(answer.Summary.ToString())}</h1>
            <p><b id="verdict">{VerdictOf(answer)}</b>. {Prose(Assurance(answer))}</p>
            <dl>{string.Concat(Tiles(answer))}</dl>
            {string.Concat(notes.Select(note => $"""<p class="caution">{Prose(note)}</p>"""))}
            </header>
            """);
    }

    public static void WriteProof(Answer answer, TextWriter writer)
    {
        Solution solution = answer.Solution;
        string bound = $"to the bound of {Figures.Rounded(solution.UpperBound)}, which is {Verdict.BoundKindOf(solution)}";
        string[] tiles =
        [
            Tile("Welfare", Figures.Of(solution.Welfare), "the sum of all utilities", "welfare"),
            answer.BaselinePeople is null
                ? ""
                : Tile("Over Gale-Shapley", answer.Gain, $"whose welfare is {Figures.Of(answer.Baseline.Welfare)}", "gain"),
            answer.IsProposed ? "" : Tile("Gap", Figures.Percent(solution.Gap), bound, "gap"),
        ];
        IEnumerable<string> rows = Verdict.Rows(answer)
            .Where(row => row[0] is not ("Welfare" or "Upper bound" or "Gale-Shapley"))
            .Select(row => $"""<tr><th scope="row">{Text(row[0])}</th><td>{Prose(row[1])}</td></tr>""");
        writer.WriteLine($"""
            <section id="proof"><h2>Welfare, and what is proven</h2><p class="note">{Prose(answer.Guarantee)}</p>
            <dl>{string.Concat(tiles)}</dl>
            <table class="rounds">{string.Concat(rows)}</table>
            </section>
            """);
    }

    private static string VerdictOf(Answer answer)
    {
        Solution solution = answer.Solution;
        string stable = "Stable" + (solution.Epsilon.IsZero ? "" : $" to within ε = {Figures.Of(solution.Epsilon)}");
        string among = solution.Method == Method.BestIntegral || solution.Periods == 1 ? " among whole placements"
            : solution.Periods is { } periods ? $" among rotas of {periods} periods"
            : "";
        return !solution.IsStable ? "Not stable"
            : solution.IsStableByAverageOnly ? $"{stable} by the average seat only"
            : answer.IsProposed ? $"{stable}, by Gale-Shapley"
            : solution.Status == SolveStatus.Optimal ? $"{stable} and optimal{among}"
            : $"{stable}, not proven optimal";
    }

    private static string Assurance(Answer answer)
    {
        Solution solution = answer.Solution;
        (Noun people, Noun places) = (answer.People.Noun, answer.People.Other.Noun);
        string two = people.IsGiven && places.IsGiven ? $"{people.One} and {places.One}" : "two agents";
        int blocking = answer.BlockingPairs;
        return blocking > 0 ? $"{Words.Blocking(blocking)} it: both would gain by leaving for each other."
            : solution.IsStableByAverageOnly
                ? $"{Words.Blocking(solution.WorstSeatBlockingPairs)} by the worst seat, which --seats worst rules out."
            : $"No {two} would both gain{(solution.Epsilon.IsZero ? "" : " more than that")} by leaving for each other; "
                + "every pair was checked in exact arithmetic.";
    }

    private static IEnumerable<string> Tiles(Answer answer) => OutcomeFigures.Rows(answer.Compared)
        .Where(row => !row.IsDetail || (!row.IsOfPlaces && row.Label == Words.Choice(1)))
        .Select(row => Tile(
            row.IsDetail ? "With their first choice" : row.Label,
            row.Cells[0],
            row.Cells.Length > 1 ? $"Gale-Shapley: {row.Cells[1]}" : ""));

    private static string Tile(string name, string value, string note, string? id = null) =>
        $"""<div><dt>{Text(name)}</dt><dd{(id is null ? "" : $" id=\"{id}\"")}>{Text(value)}</dd>"""
        + $"""<dd class="note">{Text(note)}</dd></div>""";
}
