namespace Smc.Core;

/// <summary>Finds one order of the agents that the whole other side shares, by their ranks or their marks.</summary>
internal static class OrderDetection
{
    private static readonly HashSet<string> PlaceWords = Heading.Set("rank ranking priority order position place rang rangplatz");

    // An 'Order' or a 'Position' may only say how the rows were sorted.
    private static readonly HashSet<string> SureWords = Heading.Set("rank ranking priority merit rang rangplatz");
    private static readonly HashSet<string> MarkWords =
        Heading.Set("merit mark marks score gpa cgpa grade points average percentage percentile result seniority");

    private static readonly HashSet<string> Fillers =
        Heading.Set("class overall final total exam test entrance of in list student s");

    /// <summary>
    /// Whether a header over numbers speaks of the agents' own ranks (<c>Class rank</c>) or marks (<c>GPA</c>). Points are marks,
    /// even in <c>Priority points</c>. Otherwise a word for ranks decides, as in <c>Rank in merit list</c>.
    /// </summary>
    public static ColumnRole RoleOf(Heading heading) => heading.Words.Except(Fillers).ToList() switch
    {
        var words when !words.TrueForAll(word => PlaceWords.Contains(word) || MarkWords.Contains(word)) => ColumnRole.None,
        [.., "points" or "score"] => ColumnRole.Merit,
        [_, ..] => heading.Has(PlaceWords) ? ColumnRole.Priority : ColumnRole.Merit,
        _ => ColumnRole.None,
    };

    /// <summary>The offers to put the agents in the order of a column, the likelier direction first.</summary>
    public static string Offer(SheetHead sheet, ColumnMap map, int cell)
    {
        string lowest = Proposals.Offer(sheet, "To put the lowest first", map.With(ColumnRole.Priority, cell));
        string highest = Proposals.Offer(sheet, "To put the highest first", map.With(ColumnRole.Merit, cell));
        return RoleOf(sheet.HeadingOf(cell)) == ColumnRole.Priority ? lowest + highest : highest + lowest;
    }

    /// <summary>
    /// A file that holds only the order of the other side's agents, as in <c>name,rank</c> above <c>Ben,1</c>. Null if
    /// <paramref name="preferences"/> were found in any other column.
    /// </summary>
    public static ColumnMap? FindFile(SheetHead sheet, ColumnMap? preferences)
    {
        int[] cells =
            [.. sheet.AnswerColumns.Where(cell => RoleOf(sheet.Headings[cell]) != ColumnRole.None && sheet.HoldsNumbers(cell))];
        if (sheet.IsAlone || cells.Length == 0 || sheet.Columns.Length < 2 || preferences?.Used.Except(cells).Any() == true)
        {
            return null;
        }

        if (cells.Length > 1)
        {
            throw sheet.Table.Stop(
                sheet.Place(cells[1]),
                $"Both {sheet.Name(cells[0])} and {sheet.Name(cells[1])} could put the agents in order."
                    + string.Concat(cells.Select(cell => Proposals.Offer(sheet, $"To go by {sheet.Name(cell)}", MapOf(cell)))));
        }

        // A priority may count up or down, and so may a grade. Among values, higher is better.
        (Heading heading, ColumnMap map) = (sheet.Headings[cells[0]], MapOf(cells[0]));
        bool isLowestFirst = map.OrderRole == ColumnRole.Priority;
        bool isMixed = heading.Has(PlaceWords) && heading.Has(MarkWords);
        if (isMixed || heading.Has("priority") || heading.Has("grade") || (isLowestFirst && !sheet.IsRanked))
        {
            (string read, string other) = isLowestFirst ? ("lowest", "highest") : ("highest", "lowest");
            ColumnMap reversed = ColumnMap.Of(isLowestFirst ? ColumnRole.Merit : ColumnRole.Priority, cells[0]);
            sheet.Table.Warn(sheet.Place(cells[0]), $"{heading.Quoted} was read with the {read} number first."
                + Proposals.Offer(sheet, $"To put the {other} first", reversed));
        }

        return map;

        ColumnMap MapOf(int cell) => ColumnMap.Of(RoleOf(sheet.Headings[cell]), cell);
    }

    /// <summary>
    /// The same with no header, if the names are the left side's: <c>Ben,1</c>, or just the names from the first down.
    /// </summary>
    public static ColumnMap? FindBare(SheetHead sheet)
    {
        int first = sheet.FirstColumn;
        bool isOrder = sheet.Body.Count > 1 && sheet.Cells(first).All(sheet.Known.HasAgent);
        if (isOrder && sheet.Width == first + 2 && sheet.HoldsNumbers(first + 1))
        {
            throw sheet.Table.Stop(
                sheet.Place(first + 1),
                "The table gives each left agent one number, and has no header to say what it is."
                    + Proposals.Offer(sheet, "If the lowest comes first", ColumnMap.Of(ColumnRole.Priority, first + 1))
                    + Proposals.Offer(sheet, "If the highest comes first", ColumnMap.Of(ColumnRole.Merit, first + 1)));
        }

        return isOrder && sheet.Width == first + 1 ? ColumnMap.Of(ColumnRole.Priority, ColumnMap.RowNumber) : null;
    }

    /// <summary>
    /// The column of the agents' own ranks beside their choices, if it numbers them from 1 with none left out or tied:
    /// <c>name,rank,Choice 1,Choice 2</c>. Any other order has to be stated.
    /// </summary>
    public static int FindColumn(AgentRows rows, IEnumerable<int> free) =>
        free.Where(cell => RoleOf(rows.Head.HeadingOf(cell)) == ColumnRole.Priority).ToList() is [int only]
        && rows.Head.HeadingOf(only).Has(SureWords)
        && rows.Count > 2 && RankChecks.IsRanking(rows.Texts(only).Select(RankWords.InCell))
            ? only
            : ColumnMap.Absent;
}
