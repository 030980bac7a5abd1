namespace Smc.Core;

/// <summary>The column that names a table's agents, or the two of a first and a last name.</summary>
/// <param name="Cells">The columns.</param>
/// <param name="Rows">The table's rows.</param>
internal sealed record NameColumn(int[] Cells, List<TableRow> Rows)
{
    private const int SampleRows = 2_000;

    private static readonly HashSet<string> NameWords = Heading.Set("name names nom nombre naam nome");
    private static readonly HashSet<string> FirstWords = Heading.Set("first given forename firstname vorname prénom voornaam");
    private static readonly HashSet<string> LastWords =
        Heading.Set("last family surname lastname nachname apellido apellidos achternaam");
    private static readonly HashSet<string> NumberWords = Heading.Set("id number no nr code matriculation registration roll");

    /// <summary>How well a header fits a column of names, worst first.</summary>
    private enum Fit
    {
        None,
        Unknown,
        RowNumber,
        Mail,
        Number,
        FirstColumn,
        Noun,
        Name,
        FirstAndLast,
    }

    /// <summary>
    /// The column that the options name. Otherwise the one that <paramref name="match"/> likes best, for having the names that
    /// other files use; and among those, the one whose header and cells are most like names.
    /// </summary>
    public static NameColumn Find(
        Table table, MarketSide? side, Heading[] headings, List<TableRow> rows, IEnumerable<int> taken,
        Func<NameColumn, double> match)
    {
        if (side is { } own && table.Options.NameColumn(own) is { } wanted)
        {
            int named = Array.FindIndex(headings, heading => heading.Is(wanted));
            string[] headers = [.. headings.Where(heading => heading.Text.Length > 0).Select(heading => heading.Quoted)];
            string choices = headers.Length == 0 ? "The table has no header." : $"Names could be in {Prose.List(headers, "or")}.";
            return named >= 0
                ? new([named], rows)
                : throw table.Stop(default, $"No column is headed {UserText.Quote(wanted)}. {choices}");
        }

        int[] free = [.. Enumerable.Range(0, headings.Length).Except(taken)];
        List<(NameColumn Column, Fit Fit)> candidates = [.. free.Select(cell => (new NameColumn([cell], rows), FitAt(cell)))];
        int last = free.Where(cell => IsPart(headings[cell], LastWords)).DefaultIfEmpty(-1).First();
        int first =
            free.Where(cell => IsPart(headings[cell], FirstWords)).Concat(free.Where(IsPlainName)).DefaultIfEmpty(-1).First();
        if (first >= 0 && last >= 0 && first != last)
        {
            candidates.Add((new NameColumn([first, last], rows), Fit.FirstAndLast));
        }

        return candidates
            .OrderByDescending(each => match(each.Column))
            .ThenByDescending(each => each.Fit != Fit.None && 2 * each.Column.Sample().Count() > Math.Min(rows.Count, SampleRows))
            .ThenByDescending(each => each.Fit == Fit.Noun && each.Column.IsRepetitive() ? Fit.Unknown : each.Fit)
            .Select(each => each.Column)
            .FirstOrDefault() ?? throw table.Stop(default, "No column is left for the agents' names. Add one, headed 'Name'.");

        // pandas numbers its rows under an empty header. A student's form may also ask for a programme or a tutor's name.
        Fit FitAt(int cell) =>
            headings[cell].Text.Length == 0 && rows.Take(SampleRows).All(row => NumberCell.AreDigits(row[cell])) ? Fit.RowNumber
            : side == MarketSide.Left && cell > 0 && Nouns.IsAboutOthers(headings[cell]) ? Fit.Unknown
            : FitOf(headings[cell], cell);

        bool IsPlainName(int cell) => headings[cell].Words is [string only] && NameWords.Contains(only);
    }

    /// <summary>Gives each agent the title and the other cells of its row.</summary>
    public void Describe(LabelSet agents, Heading[] headings, List<TableRow> rows, IEnumerable<int> taken)
    {
        int[] free = [.. Enumerable.Range(0, headings.Length).Except(taken).Except(Cells)];
        int[] title = headings[Cells[0]].Has(NumberWords)
            ? [.. free.Where(cell => headings[cell].Has(NameWords) || headings[cell].Is("title")).Take(2)]
            : [];
        int[] others = [.. free.Except(title)];
        string[] headers = [.. others.Select(cell => headings[cell].Text)];
        for (int agent = 0; agent < agents.Count && agent < rows.Count; agent++)
        {
            agents.Describe(
                agent, title.Length > 0 ? new NameColumn(title, rows).NameIn(rows[agent]) : null, new(headers, others, rows[agent]));
        }
    }

    /// <summary>Whether a column tells people apart even if they share a name.</summary>
    public static bool IsIdentity(Heading heading) => FitOf(heading, cell: 1) is Fit.Mail or Fit.Number;

    /// <summary>Microsoft Forms writes "anonymous" where it did not record who answered.</summary>
    public static bool IsBlank(string name) => name.Length == 0 || name.Equals("anonymous", StringComparison.OrdinalIgnoreCase);

    public string NameIn(TableRow row) =>
        Cells.Length == 1 ? row[Cells[0]].ToString() : $"{row[Cells[0]].ToString()} {row[Cells[1]].ToString()}".Trim();

    /// <summary>The part of these names, or of those if they are fewer, that both have. Less than half counts as none.</summary>
    public double Share(LabelSet? others)
    {
        if (others is null || others.Count == 0)
        {
            return 0;
        }

        int shared = Sample().Select(name => others.Find(Label.NameOf(name))).Where(index => index >= 0).Distinct().Count();
        double share = (double)shared / Math.Min(Math.Min(Rows.Count, SampleRows), others.Count);
        return share >= 0.5 ? share : 0;
    }

    /// <summary>Whether most names stand in several rows, as those of teams or supervisors do.</summary>
    public bool IsRepetitive() => 2 * Sample().Distinct().Count() <= Sample().Count() && Rows.Count > 2;

    public IEnumerable<string> Describe(Heading[] headings) =>
        headings[Cells[0]].Text.Length == 0
            ? []
            : [$"names from {string.Join(" with ", Cells.Select(cell => headings[cell].Quoted))}"];

    private static bool IsPart(Heading heading, HashSet<string> part) =>
        heading.Has(part) && (heading.Words.Length == 1 || heading.Has(NameWords) || heading.Has("surname")) && !IsWhole(heading);

    private static bool IsWhole(Heading heading) => heading.Has(FirstWords) && heading.Has(LastWords);

    private static Fit FitOf(Heading heading, int cell)
    {
        bool hasNoun = heading.Words.Any(Nouns.IsKnown);
        return heading.IsMail ? Fit.Mail
            : heading.IsTime || heading.IsComment || heading.IsQuizColumn ? Fit.None
            : heading.Has(NameWords) ? (!hasNoun && (heading.IsClerical || heading.Has("your")) ? Fit.Name : Fit.Noun)
            : heading.Has(NumberWords) && !heading.Has("phone")
                ? (heading.Words.Length > 1 || heading.Has("code") ? Fit.Number : Fit.RowNumber)
            : hasNoun && heading.IsClerical ? Fit.Noun
            : cell == 0 ? Fit.FirstColumn
            : Fit.Unknown;
    }

    private IEnumerable<string> Sample() => Rows.Take(SampleRows).Select(NameIn).Where(name => !IsBlank(name));
}
