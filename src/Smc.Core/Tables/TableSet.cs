namespace Smc.Core;

/// <summary>The tables of one instance.</summary>
internal sealed record TableSet
{
    public TableSource? Pairs { get; init; }

    /// <summary>A whole instance in the research tools' text format.</summary>
    public TableSource? Instance { get; init; }

    public TableSource? LeftValues { get; init; }

    public TableSource? RightValues { get; init; }

    public TableSource? LeftRanks { get; init; }

    public TableSource? RightRanks { get; init; }

    public TableSource? Capacities { get; init; }

    public TableSource? Groups { get; init; }

    public TableSource? Pinned { get; init; }

    public TableSource? Forbidden { get; init; }

    public TableSource? Eligible { get; init; }

    /// <summary>
    /// Whether the preferences come in exactly one way: a pair list, a text instance, or up to one file a side.
    /// </summary>
    public bool IsComplete
    {
        get
        {
            int sideFiles = Math.Max(Count(LeftValues, LeftRanks), Count(RightValues, RightRanks));
            return Count(Pairs, Instance) + sideFiles == 1;
        }
    }

    /// <summary>The first table of preferences.</summary>
    public TableSource First => Pairs ?? Instance ?? LeftRanks ?? LeftValues ?? RightRanks ?? RightValues!;

    public TableSource? Ranks(MarketSide side) => side == MarketSide.Left ? LeftRanks : RightRanks;

    public TableSource? Values(MarketSide side) => side == MarketSide.Left ? LeftValues : RightValues;

    public bool HasFileOf(MarketSide side) => (Ranks(side) ?? Values(side)) is not null;

    private static int Count(params TableSource?[] tables) => tables.Count(table => table is not null);
}
