using Smc.Core;

namespace Smc.Files;

/// <summary>Opens the files of one reading, and closes them all at its end.</summary>
internal sealed class InputFiles : IDisposable
{
    private readonly List<Stream> _opened = [];

    /// <summary>The instance that was read, after passing on the warnings.</summary>
    /// <exception cref="InputException">The reading had errors.</exception>
    public static Instance<string, string> ToInstance(TableResult result, InputOptions options)
    {
        options.OnRead?.Invoke(result);
        Market market = result.Market ?? throw new InputException(result.Errors);
        foreach (InputProblem note in result.Notes)
        {
            options.OnNote?.Invoke(note);
        }

        foreach (InputProblem warning in result.Warnings)
        {
            options.OnWarning?.Invoke(warning);
        }

        if (RecordedOptions.Of(options) is { Length: > 0 } reading)
        {
            market = market.WithTerms(market.Terms with { Reading = reading });
        }

        return new(
            new(result.Left.Select(label => label.Name), "left") { Records = result.LeftRecords },
            new(result.Right.Select(label => label.Name), "right") { Records = result.RightRecords },
            market);
    }

    /// <summary>Opens a file so that it can seek, even a named pipe, and even while a spreadsheet has it open.</summary>
    public Stream Open(string path) => Seekable(Keep(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)));

    public Stream Seekable(Stream stream) => stream.CanSeek ? stream : Keep(new ReplayStream(stream));

    public TableSource Table(string path) => TableSource.FromStream(path, Open(path));

    public TableSource Table(Stream stream, string name) =>
        TableSource.FromStream((stream as FileStream)?.Name ?? name, Seekable(stream));

    public TableSource? TableIfGiven(string? path) => path is null ? null : Table(path);

    /// <summary>The tables of preferences with those that the options name.</summary>
    public TableSet WithTerms(TableSet tables, InputOptions options) => tables with
    {
        Capacities = Capacities(options),
        Groups = TableIfGiven(options.GroupFile),
        Pinned = TableIfGiven(options.PinnedFile),
        Forbidden = TableIfGiven(options.ForbiddenFile),
        Eligible = TableIfGiven(options.EligibleFile),
    };

    public void Dispose() => _opened.ForEach(stream => stream.Dispose());

    private TableSource? Capacities(InputOptions options) => (options.CapacityFile, options.CapacityStream) switch
    {
        (null, null) => null,
        ({ } path, null) => Table(path),
        (null, { } stream) => Table(stream, "capacities"),
        _ => throw new ArgumentException("Set CapacityFile or CapacityStream, not both.", nameof(options)),
    };

    private Stream Keep(Stream stream)
    {
        _opened.Add(stream);
        return stream;
    }
}
