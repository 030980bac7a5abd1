namespace Smc.Core;

/// <summary>Reads one side's file by the layout that was stated for it, or else by the one that detection proposes.</summary>
internal static class FormReader
{
    private static readonly ColumnRole[] Roles = [.. LayoutText.Roles.Except([ColumnRole.Members, ColumnRole.Side])];

    public static Answers Read(Table table, MarketSide side, bool isRanked, KnownNames known)
    {
        if (isRanked && PrefLib.Matches(table))
        {
            return table.Part is { Layout: null, Filters.Count: 0 }
                ? PrefLib.Read(table, side)
                : throw table.Stop(
                    default, "The file is in PrefLib's format, which has no columns to state or to choose rows by.");
        }

        if (isRanked && WordRows.Find(table) is { } words
            && !table.ReadHead().TrueForAll(row => row.Width == 1 && known.HasAgent(row[0].ToString())))
        {
            TextInstance.RefuseAsTable(table);
            table = table.With(words);
        }

        SheetHead sheet = new(table, side, isRanked, known);
        ColumnMap map = sheet.Map = table.Part.Layout is { } layout ? Stated(sheet, layout.Parts) : Detected(sheet);
        sheet.Grades.BestRank = map.BestRank;
        if (map.PreferenceRole == ColumnRole.None)
        {
            return ReadOrder(sheet, map);
        }

        if (!isRanked && sheet.Header is not null)
        {
            int[] headed = map.Has(ColumnRole.Partner) ? map[ColumnRole.Value] : [sheet.FirstColumn, .. map.Preferences];
            RankChecks.RefuseRankHeaders(sheet.Table, side, sheet.Header, headed);
        }

        return map.Has(ColumnRole.Partner) ? ReadPairs(sheet, map) : new Form(AnswerLayout.For(sheet, map));
    }

    private static ColumnMap Detected(SheetHead sheet)
    {
        ColumnMap map = PreferenceDetection.Find(sheet);
        StrayColumns.RefuseWords(sheet, map);
        return map;
    }

    private static ColumnMap Stated(SheetHead sheet, LayoutText layout)
    {
        InputOption option = sheet.Table.Part.Columns;
        ColumnMap map = StatedLayout.WithAskedName(sheet, StatedLayout.Find(sheet, layout, option, Roles), sheet.Side);
        if (map.Has(ColumnRole.Partner) && map.Key.Length == 0 && !sheet.IsAlone)
        {
            // Partners that belong to no agent are the order of the whole side.
            ColumnRole order =
                map.OrderRole != ColumnRole.None ? map.OrderRole : sheet.IsRanked ? ColumnRole.Priority : ColumnRole.Merit;
            return ColumnMap.Of(ColumnRole.Name, map[ColumnRole.Partner]).With(
                order, map.Has(order) ? map[order] : map[ColumnRole.Value]);
        }

        bool isOrder = map.OrderRole != ColumnRole.None && !sheet.IsAlone
            && map.Roles.All(role => role is ColumnRole.Id or ColumnRole.Name || role == map.OrderRole);
        bool needsRanks = map.Has(ColumnRole.Choices) || map.Has(ColumnRole.List) || map.BestRank is not null
            || map[ColumnRole.Value] is [ColumnMap.RowNumber];
        (bool IsBroken, string Problem)[] rules =
        [
            (map.PreferenceRole == ColumnRole.None && !isOrder,
                "gives no preferences. Add choices, list, grid, or partner and value"),
            (map.Has(ColumnRole.Value) != map.Has(ColumnRole.Partner), "must have both a partner and a value, or neither"),
            (needsRanks && !sheet.IsRanked, $"is for ranks, but the file was given as values{AsRanks().TrimEnd('.')}"),
            (map.Has(ColumnRole.Partner) && map.Key is ([] or [ColumnMap.RowNumber]),
                "needs a name or an id for the agent of each pair"),
            (map.Separator is not null && map.Has(ColumnRole.List) && (map.IsOpenEnded || map.Preferences.Length > 1),
                "has a separator, but its list has an entry in each cell"),
        ];
        if (Array.Find(rules, rule => rule.IsBroken).Problem is { } problem)
        {
            throw StatedLayout.Refuse(
                sheet, option, problem, map.PreferenceRole == ColumnRole.None ? Proposals.ByKind(sheet) : "");
        }

        if (map.Key.Length == 0)
        {
            throw StatedLayout.Refuse(
                sheet, option, "has no name and no id", Proposals.Offer(sheet, "To add the likeliest", map));
        }

        if (sheet.Header is null && layout.HeaderLine is null && map.PreferenceRole is ColumnRole.Choices or ColumnRole.List
            && map.Preferences[0] > 0)
        {
            FirstRow.Check(sheet, map.Preferences[0]);
        }

        return map;

        string AsRanks() =>
            sheet.Options.Advise("Give it", sheet.Side.RanksOption()) is { Length: > 0 } advice ? "." + advice : "";
    }

    private static Answers ReadPairs(SheetHead sheet, ColumnMap map)
    {
        int width = sheet.Header is not null
            ? Math.Max(sheet.Header.Width, map.Used.Max() + 1)
            : sheet.IsStated ? int.MaxValue : map.Used.Max() + 1;
        LongList list = new(sheet, map, sheet.Grades, AgentRows.ColumnsOf(sheet, map));
        Answers answers = list.Read(sheet.Side, () => sheet.Rows, row => sheet.Table.CheckShape(row, needed: 0, width));
        answers.IsGrid = true;
        string grade = sheet.IsRanked ? "a rank" : "a value";
        sheet.Table.NoteRead($"an agent, a partner and {grade} from each row", sheet.Headings, [.. map.Used, .. sheet.Filtered]);
        return answers;
    }

    /// <summary>A file that names the other side's agents, and gives the one order in which this whole side wants them.</summary>
    private static Answers ReadOrder(SheetHead sheet, ColumnMap map)
    {
        int width = sheet.Header?.Width ?? int.MaxValue;
        IEnumerable<TableRow> whole =
            sheet.Rows.Where(row => sheet.Table.CheckShape(row, needed: 0, width)).Take(Limits.AgentsPerSide + 1);
        AgentRows rows = AgentRows.Of(sheet, AgentRows.ColumnsOf(sheet, map), whole);
        map = sheet.Map = sheet.IsStated ? map : AgentDetection.Propose(sheet, map);
        (LabelSet agents, RowNames names) = (new(sheet.Options), new(rows, map));
        rows = rows.Only(
            Enumerable.Range(0, rows.Count).Where(row => agents.ReadNew(sheet.Table, names[row].AsMemory(), names.Place(row))));
        AgentColumns.Describe(agents, rows, map, rows.Columns);
        AgentColumns.Note(sheet, map);
        return new Answers(sheet.Table, sheet.Side) { Order = SharedOrder.Read(rows, map, agents), IsOnlyOrder = true };
    }
}
