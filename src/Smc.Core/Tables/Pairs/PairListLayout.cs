namespace Smc.Core;

/// <summary>Where a pair list has its agents and values, as the user stated it or as detection proposes.</summary>
/// <param name="Head">
/// The top of the table. In its layout the values are the left agent's and then, if it has its own, the right's.
/// </param>
/// <param name="List">The rows and their columns. With three columns, the last is both agents' value.</param>
internal sealed record PairListLayout(TableHead Head, ListLayout List)
{
    private static readonly ListShape Shape = new(
        "the left agent, the right agent, the left's value and the right's value",
        ["left", "right", "left_value", "right_value"], NameCount: 2);

    private static readonly ListShape OneScore =
        new("the left agent, the right agent and their score", ["left", "right", "value"], NameCount: 2);

    public static PairListLayout Of(Table table)
    {
        NumberReader numbers = new(table);
        TableHead head = new(table, top => FindHeader(table, top, numbers));
        ListLayout list = table.Part.Layout is { } layout ? Stated(head, layout.Parts) : Detected(head);
        head = list.Header?.Line == head.Header?.Line
            ? head
            : new TableHead(table, top => top.Find(row => row.Line == list.Header?.Line));
        ColumnMap agents = PairDetection.MapOf(list.Columns[0], list.Columns[1], ColumnMap.Absent);
        head.Map = agents.With(ColumnRole.Value, [.. list.Columns.Skip(2)]) with { BestRank = table.Part.Layout?.Parts.BestRank };
        if (list.Columns.Intersect(head.Skipped).ToList() is [int needed, ..])
        {
            throw StatedLayout.Refuse(
                head, InputOption.SkipColumns, $"passes over {head.Name(needed)}, which the pair list needs");
        }

        return new PairListLayout(head, list);
    }

    /// <summary>The settings that state a pair list's layout.</summary>
    public static Setting[] SettingsFor(TableHead head, ColumnMap map)
    {
        int[] values = map[ColumnRole.Value];
        Setting left = new(InputOption.LeftColumns, LayoutWriter.Write(head, map.With(ColumnRole.Value, values[0])));
        return values.Length == 1
            ? [left]
            : [left, new(InputOption.RightColumns, $"value={LayoutWriter.NameOf(head, values[1])}")];
    }

    /// <summary>The first row of several cells is the header if the user says so, or if it holds no value.</summary>
    private static TableRow? FindHeader(Table table, List<TableRow> top, NumberReader numbers) =>
        (top.Find(row => row.Filled.Count() > 2) ?? top[0]) is var first
        && (table.Options.HasHeader ?? !first.Filled.Any(cell => numbers.IsValue(first[cell])))
            ? first
            : null;

    private static ListLayout Stated(TableHead head, LayoutText layout)
    {
        ColumnRole[] roles = [ColumnRole.Name, ColumnRole.Partner, ColumnRole.Value];
        ColumnMap left = StatedLayout.Find(head, layout, InputOption.LeftColumns, roles);
        if (roles.Any(role => left[role] is not [>= 0]) || (left.BestRank is not null && head.Options.HasRanks != true))
        {
            string problem = left.BestRank is null
                ? "needs one column each for a pair list's name, partner and value"
                    + head.Options.Advise(". For more, give the file", InputOption.LeftValues).Trim().TrimEnd('.')
                : "has a best rank, but the pair list holds values";
            throw StatedLayout.Refuse(head, InputOption.LeftColumns, problem);
        }

        int[] columns = [.. roles.Select(left.Only)];
        if (head.Options.RightColumns is not { } stated)
        {
            return new ListLayout(head, OneScore, columns);
        }

        ColumnMap right = StatedLayout.Find(head, stated.Parts, InputOption.RightColumns, roles);
        bool agrees =
            right[ColumnRole.Name].All(cell => cell == columns[1]) && right[ColumnRole.Partner].All(cell => cell == columns[0])
            && right.BestRank is null && !stated.Parts.IsTurned
            && (stated.Parts.HeaderLine ?? head.Header?.Line ?? 0) == (head.Header?.Line ?? 0);
        return agrees && right[ColumnRole.Value] is [>= 0 and int value] && value != columns[0] && value != columns[1]
            ? new ListLayout(head, Shape, [.. columns, value])
            : throw StatedLayout.Refuse(
                head, InputOption.RightColumns, "must give a pair list only the column of the right agents' value");
    }

    private static ListLayout Detected(TableHead head)
    {
        Table table = head.Table;
        if (head.Filtered.Length + head.Skipped.Count > 0 && head.Columns.Length is 3 or 4 && table.Options.Columns is null
            && Shape.FindHeaders(head.Header!).All(cell => cell < 0)
            && head.Columns.Take(2).All(cell => MayHoldAgents(head, cell)))
        {
            return new ListLayout(head, head.Columns.Length == 3 ? OneScore : Shape, head.Columns);
        }

        PairListChecks.RefuseOtherLayouts(table);
        List<TableRow> top = table.ReadHead();
        bool hasThree = table.Options.Columns is null && top.Find(row => row.Filled.Count() >= 3) is { } first
            && ListLayout.CountColumns(table, top, first) == 3 && !Shape.FindHeaders(first).Skip(2).Any(cell => cell >= 0);
        ListShape shape = hasThree ? OneScore : Shape;
        return new ListLayout(table, shape with
        {
            Headers = table.Options.Columns ?? shape.Headers,
            RequiresHeaders = table.Options.Columns is not null,
            HasHeader = table.Options.HasHeader,
            HasOptions = true,
            Offers = () => Offer(head),
        });
    }

    /// <summary>Numbers are agents only under a header such as <c>paper</c> or <c>id</c>.</summary>
    private static bool MayHoldAgents(TableHead head, int cell) => !head.HoldsNumbers(cell) || head.Headings[cell].HeadsAgents;

    /// <summary>
    /// Offers the last two columns of numbers that are neither ids nor seats as the values, and as the agents the first two
    /// others that repeat.
    /// </summary>
    private static string Offer(TableHead head)
    {
        int[] cells = [.. head.Columns.Where(cell => !head.Headings[cell].IsTime && !head.Headings[cell].IsComment)];
        int[] values = [.. cells.Where(MayHoldValues).Reverse().Take(Math.Min(2, cells.Length - 2)).Reverse()];
        int[] agents = [.. cells.Except(values).OrderBy(cell => head.Cells(cell).Distinct().Count() == head.Body.Count).Take(2)
            .OrderBy(cell => cell)];
        return values.Length > 0 && agents is [int left, int right]
            ? head.Options.Offer(
                $"If the agents are under {head.Name(left)} and {head.Name(right)}",
                SettingsFor(head, PairDetection.MapOf(left, right, ColumnMap.Absent).With(ColumnRole.Value, values)))
            : "";

        bool MayHoldValues(int cell)
        {
            Heading heading = head.Headings[cell];
            bool isOfAgents = Array.TrueForAll(heading.Words, word => Nouns.IsKnown(word) || word == "id");
            return head.HoldsNumbers(cell) && !isOfAgents && !SeatDetection.CountsSeats(heading);
        }
    }
}
