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
        Columns = [.. Enumerable.Range(0, Headings.Length).Where(cell => Headings[cell].Text.Length > 0).Except(table.Skipped(Headings))];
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
        if (hasCorner || headings[0].IsClerical || Array.Exists(headings, AnnouncesAnswers))
        {
            return true;
        }

        // Names above ranks are a grid's header. So are numbers that no row below has, above ranks that count the columns.
        int[] columns = [.. row.Filled.Skip(1)];
        List<string> cells = [.. below.SelectMany(next => columns.Select(cell => next[cell].ToString())).Where(cell => cell.Length > 0)];
        int[] ranks = [.. cells.Distinct().Select(RankWords.InCell)];
        bool isAboveRanks = columns.Any(cell => !Grades.IsGrade(row[cell]) && below.Count(next => Grades.IsGrade(next[cell])) * 2 > below.Count);
        bool countsColumns = ranks.Length > 1 && Array.TrueForAll(ranks, rank => rank >= 0 && rank <= columns.Length);
        return isAboveRanks || (countsColumns && columns.Any(cell => RankWords.InCell(row[cell].ToString()) is < 0 or > 0 && IsAlien(cell)));

        bool IsAlien(int cell) => !cells.Contains(row[cell].ToString()) && (!Grades.IsGrade(row[cell]) || columns.All(IsUnlisted));

        bool IsUnlisted(int cell) => !cells.Contains(row[cell].ToString());

        bool AnnouncesAnswers(Heading heading) => !Known.Has(heading.Text) && !below.Exists(next => Holds(next, heading.Text))
            && (heading.Question is not null || RankWords.AsksForChoices(heading) || RankWords.PositionOf(heading) is { IsCertain: true }
                || (heading.IsClerical && (heading.Has("name") || heading.IsMail || heading.IsTime)));

        static bool Holds(TableRow row, string text) => row.Filled.Any(cell => row[cell].SequenceEqual(text.AsSpan()));
    }
}
