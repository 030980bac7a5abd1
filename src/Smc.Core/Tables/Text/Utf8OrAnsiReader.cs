using System.Runtime.InteropServices;
using System.Text;

namespace Smc.Core;

/// <summary>
/// Decodes UTF-8, or Windows-1252 if the first byte beyond ASCII does not begin a UTF-8 sequence. Bytes that contradict
/// the choice become <see cref="UserText.Undecoded"/>, which no name or number may hold, so another encoding is refused at the
/// cell where it matters.
/// </summary>
/// <param name="stream">The bytes. It is left open.</param>
/// <param name="onAnsi">Told when the text proves to be Windows-1252.</param>
internal sealed class Utf8OrAnsiReader(Stream stream, Action onAnsi) : TextReader
{
    private const int LongestSequence = 4;
    private const int LongestWesternRun = 4;

    // Windows-1252 is Latin-1 but for 0x80 to 0x9F. .NET Standard has no such encoding.
    private const string AnsiFrom80 = "€\uFDD0‚ƒ„…†‡ˆ‰Š‹Œ\uFDD0Ž\uFDD0\uFDD0‘’“”•–—˜™š›œ\uFDD0žŸ";

    private readonly Decoder _utf8 = TextDecoding.MarkingFaults(Encoding.UTF8).GetDecoder();
    private readonly byte[] _bytes = new byte[1 << 16];
    private bool? _isUtf8;
    private int _run;
    private byte _previous;

    /// <summary>Reads a block. <paramref name="count"/> must leave room for a few sequences.</summary>
    public override int Read(char[] buffer, int index, int count)
    {
        int length = stream.Read(_bytes, 0, Math.Min(count, _bytes.Length) - (2 * LongestSequence));
        if (_isUtf8 is null && FirstBeyondAscii(_bytes.AsSpan(0, length)) is >= 0 and int first)
        {
            while (length < first + LongestSequence && stream.ReadByte() is >= 0 and int next)
            {
                _bytes[length++] = (byte)next;
            }

            // A sequence is valid if decoding and encoding gives it back.
            string text = Encoding.UTF8.GetString(_bytes, first, Math.Min(LongestSequence, length - first));
            _isUtf8 = _bytes.AsSpan(first, length - first)
                .StartsWith(Encoding.UTF8.GetBytes(text[..(char.IsHighSurrogate(text[0]) ? 2 : 1)]));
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
            buffer[index + i] = DecodeAnsi(_bytes[i]);
        }

        return length;
    }

    private static int FirstBeyondAscii(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<ulong> eights = MemoryMarshal.Cast<byte, ulong>(bytes);
        int plain = 0;
        while (plain < eights.Length && (eights[plain] & 0x8080808080808080) == 0)
        {
            plain++;
        }

        for (int index = plain * sizeof(ulong); index < bytes.Length; index++)
        {
            if (bytes[index] >= 0x80)
            {
                return index;
            }
        }

        return -1;
    }

    private char DecodeAnsi(byte value)
    {
        // Western words have few accented letters in a row, and none of the pairs that common UTF-8 sequences begin with.
        _run = value is < 0x80 or 0xA0 ? 0 : _run + 1;
        bool isOtherEncoding = _run > LongestWesternRun
            || (_previous, value) is (0xC2 or 0xC3 or 0xC4 or 0xC5, >= 0x80 and < 0xC0) or (0xE2, 0x80);
        _previous = value;
        return isOtherEncoding ? UserText.Undecoded : value is >= 0x80 and < 0xA0 ? AnsiFrom80[value - 0x80] : (char)value;
    }
}
