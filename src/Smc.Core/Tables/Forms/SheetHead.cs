namespace Smc.Core;

/// <summary>The top of one side's file of ranks or values. It has at least one row below its header.</summary>
internal sealed class SheetHead : TableHead
{
    public SheetHead(Table table, MarketSide side, bool isRanked, KnownNames known)
        : this(table, side, known, new GradeReader(table, side, isRanked))
    {
    }

    private SheetHead(Table table, MarketSide side, KnownNames known, GradeReader grades)
        : base(table, new HeaderDetection(table, grades, known).Find)
    {
        (Side, Known, Grades) = (side, known, grades);
        if (Body.Count == 0)
        {
            throw table.Stop(Top[^1].Place(0), "The table has a header but no answers.");
        }
    }

    public MarketSide Side { get; }

    public bool IsRanked => Grades.Values is null;

    public KnownNames Known { get; }

    public GradeReader Grades { get; }

    /// <summary>Whether the other side has no file of preferences.</summary>
    public bool IsAlone => !Table.Part.Files.HasFileOf(Side.Other());

    /// <summary>Those of the <see cref="TableHead.Columns"/> that may hold preferences.</summary>
    public int[] AnswerColumns =>
        field ??= [.. Columns.Where(cell => !Headings[cell].IsQuizColumn && Survey?.IsRecord(cell) != true
        && !(Options.NameColumn(Side) is { } name && Headings[cell].Is(name)))];

    /// <summary>Whether a form's software wrote it, which stamps each response with its time.</summary>
    public bool IsExport => Columns.Any(cell => Headings[cell].IsTime && !HoldsGrades(cell));

    /// <summary>Whether at least half of a column's answers are ranks or values, so that a slip does not hide it.</summary>
    public bool HoldsGrades(int column) =>
        Cells(column) is { Length: > 0 } cells && 2 * cells.Count(cell => Grades.IsGrade(cell.AsSpan())) >= cells.Length;
}
