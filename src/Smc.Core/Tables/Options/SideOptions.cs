namespace Smc.Core;

/// <summary>What differs between the two sides in a message.</summary>
internal static class SideOptions
{
    public static MarketSide Other(this MarketSide side) => side == MarketSide.Left ? MarketSide.Right : MarketSide.Left;

    public static string Word(this MarketSide side) => side == MarketSide.Left ? "left" : "right";

    public static InputOption RanksOption(this MarketSide side) =>
        side == MarketSide.Left ? InputOption.LeftRanks : InputOption.RightRanks;

    public static InputOption ValuesOption(this MarketSide side) =>
        side == MarketSide.Left ? InputOption.LeftValues : InputOption.RightValues;

    public static InputOption RowsOption(this MarketSide side) =>
        side == MarketSide.Left ? InputOption.LeftFileRows : InputOption.RightFileRows;

    public static InputOption SeatsOption(this MarketSide side) =>
        side == MarketSide.Left ? InputOption.LeftSeats : InputOption.RightSeats;

    public static InputOption NameOption(this MarketSide side) =>
        side == MarketSide.Left ? InputOption.LeftNameColumn : InputOption.RightNameColumn;
}
