using System.Globalization;

namespace Smc.Core;

/// <summary>The place in a list that a header announces.</summary>
/// <param name="Number">The number as written.</param>
/// <param name="Stem">The header's other words, which the columns of one question share.</param>
/// <param name="IsCertain">Whether it speaks of a choice. <c>Project 2</c> may as well be a partner's name.</param>
internal sealed record Position(int Number, string Stem, bool IsCertain);

/// <summary>How people write of ranks, in headers and in cells.</summary>
internal static class RankWords
{
    private const int MostDigits = 6;
    private const int MostWordsInRank = 3;

    private static readonly Dictionary<string, int> Ordinals = new[]
        {
            "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth "
                + "sixteenth seventeenth eighteenth nineteenth twentieth",
            "erste zweite dritte vierte fünfte",
            "erstwunsch zweitwunsch drittwunsch viertwunsch",
            "erstwahl zweitwahl drittwahl",
            "premier deuxième troisième quatrième cinquième",
            "primera segunda tercera cuarta quinta",
            "eerste tweede derde vierde vijfde",
        }
        .SelectMany(language => language.Split(' ').Select((word, index) => (Word: word, Place: index + 1)))
        .ToDictionary(ordinal => ordinal.Word, ordinal => ordinal.Place);

    private static readonly string[] Cardinals = "one two three four five six seven eight nine ten".Split(' ');
    private static readonly HashSet<string> Suffixes = Heading.Set("st nd rd th er re e ère ème º ª");
    private static readonly HashSet<string> NumberSigns = Heading.Set("no nr number");

    private static readonly HashSet<string> ChoiceWords = Heading.Set(
        "choice preference pref rank ranking ranked priority pick wish preferred favourite favorite wahl wunsch priorität "
        + "choix voeu vœu opción opcion preferencia keuze voorkeur scelta opção");

    private static readonly HashSet<string> ListWords =
        Heading.Set("choices preferences prefs ranks rankings order ordered list picks wishes");
    private static readonly HashSet<string> RankOnlyWords = Heading.Set("rank ranks ranking rankings ranked choice choices");
    private static readonly HashSet<string> ValueWords =
        Heading.Set("value values valuation score scores utility points rating weight bid fit affinity");

    private static readonly HashSet<string> Refusals =
        ["no", "no choice", "no preference", "no interest", "not interested", "not ranked",
            "unranked", "not applicable", "unacceptable"];

    /// <summary>Whether a header asks for a choice, an order or a list.</summary>
    public static bool AsksForChoices(Heading heading) => heading.Has(ChoiceWords) || heading.Has(ListWords);

    /// <summary>Whether the numbers under a header must be ranks. A "preference" may as well be a score.</summary>
    public static bool SpeaksOfRanks(Heading heading) =>
        !SpeaksOfValues(heading) && (heading.Has(RankOnlyWords) || PositionOf(heading) is { IsCertain: true });

    public static bool SpeaksOfValues(Heading heading) => heading.Has(ValueWords);

    /// <summary>Whether a cell is empty, or says that nothing was chosen.</summary>
    public static bool IsNoAnswer(ReadOnlySpan<char> cell) =>
        NumberCell.IsMissing(cell)
            || (cell[0] is 'n' or 'N' or 'u' or 'U' && Refusals.Contains(cell.ToString().ToLowerInvariant()));

    public static Position? PositionOf(Heading heading)
    {
        string[] words = heading.Option is { } option ? Heading.WordsOf(option) : heading.Words;
        int ordinal = Enumerable.Range(0, words.Length).Where(index => OrdinalAt(words, index) > 0).DefaultIfEmpty(-1).First();
        if (ordinal >= 0)
        {
            int length = NumberOf(words[ordinal]) >= 0 ? 2 : 1;
            bool isCertain = words.Length == length || Array.Exists(words, ChoiceWords.Contains);
            return At(ordinal, length, OrdinalAt(words, ordinal), isCertain);
        }

        for (int index = 0; index + 1 < words.Length; index++)
        {
            int next = index + (NumberSigns.Contains(words[index + 1]) && index + 2 < words.Length ? 2 : 1);
            int number = CountAt(words, next);
            if (ChoiceWords.Contains(words[index]) && number >= 0)
            {
                return At(next, 1, number, isCertain: true);
            }
        }

        if (words is [string first, string second, ..] && NumberOf(first) >= 0 && ChoiceWords.Contains(second))
        {
            return At(0, 1, NumberOf(first), isCertain: true);
        }

        int last = Array.FindLastIndex(words, word => NumberOf(word) >= 0);
        return last >= 0 ? At(last, 1, NumberOf(words[last]), isCertain: false) : null;

        Position At(int index, int length, int number, bool isCertain)
        {
            string stem = string.Join(" ", words.Take(index).Concat(words.Skip(index + length)));
            return new Position(number, heading.Question + stem, isCertain);
        }
    }

    /// <summary>The rank in a cell such as <c>2</c>, <c>#2</c>, <c>Second choice</c> or <c>1 (best)</c>, or -1.</summary>
    public static int InCell(string cell)
    {
        if (NumberOf(cell) is >= 0 and int plain)
        {
            return plain;
        }

        // A spreadsheet may save 2 as 2.00E+00.
        if (cell.IndexOfAny(['E', 'e']) > 0
            && double.TryParse(cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
        {
            return value >= 0 && value == (int)value ? (int)value : -1;
        }

        int remark = cell.IndexOfAny(['(', '-', '–', '=', ':']);
        bool hasRemark = remark > 0 && cell.Skip(remark).Any(char.IsLetter) && !cell.Skip(remark).Any(char.IsDigit);
        string text = Label.NameOf((hasRemark ? cell[..remark] : cell).Trim().TrimStart('\''));
        string[] words = text is ['-' or '−', ..] ? [] : Heading.WordsOf(text);
        int[] numbers =
            [.. words.Select((word, index) => NumberOf(word) is >= 0 and int number ? number : OrdinalAt(words, index))];
        bool isPlain = words.Where((_, index) => numbers[index] < 0)
            .All(word => ChoiceWords.Contains(word) || Suffixes.Contains(word) || NumberSigns.Contains(word)
                || word is "option" or "place");
        return isPlain && text is not [.., '%'] && numbers.Where(number => number >= 0).ToList() is [int only] ? only : -1;
    }

    /// <summary>
    /// The whole part of a rank such as <c>2.5</c>, which two partners who share the places 2 and 3 may be given, or -1.
    /// </summary>
    public static int BelowHalf(ReadOnlySpan<char> cell) =>
        cell.TrimEnd('0') is [_, .., '.' or ',', '5'] half ? NumberOf(half[..^2].ToString()) : -1;

    /// <summary>The rank in words that a cell such as <c>Third Choise</c> is a slip away from, or null.</summary>
    public static string? Corrected(string cell)
    {
        Label[] known = [.. Ordinals.Keys.Concat(ChoiceWords).Select(word => new Label(word, "", default))];
        string corrected = string.Join(" ", cell.Split(' ').Take(MostWordsInRank).Select(Correct));
        return cell.Split(' ').Length <= MostWordsInRank && corrected != cell && InCell(corrected) > 0 ? corrected : null;

        string Correct(string word) => Spelling.Nearest(word, known)?.Name is not { } meant ? word
            : char.IsUpper(word[0]) ? char.ToUpperInvariant(meant[0]) + meant[1..]
            : meant;
    }

    private static int NumberOf(string word) =>
        word.Length <= MostDigits && NumberCell.AreDigits(word.AsSpan()) ? int.Parse(word, CultureInfo.InvariantCulture) : -1;

    /// <summary>The number in "Choice 2", "Choice two" or "Choice B", or -1.</summary>
    private static int CountAt(string[] words, int index) =>
        Array.IndexOf(Cardinals, words[index]) is >= 0 and int place ? place + 1
        : index == words.Length - 1 && words[index] is [>= 'a' and <= 'h' and char letter] ? letter - 'a' + 1
        : NumberOf(words[index]);

    private static int OrdinalAt(string[] words, int index)
    {
        string next = index + 1 < words.Length ? words[index + 1] : "";
        if (NumberOf(words[index]) is >= 0 and int number)
        {
            return Suffixes.Contains(next) ? number : -1;
        }

        return Ordinals.TryGetValue(words[index], out int place)
            ? place
            : words[index] == "top" && ChoiceWords.Contains(next) ? 1 : -1;
    }
}
