using static System.FormattableString;

namespace Smc.Core;

/// <summary>
/// Reads what a table says of its agents besides their names and preferences. It is given one row for each agent.
/// </summary>
internal static class AgentColumns
{
    private static readonly (ColumnRole Role, string Words)[] Descriptions =
    [
        (ColumnRole.Id, "ids"), (ColumnRole.Name, "names"), (ColumnRole.Side, "sides"), (ColumnRole.Seats, "capacities"),
        (ColumnRole.Minimum, "minimums"), (ColumnRole.Group, "groups"), (ColumnRole.GroupSeats, "their capacities"),
        (ColumnRole.Members, "members"), (ColumnRole.Priority, "the order of priority"), (ColumnRole.Merit, "the order of merit"),
    ];

    /// <summary>Gives one side's answers their agents' titles, other cells, seats and order.</summary>
    public static void Read(Answers answers, AgentRows rows, ColumnMap map, int[] columns)
    {
        Describe(answers.Agents, rows, map, columns);
        bool hasSeats = map.Has(ColumnRole.Seats) || map.Has(ColumnRole.Minimum) || map.Has(ColumnRole.Group);
        answers.Seats = hasSeats ? SeatReader.Read(rows, map, answers.Agents, answers.Side) : null;
        answers.Order = SharedOrder.Read(rows, map, answers.Agents);
    }

    /// <summary>Reads the agents of a table in which no name may repeat. Returns them with the row of each.</summary>
    public static (LabelSet Agents, AgentRows Rows) ReadAgents(AgentRows rows, ColumnMap map, Func<string>? offers = null)
    {
        (LabelSet agents, RowNames names) = (new(rows.Table.Options), new(rows, map));
        AgentRows kept = rows.Only(Enumerable.Range(0, rows.Count)
            .Where(row => agents.ReadNew(rows.Table, names[row].AsMemory(), names.Place(row), offers)));
        Describe(agents, kept, map, kept.Columns);
        return (agents, kept);
    }

    /// <summary>Gives each agent its title, and its cells in those of the <paramref name="columns"/> that have no role.</summary>
    public static void Describe(LabelSet agents, AgentRows rows, ColumnMap map, int[] columns)
    {
        int[] title = map.Has(ColumnRole.Id) ? map[ColumnRole.Name] : [];
        int[] others = [.. columns.Except(map.Used)];
        string[] headers = [.. others
            .Select(cell => rows.Head.HeadingOf(cell).Text is { Length: > 0 } text ? text : Invariant($"Column {cell + 1}"))];
        int[] cells = [.. others.Select(rows.At)];
        for (int agent = 0; agent < rows.Count && title.Length + others.Length > 0; agent++)
        {
            agents.Describe(agent, title.Length > 0 ? TitleIn(agent) : null,
                cells.Length > 0 ? new OtherCells(headers, cells, rows[agent]) : null);
        }

        string? TitleIn(int agent)
        {
            string text = rows.Table.NameIn(rows.Text(agent, title)).Replace(UserText.Undecoded, '\uFFFD');
            return NameDetection.IsBlank(text) || text == agents.Labels[agent].Name
                ? null
                : UserText.Shorten(text, Limits.NameLength);
        }
    }

    /// <summary>Says in one line what was read, and which columns were passed over.</summary>
    public static void Note(TableHead head, ColumnMap map, params string[] preferences)
    {
        IEnumerable<string> parts = Descriptions
            .Where(each => map.Has(each.Role)
                && (each.Role != ColumnRole.Name || head.HeadingOf(map.Only(each.Role)).Text.Length > 0 || head.IsStated))
            .Select(each => $"{each.Words} from {string.Join(" with ", map[each.Role].Select(head.Name))}");
        string rows =
            head.Filtered.Length > 0 ? $", in the rows chosen by {Prose.List([.. head.Filtered.Select(head.Name)])}" : "";
        int[] unused = [.. map.Unused(head.Headings.Length).Except(head.Filtered)];
        int[] used = [.. Enumerable.Range(0, head.Headings.Length).Except(unused)];
        head.Table.NoteRead(Prose.List([.. parts, .. preferences]) + rows, head.Headings, used);
    }
}
