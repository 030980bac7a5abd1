namespace Smc.Reports;

/// <summary>
/// A workbook, page or table that can be saved or sent. Its content is made each time that it is written, and is not kept.
/// Any number of threads may write it at once.
/// </summary>
public class ReportFile
{
    private readonly Action<Stream> _write;

    internal ReportFile(string fileName, string contentType, Action<Stream> write)
    {
        FileName = fileName;
        ContentType = contentType;
        _write = write;
    }

    /// <summary>A name for the file, with its extension and without a folder, that is safe on every file system.</summary>
    public string FileName { get; }

    /// <summary>The media type, for the Content-Type header of a response or an attachment.</summary>
    public string ContentType { get; }

    /// <summary>
    /// Writes the file at the stream's position, flushes the stream and leaves it open. The stream need not be seekable.
    /// ASP.NET Core forbids synchronous writes to a response, so use <see cref="WriteToAsync"/> there.
    /// </summary>
    /// <exception cref="ArgumentException">The stream cannot be written to.</exception>
    /// <exception cref="NotSupportedException">The file is a workbook, and the result is too large for one.</exception>
    public void WriteTo(Stream stream)
    {
        RequireWritable(stream);
        _write(stream);
        stream.Flush();
    }

    /// <summary>
    /// Makes the file in memory, on the calling thread, and then writes it with asynchronous calls only. It flushes the stream
    /// and leaves it open. Nothing is written if the file cannot be made.
    /// </summary>
    /// <inheritdoc cref="WriteTo(Stream)" path="/exception"/>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public async Task WriteToAsync(Stream stream, CancellationToken cancellationToken = default)
    {
        RequireWritable(stream);
        cancellationToken.ThrowIfCancellationRequested();
        await stream.WriteAsync(ToBytes(), cancellationToken).ConfigureAwait(false);
        await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>The file's bytes.</summary>
    /// <exception cref="NotSupportedException">The file is a workbook, and the result is too large for one.</exception>
    public byte[] ToBytes()
    {
        using MemoryStream buffer = new();
        _write(buffer);
        return buffer.ToArray();
    }

    /// <summary>The <see cref="FileName"/>. It is not the content.</summary>
    public override string ToString() => FileName;

    private static void RequireWritable(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (!stream.CanWrite)
        {
            throw new ArgumentException("The stream is closed or read-only.", nameof(stream));
        }
    }
}
