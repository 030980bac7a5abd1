namespace Smc.Core;

/// <summary>Reads the cells in which one side grades partners, as the <see cref="Choice.Rank"/> of a list.</summary>
/// <param name="table">The table of the cells.</param>
/// <param name="side">The side that wrote them.</param>
/// <param name="isRanked">Whether they are ranks, and not values.</param>
internal sealed class GradeReader(Table table, MarketSide side, bool isRanked)
{
    /// <summary>The grade of a cell that forbids its pair. <see cref="MarkedGrades"/> takes it out of the lists.</summary>
    public const int Conflict = int.MinValue;

    /// <summary>The rest of a sentence about a cell.</summary>
    public const string NotARank = "is not a rank, such as 1, 2nd or Third choice.";

    private const int MostRemembered = 100_000;

    private readonly NumberReader _numbers = new(table);
    private readonly SpellingTable _bySpelling = new();
    private readonly HashSet<string> _refused = [];
    private bool _readsDigits = isRanked && table.Options.Conflict is null;

    /// <summary>The values that the results stand for, or null for ranks.</summary>
    public DistinctValues? Values { get; } = isRanked ? null : new();

    /// <summary>How many ranks were 0, which counts as none.</summary>
    public int Zeros { get; private set; }

    public CellPlace FirstZero { get; private set; }

    /// <inheritdoc cref="ColumnMap.BestRank"/>
    public int? BestRank
    {
        get;
        set
        {
            field = value;
            _readsDigits &= value != 0;
        }
    }

    /// <summary>
    /// For each k, where a rank of k and a half first stands. Its grade is −k until <see cref="MarkedGrades"/> settles it.
    /// </summary>
    public Dictionary<int, CellPlace> Halves { get; } = [];

    public bool HasConflicts { get; private set; }

    /// <summary>Whether a cell holds a grade, for telling which columns do.</summary>
    public bool IsGrade(ReadOnlySpan<char> cell) => isRanked
        ? RankWords.InCell(Respelt(cell)) >= 0 || RankWords.BelowHalf(cell) > 0 || table.IsConflict(cell)
        : _numbers.IsValue(cell);

    /// <inheritdoc cref="NumberReader.Survey"/>
    public void Survey(TableRow row, int cell) => _numbers.Survey(row, cell);

    /// <summary>
    /// The cell's grade, or <see cref="Preferences.Unlisted"/> if it has none or has an error, which is reported.
    /// </summary>
    public int Read(TableRow row, int cell)
    {
        ReadOnlySpan<char> text = row[cell];
        return text.IsEmpty ? Preferences.Unlisted
            : _readsDigits && SmallNumber(text) is > 0 and int plain ? plain
            : ReadOther(row, cell);
    }

    private static int SmallNumber(ReadOnlySpan<char> text)
    {
        int number = 0;
        foreach (char digit in text)
        {
            if (digit is < '0' or > '9' || (number = (10 * number) + (digit - '0')) > Limits.AgentsPerSide)
            {
                return -1;
            }
        }

        return number;
    }

    private string Respelt(ReadOnlySpan<char> cell) =>
        table.Options.Rename is null || NumberCell.IsNumber(cell) ? cell.ToString() : table.RenamedWords(cell.ToString());

    private int ReadOther(TableRow row, int cell)
    {
        // A workbook's number and the same digits as text may differ in value.
        bool isRemembered = isRanked || !row.IsTypedNumber(cell);
        if (isRemembered && _bySpelling.Find(row[cell]) is >= 0 and int known)
        {
            return known;
        }

        if (table.IsConflict(row[cell]))
        {
            HasConflicts = true;
            return Conflict;
        }

        // An error or a rank of 0 must be met again in every cell that has it.
        int grade = Values?.NumberOf(_numbers.ReadValue(row, cell)) ?? ReadRank(row, cell);
        bool isSettled = grade > Preferences.Unlisted || (!isRanked && row[cell] is ("0" or "0.0"));
        if (isRemembered && isSettled && _bySpelling.Count < MostRemembered)
        {
            _bySpelling.Add(row[cell].ToString(), grade);
        }

        return grade;
    }

    private int ReadRank(TableRow row, int cell)
    {
        string text = Respelt(row[cell]);
        if (RankWords.IsNoAnswer(text.AsSpan()))
        {
            return Preferences.Unlisted;
        }

        if (BestRank != 0 && RankWords.BelowHalf(row[cell]) is > 0 and <= Limits.AgentsPerSide and int below)
        {
            Halves[below] = Halves.TryGetValue(below, out CellPlace first) ? first : row.Place(cell);
            return -below;
        }

        int rank = RankWords.InCell(text);
        rank += rank >= 0 && BestRank == 0 ? 1 : 0;
        if (rank == 0 && Zeros++ == 0)
        {
            FirstZero = row.Place(cell);
        }

        if (rank is >= 0 and <= Limits.AgentsPerSide)
        {
            return rank;
        }

        if (_refused.Add(text))
        {
            table.Error(row.Place(cell), $"{row.Quote(cell)} {NotARank}{Advice(text)}", ProblemKind.BadRanking);
        }

        return Preferences.Unlisted;
    }

    private string Advice(string text)
    {
        InputOptions options = table.Options;
        if (RankWords.Corrected(text) is { } meant)
        {
            return $" Did you mean {UserText.Quote(meant)}?{Spelling.OfferRename(text, meant, options)}";
        }

        string advice = text[0] == '-' && NumberCell.IsNumber(text.AsSpan())
            ? options.Advise("To keep a pair apart, leave the cell empty or list the pair", InputOption.Forbidden)
            : options.Advise("If the cells are scores or words for them, give the file", side.ValuesOption())
                + options.Advise("If the column is about something else, pass it over", InputOption.SkipColumns);
        return advice + ConflictMarks.Offer(text, options);
    }
}
