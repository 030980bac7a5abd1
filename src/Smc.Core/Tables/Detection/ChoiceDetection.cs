namespace Smc.Core;

/// <summary>
/// Finds a column for each place in the list: <c>1st choice</c>, <c>Rank 2</c>, <c>Preference #3</c>, or just <c>0, 1, 2</c>.
/// </summary>
internal static class ChoiceDetection
{
    private const int LongestCodeStem = 2;

    /// <summary>
    /// The columns whose headers speak of a first choice, a second and so on: <c>Name,1st choice,Why?,2nd choice</c>.
    /// </summary>
    public static ColumnMap? FindWorded(SheetHead sheet)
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
            (int first, int last) = (columns.Min(each => each.Cell), columns.Max(each => each.Cell));
            int[] span = [.. sheet.AnswerColumns.Where(cell => cell >= first && cell <= last)];
            throw sheet.Table.Stop(
                sheet.Place(gap.Cell),
                $"No column was found for the choice before {sheet.Name(gap.Cell)}."
                    + (span.Length > columns.Count ? Proposals.Offer(sheet, "If it is between the others", Unsplit(span)) : "")
                    + Proposals.Offer(sheet, "If there is none", MapOf(sheet, columns)));
        }

        return MapOf(sheet, columns);

        bool IsComment(Numbered column) => sheet.Headings[column.Cell].IsComment;
    }

    /// <summary>
    /// Columns that are merely numbered, as in <c>Name,Site 1,Site 2</c>, if their cells are partners (<c>Ada,Owls,Ferns</c>) and
    /// not the ranks of numbered partners (<c>Ada,2,1</c>).
    /// </summary>
    public static ColumnMap? FindNumbered(SheetHead sheet)
    {
        List<Numbered> numbered = [.. NumberedColumns(sheet).Where(column => column.Cell != sheet.FirstColumn)];
        List<List<Numbered>> runs = [.. numbered
            .GroupBy(column => column.Position.Stem)
            .Select(run => run.OrderBy(column => column.Position.Number).ToList())
            .Where(run => run.Count > 1 && FirstGap(run) is null && HoldPartners(sheet, run))];
        return runs.Count == 0 ? null : MapOf(sheet, OneQuestion(sheet, [.. runs.SelectMany(run => run)]));
    }

    private static ColumnMap Unsplit(int[] cells) => ColumnMap.Of(ColumnRole.Choices, cells) with { Separator = ListText.None };

    private static ColumnMap MapOf(SheetHead sheet, List<Numbered> columns)
    {
        int[] cells = [.. columns.Select(column => column.Cell)];
        return Unsplit(cells) with
        {
            Places = [.. columns.Select(column => column.Position.Number)],
            IsOpenEnded = RunsPastHeader(sheet, cells),
            Separator = HoldTies(sheet, cells) ? null : ListText.None,
        };
    }

    /// <summary>
    /// Whether rows have more choices than the header: <c>Name,Choice 1,Choice 2</c> above <c>Ada,Owls,Ferns,Tides</c>. A name
    /// with a stray comma also lengthens its row, but then its second half, which is no partner, stands as the first choice.
    /// </summary>
    private static bool RunsPastHeader(SheetHead sheet, int[] cells)
    {
        List<TableRow> longer = sheet.Body.FindAll(row => row.Width > sheet.Headings.Length);
        if (longer.Count == 0 || cells[^1] != sheet.Headings.Length - 1 || cells[^1] != cells.Max())
        {
            return false;
        }

        ILookup<string, TableRow> rowsOf = sheet.Body
            .SelectMany(row => row.Filled.Where(cell => cell >= cells[0]).Select(cell => (Text: row[cell].ToString(), Row: row)))
            .ToLookup(entry => entry.Text, entry => entry.Row);
        return longer.TrueForAll(row => IsPartner(row[cells[0]].ToString()) && IsPartner(row[row.Width - 1].ToString()));

        bool IsPartner(string text) => sheet.Known.Has(text) || rowsOf[text].Distinct().Count() > 1;
    }

    /// <summary>
    /// Whether every cell that could be divided is made of partners that are known or also stand alone, as <c>Owls; Ferns</c> is
    /// beside <c>Owls</c> and <c>Ferns</c>. Otherwise a cell such as <c>Oak, ash and elm</c> is one name.
    /// </summary>
    private static bool HoldTies(SheetHead sheet, int[] cells)
    {
        HashSet<string> answers = [.. cells.SelectMany(sheet.Cells)];
        List<List<string>> divided = [.. answers
            .Where(text => !Brackets.Enclose(text.AsSpan()) && ListText.SeparatorOf(text.AsSpan()) != ListText.None)
            .Select(text => CellNames.Split(text, separator: null, sheet.Known.Has))
            .Where(names => names.Count > 1)];
        return divided.Count > 0
            && divided.SelectMany(names => names).All(name => answers.Contains(name) || sheet.Known.Has(name))
            && !sheet.Body.Exists(ListsPartToo);

        // Someone who chose 'Art, Design' and then 'Art' meant two partners.
        bool ListsPartToo(TableRow row) => cells.Any(cell => ListDoubts.NamesIn(sheet, row, cell) is { Count: > 1 } names
            && cells.Any(other => names.Contains(row[other].ToString())));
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
    /// Of different questions, as in <c>AM pick 1,AM pick 2,PM pick 1,PM pick 2</c>, only known names can say which is meant.
    /// </summary>
    private static List<Numbered> OneQuestion(SheetHead sheet, List<Numbered> columns)
    {
        if (Rivals(columns) is null)
        {
            return columns;
        }

        HashSet<string> stems = [.. columns.Where(column => sheet.Cells(column.Cell).Any(sheet.Known.Has)).Select(StemOf)];
        List<Numbered> known = stems.Count > 0 ? columns.FindAll(column => stems.Contains(StemOf(column))) : columns;

        // "Choice 1 supervisor" says more about "Choice 1".
        string[] all = [.. known.Select(StemOf).Distinct()];
        known = known.FindAll(column => !all.Any(stem => StemOf(column).StartsWith(stem + " ", StringComparison.Ordinal)));
        return Rivals(known) is [var first, var second]
            ? throw Proposals.TwoQuestions(sheet, Question(first), Question(second))
            : known;

        static string StemOf(Numbered column) => column.Position.Stem;

        ColumnMap Question(Numbered one) =>
            MapOf(sheet, [.. known.Where(column => StemOf(column) == StemOf(one)).OrderBy(column => column.Position.Number)]);

        Numbered[]? Rivals(List<Numbered> all) => all
            .GroupBy(column => column.Position.Number)
            .SelectMany(same => same.Skip(1).Select(other => new[] { same.First(), other }))
            .FirstOrDefault(
                two => StemOf(two[0]) != StemOf(two[1]) && sheet.Body.Exists(row => two.All(one => !row[one.Cell].IsEmpty)));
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
            return (distinct.Length > columns.Length || 2 * rows.Count(HasTie) <= rows.Count)
                && !AreMeasures(sheet, columns, distinct);
        }

        bool exceedsColumns = distinct.Any(answer => RankWords.InCell(answer) > columns.Length);
        bool isLikeGrid = rows.Exists(HasTie) || rows.Exists(HasGap)
            || !distinct.All(answer => NumberCell.IsNumber(answer.AsSpan()));
        bool hasNamedColumns = run[0].Position.Stem.Length > 0;
        bool hasCorner = Nouns.OfCorner(sheet.HeadingOf(sheet.FirstColumn).Text).Columns is not null;
        if (hasCorner || sheet.Options.FileRows(sheet.Side) is not null || sheet.Known.Has(sheet.Headings[columns[0]].Text)
            || (!exceedsColumns && isLikeGrid))
        {
            return false;
        }

        if (!exceedsColumns && hasNamedColumns)
        {
            // 'P1' and 'D2' are names, but 'Option 1' and 'Project 2' may also be places in a list.
            if (run[0].Position.Stem.Length > LongestCodeStem)
            {
                sheet.Table.Warn(
                    sheet.Place(columns[0]), $"The numbers under {sheet.Name(columns[0])} were read as ranks of that partner."
                    + Proposals.Offer(sheet, "If they are the partners chosen first", ColumnMap.Of(ColumnRole.Choices, columns)));
            }

            return false;
        }

        return exceedsColumns && !isLikeGrid ? true : throw sheet.Table.Stop(
            sheet.Place(columns[0]),
            $"The numbers under {sheet.Name(columns[0])} may be the partners chosen first, or that partner's ranks."
                + sheet.Options.Advise("Say which they are", InputOption.RankLayout)
                + Proposals.Offer(sheet, "If they are partners", ColumnMap.Of(ColumnRole.Choices, columns))
                + Proposals.Offer(sheet, "If they are ranks", ColumnMap.Of(ColumnRole.Grid, columns)));

        static bool HasTie(string[] row) =>
            row.Where(cell => cell.Length > 0).GroupBy(cell => cell).Any(same => same.Count() > 1);

        static bool HasGap(string[] row) => row.SkipWhile(cell => cell.Length > 0).Any(cell => cell.Length > 0);
    }

    /// <summary>
    /// Whether numbers that are no ranks measure something, as in <c>C1,C2</c> above <c>0.3,0.4</c>. Projects may be numbered
    /// 1.1 and 1.2, but then they are in the capacities, or at least start from 1 and have no other column of lists beside them.
    /// </summary>
    private static bool AreMeasures(SheetHead sheet, int[] columns, string[] answers)
    {
        if (!columns.All(sheet.HoldsNumbers) || answers.Any(sheet.Known.Has))
        {
            return false;
        }

        bool hasLists = sheet.AnswerColumns.Except(columns)
            .Any(cell => RankWords.AsksForChoices(sheet.Headings[cell]) && new ListStyle(sheet, cell).HasLists);
        if (hasLists || answers.Any(answer => answer is ['-', ..] or ['0', '.' or ',', ..]))
        {
            return true;
        }

        sheet.Table.Warn(sheet.Place(columns[0]), $"The numbers under {sheet.Name(columns[0])} were read as partners' names."
            + sheet.Options.Advise("If they are scores, give the file", sheet.Side.ValuesOption()));
        return false;
    }

    private sealed record Numbered(int Cell, Position Position);
}
