using System.Globalization;
using System.Text;

namespace Smc.Core;

/// <summary>Makes text that a user wrote safe to show in a message or on a terminal.</summary>
internal static class UserText
{
    private const int LongestQuote = 60;

    /// <summary>The text in single quotes, on one line, shortened if it is long.</summary>
    public static string Quote(string text)
    {
        if (text.Length > LongestQuote)
        {
            text = text[..(char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote)] + "…";
        }

        return "'" + Printable(text) + "'";
    }

    /// <summary>The text with control characters, line separators and direction overrides written as escapes.</summary>
    public static string Printable(string text)
    {
        StringBuilder result = new(text.Length);
        foreach (char character in text)
        {
            _ = character switch
            {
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
