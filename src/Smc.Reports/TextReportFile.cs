using System.Globalization;
using System.Text;

namespace Smc.Reports;

/// <summary>A <see cref="ReportFile"/> that is text. Its bytes are UTF-8 without a byte order mark.</summary>
public class TextReportFile : ReportFile
{
    // Half a surrogate pair in a name becomes U+FFFD with this encoding, where a writer's default one would throw.
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly Action<TextWriter> _write;

    internal TextReportFile(string fileName, string mediaType, Action<TextWriter> write)
        : base(fileName, $"{mediaType}; charset=utf-8", stream => Encode(write, stream)) => _write = write;

    /// <summary>Writes the text, and leaves the writer open and unflushed. A page says that it is in UTF-8.</summary>
    public void WriteTo(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        _write(writer);
    }

    /// <summary>The file's text.</summary>
    public string ToText()
    {
        using StringWriter writer = new(CultureInfo.InvariantCulture);
        _write(writer);
        return writer.ToString();
    }

    private static void Encode(Action<TextWriter> write, Stream stream)
    {
        using StreamWriter writer = new(stream, Utf8, bufferSize: 1 << 12, leaveOpen: true);
        write(writer);
    }
}
