namespace Smc.Core;

/// <summary>Joins and counts things in a message.</summary>
internal static class Prose
{
    private const int MostItems = 8;

    /// <summary>A number of things, such as <c>1 pair</c> or <c>2,000 pairs</c>.</summary>
    public static string Count(int count, string noun) =>
        FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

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
