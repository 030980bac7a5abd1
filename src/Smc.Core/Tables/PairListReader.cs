using static System.FormattableString;

namespace Smc.Core;

/// <summary>Reads a table with a row for each pair.</summary>
internal static class PairListReader
{
    private static readonly ListShape Shape = new(
        "the left agent, the right agent, the left's value and the right's value",
        ["left", "right", "left_value", "right_value"], NameCount: 2);

    private static readonly ListShape OneScore =
        new("the left agent, the right agent and their score", ["left", "right", "value"], NameCount: 2);

    /// <summary>Where the table's header and columns are. With three columns, the last is both agents' value.</summary>
    public static ListLayout LayoutOf(Table table)
    {
        List<TableRow> head = table.ReadHead();
        bool hasThree = table.Options.Columns is null && head.Find(row => row.Filled.Count() >= 3) is { } first
            && ListLayout.CountColumns(table, head, first) == 3 && !Shape.FindHeaders(first).Skip(2).Any(cell => cell >= 0);
        ListShape shape = hasThree ? OneScore : Shape;
        return new ListLayout(table, shape with
        {
            Headers = table.Options.Columns ?? shape.Headers,
            RequiresHeaders = table.Options.Columns is not null,
            HasHeader = table.Options.HasHeader,
            HasOptions = true,
        });
    }

    /// <summary>
    /// Both sides' answers in a list of ranks. A lone column of ranks is the left side's, and one headed as scores holds
    /// values.
    /// </summary>
    public static Answers?[] ReadRanks(Table table)
    {
        PairListChecks.RefuseOtherLayouts(table);
        ListLayout layout = LayoutOf(table);
        int[] columns = layout.Columns;
        Heading[] headings = [.. columns.Skip(2).Select(cell => new Heading(layout.Header?[cell].ToString() ?? ""))];
        bool isMixed = headings.Any(RankWords.SpeaksOfRanks);
        if (!layout.Rows.Any())
        {
            throw table.Stop(layout.Header?.Place(0) ?? default, "The table has a header but no pairs.");
        }

        Answers left = ReadSide(MarketSide.Left, new LongList(columns[0], columns[1], columns[2]), headings[0]);
        bool hasRight = columns.Length > 3 && !table.HasErrors;
        Answers? right = hasRight
            ? ReadSide(MarketSide.Right, new LongList(columns[1], columns[0], columns[3]), headings[1])
            : null;
        layout.CheckHeaderIsNoAgent(left.Agents, left.Partners);
        table.Note($"Read the left agents' {KindOf(left)}, and "
            + $"{(right is null ? "no preferences of the right agents" : $"the right agents' {KindOf(right)}")}.");
        return [left, right];

        Answers ReadSide(MarketSide side, LongList list, Heading heading)
        {
            GradeReader grades = new(table, side, isRanked: !(isMixed && RankWords.SpeaksOfValues(heading)));
            return list.Read(table, side, grades, layout.Header, () => layout.Rows, layout.CheckShape);
        }

        static string KindOf(Answers answers) => answers.Values is null ? "ranks" : "values";
    }

    public static Market Read(Table table, MarketDraft draft)
    {
        PairListChecks.RefuseOtherLayouts(table);
        ListLayout layout = LayoutOf(table);
        int[] columns = [.. layout.Columns.Take(3), layout.Columns[^1]];
        PairListChecks.RefuseRankHeaders(table, layout);
        NumberReader numbers = new(table);
        int count = 0;
        foreach (TableRow row in layout.Rows)
        {
            table.CheckPairCount(++count, row);
            draft.Left.Read(table, row, columns[0], isSurvey: true);
            draft.Right.Read(table, row, columns[1], isSurvey: true);
            numbers.Survey(row, columns[2]);
            numbers.Survey(row, columns[3]);
        }

        if (count == 0)
        {
            throw table.Stop(layout.Header?.Place(0) ?? default, "The table has a header but no pairs.");
        }

        MarketBuilder builder = draft.Codes.Builder(count);
        List<int> lines = new(count);
        foreach (TableRow row in layout.Rows.Where(layout.CheckShape))
        {
            int left = draft.Left.Read(table, row, columns[0]);
            int right = draft.Right.Read(table, row, columns[1]);
            double leftValue = numbers.ReadValuation(row, columns[2], builder);
            double rightValue = columns[3] == columns[2] ? leftValue : numbers.ReadValuation(row, columns[3], builder);
            if (left >= 0 && right >= 0)
            {
                builder.AddEncoded(left, right, leftValue, rightValue);
                lines.Add(row.Line);
            }
        }

        layout.CheckHeaderIsNoAgent(draft.Left, draft.Right);
        draft.LeftNoun = Nouns.OfColumn(layout.Header?[columns[0]].ToString() ?? "");
        draft.RightNoun = Nouns.OfColumn(layout.Header?[columns[1]].ToString() ?? "");
        Market market = builder.Build(draft.Left.Count, draft.Right.Count, repeat => table.Error(
            new CellPlace(lines[repeat.Again], 1, 1),
            $"The pair of {draft.Left.Labels[repeat.Left].Quoted} and {draft.Right.Labels[repeat.Right].Quoted} is listed twice: "
                + Invariant($"on line {lines[repeat.First]} and on line {lines[repeat.Again]}."),
            ProblemKind.RepeatedPair));
        if (columns[3] == columns[2])
        {
            table.Note("Read one score a pair, as its value to both agents.");
        }

        PairListChecks.WarnIfLists(table, layout, draft, count);
        PairListChecks.WarnIfRanks(table, layout, market);
        return market;
    }
}
