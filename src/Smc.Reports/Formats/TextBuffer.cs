using System.Buffers;
using System.Text;

namespace Smc.Reports.Formats;

/// <summary>
/// Passes a JSON writer's bytes on as text whenever it has filled its buffer, so that no document is held whole.
/// </summary>
internal sealed class TextBuffer(TextWriter output) : IBufferWriter<byte>
{
    private byte[] _bytes = new byte[1 << 16];

    // The writer advances only by whole tokens, so no character or line ending is cut in two.
    // On .NET 8 it always ends lines as the platform does, so they are changed here to the output's own ending.
    public void Advance(int count) =>
        output.Write(Encoding.UTF8.GetString(_bytes, 0, count).Replace(Environment.NewLine, output.NewLine));

    public Memory<byte> GetMemory(int sizeHint = 0) => _bytes = sizeHint > _bytes.Length ? new byte[sizeHint] : _bytes;

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
}
