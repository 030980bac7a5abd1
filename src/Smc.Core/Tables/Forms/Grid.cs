namespace Smc.Core;

/// <summary>A column for each partner, with ranks or values in its cells.</summary>
internal sealed class Grid(SheetHead sheet, ColumnMap map) : AnswerLayout(sheet, map)
{
    private readonly GridHeaders _headers = GridHeaders.Of(sheet, map.Preferences);
    private int[] _partners = [];
    private int _rowsWithOneZero;

    public override string Description => $"{(Sheet.IsRanked ? "ranks" : "values")} from {Span()}";

    public override string Question => _headers.Question;

    public override void Begin(Answers answers)
    {
        (answers.IsGrid, answers.DeclaresPartners, answers.StatesRanks) = (true, true, Sheet.IsRanked);
        answers.Grades = Sheet.Grades;
        _partners = [.. Columns.Select((cell, index) =>
            answers.Partners.ReadNew(
                Sheet.Table, _headers.Names[index].AsMemory(), Sheet.Place(cell), () => OfferWithout(cell, Map))
                ? answers.Partners.Count - 1
                : -1)];
        if (Sheet.IsRanked)
        {
            return;
        }

        long count = 0;
        foreach (TableRow row in Sheet.Rows)
        {
            Sheet.Table.CheckPairCount(count += Columns.Length, row);
            Array.ForEach(Columns, cell => Sheet.Grades.Survey(row, cell));
        }
    }

    public override void Read(TableRow row, ListBuilder list)
    {
        (int[] cells, GradeReader grades) = (Columns, Sheet.Grades);
        int zeros = grades.Zeros;
        for (int index = 0; index < cells.Length; index++)
        {
            if (grades.Read(row, cells[index]) is not Preferences.Unlisted and int grade && _partners[index] >= 0)
            {
                list.Add(new Choice(_partners[index], grade));
            }
        }

        _rowsWithOneZero += grades.Zeros == zeros + 1 ? 1 : 0;
    }

    public override void End(Answers answers, IReadOnlyList<Choice[]> lists) => RankChecks.CheckZeros(
        Sheet.Table,
        Sheet.Grades,
        eachHasOne: _rowsWithOneZero >= lists.Count(list => list.Length > 0),
        (condition, best) => Proposals.Offer(Sheet, condition, Map with { BestRank = best }));

    public override string OfferFor(Label unknown, ColumnMap map, LabelSet roster) =>
        string.Concat(Columns.Where(cell => Sheet.Place(cell) == unknown.Place).Select(cell => OfferWithout(cell, map)));

    private string OfferWithout(int cell, ColumnMap map) => Columns.Length == 1
        ? ""
        : Proposals.Offer(Sheet, "If the column is no partner", map.With(ColumnRole.Grid, [.. Columns.Except([cell])]));
}
