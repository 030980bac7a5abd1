namespace Smc.Core;

/// <summary>One order of a side's agents that every agent of the other side shares.</summary>
/// <param name="Table">Where it was read.</param>
/// <param name="Agents">Those whom it orders.</param>
/// <param name="Scores">A number for each of them, the lowest first. One who has none comes last.</param>
internal sealed record SharedOrder(Table Table, LabelSet Agents, Rational?[] Scores)
{
    /// <summary>The order in a table's column of priority or merit, or null if it has none.</summary>
    public static SharedOrder? Read(AgentRows rows, ColumnMap map, LabelSet agents)
    {
        if (map.OrderRole == ColumnRole.None)
        {
            return null;
        }

        int cell = rows.At(map.Only(map.OrderRole));
        IEnumerable<int> all = Enumerable.Range(0, rows.Count);
        NumberReader numbers = new(rows.Table);
        for (int row = 0; cell >= 0 && row < rows.Count; row++)
        {
            numbers.Survey(rows[row], cell);
        }

        return new SharedOrder(rows.Table, agents, [.. all.Select(ScoreOf)]);

        Rational? ScoreOf(int row)
        {
            if (cell == ColumnMap.RowNumber)
            {
                return row;
            }

            TableRow cells = rows[row];
            if (NumberCell.IsMissing(cells[cell]))
            {
                return null;
            }

            Rational? number = NumberCell.IsNumber(cells[cell])
                ? numbers.Read(cells, cell, LayoutText.WordFor(map.OrderRole), ProblemKind.BadRanking, NumberReader.ReadSigned)
                : ReadWord(rows.Table, cells, cell, map.OrderRole);
            return map.OrderRole == ColumnRole.Merit ? -number : number;
        }
    }

    /// <summary>The order as the preferences of the side that shares it.</summary>
    /// <param name="draft">The agents.</param>
    /// <param name="ordered">The side that it orders.</param>
    /// <param name="own">
    /// That side's preferences. A pair that they refuse is left out, so that the market stays as sparse as they are.
    /// </param>
    /// <param name="pinned">The pairs that are kept even so.</param>
    public Preferences ToPreferences(MarketDraft draft, MarketSide ordered, Preferences own, PairSet? pinned)
    {
        (int count, int sharers) = (draft[ordered].Count, draft[ordered.Other()].Count);
        int[] ranks = Ranks(draft, ordered);
        Choice[][] lists;
        if (own.Terms.RefusesUnlisted)
        {
            ILookup<int, int> pins = (pinned ?? PairSet.Empty).ToLookup(
                pin => ordered == MarketSide.Left ? pin.Left : pin.Right,
                pin => ordered == MarketSide.Left ? pin.Right : pin.Left);
            Choice[][] wanted = [.. own.Lists.Select((list, agent) => list
                .Select(choice => choice.Partner)
                .Union(pins[agent])
                .Select(partner => new Choice(partner, ranks[agent]))
                .ToArray())];
            lists = Preferences.Transpose(wanted, sharers);
        }
        else
        {
            Table.CheckPairCount((long)count * sharers, default(CellPlace));
            lists = [.. Enumerable.Repeat<Choice[]>([.. ranks.Select((rank, agent) => new Choice(agent, rank))], sharers)];
        }

        return Preferences.Ranked(lists, count).AsSharedOrder();
    }

    /// <summary>A place such as <c>2nd</c>, or a grade such as <c>B</c> that the scale has or that is renamed to a number.</summary>
    private static Rational? ReadWord(Table table, TableRow row, int cell, ColumnRole role)
    {
        string text = table.Renamed(row[cell].ToString());
        if (table.FindGrade(text) is { } grade)
        {
            return grade;
        }

        if (NumberReader.ReadSigned(text.AsSpan(), out Rational number) is null)
        {
            return number;
        }

        if (RankWords.InCell(text) is > 0 and int place)
        {
            return place;
        }

        string advice = table.Options.Advise("If it is a grade, give each grade a number", InputOption.Scale);
        string problem = $"The {LayoutText.WordFor(role)} {row.Quote(cell)} is not a number.";
        table.Error(row.Place(cell), problem + advice, ProblemKind.BadRanking);
        return null;
    }

    /// <summary>Each agent's rank. Equal numbers share one, and the next ranks are then left out: 1, 2, 2, 4.</summary>
    private int[] Ranks(MarketDraft draft, MarketSide side)
    {
        IReadOnlyList<Label> agents = draft[side].Labels;
        Rational?[] scores = new Rational?[agents.Count];
        List<Label> unknown = [];
        foreach ((Label label, Rational? score) in Agents.Labels.Zip(Scores, (label, score) => (label, score)))
        {
            int agent = draft.Find(side, Table, label);
            agent = agent < 0 && label.Title is { } title ? draft[side].Find(title) : agent;
            if (agent < 0)
            {
                unknown.Add(label);
            }
            else if (scores[agent] is not null)
            {
                Table.Error(label.Place, $"{agents[agent].Quoted} has two places in the order.", ProblemKind.BadRanking);
            }
            else
            {
                scores[agent] = score;
            }
        }

        CheckNames(unknown, [.. agents.Where((_, agent) => scores[agent] is null)], agents.Count);
        int[] sorted =
            [.. Enumerable.Range(0, agents.Count).OrderBy(agent => scores[agent] is null).ThenBy(agent => scores[agent] ?? 0)];
        int[] ranks = new int[agents.Count];
        for (int place = 0; place < sorted.Length; place++)
        {
            bool isTied = place > 0 && scores[sorted[place]] == scores[sorted[place - 1]];
            ranks[sorted[place]] = isTied ? ranks[sorted[place - 1]] : place + 1;
        }

        return ranks;
    }

    private void CheckNames(List<Label> unknown, List<Label> unordered, int count)
    {
        if (unordered.Count == count && unknown.Count > 0)
        {
            throw Table.Stop(
                unknown[0].Place, $"The order has {Label.List(unknown)} where the preferences have {Label.List(unordered)}. "
                + "Agents are matched by id or name, never by position.", ProblemKind.BadRanking);
        }

        Mentions.RefuseSlips(Table, unknown, unordered, "gave no preferences", ProblemKind.BadRanking);
        if (unknown.Count > 0)
        {
            Table.Warn(unknown[0].Place, $"The order has {Label.List(unknown)}, whom the preferences lack. They take no part.");
        }

        if (unordered.Count > 0)
        {
            Table.Warn(default, $"The order gives no place to {Label.List(unordered)}, who therefore come last.");
        }
    }
}
