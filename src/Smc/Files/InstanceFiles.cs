namespace Smc;

/// <summary>The paths of each side's preferences, as ranks or as values. A side with neither values everyone at 1.</summary>
public sealed record InstanceFiles
{
    /// <summary>The left agents' rankings, in which 1 is best.</summary>
    public string? LeftRanks { get; init; }

    /// <summary>The right agents' rankings.</summary>
    public string? RightRanks { get; init; }

    /// <summary>What the left agents get, as a matrix or a form's grid. Higher is better.</summary>
    public string? LeftValues { get; init; }

    /// <summary>What the right agents get.</summary>
    public string? RightValues { get; init; }
}
