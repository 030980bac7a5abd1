namespace Smc.Core;

/// <summary>
/// The header and the first rows of a <em>sheet</em>: the table that gives one side's preferences, as ranks or as values. The
/// rules that work out what each column is for, such as <see cref="PreferenceDetection"/>, ask their questions of it.
/// </summary>
/// <remarks>
/// <para>
/// <see cref="TableHead"/> reads the first rows and sets the header apart from any title above it and the rows below it. A sheet
/// may have no header, but it must have a row of answers. An <em>answer</em> is a cell below the header that is neither empty nor
/// a word for "nothing chosen". A <em>grade</em> is an answer that reads as a rank in a sheet of ranks, or as a value in a sheet
/// of values. For example, a form's software wrote this sheet of ranks:
/// </para>
/// <code>
/// Club choices 2027
/// Timestamp,    Name,  Owls,  Ferns,  Points - Owls
/// 1/9/27 9:00,  Ada,   1,     2,      1
/// 1/9/27 9:05,  Ben,   2nd,   dunno,  1
/// 1/9/27 9:20,  Cy,    ,      1,      1
/// </code>
/// <para>
/// The first line is a title, and the second is the header. The Timestamp column makes it an export. Owls holds grades, and so
/// does Ferns, since two of its three answers are ranks. The last column seems to hold grades too, but it is a quiz's score, so
/// the answer columns are the first four. That Timestamp and Name are not partners is left for detection to decide.
/// </para>
/// <para>
/// These are guesses from the first rows alone. They guide the choice of a layout, and every row is checked when it is read.
/// </para>
/// </remarks>
internal sealed class SheetHead : TableHead
{
    /// <summary>Reads the first rows of a sheet, and stops the reading with an error if it has only a header.</summary>
    public SheetHead(Table table, MarketSide side, bool isRanked, KnownNames known)
        : this(table, side, known, new GradeReader(table, side, isRanked))
    {
    }

    // Finding the header needs the reader of grades, so that must be made before the base class's constructor runs.
    private SheetHead(Table table, MarketSide side, KnownNames known, GradeReader grades)
        : base(table, new HeaderDetection(table, grades, known).Find)
    {
        Side = side;
        Known = known;
        Grades = grades;
        if (Body.Count == 0)
        {
            throw table.Stop(Top[^1].Place(0), "The table has a header but no answers.");
        }
    }

    /// <summary>The side whose preferences the sheet gives.</summary>
    public MarketSide Side { get; }

    /// <summary>Whether its grades are ranks, where 1 is best, rather than values, where more is better.</summary>
    public bool IsRanked => Grades.Values is null;

    /// <summary>The texts that may be names in the files read so far, by which partners can be recognised here.</summary>
    public KnownNames Known { get; }

    /// <summary>Recognises and reads the sheet's ranks or values.</summary>
    public GradeReader Grades { get; }

    /// <summary>Whether the other side has no file of preferences.</summary>
    public bool IsAlone => !Table.Part.Files.HasFileOf(Side.Other());

    /// <summary>
    /// The columns with a header that may hold preferences. It leaves out those that the user skipped, chose rows by or gave as
    /// the agents' names, and those that a form's software filled in itself.
    /// </summary>
    public int[] AnswerColumns => field ??= [.. Columns.Where(column => !IsFilledBySoftware(column) && !IsStatedName(column))];

    /// <summary>
    /// Whether a form's software seems to have written the sheet, because a column has a header such as Timestamp or Date. If
    /// that column holds grades, it is taken for a partner of that name instead.
    /// </summary>
    public bool IsExport => Columns.Any(column => Headings[column].IsTime && !HoldsGrades(column));

    /// <summary>
    /// Whether a column has answers in the first rows, and at least half of them are grades. Asking for all would let one
    /// mistyped cell hide the column, when that cell should be reported as an error.
    /// </summary>
    public bool HoldsGrades(int column) =>
        Cells(column) is { Length: > 0 } cells && 2 * cells.Count(cell => Grades.IsGrade(cell.AsSpan())) >= cells.Length;

    /// <summary>Whether a column has a Microsoft Forms quiz's points or feedback, or what Qualtrics logs of a response.</summary>
    private bool IsFilledBySoftware(int column) => Headings[column].IsQuizColumn || Survey?.IsRecord(column) == true;

    /// <summary>Whether the user has said that a column holds the names of this side's agents.</summary>
    private bool IsStatedName(int column) => Options.NameColumn(Side) is { } name && Headings[column].Is(name);
}
