namespace Smc.Core;

/// <summary>Finds the parts of a text that stand in brackets of any shape.</summary>
internal static class Brackets
{
    public static bool IsOpener(char character) => character is '(' or '[' or '{';

    public static bool IsCloser(char character) => character is ')' or ']' or '}';

    /// <summary>Whether the bracket that starts the text is closed by its last character.</summary>
    public static bool Enclose(ReadOnlySpan<char> text) => text.Length > 1 && IsCloser(text[^1]) && OpenerOfLast(text) == 0;

    /// <summary>The index of the bracket that the text's last character closes, or -1.</summary>
    public static int OpenerOfLast(ReadOnlySpan<char> text)
    {
        int depth = 0;
        for (int index = text.Length - 1; index >= 0; index--)
        {
            depth += IsCloser(text[index]) ? 1 : IsOpener(text[index]) ? -1 : 0;
            if (depth == 0)
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>How many more brackets the text opens than it closes.</summary>
    public static int Balance(ReadOnlySpan<char> text)
    {
        int depth = 0;
        foreach (char character in text)
        {
            depth += IsOpener(character) ? 1 : IsCloser(character) ? -1 : 0;
        }

        return depth;
    }

    /// <summary>
    /// The index of the first separator outside brackets and leading quotes, or the length. A space stands for any blank.
    /// </summary>
    public static int EndOfItem(ReadOnlySpan<char> text, char separator)
    {
        int depth = 0;
        int start = text is ['\'' or '"', ..] ? text[1..].IndexOf(text[0]) + 1 : 0;
        for (int index = start; index < text.Length; index++)
        {
            char character = text[index];
            if (depth == 0 && (character == separator || (separator == ' ' && TableRow.IsBlank(character))))
            {
                return index;
            }

            depth += IsOpener(character) ? 1 : IsCloser(character) && depth > 0 ? -1 : 0;
        }

        return text.Length;
    }
}
