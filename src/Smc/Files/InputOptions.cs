using Smc.Core;

namespace Smc;

public sealed partial record InputOptions
{
    /// <summary>
    /// The path of a table of agents with their capacities, and any minimums and groups. An agent that it leaves out has
    /// one seat.
    /// </summary>
    public string? CapacityFile { get; init; }

    /// <summary>The same table as a stream, in place of <see cref="CapacityFile"/>. It is left open.</summary>
    public Stream? CapacityStream { get; init; }

    /// <summary>The path of a table of groups and their capacities. The agents' capacities say who is in which.</summary>
    public string? GroupFile { get; init; }

    /// <summary>
    /// The path of a table of pairs, a left and a right agent in each row, that are together in every matching.
    /// </summary>
    public string? PinnedFile { get; init; }

    /// <summary>The path of a table of pairs that are never together.</summary>
    public string? ForbiddenFile { get; init; }

    /// <summary>
    /// The path of a table of the pairs that are allowed, as a grid of yes and no or as a list. All others are forbidden.
    /// </summary>
    public string? EligibleFile { get; init; }

    /// <summary>Told, for each file whose layout had to be worked out, what was read and what was passed over.</summary>
    public Action<InputProblem>? OnNote { get; init; }

    /// <summary>
    /// Told, once the files have been read, of each thing that deserves a look, such as an agent that only one file
    /// names.
    /// </summary>
    public Action<InputProblem>? OnWarning { get; init; }

    /// <summary>Given all that a reading found, also if it has errors.</summary>
    internal Action<TableResult>? OnRead { get; init; }
}
