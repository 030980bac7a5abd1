namespace Smc.Core;

/// <summary>Completes the layout of one side's file, whose preferences are known, with its names, seats and order.</summary>
internal static class AgentDetection
{
    private const int MostCandidates = 100;

    /// <summary>
    /// The whole layout. The names are those by which the other file knows the agents, if it gives any as
    /// <paramref name="expected"/>.
    /// </summary>
    public static ColumnMap Complete(SheetHead sheet, AgentRows rows, ColumnMap preferences, LabelSet? expected)
    {
        (ColumnMap map, SeatDetection seats) = Find(sheet, rows, preferences, Match);
        if (map.Key is [ColumnMap.RowNumber])
        {
            throw sheet.Table.Stop(
                sheet.Place(0), "No column is left for the agents' names." + sheet.Offer("To number the rows", map));
        }

        seats.RefuseRivals(map);
        if (sheet.Options.NameColumn(sheet.Side) is null)
        {
            NameDetection.WarnOfRival(rows, map, Candidates(sheet, rows), Match);
            NameDetection.WarnOfRelative(rows, map, Match);
        }

        bool mayShareOrder =
            sheet.IsAlone && sheet.Options.FileRows(sheet.Side) != sheet.Side.Other() && map.OrderRole == ColumnRole.None;
        int order = mayShareOrder ? OrderDetection.FindColumn(rows, Candidates(sheet, rows).Except(map.Used)) : ColumnMap.Absent;
        if (order != ColumnMap.Absent)
        {
            sheet.Table.Warn(
                sheet.Place(order), $"{sheet.Name(order)} was read as one order of priority, which the whole other side shares."
                + sheet.Offer("To pass it over", map));
            map = map.With(ColumnRole.Priority, order);
        }

        return map;

        double Match(int[] cells) => NameDetection.Share(rows, cells, expected);
    }

    /// <summary>
    /// The same from the first rows alone, for an offer. It has an id if there is one, since the other file may use either.
    /// </summary>
    public static ColumnMap Propose(SheetHead sheet, ColumnMap preferences)
    {
        AgentRows rows = AgentRows.Of(sheet, AgentRows.ColumnsOf(sheet, preferences), sheet.Body);
        ColumnMap map = Find(sheet, rows, preferences, cells => 2 * rows.Texts(cells).Count(IsExpected) > rows.Count ? 1 : 0).Map;
        int[] ids = [.. Candidates(sheet, rows).Except(map.Used)
            .Where(cell => !sheet.HeadingOf(cell).IsMail && NameDetection.HeadsIds(sheet.HeadingOf(cell)))
            .Where(cell => sheet.Cells(cell).Distinct().Count() == rows.Count)];
        return ids.Length > 0 && !sheet.IsAlone && !map.Has(ColumnRole.Id) ? map.With(ColumnRole.Id, ids[0]) : map;

        // The capacities know the right agents, and the left side's file knows those in an order of priority.
        bool IsExpected(string name) => sheet.Side == MarketSide.Right && sheet.Known.Has(name)
            && sheet.Known.HasAgent(name) == (preferences.PreferenceRole == ColumnRole.None);
    }

    private static int[] Candidates(SheetHead sheet, AgentRows rows) => [.. rows.Columns
        .Except(sheet.Skipped).Except(sheet.Filtered)
        .Where(cell => sheet.Header is null || cell == sheet.FirstColumn || sheet.HeadingOf(cell).Text.Length > 0)
        .Take(MostCandidates)];

    private static (ColumnMap Map, SeatDetection Seats) Find(
        SheetHead sheet, AgentRows rows, ColumnMap preferences, Func<int[], double> match)
    {
        int[] columns = [.. Candidates(sheet, rows).Except(preferences.Used)];
        bool isOrder = preferences.PreferenceRole == ColumnRole.None;
        MarketSide side = isOrder ? sheet.Side.Other() : sheet.Options.FileRows(sheet.Side) ?? sheet.Side;
        bool arePlaces = sheet.Side == MarketSide.Right || side == MarketSide.Right;
        SeatDetection seats =
            new(rows, columns.Where(cell => !isOrder && (arePlaces || SeatDetection.IsPlain(sheet.HeadingOf(cell)))));

        // With no header, a second column before the lists holds capacities.
        bool hasBareSeats = sheet.Header is null && columns is [_, int second] && sheet.HoldsNumbers(second) && !isOrder;
        ColumnMap map = hasBareSeats ? preferences.With(ColumnRole.Seats, columns[1]) : seats.AddCounts(preferences);
        int[]? asked = NameDetection.Asked(sheet, sheet.Side, columns);
        int[]? names = asked ?? NameDetection.Find(rows, isOrder ? side : sheet.Side, [.. columns.Except(map.Used)], match);
        if (names is null)
        {
            return (map.With(ColumnRole.Id, ColumnMap.RowNumber), seats);
        }

        map = seats.AddGroups(map.With(ColumnRole.Name, names));
        return (asked is null ? TitleDetection.Add(rows, map, side, columns) : map, seats);
    }
}
