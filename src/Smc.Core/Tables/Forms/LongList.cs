namespace Smc.Core;

/// <summary>One side's preferences with a row for each pair: the agent, the partner, and a rank or a value.</summary>
/// <param name="Agent">The column of the agents.</param>
/// <param name="Partner">The column of their partners.</param>
/// <param name="Grade">The column of the ranks or values.</param>
internal sealed record LongList(int Agent, int Partner, int Grade)
{
    /// <summary>
    /// Whether <see cref="Agent"/> and <see cref="Partner"/> are in the order of the file, which may be the wrong one.
    /// </summary>
    public bool IsGuess { get; init; }

    public static LongList? Find(SheetHead sheet)
    {
        int first = sheet.FirstColumn;
        if (sheet.Header is null)
        {
            bool isTriples = sheet.Body.TrueForAll(row => row.Width == first + 3) && sheet.HoldsGrades(first + 2);
            bool repeatsAgents = sheet.Cells(first).Distinct().Count() < sheet.Body.Count;
            return isTriples && (!sheet.HoldsGrades(first + 1) || (repeatsAgents && HasRankedRows(sheet, first)))
                ? In(first, first + 1, first + 2)
                : null;
        }

        int[] graded = [.. sheet.AnswerColumns.Where(cell => cell > first && IsGradeColumn(sheet, cell))];
        int[] names = [.. sheet.AnswerColumns.Except(graded).Where(cell => IsNameColumn(sheet, cell))];
        if (sheet.Options.NameColumn(sheet.Side) is { } name)
        {
            names = [.. sheet.Columns.Where(cell => sheet.Headings[cell].Is(name)).Take(1), .. names];
        }

        return graded is [int grade] && names is [int agent, int partner] && !IsOnePerson(sheet, agent, partner)
            ? In(agent, partner, grade)
            : null;

        static LongList In(int agent, int partner, int grade) => new(agent, partner, grade) { IsGuess = true };
    }

    public Answers Read(Table table, MarketSide side, GradeReader grades, TableRow? header,
        Func<IEnumerable<TableRow>> rows, Func<TableRow, bool> isWhole)
    {
        Answers answers = new(table, side) { Values = grades.Values, StatesRanks = grades.Values is null, IsGrid = IsGuess };
        if (grades.Values is not null)
        {
            long count = 0;
            foreach (TableRow row in rows())
            {
                table.CheckPairCount(++count, row);
                grades.Survey(row, Grade);
            }
        }

        PairRows pairs = ReadRows(answers, grades, rows().Where(isWhole), Table.MostUnsurveyed)
            ?? ReadRows(answers, grades, rows(), long.MaxValue)!;
        RankChecks.CheckZeros(table, grades, eachHasOne: grades.Zeros == answers.Agents.Count);
        pairs.FillLists(answers);
        answers.AgentNoun = header is null ? null : Nouns.OfColumn(header[Agent].ToString());
        answers.PartnerNoun = header is null ? null : Nouns.OfColumn(header[Partner].ToString());
        return answers;
    }

    /// <summary>The pairs, or null if they are sound but more than <paramref name="most"/>.</summary>
    private PairRows? ReadRows(Answers answers, GradeReader grades, IEnumerable<TableRow> rows, long most)
    {
        (Table table, PairRows pairs, long count) = (answers.Table, new(), 0);
        foreach (TableRow row in rows)
        {
            table.CheckPairCount(++count, row);
            (int agent, int partner) = (answers.Agents.Read(table, row, Agent), answers.Partners.Read(table, row, Partner));
            int grade = grades.Read(row, Grade);
            if (agent >= 0 && partner >= 0 && count <= most)
            {
                pairs.Add(agent, new Choice(partner, grade), row.Line);
            }
        }

        return count <= most || table.HasErrors ? pairs : null;
    }

    private static bool HasRankedRows(SheetHead sheet, int first) => sheet.Body
        .GroupBy(row => row[first].ToString())
        .All(rows => RankChecks.IsRanking(rows.Select(row => RankWords.InCell(row[first + 2].ToString()))));

    private static bool IsGradeColumn(SheetHead sheet, int cell) => sheet.IsRanked
        ? RankWords.AsksForChoices(sheet.Headings[cell]) && sheet.HoldsGrades(cell)
        : RankWords.SpeaksOfValues(sheet.Headings[cell])
            || (RankWords.AsksForChoices(sheet.Headings[cell]) && sheet.HoldsGrades(cell));

    private static bool IsNameColumn(SheetHead sheet, int cell)
    {
        Heading heading = sheet.Headings[cell];
        bool isAside = heading.IsComment || heading.IsTime || heading.IsMail || RankWords.AsksForChoices(heading);
        bool holdsLists =
            sheet.Cells(cell).Any(text => ListText.SeparatorOf(text.AsSpan()) is not (ListText.None or ',') || text[0] == '[');
        return !isAside && !holdsLists
            && (cell == sheet.FirstColumn || heading.Words.Any(Nouns.IsKnown) || !sheet.HoldsGrades(cell));
    }

    /// <summary>A number and a name, or a first and a last name, stand for one agent: neither column ever repeats.</summary>
    private static bool IsOnePerson(SheetHead sheet, int first, int second) =>
        sheet.Cells(first).Distinct().Count() == sheet.Body.Count && sheet.Cells(second).Distinct().Count() == sheet.Body.Count
        && (Nouns.InQuestion(sheet.Headings[second].Text) is not { } noun
            || noun == Nouns.InQuestion(sheet.Headings[first].Text));
}
