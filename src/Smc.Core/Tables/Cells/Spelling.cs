namespace Smc.Core;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 200;
    private const int ShortestWord = 3;
    private const int LongName = 8;

    /// <summary>
    /// The sentence " Did you mean …?", or nothing. It also offers a name that is part of this one, or holds it.
    /// </summary>
    public static string Suggest(string name, IEnumerable<Label> names) =>
        Meant(name, names) is { } meant ? $" Did you mean {meant.Quoted}?" : "";

    /// <summary>The line of a message that offers to read one spelling as another, or nothing.</summary>
    public static string OfferRename(string name, string? meant, InputOptions options) => meant is null || name.Contains('=')
        ? ""
        : options.Offer($"If {UserText.Quote(meant)} was meant", new Setting(InputOption.Rename, $"{name}={meant}"));

    /// <summary>The end of a message about a word that is a slip away from one of <paramref name="words"/>, or nothing.</summary>
    public static string SuggestWord(string word, IEnumerable<string> words, InputOptions options) =>
        Nearest(word, words.Select(each => new Label(each, "", default))) is { } meant
            ? $" Did you mean {meant.Quoted}?{OfferRename(word, meant.Name, options)}"
            : "";

    /// <summary>The name within a slip or two of this one, or else the only one that is part of it or holds it.</summary>
    public static Label? Meant(string name, IEnumerable<Label> names)
    {
        List<Label> all = [.. names];
        string words = Padded(name);
        IEnumerable<Label> related = all.Where(each => Holds(words, Padded(each.Name)) || Holds(Padded(each.Name), words));
        return Nearest(name, all) ?? (related.Take(2).ToList() is [var only] ? only : null);

        static string Padded(string text) => $" {string.Join(" ", Heading.WordsOf(text))} ";

        static bool Holds(string whole, string part) => part.Length > ShortestWord && whole.Contains(part);
    }

    /// <summary>
    /// The closest name within a slip or two. Names that differ in a number or a lone letter are different on purpose.
    /// </summary>
    public static Label? Nearest(string name, IEnumerable<Label> names)
    {
        string[] words = Heading.WordsOf(name);
        string letters = string.Concat(words);
        int most = letters.Length >= LongName ? 2 : letters.Length >= ShortestWord ? 1 : 0;
        Label? nearest = null;
        foreach (Label label in names.Where(
            label => letters.Length is > 0 and <= LongestCompared && label.Name.Length <= LongestCompared))
        {
            string[] other = Heading.WordsOf(label.Name);
            int distance = Distance(letters, string.Concat(other), most);
            if (distance <= most && (distance == 0 ? SameNumbers(words, other) : SameMarks(words, other)))
            {
                (nearest, most) = (label, distance - 1);
            }
        }

        return nearest;
    }

    private static bool SameNumbers(string[] first, string[] second) =>
        first.Where(word => char.IsDigit(word[0])).SequenceEqual(second.Where(word => char.IsDigit(word[0])));

    private static bool SameMarks(string[] first, string[] second) =>
        SameNumbers(first, second) && (first.Length != second.Length || first.Zip(second, IsSameMark).All(isSame => isSame));

    private static bool IsSameMark(string first, string second) =>
        first == second || Math.Max(first.Length, second.Length) >= ShortestWord;

    /// <summary>
    /// Insertions, deletions, replacements and swaps of neighbours, or any number above <paramref name="most"/>.
    /// </summary>
    private static int Distance(string first, string second, int most)
    {
        if (Math.Abs(first.Length - second.Length) > most)
        {
            return most + 1;
        }

        int[] older = new int[second.Length + 1];
        int[] previous = [.. Enumerable.Range(0, second.Length + 1)];
        int[] current = new int[second.Length + 1];
        for (int i = 1; i <= first.Length && previous.Min() <= most; i++)
        {
            current[0] = i;
            for (int j = 1; j <= second.Length; j++)
            {
                int replaced = previous[j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                bool isSwap = i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1];
                current[j] =
                    Math.Min(Math.Min(previous[j], current[j - 1]) + 1, isSwap ? Math.Min(replaced, older[j - 2] + 1) : replaced);
            }

            (older, previous, current) = (previous, current, older);
        }

        return previous[second.Length];
    }
}
