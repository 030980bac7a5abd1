namespace Smc.Core;

/// <summary>
/// The marks of <see cref="InputOptions.Conflict"/>. A word is found in any case, and <c>-1</c> also as <c>−1.0</c>.
/// </summary>
internal sealed class ConflictMarks(IReadOnlyList<string> marks)
{
    private const int LongestOffered = 20;

    private readonly ILookup<string, string> _byKey = marks.ToLookup(KeyOf);

    public static ConflictMarks? Of(InputOptions options) =>
        options.Conflict is { Count: > 0 } marks ? new ConflictMarks(marks) : null;

    /// <summary>The line of a message that offers to take a cell for a mark, if it is one short word or number.</summary>
    public static string Offer(string cell, InputOptions options) =>
        cell.Length <= LongestOffered && ListText.SeparatorOf(cell.AsSpan()) == ListText.None
            ? options.Offer($"If {UserText.Quote(cell)} forbids a pair", new Setting(InputOption.Conflict, cell))
            : "";

    /// <summary>Whether a cell holds a mark, which is then added to <paramref name="found"/>.</summary>
    public bool Holds(ReadOnlySpan<char> cell, HashSet<string> found)
    {
        IEnumerable<string> held = _byKey[KeyOf(cell.ToString())];
        found.UnionWith(held);
        return held.Any();
    }

    private static string KeyOf(string text)
    {
        string plain = text.Trim().TrimStart('\'').Replace('−', '-').Replace(',', '.');
        char separator = NumberCell.DecimalSeparatorOf(plain.AsSpan());
        return separator != NumberCell.Ambiguous && Rational.TryParse(plain, out Rational number)
            ? number.ToString()
            : Label.KeyOf(plain, ignoreCase: true);
    }
}
