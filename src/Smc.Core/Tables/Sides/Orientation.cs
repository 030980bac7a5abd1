namespace Smc.Core;

/// <summary>Turns a grid round if its columns, and not its rows, are the agents who gave the preferences.</summary>
internal static class Orientation
{
    /// <summary>Settles one file.</summary>
    /// <param name="answers">The file.</param>
    /// <param name="other">The other side's file, if that is already the right way round.</param>
    public static void Settle(Answers answers, Answers? other)
    {
        (Table table, MarketSide side) = (answers.Table, answers.Side);
        MarketSide? rows = table.Options.FileRows(side);
        if (!answers.IsGrid)
        {
            if (rows == side.Other())
            {
                throw table.Stop(default, $"Each row is a list by one of the {side.Word()} "
                    + $"agents, so {table.Options.NameOption(side.RowsOption())} cannot apply. "
                    + "If the lists run down the columns, state a layout with turn=yes.");
            }

            return;
        }

        // A layout that is stated with a row for each pair has said which column is the agent.
        bool isStated = answers.Head is { IsStated: true, Map.PreferenceRole: ColumnRole.Partner };
        rows ??= answers.RowsInCorner ?? (other is null || isStated ? null : ByNames(answers, other));
        answers.Head?.RowSide = rows;
        if (rows == side.Other())
        {
            answers.Transpose();
        }
        else if (rows is null && answers.StatesRanks && RanksRunDown(answers))
        {
            table.Warn(default, "The ranks seem to run down the columns, but each row was read as one agent's."
                + table.Options.Advise("Say whose names head the rows", side.RowsOption()));
        }
    }

    /// <summary>The way round in which far fewer names go unmatched. Ranks otherwise belong to the rows.</summary>
    private static MarketSide? ByNames(Answers answers, Answers other)
    {
        int asWritten = Unmatched(answers.Agents, other.Partners) + Unmatched(answers.Partners, other.Agents);
        int turned = Unmatched(answers.Partners, other.Partners) + Unmatched(answers.Agents, other.Agents);
        int sharedAsWritten = answers.Partners.Count - Lacking(answers.Partners, other.Agents);
        int sharedTurned = answers.Agents.Count - Lacking(answers.Agents, other.Agents);
        if (2 * asWritten < turned || sharedTurned == 0)
        {
            return answers.Side;
        }

        if (2 * turned < asWritten || sharedAsWritten == 0)
        {
            return other.Side;
        }

        return answers.Values is null
            ? null
            : throw answers.Table.Stop(default, "The names do not settle which way round this table is."
            + answers.Table.Options.Advise("Say whose names head the rows", answers.Side.RowsOption())
            + answers.Table.Options.OfferSides("the rows", answers.Side.RowsOption()));
    }

    private static int Unmatched(LabelSet first, LabelSet second) => Lacking(first, second) + Lacking(second, first);

    /// <summary>How many of the first names the second set has neither as a name nor as a title.</summary>
    private static int Lacking(LabelSet first, LabelSet second) =>
        first.Except(second)
            .Count(label => !second.HasTitle(label.Name) && (label.Title is null || second.Find(label.Title) < 0));

    private static bool RanksRunDown(Answers answers) => !AreRankings(answers.Lists)
        && answers.Lists.Count <= RankChecks.Sample * RankChecks.Sample
        && AreRankings(Preferences.Transpose(answers.Lists, answers.Partners.Count));

    private static bool AreRankings(IEnumerable<Choice[]> lists) =>
        RankChecks.LookLikeRanks(lists.Select(list => list.Select(choice => (double)choice.Rank)));
}
