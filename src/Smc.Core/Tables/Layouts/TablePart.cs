namespace Smc.Core;

/// <summary>What a table is for in its instance, and what the user has stated about it.</summary>
/// <param name="Columns">The option that states its layout.</param>
/// <param name="Layout">That option's value.</param>
/// <param name="Where">The option that chooses its rows, if it has one.</param>
/// <param name="Filters">That option's value.</param>
internal sealed record TablePart(InputOption Columns, TableLayout? Layout, InputOption? Where, IReadOnlyList<RowFilter> Filters)
{
    /// <summary>A table of which nothing can be stated.</summary>
    public static TablePart Plain { get; } = new(InputOption.LeftColumns, null, null, []);

    /// <summary>The files that are read with it.</summary>
    public TableSet Files { get; init; } = new();

    public static TablePart OfSide(MarketSide side, InputOptions options) => side == MarketSide.Left
        ? new(InputOption.LeftColumns, options.LeftColumns, InputOption.LeftWhere, options.LeftWhere ?? [])
        : new(InputOption.RightColumns, options.RightColumns, InputOption.RightWhere, options.RightWhere ?? []);

    public static TablePart OfCapacities(InputOptions options) =>
        new(InputOption.CapacityColumns, options.CapacityColumns, InputOption.CapacityWhere, options.CapacityWhere ?? []);

    public static TablePart OfGroups(InputOptions options) => new(InputOption.GroupColumns, options.GroupColumns, null, []);
}
