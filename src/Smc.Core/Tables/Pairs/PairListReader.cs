using static System.FormattableString;

namespace Smc.Core;

/// <summary>Reads a table with a row for each pair.</summary>
internal static class PairListReader
{
    /// <summary>
    /// Both sides' answers in a list of ranks. A lone column of ranks is the left side's, and one headed as scores holds
    /// values.
    /// </summary>
    public static Answers?[] ReadRanks(Table table)
    {
        (TableHead head, ListLayout layout) = PairListLayout.Of(table);
        int[] columns = layout.Columns;
        Heading[] headings = [.. columns.Skip(2).Select(cell => new Heading(layout.Header?[cell].ToString() ?? ""))];
        bool isMixed = headings.Any(RankWords.SpeaksOfRanks);
        if (!layout.Rows.Any())
        {
            throw table.Stop(layout.Header?.Place(0) ?? default, "The table has a header but no pairs.");
        }

        Answers left = ReadSide(MarketSide.Left, PairDetection.MapOf(columns[0], columns[1], columns[2]), headings[0]);
        bool hasRight = columns.Length > 3 && !table.HasErrors;
        Answers? right = hasRight
            ? ReadSide(MarketSide.Right, PairDetection.MapOf(columns[1], columns[0], columns[3]), headings[1])
            : null;
        layout.CheckHeaderIsNoAgent(left.Agents, left.Partners);
        table.Note($"Read the left agents' {KindOf(left)}, and "
            + $"{(right is null ? "no preferences of the right agents" : $"the right agents' {KindOf(right)}")}.");
        return [left, right];

        Answers ReadSide(MarketSide side, ColumnMap map, Heading heading)
        {
            GradeReader grades = new(table, side, isRanked: !(isMixed && RankWords.SpeaksOfValues(heading)));
            LongList list = new(head, map with { BestRank = head.Map!.BestRank }, grades, kept: [])
            {
                Offer = (condition, best) =>
                    table.Options.Offer(condition, PairListLayout.SettingsFor(head, head.Map with { BestRank = best })),
            };
            return list.Read(side, () => layout.Rows, layout.CheckShape);
        }

        static string KindOf(Answers answers) => answers.Values is null ? "ranks" : "values";
    }

    public static Market Read(Table table, MarketDraft draft)
    {
        (TableHead head, ListLayout layout) = PairListLayout.Of(table);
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
        Lazy<string?> offers = new(() => RepeatAdvice.ForPairs(head, head.Map!));
        bool hasConflicts = table.Options.Conflict is not null;
        foreach (TableRow row in layout.Rows.Where(layout.CheckShape))
        {
            int left = draft.Left.Read(table, row, columns[0]);
            int right = draft.Right.Read(table, row, columns[1]);
            bool leftObjects = hasConflicts && table.IsConflict(row[columns[2]]);
            bool rightObjects = hasConflicts && table.IsConflict(row[columns[3]]);
            double leftValue = leftObjects ? 0 : numbers.ReadValuation(row, columns[2], builder);
            double rightValue =
                columns[3] == columns[2] ? leftValue : rightObjects ? 0 : numbers.ReadValuation(row, columns[3], builder);
            if (left >= 0 && right >= 0)
            {
                builder.AddEncoded(left, right, leftValue, rightValue);
                lines.Add(row.Line);
                if (leftObjects || rightObjects)
                {
                    draft.Conflicts.Add(new AgentPair(left, right));
                }
            }
        }

        layout.CheckHeaderIsNoAgent(draft.Left, draft.Right);
        draft.LeftNoun = Nouns.OfColumn(layout.Header?[columns[0]].ToString() ?? "");
        draft.RightNoun = Nouns.OfColumn(layout.Header?[columns[1]].ToString() ?? "");
        Market market = builder.Build(draft.Left.Count, draft.Right.Count, repeat => table.Error(
            new CellPlace(lines[repeat.Again], 1, 1),
            $"The pair of {draft.Left.Labels[repeat.Left].Quoted} and {draft.Right.Labels[repeat.Right].Quoted} is listed twice: "
                + Invariant($"on line {lines[repeat.First]} and on line {lines[repeat.Again]}.{offers.Value}"),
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
