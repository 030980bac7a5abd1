namespace Smc.Core;

/// <summary>
/// The text format does not say whether a right agent's second number is its capacity or its first choice. The lists do:
/// a partner is listed once, exists, and in these files is listed by exactly those whom it lists.
/// </summary>
internal static class SeatEvidence
{
    public static bool HasSeats(Table table, List<TextLine> lefts, List<TextLine> rights)
    {
        if (rights.TrueForAll(line => line.Colons == 2) || rights.Exists(line => line.Plain < 2))
        {
            return rights.TrueForAll(line => line.Colons == 2);
        }

        Dictionary<int, TextLine> byNumber = lefts.GroupBy(line => line[0]).ToDictionary(same => same.Key, same => same.First());
        int impossible = rights.Count(line => !byNumber.ContainsKey(line[1]) || Lists(line, line[1], from: 2));
        int unreturned = rights.Count(line => byNumber.TryGetValue(line[1], out TextLine? left) && !Lists(line, line[1], from: 2)
            && !Lists(left, line[0], from: 1));
        int returned = rights.Count - impossible - unreturned;
        long surplus = rights.Sum(line => line.Numbers.Length - 1L) - lefts.Sum(line => line.Numbers.Length - 1L);
        if (returned == rights.Count || (returned == 0 && (impossible > 0 || surplus == rights.Count)))
        {
            return returned == 0;
        }

        bool hasSeats = impossible > 0 && 2 * returned <= rights.Count;
        string advice = "To be sure, write seats between colons, as in '1: 2: 3 1', or put a first choice in parentheses.";
        if (impossible == 0 && 2 * returned <= rights.Count)
        {
            throw table.Stop(
                rights[0].Place, $"The second number of the right agents' lines may be a capacity or a first choice. {advice}");
        }

        table.Warn(rights[0].Place,
            $"The second number of the right agents' lines was read as a {(hasSeats ? "capacity" : "first choice")}. {advice}");
        return hasSeats;
    }

    private static bool Lists(TextLine line, int partner, int from) =>
        Array.FindIndex(line.Numbers, from, choice => choice.Partner == partner) >= 0;
}
