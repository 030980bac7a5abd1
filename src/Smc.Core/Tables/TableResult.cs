namespace Smc.Core;

/// <summary>What a reading gave.</summary>
/// <param name="Market">The instance on indices, or null exactly when there are errors.</param>
/// <param name="Left">The left agents in order of appearance.</param>
/// <param name="Right">The right agents in order of appearance.</param>
/// <param name="Errors">At most <see cref="ProblemLog.MostErrors"/>.</param>
/// <param name="Warnings">What was read in one way but deserves a look.</param>
internal sealed record TableResult(
    Market? Market,
    IReadOnlyList<Label> Left,
    IReadOnlyList<Label> Right,
    IReadOnlyList<InputProblem> Errors,
    IReadOnlyList<InputProblem> Warnings)
{
    /// <summary>For each file whose layout was worked out, what was read and what was passed over.</summary>
    public IReadOnlyList<InputProblem> Notes { get; init; } = [];

    /// <summary>The top of each table that has columns, with its layout as far as that was settled.</summary>
    public IReadOnlyList<TableHead> Heads { get; init; } = [];

    /// <summary>A record for each of the <see cref="Left"/> agents, if there is a market.</summary>
    public IReadOnlyList<AgentRecord> LeftRecords { get; init; } = [];

    public IReadOnlyList<AgentRecord> RightRecords { get; init; } = [];
}
