namespace Smc.Core;

/// <summary>A column for each partner, with ranks or values in its cells.</summary>
internal sealed class Grid(SheetHead sheet, GridColumns columns) : AnswerLayout(sheet, columns.Cells)
{
    private const int FewestRowsToJudge = 4;

    private int[] _partners = [];
    private int _rowsWithOneZero;

    public override string Description => $"{(Sheet.IsRanked ? "ranks" : "values")} from {Span()}";

    public override string Question => columns.Question;

    public override void Begin(Answers answers)
    {
        (answers.IsGrid, answers.DeclaresPartners, answers.StatesRanks) = (true, true, Sheet.IsRanked);
        answers.Values = Sheet.Grades.Values;
        _partners = [.. Columns.Select((cell, index) =>
            answers.Partners.ReadNew(Sheet.Table, columns.Names[index].AsMemory(), Sheet.Header!.Place(cell))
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

    public override void End(IReadOnlyList<Choice[]> lists)
    {
        if (!Sheet.IsRanked)
        {
            return;
        }

        RankChecks.CheckZeros(Sheet.Table, Sheet.Grades, eachHasOne: _rowsWithOneZero >= lists.Count(list => list.Length > 0));
        if (columns.Question.Length == 0 && Columns.Length > 2 && lists.Count >= FewestRowsToJudge)
        {
            WarnIfStray(0, lists);
            WarnIfStray(Columns.Length - 1, lists);
        }
    }

    /// <summary>A column of other numbers, such as a year of study, spoils rows that are rankings without it.</summary>
    private void WarnIfStray(int index, IReadOnlyList<Choice[]> lists)
    {
        List<Choice[]> sample = [.. lists.Take(RankChecks.Sample)];
        bool spoilsMost = 2 * sample.Count(list => !RankChecks.IsRanking(list.Select(choice => choice.Rank))) > sample.Count;
        if (spoilsMost && sample.TrueForAll(list => RankChecks.IsRanking(list.Where(IsOther).Select(choice => choice.Rank))))
        {
            Sheet.Table.Warn(
                Sheet.Header!.Place(Columns[index]),
                $"{Sheet.Headings[Columns[index]].Quoted} was read as a partner, but its numbers do not fit the other ranks."
                    + Sheet.Options.Advise("If it is about something else, pass it over", InputOption.SkipColumns));
        }

        bool IsOther(Choice choice) => choice.Partner != _partners[index];
    }
}
