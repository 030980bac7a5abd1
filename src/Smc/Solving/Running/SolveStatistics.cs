namespace Smc;

/// <summary>Where a solve's effort went. The figures are for profiling, and may differ between runs and releases.</summary>
public sealed class SolveStatistics
{
    internal SolveStatistics(
        long nodes, long linearPrograms, long pivots, IReadOnlyList<SolvePhase> phases, TimeSpan? firstImprovement)
    {
        Nodes = nodes;
        LinearPrograms = linearPrograms;
        Pivots = pivots;
        Phases = phases;
        TimeToFirstImprovement = firstImprovement;
    }

    /// <summary>The nodes of branch and bound, the back end's included.</summary>
    public long Nodes { get; }

    /// <summary>The programs handed to the back end.</summary>
    public long LinearPrograms { get; }

    /// <summary>The back end's simplex pivots.</summary>
    public long Pivots { get; }

    /// <summary>The time in each phase. It is summed over threads, so the total may exceed the time elapsed.</summary>
    public IReadOnlyList<SolvePhase> Phases { get; }

    /// <summary>When a search first bettered Gale-Shapley's matching, or null if none did.</summary>
    public TimeSpan? TimeToFirstImprovement { get; }

    /// <summary>The three counts on one line.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Nodes} nodes, {LinearPrograms} linear programs, {Pivots} pivots");
}

/// <summary>One kind of work in a solve.</summary>
/// <param name="Name">What the work is, such as <c>assignment</c> or <c>pricing</c>.</param>
/// <param name="Time">The time spent on it.</param>
public readonly record struct SolvePhase(string Name, TimeSpan Time);
