namespace Smc.Core;

/// <summary>Matches the labels of the two matrices, and makes one market of them.</summary>
internal static class MatrixJoin
{
    public static Market Join(Matrix left, Matrix right, MarketDraft draft)
    {
        bool isLeftByRow = MatrixOrientation.LeftFileRows(left) == MarketSide.Left;
        View first = new(left, isLeftByRow);
        View second = new(right, MatrixOrientation.RightFileRows(left, right, isLeftByRow) == MarketSide.Left);
        if (isLeftByRow && second.Lefts == right.Rows)
        {
            MatrixOrientation.WarnIfAssumed(left);
        }

        foreach ((Matrix matrix, View view) in new[] { (left, first), (right, second) })
        {
            MarketSide rows = view.Lefts == matrix.Rows ? MarketSide.Left : MarketSide.Right;
            matrix.Head.RowSide = rows;
            draft.Described.Add((rows, matrix.Rows));
        }

        RankChecks.WarnIfRanks(left.Table, MarketSide.Left, first.ValuesBy(MarketSide.Left));
        RankChecks.WarnIfRanks(right.Table, MarketSide.Right, second.ValuesBy(MarketSide.Right));
        (draft.LeftNoun, draft.RightNoun) = (first.LeftNoun ?? second.LeftNoun, second.RightNoun ?? first.RightNoun);
        int[] secondLefts = Merge(draft.Left, first.Lefts, left.Table, second.Lefts, right.Table);
        int[] secondRights = Merge(draft.Right, first.Rights, left.Table, second.Rights, right.Table);

        // The first matrix's agents come first, in its order.
        MarketBuilder builder = draft.Codes.Builder();
        for (int i = 0; i < draft.Left.Count; i++)
        {
            for (int j = 0; j < draft.Right.Count; j++)
            {
                double leftValue = i < first.Lefts.Count && j < first.Rights.Count ? first[i, j] : 0;
                double rightValue = secondLefts[i] >= 0 && secondRights[j] >= 0 ? second[secondLefts[i], secondRights[j]] : 0;
                if (leftValue != 0 || rightValue != 0)
                {
                    builder.AddEncoded(i, j, leftValue, rightValue);
                }
            }
        }

        return MarketRules.CheckPairCount(builder.Count) is { } problem
            ? throw right.Table.Stop(default, $"With {left.Table.Name} the instance {problem}.", ProblemKind.TooManyPairs)
            : builder.Build(draft.Left.Count, draft.Right.Count);
    }

    /// <summary>Fills a side with both matrices' names. Returns each agent's index in the second, or -1.</summary>
    private static int[] Merge(LabelSet side, LabelSet first, Table firstTable, LabelSet second, Table secondTable)
    {
        List<Label> onlyFirst = first.Except(second);
        List<Label> onlySecond = second.Except(first);
        if (onlyFirst.Count > 0 && onlySecond.Count > 0 && !secondTable.Options.AllowUnmatchedNames)
        {
            secondTable.Error(
                onlySecond[0].Place,
                $"This file has {Label.List(onlySecond)} where {firstTable.Name} has {Label.List(onlyFirst)}."
                + Spelling.Suggest(onlySecond[0].Name, onlyFirst) + " Spell each agent alike in both."
                + secondTable.Options.Advise("If they really are different agents, say so", InputOption.AllowUnmatchedNames)
                + Spelling.OfferRename(
                    onlySecond[0].Name, Spelling.Meant(onlySecond[0].Name, onlyFirst)?.Name, secondTable.Options));
        }

        Add(first, onlyFirst, firstTable, secondTable);
        Add(second, onlySecond, secondTable, firstTable);
        return [.. side.Labels.Select(label => second.Find(label.Name))];

        void Add(LabelSet names, List<Label> alone, Table table, Table other)
        {
            foreach (Label label in names.Labels)
            {
                side.Include(label, table);
            }

            if (alone.Count > 0)
            {
                table.Warn(alone[0].Place, $"{other.Name} lacks {Label.List(alone)}; the missing values count as 0.");
            }
        }
    }

    /// <summary>A matrix indexed by left and then right, whichever way round it was written.</summary>
    private sealed class View(Matrix matrix, bool isLeftByRow)
    {
        public LabelSet Lefts { get; } = isLeftByRow ? matrix.Rows : matrix.Columns;

        public LabelSet Rights { get; } = isLeftByRow ? matrix.Columns : matrix.Rows;

        public double this[int left, int right] => isLeftByRow ? matrix.Codes[left][right] : matrix.Codes[right][left];

        public string? LeftNoun =>
            isLeftByRow ? Nouns.OfCorner(matrix.Corner.Name).Rows : Nouns.OfCorner(matrix.Corner.Name).Columns;

        public string? RightNoun =>
            isLeftByRow ? Nouns.OfCorner(matrix.Corner.Name).Columns : Nouns.OfCorner(matrix.Corner.Name).Rows;

        /// <summary>The codes that each agent of a side has in it.</summary>
        public IEnumerable<IEnumerable<double>> ValuesBy(MarketSide side) => side == MarketSide.Left
            ? Lefts.Labels.Select((_, left) => Rights.Labels.Select((_, right) => this[left, right]))
            : Rights.Labels.Select((_, right) => Lefts.Labels.Select((_, left) => this[left, right]));
    }
}
