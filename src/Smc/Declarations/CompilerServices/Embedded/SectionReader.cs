using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Smc.CompilerServices;

/// <summary>Reads the sections of one piece of data in <see cref="EmbeddedFormat"/>, in their order.</summary>
internal sealed class SectionReader
{
    private readonly byte[] _data;
    private int _position;

    /// <exception cref="NotSupportedException">The data was written by a later release.</exception>
    public SectionReader(int format, ReadOnlySpan<byte> data)
    {
        if (format is < 1 or > EmbeddedFormat.Version)
        {
            throw new NotSupportedException(
                FormattableString.Invariant($"This instance was compiled into data format {format}, ")
                + "which this release of Smc cannot read. Update the Smc package.");
        }

        _data = data.ToArray();
        if (IsAt(EmbeddedFormat.Deflated))
        {
            _data = Inflated(data[EmbeddedFormat.Deflated.Length..]);
        }
    }

    public static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    public static double Real(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static string Name(string quoted) => quoted.Contains('\\') ? Regex.Unescape(quoted[1..^1]) : quoted[1..^1];

    /// <summary>Whether the next section has this name.</summary>
    public bool IsAt(string name)
    {
        int start = _position;
        string line = NextLine();
        _position = start;
        return line.Split(' ')[0] == name;
    }

    /// <summary>The fields of each line of a section that must come next.</summary>
    public string[][] Read(string name, int mostFields = int.MaxValue)
    {
        string[] header = NextLine().Split(' ');
        int count = header[0] == name
            ? Whole(header[1])
            : throw new FormatException($"The generated data lacks its section '{name}'.");
        string[][] lines = new string[count][];
        for (int line = 0; line < count; line++)
        {
            lines[line] = NextLine().Split(' ', mostFields);
        }

        return lines;
    }

    /// <summary>The fields of each line of a section, or none if it does not come next.</summary>
    public string[][] ReadOptional(string name, int mostFields = int.MaxValue) => IsAt(name) ? Read(name, mostFields) : [];

    /// <summary>The binary columns with which the data ends.</summary>
    public ColumnReader ReadPacked()
    {
        Read(EmbeddedFormat.Packed);
        return new ColumnReader(_data, _position);
    }

    private static byte[] Inflated(ReadOnlySpan<byte> base64)
    {
        using MemoryStream deflated = new(Convert.FromBase64String(Encoding.ASCII.GetString(base64)));
        using DeflateStream inflating = new(deflated, CompressionMode.Decompress);
        using MemoryStream text = new();
        inflating.CopyTo(text);
        return text.ToArray();
    }

    // Generated source that was saved and compiled again may have had its line endings changed.
    private string NextLine()
    {
        int start = _position;
        int end = Array.IndexOf(_data, (byte)'\n', start) is >= 0 and int found ? found : _data.Length;
        _position = Math.Min(end + 1, _data.Length);
        return Encoding.UTF8.GetString(_data, start, end - start).TrimEnd('\r');
    }
}
