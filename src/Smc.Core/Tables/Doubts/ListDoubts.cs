namespace Smc.Core;

/// <summary>
/// The two things that a column of lists may be, other than a whole ranking: one tier of several, or ticked boxes.
/// </summary>
internal static class ListDoubts
{
    private const int FewestRowsOfOneOrder = 5;

    private static readonly HashSet<string> OrderWords = Heading.Set("rank ranks ranked ranking rankings order ordered");
    private static readonly HashSet<string> TickWords = Heading.Set("tick check select interested available any apply");
    private static readonly HashSet<string> RefusalWords =
        Heading.Set("not no avoid dislike conflict conflicts exclude never veto");

    /// <summary>
    /// Stops if other columns name the same partners, and never one that the row already has.
    /// <code>
    /// Name, Favourite,  Good
    /// Ada,  Owls;Ferns, Tides
    /// Ben,  Tides,      Owls
    /// </code>
    /// </summary>
    public static void RefuseTiers(SheetHead sheet, int cell)
    {
        if (SpeaksOfOrder(sheet.Headings[cell]))
        {
            return;
        }

        ILookup<string, int> columnsOf = sheet.AnswerColumns.Where(other => other == cell || MayList(other))
            .SelectMany(other => sheet.Body.SelectMany(row => NamesIn(sheet, row, other)), (other, name) => (other, name))
            .ToLookup(each => each.name, each => each.other);
        int[] tiers = [.. sheet.AnswerColumns.Where(other => other == cell || (MayList(other) && IsTier(other)))];
        if (columnsOf.Any(columns => columns.Contains(cell) && columns.Intersect(tiers).Count() > 1))
        {
            throw sheet.Table.Stop(
                sheet.Place(tiers.First(tier => tier != cell)),
                $"{Prose.List([.. tiers.Select(sheet.Name)])} name the same partners, "
                    + "so it is not clear which hold the preferences."
                    + Proposals.Offer(sheet, "If they are tiers of ties, the best first", ColumnMap.Of(ColumnRole.Choices, tiers))
                    + Proposals.Offer(sheet, $"If {sheet.Name(cell)} alone is the ranking", ColumnMap.Of(ColumnRole.List, cell)));
        }

        bool MayList(int other) => other != sheet.FirstColumn && !Refuses(sheet.Headings[other])
            && !sheet.Headings[other].IsClerical && !sheet.HoldsGrades(other);

        bool IsTier(int other)
        {
            string[] names = [.. sheet.Body.SelectMany(row => NamesIn(sheet, row, other))];
            return 2 * names.Count(name => columnsOf[name].Any(column => column != other) || sheet.Known.Has(name)) > names.Length
                && !sheet.Body.Exists(row => NamesIn(sheet, row, other).Intersect(NamesIn(sheet, row, cell)).Any());
        }
    }

    /// <summary>
    /// Warns if no two lists disagree on the order of two partners: <c>Owls, Tides</c> and <c>Owls, Ferns, Tides</c>.
    /// </summary>
    public static void WarnOfTicks(SheetHead sheet, ColumnMap map)
    {
        int cell = map.Preferences[0];
        (Heading heading, ListStyle style) = (sheet.HeadingOf(cell), new ListStyle(sheet, cell));
        bool isLikely = sheet.IsExport || heading.Has(TickWords)
            || (style.Sample.Length >= FewestRowsOfOneOrder && style.Sample.Distinct().Count() > 1);
        if (isLikely && sheet.Header is not null && style.HasLists && !heading.Has(OrderWords) && !HasBothOrders(style))
        {
            ColumnMap tied = map.With(ColumnRole.List).With(ColumnRole.Choices, cell);
            sheet.Table.Warn(
                sheet.Place(cell),
                "Each list was read as best first, but all have the same order. A form saves ticked boxes in its own order, "
                    + "which is no ranking." + sheet.Offer("To tie each list's entries", tied));
        }
    }

    /// <summary>Whether a header asks for partners to avoid.</summary>
    public static bool Refuses(Heading heading) => heading.Has(RefusalWords);

    public static bool SpeaksOfOrder(Heading heading) => heading.Has(OrderWords);

    /// <summary>The partners that a cell may name, whatever their order and ties.</summary>
    public static List<string> NamesIn(SheetHead sheet, TableRow row, int cell) => RankWords.IsNoAnswer(row[cell])
        ? []
        : CellNames.Split(
            (Brackets.Enclose(row[cell]) ? row[cell][1..^1] : row[cell]).ToString(), separator: null, sheet.Known.Has);

    private static bool HasBothOrders(ListStyle style)
    {
        HashSet<(string Earlier, string Later)> pairs = [.. style.Sample
            .Select(text => style.Split(text).Take(RankChecks.Sample).ToArray())
            .SelectMany(list => list.SelectMany((entry, index) => list.Skip(index + 1).Select(later => (entry, later))))];
        return pairs.Any(pair => pairs.Contains((pair.Later, pair.Earlier)));
    }
}
