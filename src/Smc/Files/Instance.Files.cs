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
        return Read(options, (files, settings) => TableReader.ReadPairs(files.Table(path), files.Capacities(settings), settings));
    }

    /// <summary>Reads a pair list as <see cref="FromPairFile"/> does, from the rest of a stream, which is left open.</summary>
    /// <inheritdoc cref="FromPairFile" path="/exception"/>
    public static Instance<string, string> FromPairStream(Stream stream, InputOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Read(options, (files, settings) => TableReader.ReadPairs(files.Table(stream, "pairs"), files.Capacities(settings), settings));
    }

    /// <summary>Reads two CSV files with names along the top and down the side. Agents are matched by name, never by position.</summary>
    /// <param name="leftPath">What the left agents get. Its rows are the left agents, unless the options say otherwise.</param>
    /// <param name="rightPath">What the right agents get, either way round and in any order.</param>
    /// <param name="options">The capacities, and whatever the files leave open.</param>
    /// <inheritdoc cref="FromPairFile" path="/exception"/>
    public static Instance<string, string> FromMatrixFiles(string leftPath, string rightPath, InputOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(leftPath);
        ArgumentException.ThrowIfNullOrEmpty(rightPath);
        return Read(options, (files, settings) =>
            TableReader.ReadMatrices(files.Table(leftPath), files.Table(rightPath), files.Capacities(settings), settings));
    }

    /// <summary>Reads two matrices as <see cref="FromMatrixFiles"/> does, from the rest of two streams, which are left open.</summary>
    /// <inheritdoc cref="FromPairFile" path="/exception"/>
    public static Instance<string, string> FromMatrixStreams(Stream leftValues, Stream rightValues, InputOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(leftValues);
        ArgumentNullException.ThrowIfNull(rightValues);
        return Read(options, (files, settings) => TableReader.ReadMatrices(
            files.Table(leftValues, "left values"), files.Table(rightValues, "right values"), files.Capacities(settings), settings));
    }

    private static Instance<string, string> Read(InputOptions? options, Func<InputFiles, InputOptions, TableResult> read)
    {
        options ??= new InputOptions();
        using InputFiles files = new();
        return InputFiles.ToInstance(read(files, options), options);
    }
}
