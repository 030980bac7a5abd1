namespace Smc.Core;

/// <summary>What one side's file says, in the file's own names, whatever its layout.</summary>
/// <param name="table">The file.</param>
/// <param name="side">The side whose preferences these are.</param>
internal class Answers(Table table, MarketSide side)
{
    public Table Table => table;

    public MarketSide Side => side;

    public LabelSet Agents { get; private set; } = new(table.Options);

    public LabelSet Partners { get; private set; } = new(table.Options);

    /// <summary>For each of the <see cref="Agents"/>, its choices among the <see cref="Partners"/>.</summary>
    public List<Choice[]> Lists { get; private set; } = [];

    /// <summary>The top of the file, unless its format has no columns.</summary>
    public TableHead? Head { get; init; }

    /// <summary>What read the choices, if they were written as ranks or values.</summary>
    public GradeReader? Grades { get; set; }

    /// <summary>What the choices stand for, or null if they are ranks.</summary>
    public DistinctValues? Values => Grades?.Values;

    /// <summary>Whether the partners head columns, so that the table could also be meant the other way round.</summary>
    public bool IsGrid { get; set; }

    /// <summary>The side that a grid's corner gives as that of its rows.</summary>
    public MarketSide? RowsInCorner { get; set; }

    /// <summary>Whether the file's author listed the partners once, as opposed to each agent typing them.</summary>
    public bool DeclaresPartners { get; set; }

    /// <summary>Whether ranks were written as numbers, and not implied by an order.</summary>
    public bool StatesRanks { get; set; }

    public string? AgentNoun { get; set; }

    public string? PartnerNoun { get; set; }

    /// <summary>The agents' capacities, if the file has them.</summary>
    public SeatList? Seats { get; set; }

    /// <summary>The order in which the whole other side wants the agents of the file's rows, if the file has one.</summary>
    public SharedOrder? Order { get; set; }

    /// <summary>Whether the file holds nothing but an <see cref="Order"/>, which is then of the other side's agents.</summary>
    public bool IsOnlyOrder { get; init; }

    /// <summary>Every text that may turn out to name one of its agents.</summary>
    public virtual IEnumerable<string> PossibleNames => Agents.Labels.Select(label => label.Name);

    /// <summary>Fills <see cref="Agents"/> if that had to wait for the names by which another file knows them.</summary>
    public virtual void NameAgents(LabelSet? expected)
    {
    }

    /// <summary>Warns of columns that detection may have mistaken, once the table is the right way round.</summary>
    public virtual void Review()
    {
    }

    /// <summary>
    /// Offers a layout that would not give a partner whom the <paramref name="roster"/> lacks, if there is one.
    /// </summary>
    public virtual string OfferFor(Label unknown, LabelSet roster) => "";

    /// <summary>
    /// Offers the layouts by which the partners would be those of the <paramref name="roster"/>, when none of them is.
    /// </summary>
    public virtual string OfferInstead(LabelSet roster) => "";

    /// <summary>Puts ids in place of the titles by which the file names agents.</summary>
    public void UseIds(Titles ofAgents, Titles ofPartners)
    {
        Agents = ofAgents.Rename(Agents, table);
        Seats = Seats?.UsingIds(Seats.Side == side ? ofAgents : ofPartners);
        if (ofPartners.Renames(Partners))
        {
            // One list may have the same partner by its id and by its title. The first mention counts.
            Partners = Partners.Map(label => ofPartners.Resolve(label, table), table, out int[] indices);
            Lists = Lists.ConvertAll(list => list
                .Select(choice => choice with { Partner = indices[choice.Partner] })
                .GroupBy(choice => choice.Partner, (_, same) => same.First())
                .ToArray());
        }
    }

    /// <summary>Turns a grid round, so that its columns are the agents.</summary>
    public void Transpose()
    {
        Lists = [.. Preferences.Transpose(Lists, Partners.Count)];
        (Agents, Partners, AgentNoun, PartnerNoun) = (Partners, Agents, PartnerNoun, AgentNoun);
        Seats?.Side = side.Other();
    }

    public void Replace(LabelSet agents, List<Choice[]> lists) => (Agents, Lists) = (agents, lists);
}
