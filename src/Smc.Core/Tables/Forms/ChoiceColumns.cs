namespace Smc.Core;

/// <summary>
/// A column for each place in the list: <c>1st choice</c>, <c>Rank 2</c>, <c>Preference #3</c>, or just <c>0, 1, 2</c>.
/// </summary>
internal sealed class ChoiceColumns : AnswerLayout
{
    private readonly int[] _numbers;
    private readonly ListText _text;

    private ChoiceColumns(SheetHead sheet, List<Numbered> columns)
        : base(sheet, [.. columns.Select(column => column.Cell)])
    {
        _numbers = [.. columns.Select(column => column.Position.Number)];
        _text = new ListText(sheet.Known.Has);
    }

    public override string Description => $"choices from {Span()}";

    /// <summary>The columns whose headers speak of a first choice, a second and so on.</summary>
    public static ChoiceColumns? FindWorded(SheetHead sheet)
    {
        List<Numbered> columns = [.. NumberedColumns(sheet).Where(column => column.Position.IsCertain)];

        // "Why is it your first choice?" stands beside the choice itself.
        HashSet<int> plain = [.. columns.Where(column => !IsComment(column)).Select(column => column.Position.Number)];
        columns.RemoveAll(column => IsComment(column) && plain.Contains(column.Position.Number));
        if (columns.Select(column => column.Position.Number).Distinct().Count() < 2)
        {
            return null;
        }

        columns = [.. OneQuestion(sheet, columns).OrderBy(column => column.Position.Number)];
        if (FirstGap(columns) is { } gap)
        {
            throw sheet.Table.Stop(
                sheet.Header!.Place(gap.Cell),
                $"No column was found for the choice before {sheet.Headings[gap.Cell].Quoted}. "
                    + "Head them 'Choice 1', 'Choice 2' and so on.");
        }

        return new ChoiceColumns(sheet, columns);

        bool IsComment(Numbered column) => sheet.Headings[column.Cell].IsComment;
    }

    /// <summary>Columns that are merely numbered, if their cells are partners and not the ranks of numbered partners.</summary>
    public static ChoiceColumns? FindNumbered(SheetHead sheet)
    {
        List<Numbered> numbered = [.. NumberedColumns(sheet).Where(column => column.Cell != sheet.FirstColumn)];
        List<List<Numbered>> runs = [.. numbered
            .GroupBy(column => column.Position.Stem)
            .Select(run => run.OrderBy(column => column.Position.Number).ToList())
            .Where(run => run.Count > 1 && FirstGap(run) is null && HoldPartners(sheet, run))];
        return runs.Count == 0 ? null : new ChoiceColumns(sheet, OneQuestion(sheet, [.. runs.SelectMany(run => run)]));
    }

    public override void Read(TableRow row, ListBuilder list)
    {
        int[] columns = Columns;
        for (int index = 0; index < columns.Length; index++)
        {
            if (index > 0 && _numbers[index] != _numbers[index - 1])
            {
                list.Advance(keepsGap: true);
            }

            if (!list.TryAddKnown(row[columns[index]]))
            {
                _text.ReadEntry(row.Memory(columns[index]), row.Place(columns[index]), list);
            }
        }
    }

    private static IEnumerable<Numbered> NumberedColumns(SheetHead sheet) =>
        from cell in sheet.AnswerColumns
        let position = RankWords.PositionOf(sheet.Headings[cell])
        where position is not null
        select new Numbered(cell, position);

    private static Numbered? FirstGap(List<Numbered> columns) => columns
        .Where((column, index) => column.Position.Number > (index == 0 ? 0 : columns[index - 1].Position.Number) + 1)
        .FirstOrDefault();

    /// <summary>
    /// Leaves one question's columns. A form that branches repeats a question under the same words, and those all stay.
    /// Of different questions, only known names can say which is about the partners.
    /// </summary>
    private static List<Numbered> OneQuestion(SheetHead sheet, List<Numbered> columns)
    {
        if (Rival(columns) is null)
        {
            return columns;
        }

        HashSet<string> stems = [.. columns.Where(column => sheet.Cells(column.Cell).Any(sheet.Known.Has)).Select(StemOf)];
        List<Numbered> known = stems.Count > 0 ? columns.FindAll(column => stems.Contains(StemOf(column))) : columns;

        // "Choice 1 supervisor" says more about "Choice 1".
        string[] all = [.. known.Select(StemOf).Distinct()];
        known = known.FindAll(column => !all.Any(stem => StemOf(column).StartsWith(stem + " ", StringComparison.Ordinal)));
        return Rival(known) is (int first, int second) ? throw sheet.TwoQuestions(first, second) : known;

        static string StemOf(Numbered column) => column.Position.Stem;

        (int, int)? Rival(List<Numbered> all) => all
            .GroupBy(column => column.Position.Number)
            .SelectMany(same => same.Skip(1).Select(other => (First: same.First(), Other: other)))
            .Where(two => StemOf(two.First) != StemOf(two.Other)
                && sheet.Body.Exists(row => AreFilled(row, two.First, two.Other)))
            .Select(two => ((int, int)?)(two.First.Cell, two.Other.Cell))
            .FirstOrDefault();

        static bool AreFilled(TableRow row, Numbered first, Numbered second) =>
            !row[first.Cell].IsEmpty && !row[second.Cell].IsEmpty;
    }

    private static bool HoldPartners(SheetHead sheet, List<Numbered> run)
    {
        if (sheet.Options.RankLayout is { } layout)
        {
            return layout == RankLayout.Choices;
        }

        int[] columns = [.. run.Select(column => column.Cell)];
        string[] answers = [.. columns.SelectMany(sheet.Cells)];
        string[] distinct = [.. answers.Distinct()];
        List<string[]> rows = [.. sheet.Body.Select(row => columns.Select(cell => row[cell].ToString()).ToArray())];
        if (2 * answers.Count(answer => sheet.Grades.IsGrade(answer.AsSpan())) < answers.Length)
        {
            // Words of a scale are few, and most rows repeat them.
            return distinct.Length > columns.Length || 2 * rows.Count(HasTie) <= rows.Count;
        }

        bool exceedsColumns = distinct.Any(answer => RankWords.InCell(answer) > columns.Length);
        bool isLikeGrid = rows.Exists(HasTie) || rows.Exists(HasGap)
            || !distinct.All(answer => NumberCell.IsNumber(answer.AsSpan()));
        bool hasNamedColumns = run[0].Position.Stem.Length > 0;
        bool hasCorner = Nouns.OfCorner(sheet.Headings[sheet.FirstColumn].Text).Columns is not null;
        if (hasCorner || sheet.Options.FileRows(sheet.Side) is not null || sheet.Known.Has(sheet.Headings[columns[0]].Text)
            || (!exceedsColumns && (isLikeGrid || hasNamedColumns)))
        {
            return false;
        }

        return exceedsColumns && !isLikeGrid ? true : throw sheet.Table.Stop(
            sheet.Header!.Place(columns[0]),
            $"The numbers under {sheet.Headings[columns[0]].Quoted} may be the partners chosen first, or that partner's ranks."
                + " Head the columns 'Choice 1' and so on, or write 'student \\ project' in the corner of a grid."
                + sheet.Options.Advise("Or say which they are", InputOption.RankLayout));

        static bool HasTie(string[] row) =>
            row.Where(cell => cell.Length > 0).GroupBy(cell => cell).Any(same => same.Count() > 1);

        static bool HasGap(string[] row) => row.SkipWhile(cell => cell.Length > 0).Any(cell => cell.Length > 0);
    }

    private sealed record Numbered(int Cell, Position Position);
}
