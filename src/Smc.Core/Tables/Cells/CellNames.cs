namespace Smc.Core;

/// <summary>
/// Divides a cell that holds several names in no order, such as ticked boxes: <c>Owls, Oak, ash and elm, Tides</c>.
/// </summary>
internal static class CellNames
{
    private const int MostPiecesInName = 12;

    /// <summary>The names. One that <paramref name="isKnown"/> stays whole, even if it holds the separator.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="separator">
    /// The mark between the names. If it is null, the usual marks separate, and so do spaces between known names or numbers.
    /// </param>
    /// <param name="isKnown">Whether a text is known to be one name.</param>
    public static List<string> Split(string text, char? separator, Func<string, bool> isKnown)
    {
        char mark = separator ?? ListText.SeparatorOf(text.AsSpan());
        if (separator == ListText.None || isKnown(text))
        {
            return [text];
        }

        List<string> names = SplitAt(text, mark == ListText.None ? ' ' : mark, isKnown);
        return mark != ListText.None || names.TrueForAll(name => isKnown(name) || NumberCell.AreDigits(name.AsSpan()))
            ? names
            : [text];
    }

    private static List<string> SplitAt(string text, char mark, Func<string, bool> isKnown)
    {
        List<string> pieces = [.. ListText.Split(text, mark)];
        List<string> names = [];
        for (int start = 0; start < pieces.Count;)
        {
            int length = Math.Min(MostPiecesInName, pieces.Count - start);
            while (length > 1 && !Spellings(start, length).Any(isKnown))
            {
                length--;
            }

            names.Add(length == 1 ? pieces[start] : Spellings(start, length).First(isKnown));
            start += length;
        }

        return names;

        IEnumerable<string> Spellings(int start, int length) =>
            new[] { $"{mark}".Trim() + " ", $"{mark}" }.Select(joint => string.Join(joint, pieces.GetRange(start, length)));
    }
}
