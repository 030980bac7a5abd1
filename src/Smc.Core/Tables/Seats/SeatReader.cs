namespace Smc.Core;

/// <summary>Reads the columns of capacities, minimums and groups that a layout names.</summary>
internal static class SeatReader
{
    /// <summary>The seats of <paramref name="agents"/>, who have one of the <paramref name="rows"/> each.</summary>
    public static SeatList Read(AgentRows rows, ColumnMap map, LabelSet agents, MarketSide? side) =>
        new(rows.Table, agents, Entries(rows, map, agents)) { Side = side };

    public static List<SeatEntry> Entries(AgentRows rows, ColumnMap map, LabelSet agents)
    {
        Table table = rows.Table;
        (int seats, int minimum) = (rows.At(map.Only(ColumnRole.Seats)), rows.At(map.Only(ColumnRole.Minimum)));
        (int group, int groupSeats) = (rows.At(map.Only(ColumnRole.Group)), rows.At(map.Only(ColumnRole.GroupSeats)));
        TableRow[] all = [.. Enumerable.Range(0, rows.Count).Select(row => rows[row])];
        NumberReader numbers = new(table);
        foreach (int cell in new[] { seats, minimum, groupSeats }.Where(cell => cell >= 0))
        {
            Array.ForEach(all, row => numbers.Survey(row, cell));
        }

        LabelSet groups = new(table.Options);
        return [.. all.Zip(agents.Labels, (row, agent) => new SeatEntry(agent, Count(row, seats, "capacity"))
        {
            Blank = seats >= 0 && !IsGiven(row, seats) ? row.Place(seats) : null,
            Minimum = Count(row, minimum, "minimum") ?? 0,
            Group = IsGiven(row, group) && groups.Read(table, row, group) is >= 0 and int index ? groups.Labels[index] : null,
            GroupCapacity = Count(row, groupSeats, "capacity"),
        })];

        int? Count(TableRow row, int cell, string what) =>
            IsGiven(row, cell) ? (int)(numbers.Read(row, cell, what, ProblemKind.BadCapacity, ReadCount) ?? 0).Numerator : null;
    }

    private static bool IsGiven(TableRow row, int cell) => cell >= 0 && !NumberCell.IsMissing(row[cell]);

    private static string? ReadCount(ReadOnlySpan<char> text, out Rational value) =>
        NumberReader.ReadSigned(text, out value) ?? MarketRules.CheckCapacity(value);
}
