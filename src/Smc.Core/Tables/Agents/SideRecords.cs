namespace Smc.Core;

/// <summary>
/// The titles and other cells of one side's agents, from every table that has a row for them. A record is put together when it
/// is asked for, since most runs ask for few.
/// </summary>
internal static class SideRecords
{
    private static readonly AgentRecord Assumed = AgentRecord.None with { HasAssumedSeats = true };

    /// <summary>A record for each of the <paramref name="agents"/>. Of two titles, the first table's stands.</summary>
    /// <param name="agents">The side's agents.</param>
    /// <param name="haveAssumedSeats">For each, whether its one seat is only assumed.</param>
    /// <param name="tables">The agents of each table that has rows for this side.</param>
    /// <param name="omitsTitles">Whether the user asked for the agents to go by one column alone.</param>
    public static IReadOnlyList<AgentRecord> Of(
        LabelSet agents, bool[] haveAssumedSeats, IEnumerable<LabelSet> tables, bool omitsTitles)
    {
        Label?[][] labelsByTable = [.. tables.Distinct().Select(table => DescribedIn(table.Labels, agents))];
        return new ComputedList<AgentRecord>(haveAssumedSeats.Length, agent =>
        {
            AgentRecord record = haveAssumedSeats[agent] ? Assumed : AgentRecord.None;
            foreach (Label?[] labels in labelsByTable)
            {
                record = labels[agent] is { } label ? With(record, label, omitsTitles) : record;
            }

            return record;
        });
    }

    /// <summary>The labels that have a title or other cells, each at its agent's index.</summary>
    private static Label?[] DescribedIn(IReadOnlyList<Label> labels, LabelSet agents)
    {
        var described = new Label?[agents.Count];
        for (int index = 0; index < labels.Count; index++)
        {
            Label label = labels[index];
            if (label is { Title: null, Others: null })
            {
                continue;
            }

            // A side's own file gives it its order, so most agents need not be looked up.
            bool isInPlace = index < agents.Count && agents.Labels[index].Name == label.Name;
            if ((isInPlace ? index : agents.Find(label.Name)) is >= 0 and int agent)
            {
                described[agent] = label;
            }
        }

        return described;
    }

    private static AgentRecord With(AgentRecord record, Label label, bool omitsTitles) => record with
    {
        Title = omitsTitles ? null : record.Title ?? label.Title,
        Rows = label.Others is { } row && !record.Rows.Contains(row) ? [.. record.Rows, row] : record.Rows,
    };
}
