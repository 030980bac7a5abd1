namespace Smc.Files;

/// <summary>
/// Lets a pipe be read twice. It keeps what has been read so far, in memory while that is little and then in a temporary
/// file, so an endless pipe is refused at the first limit that it passes.
/// </summary>
/// <param name="source">The pipe. It is left open.</param>
internal sealed class ReplayStream(Stream source) : Stream
{
    private const int MostInMemory = 16 << 20;

    private Stream _kept = new MemoryStream();
    private bool _hasEnded;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    /// <summary>The whole length, for which the rest of the source is read.</summary>
    public override long Length
    {
        get
        {
            long position = Position;

            // Without a buffer size, CopyTo would ask for the length.
            CopyTo(Null, bufferSize: 1 << 16);
            Position = position;
            return _kept.Length;
        }
    }

    public override long Position
    {
        get => _kept.Position;
        set => _kept.Position = value;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_kept.Position < _kept.Length || _hasEnded || count == 0)
        {
            return _kept.Read(buffer, offset, count);
        }

        int read = source.Read(buffer, offset, count);
        _hasEnded = read == 0;
        if (_kept is MemoryStream memory && memory.Length + read > MostInMemory)
        {
            _kept = new FileStream(
                Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose);
            memory.WriteTo(_kept);
        }

        _kept.Write(buffer, offset, read);
        return read;
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.Current ? Position : Length);

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _kept.Dispose();
        }

        base.Dispose(disposing);
    }
}
