namespace Smc.Core;

/// <summary>What a problem is about, for callers that give each kind a code of its own.</summary>
internal enum ProblemKind
{
    Malformed,
    BadValue,
    RepeatedPair,
    BadCapacity,
    TooManyPairs,
    BadRanking,
    BadTerms,
}

/// <summary>Collects the errors and warnings of one reading, and ends it when going on would be of no use.</summary>
internal sealed class ProblemLog
{
    public const int MostErrors = 20;

    public List<InputProblem> Errors { get; } = [];

    public List<InputProblem> Warnings { get; } = [];

    public List<InputProblem> Notes { get; } = [];

    /// <summary>Those of <see cref="InputOptions.SkipColumns"/> that some table has had.</summary>
    public HashSet<string> SkippedColumns { get; } = [];

    /// <summary>The old spellings of <see cref="InputOptions.Rename"/> that some table has had.</summary>
    public HashSet<string> Renamed { get; } = [];

    /// <summary>Those of <see cref="InputOptions.Conflict"/> that some table has had.</summary>
    public HashSet<string> Conflicts { get; } = [];

    /// <summary>Whether some order of priority or merit has had a word of <see cref="InputOptions.Scale"/>.</summary>
    public bool HasGrades { get; set; }

    /// <summary>The top of each table that was opened, with its layout.</summary>
    public List<TableHead> Heads { get; } = [];

    /// <summary>
    /// Runs a step of the reading, unless there are too many errors already. Returns null if the step was stopped.
    /// </summary>
    public T? Attempt<T>(Func<T?> step)
        where T : class
    {
        try
        {
            return Errors.Count < MostErrors ? step() : null;
        }
        catch (ReadingStoppedException)
        {
            return null;
        }
    }

    public void Add(InputProblem error)
    {
        Errors.Add(error);
        if (Errors.Count >= MostErrors)
        {
            throw new ReadingStoppedException();
        }
    }

    /// <summary>Records an error after which the step cannot go on. The caller throws the result.</summary>
    public Exception Stop(InputProblem error)
    {
        Errors.Add(error);
        return new ReadingStoppedException();
    }

    private sealed class ReadingStoppedException : Exception;
}
