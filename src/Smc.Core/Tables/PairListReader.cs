using static System.FormattableString;

namespace Smc.Core;

/// <summary>Reads a table with a row for each pair.</summary>
internal static class PairListReader
{
    private static readonly ListShape Shape = new(
        "the left agent, the right agent, the left's value and the right's value", ["left", "right", "left_value", "right_value"], NameCount: 2);

    /// <summary>Where the table's header and four columns are.</summary>
    public static ListLayout LayoutOf(Table table) => new(table, Shape with
    {
        Headers = table.Options.Columns ?? Shape.Headers,
        RequiresHeaders = table.Options.Columns is not null,
        HasHeader = table.Options.HasHeader,
        HasOptions = true,
    });

    public static Market Read(Table table, MarketDraft draft)
    {
        ListLayout layout = LayoutOf(table);
        int[] columns = layout.Columns;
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
            double rightValue = numbers.ReadValuation(row, columns[3], builder);
            if (left >= 0 && right >= 0)
            {
                builder.AddEncoded(left, right, leftValue, rightValue);
                lines.Add(row.Line);
            }
        }

        layout.CheckHeaderIsNoAgent(draft.Left, draft.Right);
        return builder.Build(draft.Left.Count, draft.Right.Count, repeat => table.Error(
            new CellPlace(lines[repeat.Again], 1, 1),
            $"The pair of {draft.Left.Labels[repeat.Left].Quoted} and {draft.Right.Labels[repeat.Right].Quoted} is listed twice: "
                + Invariant($"on line {lines[repeat.First]} and on line {lines[repeat.Again]}."),
            ProblemKind.RepeatedPair));
    }
}
