using System.IO.Compression;
using Smc.Core;
using Smc.Files;

namespace Smc.Tool.Input;

/// <summary>
/// Opens what a command line names: text, zipped text, a workbook with or without <c>#Sheet</c>, or <c>-</c> for standard
/// input.
/// </summary>
internal sealed class TableFiles(Stream standardInput) : IDisposable
{
    private readonly InputFiles _files = new();
    private readonly List<Workbook> _workbooks = [];
    private readonly List<ZipArchive> _archives = [];
    private readonly List<(string Argument, Stream Stream, long Start)> _inUse = [];
    private readonly List<(string Argument, Stream Stream, long Start)> _rewound = [];

    /// <summary>
    /// Opens a table. If it <paramref name="holdsNumbers"/>, a workbook's sheets without any are not candidates.
    /// </summary>
    public TableSource Open(string argument, bool holdsNumbers = true)
    {
        (Stream stream, string name, string? sheet) = OpenStream(argument);
        return Open(stream, name, sheet, holdsNumbers);
    }

    public TableSource Open(Stream stream, string name, string? sheet, bool holdsNumbers = true)
    {
        if (!Workbook.IsZip(stream))
        {
            return sheet is null
                ? TableSource.FromStream(name, stream)
                : throw new InputException(name, default, "The file is not a workbook, so it has no sheets.");
        }

        if (sheet is null && OnlyCsvIn(stream, name) is { } text)
        {
            return text;
        }

        _workbooks.Add(new Workbook(stream, name));
        return _workbooks[^1].Sheet(sheet, holdsNumbers);
    }

    /// <summary>A stream that can seek, at its start.</summary>
    public (Stream Stream, string Name, string? Sheet) OpenStream(string argument)
    {
        bool isInput = argument == "-";
        if (isInput && _inUse.Exists(each => each.Argument == argument))
        {
            throw new UsageException("Only one file can come from standard input.");
        }

        (string path, string? sheet) = isInput ? ("standard input", null) : SplitSheet(argument);
        Stream stream = TakeRewound(argument) ?? (isInput ? _files.Seekable(standardInput) : OpenFile(argument, path));
        _inUse.Add((argument, stream, stream.Position));
        return (stream, path, sheet);
    }

    /// <summary>Lets each file be opened again from its start, even a pipe, which gives its bytes only once.</summary>
    public void Rewind()
    {
        _rewound.AddRange(_inUse);
        _inUse.Clear();
    }

    /// <summary>A path may itself contain #, and so may a sheet's name: the path is the longest part that names a file.</summary>
    public static (string Path, string? Sheet) SplitSheet(string argument)
    {
        for (int end = argument.Length; end > 0; end = argument.LastIndexOf('#', end - 1))
        {
            if (File.Exists(argument[..end]))
            {
                return (argument[..end], end < argument.Length ? argument[(end + 1)..] : null);
            }
        }

        return (argument, null);
    }

    public void Dispose()
    {
        _workbooks.ForEach(workbook => workbook.Dispose());
        _archives.ForEach(archive => archive.Dispose());
        _files.Dispose();
    }

    private Stream? TakeRewound(string argument)
    {
        int index = _rewound.FindIndex(each => each.Argument == argument);
        if (index < 0)
        {
            return null;
        }

        (_, Stream stream, long start) = _rewound[index];
        _rewound.RemoveAt(index);
        stream.Position = start;
        return stream;
    }

    private Stream OpenFile(string argument, string path) => File.Exists(path)
        ? _files.Open(path)
        : throw new InputException(argument, default, Directory.Exists(path) ? "This is a folder, not a file."
            : argument.StartsWith('-') ? "There is no such option or file."
            : "There is no such file.");

    /// <summary>Google Forms downloads its responses as one CSV file in a zip archive.</summary>
    private ZippedSource? OnlyCsvIn(Stream stream, string name)
    {
        long start = stream.Position;
        try
        {
            _archives.Add(new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
            if (_archives[^1].Entries is [var only] && only.Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
            {
                return new ZippedSource(TableSource.FromStream(name, _files.Seekable(only.Open())));
            }
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or ArgumentException)
        {
            // Opening it as a workbook reports the damage.
        }

        stream.Position = start;
        return null;
    }

    /// <summary>Text whose compressed bytes may prove damaged only as they are read.</summary>
    private sealed class ZippedSource(TableSource text) : TableSource(text.Name)
    {
        public override bool ImpliesDecimalPoint => text.ImpliesDecimalPoint;

        public override TableSource Lines => new ZippedSource(text.Lines);

        public override IEnumerable<TableRow> ReadRows(Table table)
        {
            using IEnumerator<TableRow> rows = text.ReadRows(table).GetEnumerator();
            while (MoveNext(rows))
            {
                yield return rows.Current;
            }
        }

        private bool MoveNext(IEnumerator<TableRow> rows)
        {
            try
            {
                return rows.MoveNext();
            }
            catch (InvalidDataException)
            {
                throw new InputException(Name, default, "The zip archive is damaged. Download it again.");
            }
        }
    }
}
