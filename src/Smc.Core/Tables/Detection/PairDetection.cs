namespace Smc.Core;

/// <summary>
/// Finds one side's preferences with a row for each pair: <c>student,project,rank</c>, or <c>Ada,Owls,1</c> with no header.
/// </summary>
internal static class PairDetection
{
    public static ColumnMap? Find(SheetHead sheet)
    {
        int first = sheet.FirstColumn;
        if (sheet.Header is null)
        {
            bool isTriples = sheet.Body.TrueForAll(row => row.Width == first + 3) && sheet.HoldsGrades(first + 2);
            return isTriples && (!sheet.HoldsGrades(first + 1) || (Repeats(sheet, first) && HasRankedRows(sheet, first)))
                ? MapOf(first, first + 1, first + 2)
                : null;
        }

        int[] graded = [.. sheet.AnswerColumns.Where(cell => cell > first && IsGradeColumn(sheet, cell))];
        int[] names = [.. sheet.AnswerColumns.Except(graded).Where(cell => IsNameColumn(sheet, cell))];
        if (names.Length == 1 && sheet.Header[first].IsEmpty && Repeats(sheet, first))
        {
            names = [first, .. names];
        }

        names = [.. NameDetection.Asked(sheet, sheet.Side, sheet.Columns) ?? [], .. names];
        return graded is not [int grade] ? null
            : names is [int agent, int partner] && !IsOnePerson(sheet, agent, partner) && !IsOneThing(sheet, agent, partner)
                ? MapOf(agent, partner, grade)
            : sheet.Options.Repeats is null && Group(sheet, names) is [var agents, var partners]
                ? OfGroups(sheet, agents, partners, grade)
            : null;
    }

    public static ColumnMap MapOf(int agent, int partner, int grade) =>
        ColumnMap.Of(ColumnRole.Name, agent).With(ColumnRole.Partner, partner).With(ColumnRole.Value, grade);

    /// <summary>
    /// Puts together the columns that change together, and so speak of the same agent. Here they are the first two, and the
    /// third.
    /// <code>
    /// member #, member name, paper, bid
    /// 1,        Ada,         7,     3
    /// 1,        Ada,         8,     2
    /// 2,        Ben,         7,     1
    /// </code>
    /// </summary>
    private static List<int[]> Group(SheetHead sheet, int[] names)
    {
        List<int[]> groups = [];
        foreach (int cell in names is [int first, ..] && Repeats(sheet, first) ? names : [])
        {
            int same = groups.FindIndex(group => Kinds(group[0]) == Kinds(cell) && Kinds(group[0], cell) == Kinds(cell));
            if (same < 0)
            {
                groups.Add([cell]);
            }
            else
            {
                groups[same] = [.. groups[same], cell];
            }
        }

        return groups is [var agents, var partners] && Kinds(agents[0], partners[0]) == sheet.Body.Count ? groups : [];

        int Kinds(params int[] cells) =>
            sheet.Body.Select(row => string.Join("\n", cells.Select(cell => row[cell].ToString()))).Distinct().Count();
    }

    private static ColumnMap OfGroups(SheetHead sheet, int[] agents, int[] partners, int grade)
    {
        int partner = partners.OrderByDescending(cell => sheet.Cells(cell).Any(sheet.Known.Has)).First();
        ColumnMap map = MapOf(agents.OrderByDescending(cell => sheet.HeadingOf(cell).HeadsAgents).First(), partner, grade);
        AgentRows rows =
            AgentRows.Of(sheet, agents, sheet.Body.GroupBy(row => row[agents[0]].ToString(), (_, same) => same.First()));
        return sheet.Options.NameColumn(sheet.Side) is null ? TitleDetection.Add(rows, map, sheet.Side, agents) : map;
    }

    private static bool Repeats(SheetHead sheet, int cell) => sheet.Cells(cell).Distinct().Count() < sheet.Body.Count;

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
        bool isAside = heading.IsComment || heading.IsTime || heading.IsMail || RankWords.AsksForChoices(heading)
            || (sheet.HoldsNumbers(cell) && heading.IsClerical && !heading.HeadsAgents);
        bool holdsLists =
            sheet.Cells(cell).Any(text => ListText.SeparatorOf(text.AsSpan()) is not (ListText.None or ',') || text[0] == '[');
        return !isAside && !holdsLists
            && (cell == sheet.FirstColumn || heading.Words.Any(Nouns.IsKnown) || heading.Has("name") || !sheet.HoldsGrades(cell));
    }

    /// <summary>In <c>paper,title,email,bid</c> the first two repeat together, so they are no pair.</summary>
    private static bool IsOneThing(SheetHead sheet, int first, int second)
    {
        int pairs = sheet.Body.Select(row => (row[first].ToString(), row[second].ToString())).Distinct().Count();
        return pairs > 1 && 2 * pairs <= sheet.Body.Count
            && pairs == sheet.Cells(first).Distinct().Count()
            && pairs == sheet.Cells(second).Distinct().Count();
    }

    /// <summary>A number and a name, or a first and a last name, stand for one agent: neither column ever repeats.</summary>
    private static bool IsOnePerson(SheetHead sheet, int first, int second) =>
        sheet.Cells(first).Distinct().Count() == sheet.Body.Count && sheet.Cells(second).Distinct().Count() == sheet.Body.Count
        && (Nouns.InQuestion(sheet.Headings[second].Text) is not { } noun
            || noun == Nouns.InQuestion(sheet.Headings[first].Text));
}
