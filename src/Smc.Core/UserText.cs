using System.Globalization;
using System.Text;

namespace Smc.Core;

/// <summary>Makes text that a user wrote safe to show in a message or on a terminal.</summary>
internal static class UserText
{
    /// <summary>
    /// What a decoder writes for bytes that it cannot read. It is a noncharacter, and not U+FFFD, which a sound file may hold.
    /// </summary>
    public const char Undecoded = '\uFDD0';

    private const int LongestQuote = 60;

    /// <summary>The text in single quotes, on one line, shortened if it is long.</summary>
    public static string Quote(string text) => "'" + Printable(Shorten(text, LongestQuote)) + "'";

    /// <summary>The text, or its first characters and an ellipsis if it has more than <paramref name="most"/>.</summary>
    public static string Shorten(string text, int most) =>
        text.Length <= most ? text : text[..(char.IsLowSurrogate(text[most]) ? most - 1 : most)] + "…";

    /// <summary>The text with control characters, line separators and direction overrides written as escapes.</summary>
    public static string Printable(string text)
    {
        StringBuilder result = new(text.Length);
        foreach (char character in text)
        {
            _ = character switch
            {
                Undecoded => result.Append('\uFFFD'),
                '\n' => result.Append(@"\n"),
                '\r' => result.Append(@"\r"),
                '\t' => result.Append(@"\t"),
                < ' ' or (>= '\u007F' and <= '\u009F') or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') =>
                    result.Append(@"\u").Append(((int)character).ToString("X4", CultureInfo.InvariantCulture)),
                _ => result.Append(character),
            };
        }

        return result.ToString();
    }
}
