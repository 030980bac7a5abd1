namespace Smc.Core;

/// <summary>Proposes the columns that name a table's agents.</summary>
internal static class NameDetection
{
    private const int SampleRows = 2_000;

    private static readonly HashSet<string> NameWords = Heading.Set("name names nom nombre naam nome");
    private static readonly HashSet<string> FirstWords = Heading.Set("first given forename firstname vorname prénom voornaam");
    private static readonly HashSet<string> LastWords =
        Heading.Set("last family surname lastname nachname apellido apellidos achternaam");
    private static readonly HashSet<string> RelativeWords = Heading.Set("parent parents guardian mother father kin emergency");
    private static readonly HashSet<string> NameFillers = Heading.Set("your full preferred legal of the s");
    private static readonly HashSet<string> PhoneWords = Heading.Set("phone telephone tel mobile cell contact whatsapp");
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
    /// The columns that <paramref name="match"/> likes best, for having the names that other files use. Among those, a first and
    /// a last name come before <c>Name</c>, <c>Student</c>, the first column, <c>Student ID</c> and <c>Email</c>. Null if none is
    /// free.
    /// </summary>
    public static int[]? Find(AgentRows rows, MarketSide? side, int[] free, Func<int[], double> match)
    {
        List<(int[] Cells, Fit Fit)> candidates = [.. free.Select(cell => (new[] { cell }, FitAt(cell)))];
        if (FirstAndLast(rows, free) is { } both)
        {
            candidates.Add((both, Fit.FirstAndLast));
        }

        return candidates
            .OrderByDescending(each => match(each.Cells))
            .ThenByDescending(each => each.Fit != Fit.None && IsFilled(rows, each.Cells))
            .ThenByDescending(each => each.Fit == Fit.Noun && IsRepetitive(rows, each.Cells) ? Fit.Unknown : each.Fit)
            .Select(each => each.Cells)
            .FirstOrDefault();

        // pandas numbers its rows under an empty header. A student's form may also ask for a programme or a tutor's name.
        Fit FitAt(int cell)
        {
            Heading heading = rows.Head.HeadingOf(cell);
            bool isFirst = cell == rows.Columns.Except(rows.Head.Skipped).Except(rows.Head.Filtered).First();
            bool isIndex =
                heading.Text.Length == 0 && rows.Texts(cell).Take(SampleRows).All(text => NumberCell.AreDigits(text.AsSpan()));
            return isIndex ? Fit.RowNumber
                : side == MarketSide.Left && !isFirst && Nouns.IsAboutOthers(heading) ? Fit.Unknown
                : FitOf(heading, isFirst);
        }
    }

    /// <summary>
    /// The column that <see cref="InputOptions.LeftNameColumn"/> or its twin names, or null if that is not set.
    /// </summary>
    public static int[]? Asked(TableHead head, MarketSide? side, IEnumerable<int> columns)
    {
        if (side is not { } own || head.Options.NameColumn(own) is not { } wanted)
        {
            return null;
        }

        int[] headed = [.. columns.Where(cell => head.HeadingOf(cell).Text.Length > 0)];
        string choices = headed.Length == 0
            ? "The table has no header."
            : $"Names could be in {Prose.List([.. headed.Select(head.Name)], "or")}.";
        return headed.Where(cell => head.Headings[cell].Is(wanted)).ToList() is [int named, ..]
            ? [named]
            : throw head.Table.Stop(default, $"No column is headed {UserText.Quote(wanted)}. {choices}");
    }

    /// <summary>
    /// Warns if another column has the names that the other files use just as well, but in other rows:
    /// <c>Coach ID,Club ID</c> above <c>1,2</c> and <c>2,1</c>.
    /// </summary>
    public static void WarnOfRival(AgentRows rows, ColumnMap map, IEnumerable<int> columns, Func<int[], double> match)
    {
        TableHead head = rows.Head;
        if (map.Key is not [>= 0 and int key])
        {
            return;
        }

        foreach (int cell in columns.Except(map.Used).Where(HeadsRival))
        {
            if (match([cell]) is > 0 and double share && share >= match([key])
                && !Sample(rows, [cell]).SequenceEqual(Sample(rows, [key])))
            {
                ColumnMap other = map.With(map.Has(ColumnRole.Id) ? ColumnRole.Id : ColumnRole.Name, cell);
                head.Table.Warn(head.Place(key), $"The agents were known by {head.Name(key)}, but {head.Name(cell)} fits as well."
                    + head.Offer("To go by that", other));
            }
        }

        // Neither a bare 'No' nor a 'Room no' is a rival to 'Project ID'.
        bool HeadsRival(int cell) => FitOf(head.HeadingOf(cell), isFirst: false) switch
        {
            Fit.Number => !head.HeadingOf(cell).Has("room"),
            Fit.RowNumber => FitOf(head.HeadingOf(key), isFirst: false) != Fit.Number,
            _ => false,
        };
    }

    /// <summary>
    /// Warns if the agents go by a parent's name and another column may hold their own. The headers cannot settle it:
    /// <c>Parent name,Child's name</c> places children in clubs, and also parents at a parents' evening.
    /// </summary>
    public static void WarnOfRelative(AgentRows rows, ColumnMap map, Func<int[], double> match)
    {
        TableHead head = rows.Head;
        if (OwnBesideRelative(rows, map) is [int first, ..] own && match(own) >= match(map.Key))
        {
            string known = Prose.List([.. map.Key.Select(head.Name)]);
            head.Table.Warn(head.Place(map.Key[0]),
                $"The agents were known by {known}, but {head.Name(first)} may name them." + OfferOwn(head, map, own));
        }
    }

    /// <summary>
    /// If the agents go by a relative's name, the columns that may hold their own, or else none. Of
    /// <c>Parent name,Child's school name,Child's name</c>, that is the last.
    /// </summary>
    public static int[] OwnBesideRelative(AgentRows rows, ColumnMap map)
    {
        TableHead head = rows.Head;
        if (!map.Key.Any(cell => cell >= 0 && head.HeadingOf(cell).Has(RelativeWords)))
        {
            return [];
        }

        IEnumerable<int> cells = rows.Columns.Except(head.Skipped)
            .Where(cell => MayHeadOwnName(head.HeadingOf(cell)))
            .OrderByDescending(cell => HeadsOwnName(head.HeadingOf(cell)));
        return FirstAndLast(rows, [.. cells]) ?? [.. cells.Take(1)];
    }

    /// <summary>Offers to name the agents by the columns that <see cref="OwnBesideRelative"/> found, if there are any.</summary>
    public static string OfferOwn(TableHead head, ColumnMap map, int[] own) => own.Length == 0
        ? ""
        : head.Offer($"To go by {Prose.List([.. own.Select(head.Name)])}", map.With(ColumnRole.Id).With(ColumnRole.Name, own));

    /// <summary>Whether a column's numbers go up by one from row to row.</summary>
    public static bool CountsRows(TableHead head, int cell) =>
        head.Cells(cell).Select((text, row) => RankWords.InCell(text) - row).Distinct().Count() == 1;

    public static bool IsNameWord(string word) => NameWords.Contains(word);

    public static bool IsPartWord(string word) => FirstWords.Contains(word) || LastWords.Contains(word);

    /// <summary>Whether a column tells people apart even if they share a name.</summary>
    public static bool IsIdentity(Heading heading) => FitOf(heading, isFirst: false) is Fit.Mail or Fit.Number;

    /// <summary>Whether a column is fit to be the agents' ids. A bare <c>ID</c> is, and a telephone number is not.</summary>
    public static bool HeadsIds(Heading heading) =>
        heading.Is("id") || (IsIdentity(heading) && (heading.IsMail || !heading.Has(PhoneWords)));

    /// <summary>
    /// Whether a header is that of names or ids (<c>Name</c>, <c>Pupil</c>, <c>Email</c>), and not of a role or a day.
    /// </summary>
    public static bool IsOfPeople(Heading heading) =>
        heading.Words is [string only]
        && (NameWords.Contains(only) || NumberWords.Contains(only) || Nouns.IsApplicant(only) || heading.IsMail);

    /// <summary>Microsoft Forms writes "anonymous" where it did not record who answered.</summary>
    public static bool IsBlank(string name) => name.Length == 0 || name.Equals("anonymous", StringComparison.OrdinalIgnoreCase);

    /// <summary>The part of these names, or of those if they are fewer, that both have. Less than half counts as none.</summary>
    public static double Share(AgentRows rows, int[] cells, LabelSet? others)
    {
        if (others is null || others.Count == 0)
        {
            return 0;
        }

        string[] names = [.. Sample(rows, cells).Select(name => rows.Table.NameIn(name))];
        int shared = names.Select(others.Find).Where(index => index >= 0).Distinct().Count();
        double share = (double)shared / Math.Min(Math.Min(rows.Count, SampleRows), others.Count);
        return share >= 0.5 ? share : 0;
    }

    /// <summary>Whether most names stand in several rows, as those of teams or supervisors do.</summary>
    public static bool IsRepetitive(AgentRows rows, int[] cells) =>
        2 * Sample(rows, cells).Distinct().Count() <= Sample(rows, cells).Count() && rows.Count > 2;

    public static IEnumerable<string> Sample(AgentRows rows, int[] cells) =>
        rows.Texts(cells).Take(SampleRows).Where(name => !IsBlank(name));

    public static bool IsFilled(AgentRows rows, int[] cells) =>
        2 * Sample(rows, cells).Count() > Math.Min(rows.Count, SampleRows);

    /// <summary>The columns of <c>First name,Surname</c> or of <c>Name,Surname</c>, if the table has them.</summary>
    public static int[]? FirstAndLast(AgentRows rows, int[] free)
    {
        int[] firsts = [.. free.Where(cell => IsPart(rows.Head.HeadingOf(cell), FirstWords)), .. free.Where(IsPlainName)];
        int[] lasts = [.. free.Where(cell => IsPart(rows.Head.HeadingOf(cell), LastWords))];
        return firsts is [int first, ..] && lasts is [int last, ..] && first != last ? [first, last] : null;

        bool IsPlainName(int cell) => rows.Head.HeadingOf(cell).Words is [string only] && NameWords.Contains(only);
    }

    /// <summary><c>Your first name</c> and <c>Pupil</c> do, and <c>Pupil's teacher name</c> does not.</summary>
    private static bool HeadsOwnName(Heading heading) =>
        heading.Words.Any(word => IsNameWord(word) || word == "surname" || Nouns.IsApplicant(word))
        && heading.Words.Except(NameFillers).All(word => IsNameWord(word) || IsPartWord(word) || Nouns.IsApplicant(word));

    /// <summary><c>Child's name as on passport</c> may too, since it speaks of nobody but an applicant.</summary>
    private static bool MayHeadOwnName(Heading heading) => HeadsOwnName(heading)
        || (heading.Has(NameWords) && !heading.Has(RelativeWords)
            && heading.Words.Any(Nouns.IsApplicant) && heading.Words.Where(Nouns.IsKnown).All(Nouns.IsApplicant));

    private static bool IsPart(Heading heading, HashSet<string> part) =>
        heading.Has(part) && (heading.Words.Length == 1 || heading.Has(NameWords) || heading.Has("surname")) && !IsWhole(heading);

    private static bool IsWhole(Heading heading) => heading.Has(FirstWords) && heading.Has(LastWords);

    private static Fit FitOf(Heading heading, bool isFirst)
    {
        bool hasNoun = heading.Words.Any(Nouns.IsKnown);
        bool isSerial = heading.Words is ["s" or "sl" or "sr" or "serial", "no" or "number"];
        return heading.IsMail ? Fit.Mail
            : heading.IsTime || heading.IsComment || heading.IsQuizColumn ? Fit.None
            : heading.Has(NameWords) ? (!hasNoun && (heading.IsClerical || heading.Has("your")) ? Fit.Name : Fit.Noun)
            : heading.Has(NumberWords) && !heading.Has("phone")
                ? ((heading.Words.Length > 1 && !isSerial) || heading.Has("code") ? Fit.Number : Fit.RowNumber)
            : hasNoun && heading.IsClerical ? Fit.Noun
            : isFirst ? Fit.FirstColumn
            : Fit.Unknown;
    }
}
