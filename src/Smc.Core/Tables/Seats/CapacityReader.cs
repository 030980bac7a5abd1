namespace Smc.Core;

/// <summary>
/// Reads a table of agents or groups and their capacities, by the layout that was stated or that detection proposes.
/// </summary>
internal static class CapacityReader
{
    private static readonly ColumnRole[] GroupRoles =
        [ColumnRole.Id, ColumnRole.Name, ColumnRole.Seats, ColumnRole.Minimum, ColumnRole.Members];

    private static readonly ColumnRole[] AgentRoles =
    [
        ColumnRole.Id, ColumnRole.Name, ColumnRole.Seats, ColumnRole.Minimum, ColumnRole.Group, ColumnRole.GroupSeats,
        ColumnRole.Side, ColumnRole.Priority, ColumnRole.Merit,
    ];

    /// <summary>The table's list, or one for each side if it has a column of sides.</summary>
    public static SeatList[] Read(Table table, SeatContext context)
    {
        table = WithWords(table, context);
        TableHead head = new(table, top => CapacityDetection.FindHeader(table, top, context));
        if (head.Body.Count == 0)
        {
            throw table.Stop(default, "The table lists no capacities.");
        }

        head = table.Part.Layout is { } layout
            ? Stated(head, layout.Parts, context)
            : new CapacityDetection(head, context).Find();
        ColumnMap map = head.Map!;
        SeatDoubts.WarnOfHeader(head, map);
        AgentRows rows = ReadRows(head, map, isPlain: !head.IsStated);
        if (head.Width > head.FirstColumn + 2 || !map.Has(ColumnRole.Seats))
        {
            AgentColumns.Note(head, map);
        }

        return map.Has(ColumnRole.Side) ? ReadSides(rows, map, context) : [ReadList(rows, map, side: null, context)];
    }

    /// <summary>
    /// Copies the table's rows. If it <paramref name="isPlain"/>, one with no header has no columns beyond those in its first
    /// rows.
    /// </summary>
    public static AgentRows ReadRows(TableHead head, ColumnMap map, bool isPlain)
    {
        int used = map.Used.DefaultIfEmpty().Max() + 1;
        int width = head.Header is { } header ? Math.Max(header.Width, used)
            : !isPlain ? int.MaxValue
            : used > head.FirstColumn + 2 ? head.Width
            : Math.Max(used, CapacityDetection.UsualWidth(head));

        // With no header, lone cells above the first row that has a capacity are titles.
        IEnumerable<TableRow> rows = head.Rows
            .SkipWhile(row => head.Header is null && map.Only(ColumnRole.Seats) is >= 0 and int cell && row.Filled.Count() == 1
                && row.Count <= cell)
            .Where(row => head.Table.CheckShape(row, needed: row.Filled.Count() > 1 ? map.Only(ColumnRole.Seats) + 1 : 0, width));
        return AgentRows.Of(head, AgentRows.ColumnsOf(head, map), rows.Take(2 * Limits.AgentsPerSide + 1));
    }

    /// <summary>
    /// Lines such as <c>owls 2 wu</c> are split at their spaces, unless a whole line is a name, as <c>Room 4</c> may be.
    /// </summary>
    private static Table WithWords(Table table, SeatContext context) =>
        table.ReadHead().TrueForAll(row => row.Width == 1 && !context.IsExpected(table, row[0].ToString()))
            && WordRows.Find(table) is { } words
            ? table.With(words)
            : table;

    private static TableHead Stated(TableHead head, LayoutText layout, SeatContext context)
    {
        InputOption option = head.Table.Part.Columns;
        ColumnMap map = StatedLayout.Find(head, layout, option, context.IsOfGroups ? GroupRoles : AgentRoles);
        head.Map = map = StatedLayout.WithAskedName(head, map, context.NameSide);
        return map.Key.Length > 0 ? head : throw StatedLayout.Refuse(head, option, "has no name and no id",
            head.Offer("To add the first other column", map.With(ColumnRole.Name, [.. map.Unused(head.Width).Take(1)])));
    }

    private static SeatList[] ReadSides(AgentRows rows, ColumnMap map, SeatContext context)
    {
        (Table table, int cell) = (rows.Table, map.Only(ColumnRole.Side));
        if (table.Options.CapacitySide is not null)
        {
            throw table.Stop(default,
                $"{table.Options.NameAlone(InputOption.CapacitySide)} applies only to capacities with no column of sides.");
        }

        // If one of two words is known, the other is the other side.
        string[] words = [.. rows.Texts(cell).Distinct(StringComparer.OrdinalIgnoreCase)];
        MarketSide? other = words.Length == 2
            ? words.Select(word => context.SideOf(table, word)?.Other()).FirstOrDefault(side => side is not null)
            : null;
        return [.. Enumerable.Range(0, rows.Count).GroupBy(SideIn)
            .Select(same => ReadList(rows.Only(same), map, same.Key, context))];

        MarketSide SideIn(int row)
        {
            string word = rows.Text(row, cell);
            return context.SideOf(table, word) ?? (word.Length > 0 ? other : null) ?? throw table.Stop(
                rows.Place(row, cell),
                $"It is not clear which side {UserText.Quote(word)} is."
                    + (word.Length > 0 ? Spelling.OfferRename(word, MarketSide.Left.Word(), table.Options)
                        + Spelling.OfferRename(word, MarketSide.Right.Word(), table.Options) : ""),
                ProblemKind.BadCapacity);
        }
    }

    private static SeatList ReadList(AgentRows rows, ColumnMap map, MarketSide? side, SeatContext context)
    {
        (Table table, TableHead head) = (rows.Table, rows.Head);
        Lazy<string> offers = new(() => new RepeatAdvice(rows, map).ForSeats());
        (LabelSet agents, AgentRows kept) = AgentColumns.ReadAgents(rows, map, () => offers.Value);
        if (agents.Count == 0)
        {
            throw table.Stop(default, "The table lists no capacities.");
        }

        SeatList list = new(table, agents, SeatReader.Entries(kept, map, agents))
        {
            Side = side,
            Head = side is null ? head : null,
            Noun = Nouns.OfColumn(head.HeadingOf(map.Key[0]).Text),
            Order = SharedOrder.Read(kept, map, agents),
        };
        list.Members = map.Has(ColumnRole.Members) ? ReadMembers(kept, map, agents, context) : null;
        return list;
    }

    /// <summary>Each group's members, as a list of right agents that gives only their groups.</summary>
    private static SeatList ReadMembers(AgentRows rows, ColumnMap map, LabelSet groups, SeatContext context)
    {
        Table table = rows.Table;
        LabelSet members = new(table.Options);
        List<SeatEntry> entries = [];
        for (int group = 0; group < rows.Count; group++)
        {
            foreach (int cell in map[ColumnRole.Members].Where(cell => !RankWords.IsNoAnswer(rows[group][rows.At(cell)])))
            {
                foreach (string name in context.MembersIn(table, rows.Text(group, cell), map.Separator))
                {
                    if (members.ReadNew(table, name.AsMemory(), rows.Place(group, cell)))
                    {
                        entries.Add(new SeatEntry(members.Labels[^1], Capacity: null) { Group = groups.Labels[group] });
                    }
                }
            }
        }

        return new SeatList(table, members, entries) { Side = MarketSide.Right };
    }
}
