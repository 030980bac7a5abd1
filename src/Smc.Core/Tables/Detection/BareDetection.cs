namespace Smc.Core;

/// <summary>
/// Proposes the preferences of a table of ranks that has no header. As a rule each row is a name and then its list.
/// </summary>
internal static class BareDetection
{
    public static ColumnMap Find(SheetHead sheet)
    {
        int first = sheet.FirstColumn + 1;
        while (sheet.Filtered.Contains(first))
        {
            first++;
        }

        FirstRow.Check(sheet, ListDetection.OpenFrom(first).With(ColumnRole.Name, first - 1));

        // A number between a name and other names is a capacity: Owls,2,Ada,Ben
        bool hasSeats = sheet.Body.TrueForAll(row => NumberCell.AreDigits(row[first]))
            && sheet.Cells(first + 1).Length > 0 && !sheet.Cells(first + 1).Any(cell => NumberCell.IsNumber(cell.AsSpan()));
        first += hasSeats ? 1 : 0;
        int end = sheet.Filtered.Where(cell => cell > first).DefaultIfEmpty(int.MaxValue).Min();
        if (sheet.Body.TrueForAll(row => Math.Min(row.Width, end) <= first + 1) && new ListStyle(sheet, first).HasLists)
        {
            return ColumnMap.Of(ColumnRole.List, first);
        }

        ColumnMap lists = end == int.MaxValue
            ? ListDetection.OpenFrom(first)
            : ColumnMap.Of(ColumnRole.List, [.. Enumerable.Range(first, end - first)]);
        CheckForGrid(sheet, lists, Math.Min(end, sheet.Width));
        return lists;
    }

    /// <summary>
    /// Rows that end in small numbers may be a grid of ranks. <c>Ada,2,1,3</c> may as well list numbered partners, and gets a
    /// warning. <c>Ada,2,,1</c>, <c>Ada,1,1,2</c> and <c>Ito,Ada,2,1,3</c> make poor lists, so those stop the reading.
    /// </summary>
    private static void CheckForGrid(SheetHead sheet, ColumnMap lists, int width)
    {
        int first = lists.Preferences[0];
        int[] ranks = [.. Enumerable.Range(first, Math.Max(0, width - first))
            .SkipWhile(cell => !sheet.HoldsGrades(cell) && sheet.Cells(cell).Length > 0)];
        bool fits = ranks.Length > 1 && sheet.Body.TrueForAll(row => row.Count >= width) && sheet.Options.RankLayout is null
            && ranks.SelectMany(sheet.Cells).All(text => RankWords.InCell(text) is >= 0 and int rank && rank <= ranks.Length);
        if (!fits || !ranks.Any(sheet.HoldsGrades))
        {
            return;
        }

        int[] names =
            [.. Enumerable.Range(0, ranks[0]).Except(sheet.Filtered).Where(cell => sheet.Cells(cell).Distinct().Count() > 1)];
        ColumnMap grid = ColumnMap.Of(ColumnRole.Grid, ranks).With(ColumnRole.Name, names);
        string asGrid = Proposals.Offer(sheet, "If each column is a partner, and its numbers are ranks", grid);
        if (ranks[0] > first || 2 * sheet.Body.Count(IsPoorList) > sheet.Body.Count)
        {
            throw sheet.Table.Stop(
                sheet.Place(ranks[0]), "The table has no header, and its numbers may be ranks or numbered partners."
                + asGrid + Proposals.Offer(sheet, "If each row is a name and its list", lists));
        }

        sheet.Table.Warn(
            sheet.Place(ranks[0]), $"The table has no header, and its numbers were read as partners, best first.{asGrid}");

        bool IsPoorList(TableRow row)
        {
            string[] entries = [.. ranks.Select(cell => RankWords.IsNoAnswer(row[cell]) ? "" : row[cell].ToString())];
            string[] filled = [.. entries.Where(entry => entry != "")];
            return filled.Distinct().Count() < filled.Length || !entries.Take(filled.Length).SequenceEqual(filled);
        }
    }
}
