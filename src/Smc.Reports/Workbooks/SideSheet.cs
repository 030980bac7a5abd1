using Smc.Reports.Outcomes;

namespace Smc.Reports.Workbooks;

/// <summary>One side's sheet, with a row for everyone. Each partner's name has a cell of its own, which can be edited.</summary>
internal sealed class SideSheet(Side side, Side? baseline, Agents<string> agents, PlanLayout layout)
{
    // Above this a row is of no use to a reader, and the sheet of pairs serves instead.
    private const int MostPartners = 250;

    private readonly int _partners = Math.Max(1, side.Agents.Max(agent => agent.Partners.Count));
    private readonly bool _hasShares = side.Agents.Any(agent => agent.Partners.Any(partner => partner.Weight != 1));

    public SheetDraft ToDraft()
    {
        Column[] names = [.. Names()];
        Column[] partners = [.. Partners()];
        Column[] figures = [.. Figures()];
        Column[] details = [.. Details([.. names, .. partners, .. figures])];

        // With seats the partners come last, so that one more can be typed past the end of a row.
        Column[] columns = side.HasSeats
            ? [.. names, .. figures, .. details, .. partners]
            : [.. names, .. partners, .. figures, .. details];
        return SheetDraft.Table(
            layout.SheetOf(side.Which),
            columns.Select(column => column.Heading),
            side.Agents.Select((agent, index) => Array.ConvertAll(columns, column => column.Cell(agent, index))));
    }

    private static CellDraft Note(AgentSummary agent) => CellDraft.Styled(
        agent.Load < agent.Minimum ? "below its minimum" : agent.Load.IsZero && agent.Capacity > 0 ? "unplaced" : "",
        CellLook.Warning);

    private IEnumerable<Column> Names()
    {
        yield return new(layout.ColumnOf(side.Which), (agent, _) => agent.Name);
        if (Enumerable.Range(0, agents.Count).Any(index => agents.ShownAt(index) != agents.NameAt(index)))
        {
            yield return new(layout.IdColumnOf(side.Which), (_, index) => agents.NameAt(index));
        }
    }

    private IEnumerable<Column> Details(Column[] own) => DetailColumn.Of(agents, [.. own.Select(column => column.Heading)])
        .Select(detail => new Column(detail.Heading, (_, index) => detail.Cell(index)));

    private IEnumerable<Column> Partners()
    {
        // An empty column invites a name where there is a free seat.
        bool hasRoom = side.HasSeats && side.Agents.Any(agent => agent.Partners.Count == _partners && agent.Capacity > _partners);
        int count = _partners > MostPartners ? 0 : _partners + (hasRoom ? 1 : 0);
        foreach (int slot in Enumerable.Range(0, count))
        {
            string number = count == 1 ? "" : $" {slot + 1}";
            yield return Of(PlanLayout.Partner, partner => partner.Name);
            if (_hasShares)
            {
                yield return Of(PlanLayout.Share, partner => CellDraft.Share(partner.Weight), new(null, null, CellLook.Fraction));
            }

            if (side.HasPreferences && !side.HasSeats)
            {
                yield return Of(side.HasRanks ? "Rank" : "Choice", partner =>
                    partner.Choice is null ? side.Unchosen : partner.Choice);
            }

            Column Of(string heading, Func<PartnerSummary, CellDraft> cell, CellDraft? empty = null) =>
                new(heading + number, (agent, _) => slot < agent.Partners.Count ? cell(agent.Partners[slot]) : empty ?? "");
        }
    }

    private IEnumerable<Column> Figures()
    {
        (bool IsShown, Column Column)[] columns =
        [
            (side.HasOccupancy, new("Seats", (agent, _) => agent.Capacity)),
            (side.HasOccupancy, new("Filled", (agent, _) => CellDraft.Of(agent.Load))),
            (side.HasOccupancy, new("Free", (agent, _) => CellDraft.Of(agent.Capacity - agent.Load))),
            (side.HasMinimums, new("Minimum", (agent, _) => agent.Minimum)),
            (side.HasGroups, new("In group", (agent, _) => agent.Group ?? "")),
            (side.HasValues, new("Utility", (agent, _) => CellDraft.Of(agent.Utility))),
            (baseline is not null, new(side.HasSeats ? "Filled by Gale-Shapley" : "By Gale-Shapley", ByBaseline)),
            (true, new("Note", (agent, _) => Note(agent))),
        ];
        return columns.Where(each => each.IsShown).Select(each => each.Column);
    }

    private CellDraft ByBaseline(AgentSummary agent, int index) =>
        side.HasSeats ? CellDraft.Of(baseline!.Agents[index].Load)
        : baseline!.Agents[index].Partners is [var only] ? only.Name
        : "";

    private sealed record Column(string Heading, Func<AgentSummary, int, CellDraft> Cell);
}
