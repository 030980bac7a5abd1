namespace Smc.Core;

/// <summary>
/// Options as one line of text. A method returns null if all is well, or else the rest of a sentence about the text.
/// </summary>
internal static class OptionText
{
    /// <summary>The word for <see cref="InputOptions.EvenSeats"/>.</summary>
    public const string Even = "even";

    /// <summary>Reads entries such as <c>Night-owl survey=Night owl survey</c>.</summary>
    public static string? ReadRenames(IEnumerable<string> entries, out IReadOnlyDictionary<string, string> names)
    {
        Dictionary<string, string> read = [];
        names = read;
        foreach (string entry in entries)
        {
            int sign = entry.IndexOf('=');
            if (sign < 0)
            {
                return $"has {UserText.Quote(entry)} where OLD=NEW should be";
            }

            string old = entry[..sign].Trim();
            if (read.ContainsKey(old))
            {
                return $"has {UserText.Quote(old)} twice";
            }

            read.Add(old, entry[(sign + 1)..].Trim());
        }

        return Renames.Check(read);
    }

    /// <summary>Reads <c>10,7,5</c>.</summary>
    public static string? ReadRankValues(string text, out IReadOnlyList<Rational> values)
    {
        List<Rational> read = [];
        values = read;
        foreach (string number in text.Split(','))
        {
            if (MarketRules.ReadValuation(number.AsSpan().Trim(), out Rational value) is not null)
            {
                return "must be numbers above 0 with commas between them, such as 10,7,5";
            }

            read.Add(value);
        }

        return RankScale.Check(read);
    }

    /// <summary>
    /// Reads <c>Keen=3,Willing=1,No=0</c>. A word may hold commas, since only a comma after a value ends an entry.
    /// </summary>
    public static string? ReadScale(string text, out IReadOnlyDictionary<string, Rational> scale)
    {
        Dictionary<string, Rational> read = [];
        scale = read;
        string word = "";
        foreach (string piece in text.Split(','))
        {
            int sign = piece.LastIndexOf('=');
            if (sign < 0)
            {
                word += piece + ",";
                continue;
            }

            word = (word + piece[..sign]).Trim();
            if (MarketRules.ReadValuation(piece.AsSpan(sign + 1).Trim(), out Rational value) is { } problem)
            {
                return $"gives {UserText.Quote(word)} a value that {problem}";
            }

            if (read.ContainsKey(word))
            {
                return $"has {UserText.Quote(word)} twice";
            }

            read.Add(word, value);
            word = "";
        }

        return word.Trim(',', ' ').Length > 0
            ? "must give each word a value, as in Keen=3,Willing=1,No=0"
            : WordScale.Check(read);
    }
}
