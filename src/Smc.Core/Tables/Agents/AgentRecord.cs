namespace Smc.Core;

/// <summary>The cells of an agent's row that no role claims, such as its address.</summary>
/// <param name="Headers">The header of each of the <paramref name="Cells"/>.</param>
/// <param name="Cells">Where they are in the <paramref name="Row"/>.</param>
/// <param name="Row">A copy of the row, or of a part of it.</param>
internal sealed record OtherCells(string[] Headers, int[] Cells, TableRow Row);

/// <summary>What the tables say of an agent that has no bearing on the matching.</summary>
/// <param name="Title">What people call it, if results know it by an id.</param>
/// <param name="Rows">Its other cells, from each table that has a row for it.</param>
/// <param name="HasAssumedSeats">Whether it has one seat only because no file and no option gave a number.</param>
internal sealed record AgentRecord(string? Title, OtherCells[] Rows, bool HasAssumedSeats)
{
    public static AgentRecord None { get; } = new(null, [], HasAssumedSeats: false);

    /// <summary>The other cells by their headers, in order. A header that stands again is numbered: <c>Notes (2)</c>.</summary>
    public Dictionary<string, string> Details()
    {
        Dictionary<string, string> details = [];
        foreach (OtherCells row in Rows)
        {
            for (int index = 0; index < row.Cells.Length; index++)
            {
                string header = row.Headers[index];
                for (int count = 2; details.ContainsKey(header); count++)
                {
                    header = FormattableString.Invariant($"{row.Headers[index]} ({count})");
                }

                details.Add(header, row.Row[row.Cells[index]].ToString().Replace(UserText.Undecoded, '\uFFFD'));
            }
        }

        return details;
    }
}
