using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.CodeAnalysis.Text;
using Smc.Core;

namespace Smc.Generators.Loading;

/// <summary>Gives the reader an additional file so that it finds what it would find at run time.</summary>
/// <remarks>
/// The compiler decodes the file first. It gets UTF-8 and marked UTF-16 right. Anything else it takes for the machine's
/// code page, or on Linux and macOS for damaged UTF-8, so the reader has to be given the bytes instead.
/// </remarks>
internal static class FileContent
{
    public const string Unreadable = "The file could not be read as text. Check that it exists, and save it as UTF-8.";

    /// <summary>The table, or null if there is no telling what the file holds.</summary>
    public static TableSource? Open(AdditionalText file, CancellationToken cancellationToken)
    {
        if (file.GetText(cancellationToken) is not { } decoded)
        {
            return null;
        }

        string text = decoded.ToString();
        bool isUnicode = decoded.Encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding;
        if (isUnicode && text.IndexOfAny(['\uFFFD', '\0']) < 0)
        {
            return TableSource.FromText(file.Path, text);
        }

        return BytesOf(file, decoded, text) is { } bytes ? TableSource.FromStream(file.Path, new MemoryStream(bytes)) : null;
    }

    private static byte[]? BytesOf(AdditionalText file, SourceText decoded, string text)
    {
        // Only the disk has what a code page of two-byte characters lost. But an editor's unsaved text need not be on the
        // disk, nor fit the file's encoding.
        Encoding encoding = decoded.Encoding ?? Encoding.UTF8;
        return Attempt(() => ReadFromDisk(file.Path))
            ?? (text.Contains('\uFFFD') ? null : Attempt(() => encoding.GetBytes(text)));

        byte[]? Attempt(Func<byte[]> source)
        {
            try
            {
                byte[] bytes = source();
                return encoding.GetString(bytes).TrimStart('\uFEFF') == text ? bytes : null;
            }
            catch (Exception exception)
                when (exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
            {
                return null;
            }
        }
    }

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1035",
        Justification = "The compiler tracks this file, but has lost its bytes.")]
    private static byte[] ReadFromDisk(string path) => File.ReadAllBytes(path);
}
