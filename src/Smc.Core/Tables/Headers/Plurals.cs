namespace Smc.Core;

/// <summary>English plurals, for reading a noun from a header and for writing it in a sentence.</summary>
internal static class Plurals
{
    private static readonly (string One, string Many)[] Irregular =
    [
        ("person", "people"), ("man", "men"), ("woman", "women"), ("child", "children"), ("staff", "staff"), ("thesis", "theses"),
    ];

    /// <summary>The plural of a noun, or of a phrase that ends in one. A phrase such as <c>group 2</c> stays as it is.</summary>
    public static string Of(string noun)
    {
        int lastWord = noun.LastIndexOf(' ') + 1;
        foreach ((string one, string many) in Irregular)
        {
            if (one.Equals(noun[lastWord..], StringComparison.OrdinalIgnoreCase))
            {
                return noun[..lastWord] + many;
            }
        }

        return noun switch
        {
            [.., not ('a' or 'e' or 'o' or 'u'), 'y'] => noun[..^1] + "ies",
            [.., 's' or 'x' or 'z'] or [.., 'c' or 's', 'h'] => noun + "es",
            [.., char last] when last is >= 'A' and <= 'Z' || char.IsLower(last) => noun + "s",
            _ => noun,
        };
    }

    /// <summary>The singular of an irregular plural in lower case, or null for any other word.</summary>
    public static string? IrregularSingular(string word) => Array.Find(Irregular, noun => noun.Many == word).One;

    /// <summary>A word without the ending of a regular plural. It is only a guess, since 'campus' is no plural.</summary>
    public static string GuessSingular(string word) =>
        word is [.., 'i', 'e', 's'] ? word[..^3] + "y" : word is [.., 's'] ? word[..^1] : word;

    /// <summary>Whether a word is a noun with any regular plural ending, even one that English would not choose for it.</summary>
    public static bool MayBeOf(string word, string noun) =>
        word == noun + "s" || word == noun + "es" || word == noun[..^1] + "ies";
}
