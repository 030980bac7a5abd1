using Smc.Core;

namespace Smc.Tool.Output;

/// <summary>Writes arguments so that they can be pasted into a shell, whatever text a file has put in them.</summary>
internal static class CommandLineText
{
    /// <summary>A line break or a tab becomes a space, which matches it in a name, a header or a filter.</summary>
    public static string Of(IEnumerable<string> arguments) =>
        UserText.Printable(string.Join(' ', arguments.Select(text => Quoted(text.ReplaceLineEndings(" ").Replace('\t', ' ')))));

    /// <summary>
    /// Double quotes work in every common shell, but only single ones keep a POSIX shell from expanding a text.
    /// </summary>
    private static string Quoted(string argument)
    {
        bool isBare =
            argument.Length > 0 && argument.All(character => char.IsLetterOrDigit(character) || "-_./=:".Contains(character));
        bool isExpanded = argument.Replace("!=", "", StringComparison.Ordinal).Any("\"$`!“”„".Contains)
            || (argument.Contains('\\') && (!OperatingSystem.IsWindows() || argument.EndsWith('\\')));
        return isBare ? argument
            : !isExpanded ? $"\"{argument}\""
            : OperatingSystem.IsWindows() ? $"'{argument.Replace("'", "''", StringComparison.Ordinal)}'"
            : $"'{argument.Replace("'", "'\\''", StringComparison.Ordinal)}'";
    }
}
