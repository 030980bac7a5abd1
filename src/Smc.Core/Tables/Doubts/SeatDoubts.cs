namespace Smc.Core;

/// <summary>Warns where the reading of a table of capacities rests on headers that do not bear it out.</summary>
internal static class SeatDoubts
{
    private static readonly HashSet<string> MeasureWords =
        Heading.Set("credit credits ects age ages price cost fee budget hours minutes gpa grade mark level");

    /// <summary>Checks a table of several columns, of which <paramref name="numbers"/> hold numbers.</summary>
    public static void Warn(TableHead head, ColumnMap map, int[] numbers)
    {
        int[] unread = [.. numbers.Except(map.Used).Where(cell => !head.HeadingOf(cell).Has("id"))];
        if (map.Has(ColumnRole.Seats))
        {
            WarnOfMeasure(head, map, unread);
        }
        else if (unread.Length > 0 && (head.Options.LeftSeats ?? head.Options.RightSeats) is null)
        {
            string problem = $"No column of seats was found, and {head.Name(unread[0])} was not read.";
            head.Table.Warn(head.Place(unread[0]), problem + Offers(head, map, unread));
        }
    }

    /// <summary>Warns of seats under a header such as <c>Room</c>, <c>Credits</c> or <c>Max age</c>.</summary>
    public static void WarnOfMeasure(TableHead head, ColumnMap map, params int[] others)
    {
        int cell = map.Only(ColumnRole.Seats);
        Heading heading = head.HeadingOf(cell);

        // 'Hours per week' is a measure, and 'Pupils per grade' is not.
        bool isMeasure = heading.Words.TakeWhile(word => word != "per").Any(MeasureWords.Contains);
        if ((isMeasure || UnreadColumns.IsRecord(heading)) && !SeatDetection.CountsSeats(heading))
        {
            ColumnMap none = map.With(ColumnRole.Seats).With(ColumnRole.Minimum);
            head.Table.Warn(head.Place(cell), $"{heading.Quoted} was read as the seats, but sounds like something else."
                + Offers(head, none, others) + head.Offer("If the table has no seats", none));
        }
    }

    /// <summary>With no column of numbers, only the names tell a header from a first agent whom nobody chose.</summary>
    public static void WarnOfHeader(TableHead head, ColumnMap map)
    {
        bool isStated = head.Table.Part.Layout?.Parts.HasHeader is not null || head.Table.Part.Filters.Count > 0;
        if (head.Header is null || isStated || map.Roles.Except([ColumnRole.Id, ColumnRole.Name]).Any()
            || head.Headings.Any(heading => heading.HeadsAgents) || head.Columns.Any(head.HoldsNumbers))
        {
            return;
        }

        string columns = string.Join(";", map.Roles.Select(role => $"{LayoutText.WordFor(role)}={Positions(role)}"));
        Setting bare = new(head.Table.Part.Columns, $"{columns};header=none");
        int names = map.Used.DefaultIfEmpty().First();
        head.Table.Warn(head.Place(names), $"Nobody chose {head.Name(names)}, so it was taken for a header."
            + head.Options.Offer("If it is an agent", bare));

        string Positions(ColumnRole role) => string.Join(",", map[role].Select(LayoutWriter.Position));
    }

    private static string Offers(TableHead head, ColumnMap map, int[] cells) => string.Concat(cells.Take(3)
        .Select(cell => head.Offer($"If {head.Name(cell)} holds the seats", map.With(ColumnRole.Seats, cell))));
}
