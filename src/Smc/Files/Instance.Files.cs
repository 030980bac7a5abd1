using Smc.Core;
using Smc.Files;

namespace Smc;

public static partial class Instance
{
    /// <summary>
    /// Reads a CSV file with a row for each pair: the left agent, the right agent, the left's value and the right's value.
    /// Any other pair is worth 0 to both.
    /// </summary>
    /// <exception cref="InputException">A table is malformed, ambiguous or past a limit.</exception>
    /// <exception cref="IOException">A file could not be read.</exception>
    public static Instance<string, string> FromPairFile(string path, InputOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return Read(options, files => new() { Pairs = files.Table(path) });
    }

    /// <summary>Reads a pair list as <see cref="FromPairFile"/> does, from the rest of a stream, which is left open.</summary>
    /// <inheritdoc cref="FromPairFile" path="/exception"/>
    public static Instance<string, string> FromPairStream(Stream stream, InputOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Read(options, files => new() { Pairs = files.Table(stream, "pairs") });
    }

    /// <summary>
    /// Reads two CSV files with names along the top and down the side. Agents are matched by name, never by position.
    /// </summary>
    /// <param name="leftPath">What the left agents get. Its rows are the left agents, unless the options say otherwise.</param>
    /// <param name="rightPath">What the right agents get, either way round and in any order.</param>
    /// <param name="options">The capacities, and whatever the files leave open.</param>
    /// <inheritdoc cref="FromPairFile" path="/exception"/>
    public static Instance<string, string> FromMatrixFiles(string leftPath, string rightPath, InputOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(leftPath);
        ArgumentException.ThrowIfNullOrEmpty(rightPath);
        return Read(options, files => new() { LeftValues = files.Table(leftPath), RightValues = files.Table(rightPath) });
    }

    /// <summary>
    /// Reads two matrices as <see cref="FromMatrixFiles"/> does, from the rest of two streams, which are left open.
    /// </summary>
    /// <inheritdoc cref="FromPairFile" path="/exception"/>
    public static Instance<string, string> FromMatrixStreams(Stream leftValues, Stream rightValues, InputOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(leftValues);
        ArgumentNullException.ThrowIfNull(rightValues);
        return Read(options, files => new()
        {
            LeftValues = files.Table(leftValues, "left values"),
            RightValues = files.Table(rightValues, "right values"),
        });
    }

    /// <summary>
    /// Reads rankings as people have them: a form's export, columns of choices, a grid of ranks, lists, or PrefLib's orders.
    /// A partner who is not listed is unacceptable, and a side with no file values everyone at 1.
    /// </summary>
    /// <param name="leftPath">The left agents' rankings, or null.</param>
    /// <param name="rightPath">The right agents' rankings, or null.</param>
    /// <param name="options">The capacities and other terms, and whatever the files leave open.</param>
    /// <exception cref="ArgumentException">Both paths are null.</exception>
    /// <inheritdoc cref="FromPairFile" path="/exception"/>
    public static Instance<string,
    string> FromRankFiles(string? leftPath, string? rightPath = null, InputOptions? options = null) =>
        FromFiles(new InstanceFiles { LeftRanks = leftPath, RightRanks = rightPath }, options);

    /// <summary>
    /// Reads rankings as <see cref="FromRankFiles"/> does, from the rest of up to two streams, which are left open.
    /// </summary>
    /// <inheritdoc cref="FromRankFiles" path="/exception"/>
    public static Instance<string,
    string> FromRankStreams(Stream? leftRanks, Stream? rightRanks = null, InputOptions? options = null) =>
        Read(options, files => new()
        {
            LeftRanks = leftRanks is null ? null : files.Table(leftRanks, "left ranks"),
            RightRanks = rightRanks is null ? null : files.Table(rightRanks, "right ranks"),
        });

    /// <summary>Reads ranks or values for each side, such as students' rankings and supervisors' scores.</summary>
    /// <exception cref="ArgumentException">A side has two files, or neither has any.</exception>
    /// <inheritdoc cref="FromPairFile" path="/exception"/>
    public static Instance<string, string> FromFiles(InstanceFiles paths, InputOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(paths);
        return Read(options, files => new()
        {
            LeftRanks = files.TableIfGiven(paths.LeftRanks),
            RightRanks = files.TableIfGiven(paths.RightRanks),
            LeftValues = files.TableIfGiven(paths.LeftValues),
            RightValues = files.TableIfGiven(paths.RightValues),
        });
    }

    /// <summary>
    /// Reads the text format of the research tools for stable marriage, hospitals and residents, and student-project allocation.
    /// Agents keep the file's numbers as names, and lecturers become groups.
    /// </summary>
    /// <inheritdoc cref="FromPairFile" path="/exception"/>
    public static Instance<string, string> FromTextFile(string path, InputOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return Read(options, files => new() { Instance = files.Table(path) });
    }

    private static Instance<string, string> Read(InputOptions? options, Func<InputFiles, TableSet> open)
    {
        options ??= new InputOptions();
        using InputFiles files = new();
        TableSet tables = open(files);
        return tables.IsComplete
            ? InputFiles.ToInstance(TableReader.Read(files.WithTerms(tables, options), options), options)
            : throw new ArgumentException("Give preferences for at least one side, and for each side either ranks or values.");
    }
}
