using System.Text;

namespace Smc.Core;

/// <summary>
/// Decodes UTF-8, or Windows-1252 if the first byte beyond ASCII does not begin a UTF-8 sequence. Bad UTF-8 after that
/// becomes U+FFFD, which no name or number may hold, so a file in two encodings is refused at the cell where it matters.
/// </summary>
/// <param name="stream">The bytes. It is left open.</param>
/// <param name="onAnsi">Told when the text proves to be Windows-1252.</param>
internal sealed class Utf8OrAnsiReader(Stream stream, Action onAnsi) : TextReader
{
    private const int LongestSequence = 4;

    // Windows-1252 is Latin-1 but for 0x80 to 0x9F. .NET Standard has no such encoding.
    private const string AnsiFrom80 = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

    private readonly Decoder _utf8 = Encoding.UTF8.GetDecoder();
    private readonly byte[] _bytes = new byte[1 << 16];
    private bool? _isUtf8;

    /// <summary>Reads a block. <paramref name="count"/> must leave room for a few sequences.</summary>
    public override int Read(char[] buffer, int index, int count)
    {
        int length = stream.Read(_bytes, 0, Math.Min(count, _bytes.Length) - (2 * LongestSequence));
        if (_isUtf8 is null && Array.FindIndex(_bytes, 0, length, value => value >= 0x80) is >= 0 and int first)
        {
            while (length < first + LongestSequence && stream.ReadByte() is >= 0 and int next)
            {
                _bytes[length++] = (byte)next;
            }

            // A sequence is valid if decoding and encoding gives it back.
            string text = Encoding.UTF8.GetString(_bytes, first, Math.Min(LongestSequence, length - first));
            _isUtf8 = _bytes.AsSpan(first, length - first).StartsWith(Encoding.UTF8.GetBytes(text[..(char.IsHighSurrogate(text[0]) ? 2 : 1)]));
            if (_isUtf8 == false)
            {
                onAnsi();
            }
        }

        if (_isUtf8 != false)
        {
            int decoded = _utf8.GetChars(_bytes, 0, length, buffer, index, flush: length == 0);
            return decoded > 0 || length == 0 ? decoded : Read(buffer, index, count);
        }

        for (int i = 0; i < length; i++)
        {
            buffer[index + i] = _bytes[i] is >= 0x80 and < 0xA0 ? AnsiFrom80[_bytes[i] - 0x80] : (char)_bytes[i];
        }

        return length;
    }
}
