namespace Smc.Core;

/// <summary>Finds a column for each partner, among a form's other columns.</summary>
internal static class GridDetection
{
    private const int IdentifierDigits = 5;

    /// <summary>
    /// The columns headed <c>Question [Option]</c> whose answers are grades: <c>Name,Rank [Owls],Rank [Ferns]</c>.
    /// </summary>
    public static ColumnMap? FindBracketed(SheetHead sheet)
    {
        List<IGrouping<string, int>> questions = [.. sheet.AnswerColumns
            .Where(cell => sheet.Headings[cell].Question is not null && !sheet.Known.Has(sheet.Headings[cell].Text))
            .GroupBy(cell => sheet.Headings[cell].Question!)];

        // Partners may be named 'Bees [full]' and 'Kites [new]', but the columns of a question share it.
        questions.RemoveAll(
            question => question.Count() == 1 && (questions.Count > 1 || sheet.AnswerColumns.Count(sheet.HoldsGrades) > 2));
        Narrow(question => question.Any(sheet.HoldsGrades));
        Narrow(question => question.Any(cell => sheet.Known.Has(sheet.Headings[cell].Option!)));
        Narrow(question => sheet.IsRanked && RankWords.AsksForChoices(new Heading(question.Key)));
        if (questions.Count == 0 || (sheet.IsRanked && !questions[0].Any(sheet.HoldsGrades)))
        {
            return null;
        }

        return questions.Count == 1
            ? MapOf(questions[0])
            : throw Proposals.TwoQuestions(sheet, MapOf(questions[0]), MapOf(questions[1]));

        void Narrow(Predicate<IGrouping<string, int>> isLikelier) =>
            questions = questions.Exists(isLikelier) ? questions.FindAll(isLikelier) : questions;
    }

    /// <summary>
    /// The columns headed by partners' names, if at least <paramref name="least"/> of them hold grades, or if nobody filled in
    /// any: Owls and Ferns in <c>Name,Year,Owls,Ferns,Notes</c>.
    /// </summary>
    public static ColumnMap? FindPlain(SheetHead sheet, int least)
    {
        int[] open = [.. sheet.AnswerColumns.Where(cell => cell != sheet.FirstColumn || StartsWithPartner(sheet))];
        open = [.. open.Except(Remarks(sheet, open)).Except(Seats(sheet, open))];
        int[] named = [.. open.Where(cell => sheet.Known.Has(sheet.Headings[cell].Text) || !IsAside(sheet, cell))];
        int[] graded = [.. named.Where(sheet.HoldsGrades)];
        bool isBlank = least == 1 && !sheet.IsAlone && named.All(cell => sheet.Cells(cell).Length == 0);
        if ((graded.Length < least && !isBlank) || named.Length == 0)
        {
            return null;
        }

        // In a plain sheet, a column of slips or unknown words must be reported, not passed over.
        HashSet<string> words = [.. graded.SelectMany(sheet.Cells)];
        int first = graded.Length == 0 ? named[0] : named.First(MayHoldGrades);
        int last = graded.Length > 0 && sheet.IsExport ? graded[^1] : named[^1];
        IEnumerable<int> cells = named.Where(cell => cell >= first && (cell <= last || sheet.Cells(cell).Length == 0));

        // A partner may be called 'School' or 'Time', and then stands among the others.
        return MapOf(
            cells.Union(open.Where(cell => cell > first && cell < last && sheet.HoldsGrades(cell))).OrderBy(cell => cell));

        bool MayHoldGrades(int cell) => sheet.Cells(cell).Length == 0 || sheet.Known.Has(sheet.Headings[cell].Text)
            || sheet.Cells(cell)
                .Any(text => words.Contains(text) || NumberCell.IsNumber(text.AsSpan()) || RankWords.Corrected(text) is not null);
    }

    /// <summary>Whether a column has several answers, of which none is a number or a grade.</summary>
    public static bool HoldsOnlyWords(SheetHead sheet, int cell) => sheet.Cells(cell) is { Length: > 1 } cells
        && !cells.Any(text => sheet.Grades.IsGrade(text.AsSpan()) || NumberCell.IsNumber(text.AsSpan()));

    /// <summary>Whether a number is too long to be a rank or a mark.</summary>
    public static bool IsIdentifier(string text) => text.Length >= IdentifierDigits && NumberCell.AreDigits(text.AsSpan());

    private static ColumnMap MapOf(IEnumerable<int> cells) => ColumnMap.Of(ColumnRole.Grid, [.. cells]);

    /// <summary>The columns of words that say more about the column of grades before them: <c>Owls,Owls - Text</c>.</summary>
    private static IEnumerable<int> Remarks(SheetHead sheet, int[] open)
    {
        string? partner = null;
        foreach (int cell in open)
        {
            string header = sheet.Headings[cell].Text;
            bool extends =
                partner is not null && header.Length > partner.Length && header.StartsWith(partner, StringComparison.Ordinal)
                && !char.IsLetterOrDigit(header[partner.Length]) && !sheet.Known.Has(header);
            if (extends && sheet.Body.Exists(row => !row[cell].IsEmpty)
                && !sheet.Body.Exists(row => NumberCell.IsNumber(row[cell])))
            {
                yield return cell;
            }
            else
            {
                partner = sheet.HoldsNumbers(cell) ? header : null;
            }
        }
    }

    /// <summary>The column of seats in a grid whose rows are the places: <c>Topic,Posts funded,Ada,Ben</c>.</summary>
    private static int[] Seats(SheetHead sheet, int[] open)
    {
        MarketSide? rows = sheet.Options.FileRows(sheet.Side);
        int[] counts = [.. open
            .Where(cell => SeatDetection.CountsSeats(sheet.Headings[cell]) && !sheet.Known.Has(sheet.Headings[cell].Text))];
        bool rowsArePlaces = rows == MarketSide.Right
            || (rows is null && sheet.Side == MarketSide.Right && !sheet.Cells(sheet.FirstColumn).Any(sheet.Known.HasAgent));
        return rowsArePlaces && counts is [int only] && sheet.HoldsNumbers(only) && open.Length > 1 ? counts : [];
    }

    /// <summary>
    /// Whether the names are in a later column, and the first holds grades that do not merely number the rows:
    /// <c>Tides,Owls,Pupil</c> above <c>2,1,Ada</c>.
    /// </summary>
    private static bool StartsWithPartner(SheetHead sheet)
    {
        int first = sheet.FirstColumn;
        bool hasNamesLater = sheet.Columns
            .Where(cell => cell > first && sheet.Headings[cell] is { HeadsAgents: true, IsComment: false, IsTime: false })
            .Any(cell => sheet.Cells(cell).Length == sheet.Body.Count && !sheet.HoldsGrades(cell));
        bool numbersRows = sheet.Body.Count > 2 && sheet.Cells(first).Distinct().Count() == sheet.Body.Count
            && sheet.Cells(first).Select(RankWords.InCell).Max() > sheet.Columns.Length - 1;
        return hasNamesLater && sheet.Headings[first].Words.Length > 0 && sheet.HoldsGrades(first) && !numbersRows;
    }

    /// <summary>
    /// Whether a column is about the person: <c>Year</c>, <c>Any allergies?</c>, or numbers too long to be ranks.
    /// </summary>
    private static bool IsAside(SheetHead sheet, int cell)
    {
        Heading heading = sheet.Headings[cell];
        bool holdsIdentifiers = sheet.IsRanked && sheet.Cells(cell) is { Length: > 0 } cells && cells.All(IsIdentifier);
        bool isQuestion = (heading.IsComment || heading.IsMail || heading.Text is [.., '?']) && !sheet.HoldsGrades(cell);
        return heading.IsClerical || holdsIdentifiers || isQuestion;
    }
}
