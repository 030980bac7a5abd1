namespace Smc.Core;

/// <summary>Reads one side's file by the layout that was stated for it, or else by the one that detection proposes.</summary>
internal static class FormReader
{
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
        ColumnMap map = sheet.Map = table.Part.Layout is { } layout ? StatedForm.Find(sheet, layout.Parts) : Detected(sheet);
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

    private static Answers ReadPairs(SheetHead sheet, ColumnMap map)
    {
        int used = map.Used.Max() + 1;
        int width = sheet.Header is { } header ? Math.Max(header.Width, used)
            : sheet.IsStated ? int.MaxValue
            : used;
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
        if (sheet.Options.FileRows(sheet.Side) == sheet.Side)
        {
            throw sheet.Table.Stop(default, $"The file is one order of the {sheet.Side.Other().Word()} agents, "
                + $"so {sheet.Options.NameAlone(sheet.Side.RowsOption())} cannot apply.");
        }

        int width = sheet.Header?.Width ?? int.MaxValue;
        IEnumerable<TableRow> whole =
            sheet.Rows.Where(row => sheet.Table.CheckShape(row, needed: 0, width)).Take(Limits.AgentsPerSide + 1);
        AgentRows rows = AgentRows.Of(sheet, AgentRows.ColumnsOf(sheet, map), whole);
        map = sheet.Map = sheet.IsStated ? map : AgentDetection.Propose(sheet, map);
        (LabelSet agents, rows) = AgentColumns.ReadAgents(rows, map);
        AgentColumns.Note(sheet, map);
        return new Answers(sheet.Table, sheet.Side) { Order = SharedOrder.Read(rows, map, agents), IsOnlyOrder = true };
    }
}
