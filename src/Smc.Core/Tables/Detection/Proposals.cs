using static System.FormattableString;

namespace Smc.Core;

/// <summary>The readings that a message offers when detection cannot choose, each as a whole layout.</summary>
internal static class Proposals
{
    private const int MostOrders = 3;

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
        ColumnMap grid = ColumnMap.Of(ColumnRole.Grid, graded);
        return (sheet.IsRanked ? AsPairs(sheet) + ByWords(sheet, worded) : "")
            + (graded.Length > 0 ? Offer(sheet, "If each column of numbers is a partner", grid) : "");
    }

    /// <summary>Offers columns of words as choices, or as a list if there is one column of lists.</summary>
    public static string ByWords(SheetHead sheet, int[] cells)
    {
        bool isOneList = cells is [int only] && new ListStyle(sheet, only).HasLists;
        ColumnMap lists = ColumnMap.Of(isOneList ? ColumnRole.List : ColumnRole.Choices, cells);
        return cells.Length > 0 ? Offer(sheet, "If the words are partners, best first", lists) : "";
    }

    /// <summary>
    /// Offers a grid whose rows are the other side's agents as their order: <c>Name,Maths,Total</c> above <c>Ada,60,125</c>.
    /// </summary>
    public static string AsOrder(Answers? answers) =>
        answers is { Head: SheetHead { Map: { } map } sheet } && sheet.RowSide == sheet.Side.Other() && map.Has(ColumnRole.Grid)
            ? string.Concat(sheet.Columns.Except(map.Key).Where(sheet.HoldsNumbers).Reverse().Take(MostOrders).Select(cell =>
                Offer(sheet, $"If {sheet.Name(cell)} holds marks, the highest first", ColumnMap.Of(ColumnRole.Merit, cell))))
            : "";

    /// <summary>Offers a row for each pair, if two headers are nouns and one repeats: <c>student_id,project_id</c>.</summary>
    private static string AsPairs(SheetHead sheet) =>
        sheet.Columns.Where(cell => sheet.Headings[cell].Words.Any(Nouns.IsKnown)).ToList() is [int agent, int partner]
        && sheet.Cells(agent).Distinct().Count() < sheet.Body.Count
            ? Offer(sheet, "If each row is one choice, best first", PairDetection.MapOf(agent, partner, ColumnMap.RowNumber))
            : "";
}
