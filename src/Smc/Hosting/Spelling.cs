using System.Text.Json;

namespace Smc.Hosting;

/// <summary>How names are spelled outside C#.</summary>
internal static class Spelling
{
    /// <summary>A member as the command line and JSON spell it: <c>time-limit</c> for <c>TimeLimit</c>.</summary>
    public static string Of<T>(T member)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());

    /// <summary>Whether a word is a name from C#, in any case and with or without hyphens and underscores.</summary>
    public static bool IsSame(string word, string name) =>
        string.Concat(word.Where(letter => letter is not ('-' or '_'))).Equals(name, StringComparison.OrdinalIgnoreCase);
}
