using Smc.Core;
using Smc.Reports.Formats;
using Smc.Results.Explanations;

namespace Smc.Reports.Outcomes;

/// <summary>One side of a matching, with the words and facts that a layout needs.</summary>
internal sealed class Side(Market market, MatchingSummary whole, MarketSide which)
{
    public MarketSide Which => which;

    public bool IsLeft => which == MarketSide.Left;

    public MatchingSummary Whole => whole;

    public SideSummary Summary => IsLeft ? whole.Left : whole.Right;

    public IReadOnlyList<AgentSummary> Agents => Summary.Agents;

    public Noun Noun { get; } = Noun.Of(market, which);

    public Side Other => field ??= new(market, whole, IsLeft ? MarketSide.Right : MarketSide.Left);

    /// <summary>This side and then the other.</summary>
    public Side[] AndOther => [this, Other];

    /// <summary>The market's number for the side's first agent.</summary>
    public int First => IsLeft ? 0 : market.LeftCount;

    public bool HasRanks => market.SideOf(First).Kind == PreferenceKind.Ranks;

    public bool HasValues => market.SideOf(First).Kind == PreferenceKind.Values;

    public bool HasPreferences => HasRanks || HasValues;

    /// <summary>Whether its ranks are one order for all, such as marks, and not each agent's own.</summary>
    public bool SharesOrder => market.SideOf(First).SharesOrder;

    public bool HasSeats { get; } =
        (which == MarketSide.Left ? market.LeftCapacities : market.RightCapacities).Any(seats => seats > 1);

    public bool HasMinimums => Agents.Any(agent => agent.Minimum > 0);

    public bool HasGroups => !IsLeft && whole.Groups.Count > 0;

    /// <summary>Whether there is more to say of how full its agents are than who has a partner.</summary>
    public bool HasOccupancy => HasSeats || HasMinimums || HasGroups;

    /// <summary>The seats that are filled, out of all the side's seats.</summary>
    public Figure Filled => new(Summary.Filled, Summary.Seats);

    public IEnumerable<AgentSummary> BelowMinimum => Agents.Where(agent => agent.Load < agent.Minimum);

    /// <summary>The side whose agents are placed.</summary>
    public static Side People(Market market, MatchingSummary summary) => new(market, summary, summary.PlacedSide);

    /// <summary>The same side of another matching.</summary>
    public Side In(MatchingSummary other) => new(market, other, which);

    /// <summary>
    /// How an agent of this side placed a partner, such as <c>rank 2</c>. It is empty if the side gave no preferences.
    /// </summary>
    public string ChoiceOf(PartnerSummary partner) => !HasPreferences ? ""
        : partner.Choice is not { } choice ? Unchosen
        : HasRanks ? $"rank {choice}"
        : Words.Choice(choice);

    /// <summary>What stands in brackets after a partner's name, such as <c>1/2, rank 2</c>. It may be empty.</summary>
    public string DetailOf(PartnerSummary partner, bool showsChoice)
    {
        string[] details = [partner.Weight == 1 ? "" : Figures.Share(partner.Weight), showsChoice ? ChoiceOf(partner) : ""];
        return string.Join(", ", details.Where(text => text.Length > 0));
    }

    /// <summary>What this side did to a partner whom it did not ask for.</summary>
    public string Unchosen => HasRanks ? "not listed" : "left blank";

    /// <summary>The head of a column of what this side said of its partners.</summary>
    public string PreferenceHeading => $"{Noun.Heading}'s {(HasRanks ? "rank" : "value")}";
}
