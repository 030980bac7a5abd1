namespace Smc.Core;

/// <summary>A table while it is read: its rows, the options, and where its problems go.</summary>
internal sealed class Table(TableSource source, InputOptions options, ProblemLog log)
{
    /// <summary>
    /// Past this many entries, lists are first only counted, so that the limit on pairs is met before memory is spent.
    /// </summary>
    public const int MostUnsurveyed = 4_000_000;

    private const int HeadRows = 40;
    private const int HeadCells = 1_000_000;

    private readonly Renames? _renames = Renames.Of(options);
    private readonly ConflictMarks? _conflicts = ConflictMarks.Of(options);

    public TableSource Source => source;

    public InputOptions Options => options;

    /// <summary>Whether it was given as rankings, so that a cell may hold a list with separators of its own.</summary>
    public bool HoldsLists { get; init; }

    public TablePart Part { get; init; } = TablePart.Plain;

    /// <summary>Whether the reading has had an error, in any table.</summary>
    public bool HasErrors => log.Errors.Count > 0;

    /// <summary>The table's name, for a message about another table.</summary>
    public string Name => UserText.Printable(source.Name);

    /// <summary>A remark after #, or the fence or the rule of a table that was copied from a chat or a wiki.</summary>
    public static bool IsComment(TableRow row) => row.Width == 1
        ? row[0].StartsWith("# ".AsSpan()) || row[0].StartsWith("```".AsSpan())
        : row[1] is ['-' or ':', '-', '-', ..] && row.Filled.All(cell => row[cell].Trim("-:".AsSpan()).IsEmpty);

    /// <summary>The same file split into rows in another way.</summary>
    public Table With(TableSource rows) => new(rows, options, log) { HoldsLists = HoldsLists, Part = Part };

    /// <summary>The same file with something else stated about it.</summary>
    public Table As(TablePart part) => new(source, options, log) { HoldsLists = HoldsLists, Part = part };

    /// <summary>The same table for a trial reading, whose problems are left for the real one to find again.</summary>
    public T? Try<T>(Func<Table, T?> trial)
        where T : class => Try(options, trial);

    /// <summary>A trial reading with other options.</summary>
    public T? Try<T>(InputOptions others, Func<Table, T?> trial)
        where T : class
    {
        ProblemLog ignored = new();
        return ignored.Attempt(() => trial(new Table(source, others, ignored) { HoldsLists = HoldsLists, Part = Part }));
    }

    /// <summary>Copies of the first rows, from which the layout is worked out. There is at least one.</summary>
    public List<TableRow> ReadHead() => ReadRows(0) is { Count: > 0 } head ? head : throw Stop(default, "The file is empty.");

    /// <summary>Copies of the first rows that start on this line or later.</summary>
    public List<TableRow> ReadRows(int line)
    {
        int cells = 0;
        return [.. RowsFrom(line).Take(HeadRows).TakeWhile(row => (cells += row.Count) - row.Count < HeadCells)
            .Select(row => row.Copy())];
    }

    /// <summary>Keeps a table's top for whoever inspects the reading, in place of any earlier one of the same part.</summary>
    public void Remember(TableHead head)
    {
        log.Heads.RemoveAll(other => other.Table.Part.Columns == Part.Columns);
        log.Heads.Add(head);
    }

    /// <summary>
    /// A name as <see cref="InputOptions.Rename"/> spells it. <c>0=none</c> and <c>1=yes</c> are about answers, and leave the
    /// agents 0 and 1 as they are.
    /// </summary>
    public string Renamed(string text) => _renames?.Apply(text, log.Renamed, spelling => !Renames.IsAnswer(spelling)) ?? text;

    /// <summary>The name that a cell's text gives, once it is renamed.</summary>
    public string NameIn(string text) => Label.NameOf(Renamed(text));

    /// <summary>An answer in a cell as <see cref="InputOptions.Rename"/> spells it.</summary>
    public string RenamedAnswer(string text) => _renames?.Apply(text, log.Renamed) ?? text;

    /// <summary>Whether a text where a partner should be is a filler, as <c>0=none</c> makes 0.</summary>
    public bool IsRenamedNone(ReadOnlySpan<char> text) =>
        _renames is not null && text.ToString() is var written
        && _renames.Apply(written, log.Renamed, spelling => spelling == "none") != written;

    /// <summary>A rank or a value in words, with the whole or each word as <see cref="InputOptions.Rename"/> spells it.</summary>
    public string RenamedWords(string text) => _renames is null ? text
        : RenamedAnswer(text) is var whole && whole != text ? whole
        : string.Join(" ", text.Split(' ').Select(RenamedAnswer));

    /// <summary>Whether <see cref="FindGrade"/> has found a grade, in any table.</summary>
    public bool HasGrades => log.HasGrades;

    /// <summary>The number that <see cref="InputOptions.Scale"/> gives a grade in an order of priority or merit.</summary>
    public Rational? FindGrade(string text)
    {
        Rational? grade = WordScale.Of(options)?.Find(text.AsSpan());
        log.HasGrades |= grade is not null;
        return grade;
    }

    /// <summary>Whether a cell holds one of the marks of <see cref="InputOptions.Conflict"/>.</summary>
    public bool IsConflict(ReadOnlySpan<char> cell) => _conflicts?.Holds(cell, log.Conflicts) == true;

    /// <summary>The rows that start on this line or later, without the empty ones and the comments.</summary>
    public IEnumerable<TableRow> RowsFrom(int line) =>
        source.ReadRows(this).Where(row => row.Line >= line && row.Width > 0 && !IsComment(row));

    public void Error(CellPlace place, string message, ProblemKind kind = ProblemKind.Malformed) =>
        log.Add(new(source.Name, place, message, kind));

    /// <inheritdoc cref="ProblemLog.Stop"/>
    public Exception Stop(CellPlace place, string message, ProblemKind kind = ProblemKind.Malformed) =>
        log.Stop(new(source.Name, place, message, kind));

    public void Warn(CellPlace place, string message)
    {
        InputProblem warning = new(source.Name, place, message, ProblemKind.Malformed);
        if (!log.Warnings.Contains(warning))
        {
            log.Warnings.Add(warning);
        }
    }

    public void Note(string message) => log.Notes.Add(new(source.Name, default, message, ProblemKind.Malformed));

    /// <summary>Says in one line what was read, and which of the columns were not.</summary>
    public void NoteRead(string what, Heading[] headings, int[] used)
    {
        string[] unused = [.. Enumerable.Range(0, headings.Length).Except(used).Select(cell => headings[cell])
            .Where(heading => heading.Text.Length > 0).Select(heading => heading.Quoted).Distinct()];
        Note(unused.Length == 0 ? $"Read {what}." : $"Read {what}; passed over {Prose.List(unused)}.");
    }

    /// <summary>
    /// The columns that <see cref="InputOptions.SkipColumns"/> names: by their whole header, or else by a part of it.
    /// </summary>
    public List<int> Skipped(Heading[] headings)
    {
        List<int> skipped = [];
        foreach (string name in options.SkipColumns ?? [])
        {
            bool isWhole = Array.Exists(headings, heading => heading.Is(name));
            int before = skipped.Count;
            skipped.AddRange(Enumerable.Range(0, headings.Length)
                .Where(cell => isWhole ? headings[cell].Is(name) : headings[cell].Holds(name)));
            log.SkippedColumns.UnionWith(skipped.Count > before ? [name] : []);
        }

        return skipped;
    }

    /// <summary>Stops the reading at the row that takes the table past the limit on pairs.</summary>
    public void CheckPairCount(long count, TableRow row) => CheckPairCount(count, row.Place(0));

    /// <inheritdoc cref="CheckPairCount(long, TableRow)"/>
    public void CheckPairCount(long count, CellPlace place)
    {
        if (count > options.MostPairs)
        {
            string problem = MarketRules.CheckPairCount(count)
                ?? FormattableString.Invariant($"has more than {options.MostPairs:N0} pairs");
            throw Stop(place, $"The table {problem}.", ProblemKind.TooManyPairs);
        }
    }

    /// <summary>Reports whatever a row has in the columns of a matrix that have no header.</summary>
    public void CheckUnheaded(TableRow row, int[] columns, Func<string> offers)
    {
        foreach (int cell in columns)
        {
            if (!row[cell].IsEmpty)
            {
                Error(row.Place(cell), $"The cell {row.Quote(cell)} is in a column that has no name at its top.{offers()}");
            }
        }
    }

    /// <summary>
    /// Whether a row has at least <paramref name="needed"/> cells, and none filled beyond <paramref name="width"/>. If
    /// not, it is an error.
    /// </summary>
    public bool CheckShape(TableRow row, int needed, int width, Func<string>? offers = null)
    {
        if (row.Width > width)
        {
            Error(row.Place(row.Width - 1),
                FormattableString.Invariant($"The row has {row.Width} cells, but the table has {width} columns. ")
                + "Put a name or a number that contains the delimiter in double quotes, and give every column a header."
                + offers?.Invoke());
            return false;
        }

        if (row.Count < needed && !source.OmitsEmptyCells)
        {
            Error(row.Place(row.Count), FormattableString.Invariant($"The row ends after {row.Count} of its {needed} cells. ")
                + "Write every cell, even an empty one.");
            return false;
        }

        return true;
    }
}
