using Smc.Core;
using Smc.Inspection;

namespace Smc;

/// <summary>How an instance's files were understood, as far as they could be read.</summary>
public sealed class InputInspection
{
    internal InputInspection(TableResult result, Instance<string, string>? instance, InputOptions options)
    {
        (Instance, Errors, Warnings, Notes) = (instance, result.Errors, result.Warnings, result.Notes);
        Statement = new ReadingStatement(result.Heads);
        Options = Statement.ApplyTo(options);
        Tables = [.. result.Heads.Select(head => new TableInspection(head))];
        Left = instance is null ? null : new SideInspection(instance, MarketSide.Left);
        Right = instance is null ? null : new SideInspection(instance, MarketSide.Right);
    }

    /// <summary>What was read, or null if there are <see cref="Errors"/>.</summary>
    public Instance<string, string>? Instance { get; }

    /// <summary>Why the files could not be read, each with the options to try.</summary>
    public IReadOnlyList<InputProblem> Errors { get; }

    /// <summary>What was read in one way but deserves a look.</summary>
    public IReadOnlyList<InputProblem> Warnings { get; }

    /// <summary>What was read, passed over or assumed, in a sentence each.</summary>
    public IReadOnlyList<InputProblem> Notes { get; }

    /// <summary>
    /// The tables of preferences, capacities and groups whose columns were reached. The research formats have none.
    /// </summary>
    public IReadOnlyList<TableInspection> Tables { get; }

    /// <summary>The left agents as they were understood, or null if there are <see cref="Errors"/>.</summary>
    public SideInspection? Left { get; }

    /// <summary>The right agents as they were understood, or null if there are <see cref="Errors"/>.</summary>
    public SideInspection? Right { get; }

    /// <summary>The options that were given, with each table's layout stated. They read the same instance again.</summary>
    public InputOptions Options { get; }

    internal ReadingStatement Statement { get; }
}
