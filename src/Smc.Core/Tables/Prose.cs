namespace Smc.Core;

/// <summary>Joins phrases in a message.</summary>
internal static class Prose
{
    private const int MostItems = 8;

    /// <summary>"a, b and c", with a count in place of the end of a long list.</summary>
    public static string List(IReadOnlyList<string> items, string conjunction = "and")
    {
        if (items.Count <= 1)
        {
            return string.Concat(items);
        }

        int shown = Math.Min(items.Count, MostItems) - 1;
        string last = shown == items.Count - 1 ? items[^1] : FormattableString.Invariant($"{items.Count - shown:N0} more");
        return $"{string.Join(", ", items.Take(shown))} {conjunction} {last}";
    }
}
