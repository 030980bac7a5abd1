namespace Smc.Core;

/// <summary>The top of one side's file, from which its layout is worked out: the header, if any, and the first rows.</summary>
internal sealed class SheetHead
{
    private const int MostTitleRows = 8;
    private const int MostTitleCells = 3;

    private readonly Dictionary<int, string[]> _cells = [];

    public SheetHead(Table table, MarketSide side, bool isRanked, KnownNames known)
    {
        (Table, Side, IsRanked, Known) = (table, side, isRanked, known);
        Grades = new GradeReader(table, side, isRanked);
        List<TableRow> head = table.ReadHead();

        // Qualtrics has codes above its questions, and a row of JSON below them.
        int json = head.FindIndex(row => row[0].StartsWith("{\"ImportId\"".AsSpan()));
        int header = json > 0 ? json - 1 : FindHeader(head);
        Header = header >= 0 ? head[header] : null;
        Headings = Header is null ? [] : Heading.Of(Header);

        // With no header, a lone cell is an agent who listed nobody, unless an empty line sets it apart as a title.
        bool hasTitle = head.Count > 1 && head[0].Filled.Count() == 1 && head[1].Line > head[0].Line + 1;
        Body = [.. head.Skip(json > 0 ? json + 1 : header >= 0 ? header + 1 : hasTitle ? 1 : 0)];
        if (Body.Count == 0)
        {
            throw table.Stop(head[^1].Place(0), "The table has a header but no answers.");
        }

        FirstColumn = Body.Concat(Header is null ? [] : [Header]).Min(row => row.Filled.First());
        Columns = [.. Enumerable.Range(0, Headings.Length).Where(cell => Headings[cell].Text.Length > 0)
            .Except(table.Skipped(Headings))];
    }

    public Table Table { get; }

    public InputOptions Options => Table.Options;

    public MarketSide Side { get; }

    public bool IsRanked { get; }

    public KnownNames Known { get; }

    public GradeReader Grades { get; }

    public TableRow? Header { get; }

    public Heading[] Headings { get; }

    /// <summary>The first rows below the header. There is at least one.</summary>
    public List<TableRow> Body { get; }

    /// <summary>The first column that is not empty.</summary>
    public int FirstColumn { get; }

    /// <summary>The columns that have a header and were not to be skipped.</summary>
    public int[] Columns { get; }

    /// <summary>Those of the <see cref="Columns"/> that may hold preferences.</summary>
    public IEnumerable<int> AnswerColumns => Columns.Where(cell =>
        !Headings[cell].IsQuizColumn && !(Options.NameColumn(Side) is { } name && Headings[cell].Is(name)));

    public IEnumerable<TableRow> Rows => Table.RowsFrom(Body[0].Line);

    /// <summary>Whether a form's software wrote it, which stamps each response with its time.</summary>
    public bool IsExport => Columns.Any(cell => Headings[cell].IsTime && !HoldsGrades(cell));

    /// <summary>A column's answers in the first rows.</summary>
    public string[] Cells(int column) => _cells.TryGetValue(column, out string[]? cells)
        ? cells
        : _cells[column] = [.. Body.Where(row => !RankWords.IsNoAnswer(row[column])).Select(row => row[column].ToString())];

    /// <summary>Whether at least half of a column's answers are ranks or values, so that a slip does not hide it.</summary>
    public bool HoldsGrades(int column) =>
        Cells(column) is { Length: > 0 } cells && 2 * cells.Count(cell => Grades.IsGrade(cell.AsSpan())) >= cells.Length;

    /// <summary>The error for two questions of which either could be the one to read.</summary>
    public Exception TwoQuestions(int first, int second) => Table.Stop(
        Header!.Place(second),
        $"Both {Headings[first].Quoted} and {Headings[second].Quoted} could hold the preferences."
            + Options.Advise("Pass over one of the questions", InputOption.SkipColumns));

    /// <summary>The error for a table with a column, and not a row, for each agent's list.</summary>
    public Exception RunsDown() => Table.Stop(
        (Header ?? Body[0]).Place(FirstColumn),
        "The lists seem to run down the columns. Give each agent a row: copy the table, and paste it transposed.");

    private static bool SoundsLikeHeader(Heading heading) =>
        heading.Question is not null || RankWords.AsksForChoices(heading) || RankWords.PositionOf(heading) is { IsCertain: true }
        || (heading.IsClerical && (heading.Has("name") || heading.IsMail || heading.IsTime));

    private int FindHeader(List<TableRow> head)
    {
        if (Options.HasHeader == false && IsRanked)
        {
            return -1;
        }

        int top = 0;
        while (top < MostTitleRows && top + 1 < head.Count && IsTitle(head, top))
        {
            top++;
        }

        return Options.HasHeader == true || !IsRanked || IsHeader(head, top) ? top : -1;
    }

    private bool IsTitle(List<TableRow> head, int index)
    {
        int filled = head[index].Filled.Count();
        if (filled == 1)
        {
            return head[index].Width - 1 <= head[index + 1].Filled.First() || head[index + 1].Filled.Count() > 2;
        }

        IEnumerable<int> below = Enumerable.Range(index + 1, Math.Min(MostTitleCells, head.Count - index - 1));
        return filled <= MostTitleCells && below.Any(next => head[next].Filled.Count() >= filled + 2 && IsHeader(head, next));
    }

    private bool IsHeader(List<TableRow> head, int index)
    {
        TableRow row = head[index];
        List<TableRow> below = head.GetRange(index + 1, head.Count - index - 1);
        Heading[] headings = [.. Heading.Of(row).Where(heading => heading.Text.Length > 0)];
        bool hasCorner = below.Exists(next => next.Filled.First() < row.Filled.First()) || headings[0].Text.Contains('\\');
        bool listsPartners = headings.Skip(1).Take(1).Any(heading => !Grades.IsGrade(heading.Text.AsSpan()) && Recurs(heading));
        if (hasCorner || (headings[0].HeadsAgents && !listsPartners) || headings.Take(RankChecks.Sample).Any(AnnouncesAnswers))
        {
            return true;
        }

        // A word above numbered agents heads them, in whatever language.
        int first = row.Filled.First();
        bool isAboveNumbers = below.Count > 1 && below.TrueForAll(next => NumberCell.IsNumber(next[first]));
        return !headings[0].Text.Any(char.IsDigit) && (isAboveNumbers || IsAboveGrid(row, below));

        bool AnnouncesAnswers(Heading heading) => SoundsLikeHeader(heading) && !Known.Has(heading.Text) && !Recurs(heading);

        bool Recurs(Heading heading) => below.Exists(next => Holds(next, heading.Text));

        static bool Holds(TableRow row, string text) => row.Filled.Any(cell => row[cell].SequenceEqual(text.AsSpan()));
    }

    /// <summary>
    /// Whether a row's cells occur nowhere below it, and are names above ranks, or numbers above ranks that count the
    /// columns.
    /// </summary>
    private bool IsAboveGrid(TableRow row, List<TableRow> below)
    {
        int[] columns = [.. row.Filled.Skip(1).Take(RankChecks.Sample).Where(cell => !Brackets.IsOpener(row[cell][0]))];
        string[] filled = [.. below.SelectMany(next => columns.Select(cell => next[cell].ToString())).Where(text => text != "")];
        HashSet<string> cells = [.. filled];
        int[] ranks = [.. filled.Select(RankWords.InCell)];
        int[] named = [.. columns.Where(cell => !Grades.IsGrade(row[cell]))];
        if (columns.Any(cell => cells.Contains(row[cell].ToString())))
        {
            return false;
        }

        return named.Length > 0
            ? ranks.Length > 0 && 2 * ranks.Count(rank => rank >= 0) >= ranks.Length
            : cells.Count > 1 && Array.TrueForAll(ranks, rank => rank >= 0 && rank < row.Width);
    }
}
