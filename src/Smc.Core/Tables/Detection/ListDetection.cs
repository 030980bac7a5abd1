namespace Smc.Core;

/// <summary>Finds whole lists under a header: in one cell, or running on from one column to the end of the row.</summary>
internal static class ListDetection
{
    /// <summary>Why a column may hold the lists, weakest first.</summary>
    internal enum Evidence
    {
        None,

        /// <summary>Its lists share entries, under a header that promises something else: <c>Description</c>.</summary>
        UnaskedLists,

        /// <summary>Its header asks for a choice, or its cells are known partners.</summary>
        Asked,

        /// <summary>Its lists share entries: <c>Owls;Ferns</c> and <c>Ferns;Owls</c>.</summary>
        Lists,
        AskedLists,
        KnownLists,
        AskedKnownLists,
    }

    public static ColumnMap OpenFrom(int first) => ColumnMap.Of(ColumnRole.List, first) with { IsOpenEnded = true };

    /// <summary>
    /// Lists that run on past the last header (<c>Pupil,Preferences</c> above <c>Ada,Owls,Ferns</c>), or under headers that are
    /// all alike (<c>Pupil,Project,Project</c>).
    /// </summary>
    public static ColumnMap? FindOpen(SheetHead sheet)
    {
        int last = sheet.Headings.Length - 1;
        int first = Array.FindIndex(sheet.Headings, heading => heading.Is(sheet.Headings[last].Text));
        bool isRun = sheet.Headings.Skip(first).All(heading => heading.Is(sheet.Headings[last].Text));
        bool runsOn = first < last || sheet.Body.Exists(row => row.Width > last + 1);
        bool isAsked = RankWords.AsksForChoices(sheet.Headings[last])
            || (Nouns.InQuestion(sheet.Headings[last].Text) is not null && sheet.Headings[last].Words.Length == 1);
        return isRun && runsOn && isAsked && first > sheet.FirstColumn && sheet.Columns.Contains(first) ? OpenFrom(first) : null;
    }

    /// <summary>The column that is most like lists of partners, if its evidence is at least <paramref name="least"/>.</summary>
    public static ColumnMap? FindCell(SheetHead sheet, Evidence least)
    {
        List<(int Cell, Evidence Evidence)> found = [.. sheet.AnswerColumns
            .Where(cell => sheet.Cells(cell).Length > 0 && (cell != sheet.FirstColumn || IsAskedFirst(sheet)))
            .Where(cell => !sheet.HoldsGrades(cell) || (least == Evidence.Asked && AsksForOne(sheet.Headings[cell])))
            .Select(cell => (Cell: cell, Evidence: Weigh(sheet, cell)))
            .Where(each => each.Evidence >= least)
            .OrderByDescending(each => each.Evidence)];

        // 'Never' lists partners too, but is not the ranking.
        if (!found.TrueForAll(each => IsVeto(sheet.Headings[each.Cell])))
        {
            found.RemoveAll(each => IsVeto(sheet.Headings[each.Cell]));
        }

        if (found.Count == 0)
        {
            return null;
        }

        ListDoubts.RefuseTiers(sheet, found[0].Cell);
        return found.Count > 1 && found[0].Evidence == found[1].Evidence
            ? throw Proposals.TwoQuestions(
                sheet, ColumnMap.Of(ColumnRole.List, found[0].Cell), ColumnMap.Of(ColumnRole.List, found[1].Cell))
            : ColumnMap.Of(ColumnRole.List, found[0].Cell);
    }

    public static Evidence Weigh(SheetHead sheet, int cell)
    {
        (Heading heading, ListStyle style) = (sheet.Headings[cell], new ListStyle(sheet, cell));
        string[] entries = [.. style.Sample.SelectMany(style.Split)];
        bool isFormatted = style.IsEnclosed || Array.TrueForAll(style.Sample, text => text is [.., ';'])
            || (style.Sample.Length == 1 && style.Separator != ',');
        bool recurs = style.HasLists && (isFormatted || 4 * entries.Distinct().Count() <= 3 * entries.Length);
        bool isKnown = 2 * entries.Count(sheet.Known.Has) > entries.Length;
        bool isAsked = RankWords.AsksForChoices(heading) && !(heading.IsComment && !recurs);
        if (!isAsked && (heading.IsComment || heading.IsTime || heading.IsMail || heading.Has("name")))
        {
            // The same remark in every row, such as "ok, thanks", also recurs.
            bool varies = style.Sample.Distinct().Count() > 1 && style.Separator is not (' ' or '/');
            return heading.IsComment && varies && (recurs || (style.HasLists && isKnown)) ? Evidence.UnaskedLists : Evidence.None;
        }

        return style.HasLists && isKnown ? (isAsked ? Evidence.AskedKnownLists : Evidence.KnownLists)
            : style.HasLists && isAsked ? Evidence.AskedLists
            : recurs ? Evidence.Lists
            : isAsked || (style.HasLists && sheet.Columns.Length == 2) || (isKnown && sheet.Side == MarketSide.Left)
                ? Evidence.Asked
            : Evidence.None;
    }

    /// <summary>
    /// Numbers under "Choice" are partners. Under "Rank" they are more likely the agents' own places in a class.
    /// </summary>
    private static bool AsksForOne(Heading heading) => RankWords.AsksForChoices(heading) && !heading.Has("rank");

    private static bool IsVeto(Heading heading) =>
        heading.Words is { Length: <= 3 } and not [_, .., "no"]
        && ListDoubts.Refuses(heading) && !RankWords.AsksForChoices(heading);

    private static bool IsAskedFirst(SheetHead sheet) =>
        RankWords.AsksForChoices(sheet.Headings[sheet.FirstColumn]) && !sheet.HoldsGrades(sheet.FirstColumn);
}
