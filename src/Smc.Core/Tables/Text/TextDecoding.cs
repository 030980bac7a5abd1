using System.Text;

namespace Smc.Core;

/// <summary>Tells a stream's encoding from its first bytes.</summary>
internal static class TextDecoding
{
    private const int Sniffed = 512;

    // UTF-32 comes before UTF-16, whose mark begins it.
    private static readonly Encoding[] Marked =
    [
        new UTF8Encoding(true),
        new UTF32Encoding(bigEndian: false, byteOrderMark: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    private static readonly (byte[] Start, string Problem)[] NotText =
    [
        ([0x50, 0x4B, 3, 4],
            "The file is a workbook or another zip archive, not text. Save it as CSV; the smc tool also reads .xlsx."),
        ([0xD0, 0xCF, 0x11, 0xE0], "The file is an old (.xls) or password-protected workbook, not text. Save it as CSV."),
        ([0x1F, 0x8B], "The file is compressed with gzip. Unpack it first."),
        ([.. "%PDF-"u8], "The file is a PDF document. Save the table as CSV."),
    ];

    /// <summary>A reader of the rest of a stream that can seek. It leaves the stream open.</summary>
    public static TextReader Open(Stream stream, Table table)
    {
        long position = stream.Position;
        byte[] start = new BinaryReader(stream).ReadBytes(Sniffed);
        if (Array.Find(NotText, kind => start.AsSpan().StartsWith(kind.Start)).Problem is { } problem)
        {
            throw table.Stop(default, problem);
        }

        Encoding? marked = Array.Find(Marked, encoding => start.AsSpan().StartsWith(encoding.GetPreamble()));
        stream.Position = position + (marked?.GetPreamble().Length ?? 0);
        return (marked ?? table.Options.Encoding ?? UnmarkedUtf16(start)) is { } known
            ? new StreamReader(
                stream, MarkingFaults(known), detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 16, leaveOpen: true)
            : new Utf8OrAnsiReader(stream, () => table.Warn(
                default, "The file is not UTF-8, so it was read as Windows-1252."
                    + table.Options.Advise("If names look wrong, give its encoding", InputOption.Encoding)));
    }

    /// <summary>The same encoding, but writing <see cref="UserText.Undecoded"/> for bytes that it cannot read.</summary>
    public static Encoding MarkingFaults(Encoding encoding)
    {
        Encoding copy = (Encoding)encoding.Clone();
        copy.DecoderFallback = new DecoderReplacementFallback(UserText.Undecoded.ToString());
        return copy;
    }

    /// <summary>Digits, delimiters and line breaks have a zero byte in UTF-16, always on the same side.</summary>
    private static Encoding? UnmarkedUtf16(byte[] start)
    {
        int even = start.Where((value, index) => value == 0 && index % 2 == 0).Count();
        int odd = start.Count(value => value == 0) - even;
        return Math.Abs(even - odd) * 16 <= start.Length ? null : odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }
}
