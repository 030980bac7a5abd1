using System.Collections;

namespace Smc.Core;

/// <summary>
/// The titles and other cells of one side's agents, from every table that has a row for them. A record is put together when it
/// is asked for, since most runs ask for few.
/// </summary>
internal sealed class SideRecords : IReadOnlyList<AgentRecord>
{
    private static readonly AgentRecord Assumed = AgentRecord.None with { HasAssumedSeats = true };

    private readonly bool[] _haveAssumedSeats;
    private readonly Label?[][] _labelsByTable;

    public SideRecords(LabelSet agents, IEnumerable<bool> haveAssumedSeats, IEnumerable<LabelSet> tables)
    {
        _haveAssumedSeats = [.. haveAssumedSeats];
        _labelsByTable = [.. tables.Distinct().Select(table => DescribedIn(table.Labels, agents))];
    }

    /// <summary>Whether the user asked for the agents to go by one column alone.</summary>
    public bool OmitsTitles { get; init; }

    public int Count => _haveAssumedSeats.Length;

    /// <summary>An agent's record. Of two titles, the first table's stands.</summary>
    public AgentRecord this[int agent]
    {
        get
        {
            AgentRecord record = _haveAssumedSeats[agent] ? Assumed : AgentRecord.None;
            foreach (Label?[] labels in _labelsByTable)
            {
                record = labels[agent] is { } label ? With(record, label) : record;
            }

            return record;
        }
    }

    public IEnumerator<AgentRecord> GetEnumerator() => Enumerable.Range(0, Count).Select(agent => this[agent]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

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

    private AgentRecord With(AgentRecord record, Label label) => record with
    {
        Title = OmitsTitles ? null : record.Title ?? label.Title,
        Rows = label.Others is { } row && !record.Rows.Contains(row) ? [.. record.Rows, row] : record.Rows,
    };
}
