using static System.FormattableString;

namespace Smc.Core;

/// <summary>The readings that a message offers when detection cannot choose, each as a whole layout.</summary>
internal static class Proposals
{
    /// <summary>
    /// Offers to read the preferences of <paramref name="map"/>, with the names and seats that the first rows suggest.
    /// </summary>
    public static string Offer(SheetHead sheet, string condition, ColumnMap map) =>
        sheet.Offer(condition, map.Key.Length > 0 ? map : AgentDetection.Propose(sheet, map));

    /// <summary>The error for two questions of which either could be the one to read.</summary>
    public static Exception TwoQuestions(SheetHead sheet, ColumnMap first, ColumnMap second)
    {
        (string one, string other) = (sheet.Name(first.Preferences[0]), sheet.Name(second.Preferences[0]));
        return sheet.Table.Stop(
            sheet.Place(second.Preferences[0]),
            $"Both {one} and {other} could hold the preferences."
                + sheet.Options.Advise("Pass over one of the questions", InputOption.SkipColumns)
                + Offer(sheet, $"To read {one}", first)
                + Offer(sheet, $"To read {other}", second));
    }

    /// <summary>The error for a table with a column, and not a row, for each agent's list.</summary>
    public static Exception RunsDown(SheetHead sheet)
    {
        // Once the table is turned, a first column that counts the places is its header.
        string header = sheet.HoldsGrades(sheet.FirstColumn) ? Invariant($"{sheet.FirstColumn + 1}") : "none";
        Setting turned = new(sheet.Table.Part.Columns, $"name=#1;choices=#2-;header={header};turn=yes");
        return sheet.Table.Stop(
            sheet.Place(sheet.FirstColumn),
            "The lists seem to run down the columns." + sheet.Options.Offer("If each column is one agent's list", turned));
    }

    /// <summary>Offers the columns whose cells name known partners, in place of the preferences of a whole layout.</summary>
    public static string ByNames(SheetHead sheet, ColumnMap map, Func<string, bool> isPartner)
    {
        ColumnMap others =
            map.With(map.PreferenceRole) with { IsOpenEnded = false, Places = null, Separator = null, BestRank = null };
        int[] cells = [.. others.Unused(sheet.Width).Except(sheet.Filtered).Where(NamesPartners)];
        ColumnMap found = cells.Length == 1 ? others.With(ColumnRole.List, cells) : others.With(ColumnRole.Choices, cells);
        return sheet.IsRanked && cells.Length > 0
            ? sheet.Offer($"If the partners are under {sheet.Name(cells[0])}, best first", found)
            : "";

        bool NamesPartners(int cell) => sheet.Cells(cell).Length > 0 && !UnreadColumns.IsRecord(sheet.HeadingOf(cell))
            && sheet.Body.SelectMany(row => ListDoubts.NamesIn(sheet, row, cell)).All(isPartner);
    }

    /// <summary>Offers what the kinds of cell allow: the columns of words as choices, and those of numbers as a grid.</summary>
    public static string ByKind(SheetHead sheet)
    {
        int[] filled = [.. Enumerable.Range(0, sheet.Width).Except(sheet.Filtered)
            .Where(cell => cell > sheet.FirstColumn && sheet.Cells(cell).Length > 0)];
        int[] asked = [.. filled.Where(cell => sheet.HeadingOf(cell) is { IsClerical: false, IsComment: false, IsMail: false })];
        asked = asked.Length > 0 ? asked : filled;
        int[] graded = [.. asked.Where(sheet.HoldsGrades)];
        int[] worded = [.. asked.Except(graded)];
        bool isOneList = worded is [int only] && new ListStyle(sheet, only).HasLists;
        ColumnMap lists = isOneList ? ColumnMap.Of(ColumnRole.List, worded) : ColumnMap.Of(ColumnRole.Choices, worded);
        return (sheet.IsRanked && worded.Length > 0 ? Offer(sheet, "If the words are partners, best first", lists) : "")
            + (graded.Length > 0
                ? Offer(sheet, "If each column of numbers is a partner", ColumnMap.Of(ColumnRole.Grid, graded))
                : "");
    }
}
