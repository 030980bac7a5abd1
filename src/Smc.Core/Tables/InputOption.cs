namespace Smc.Core;

/// <summary>The properties of <see cref="InputOptions"/> that a message may recommend, under the same names.</summary>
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
}
