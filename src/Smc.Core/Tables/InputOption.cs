namespace Smc.Core;

/// <summary>
/// What a message may recommend: properties of <see cref="InputOptions"/> and <see cref="TableSet"/>, by their names.
/// </summary>
internal enum InputOption
{
    Encoding,
    Delimiter,
    DecimalSeparator,
    HasHeader,
    Columns,
    LeftFileRows,
    RightFileRows,
    CapacitySide,
    IgnoreCase,
    AllowUnmatchedNames,
    HasRanks,
    RankValues,
    UnlistedLast,
    LeftNameColumn,
    RightNameColumn,
    Repeats,
    Scale,
    SkipColumns,
    RankLayout,
    LeftRanks,
    RightRanks,
    LeftValues,
    RightValues,
    Instance,
    Capacities,
    Groups,
    Forbidden,
}
