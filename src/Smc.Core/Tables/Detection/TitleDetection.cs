namespace Smc.Core;

/// <summary>
/// Proposes the columns that give a title to agents who go by an id, as in <c>id,title</c> above <c>7,Owls</c>.
/// <c>code,supervisor name</c> has no title, nor has <c>Name,Title</c> above <c>Wu,Dr</c>.
/// </summary>
internal sealed class TitleDetection
{
    private static readonly HashSet<string> TitleWords = Heading.Set("title titel titre título");
    private static readonly HashSet<string> Fillers = Heading.Set("full legal preferred your the of s what is please enter");

    private readonly AgentRows _rows;
    private readonly Heading _idHeading;
    private readonly bool _isLeft;

    private TitleDetection(AgentRows rows, Heading idHeading, bool isLeft) =>
        (_rows, _idHeading, _isLeft) = (rows, idHeading, isLeft);

    /// <summary>Makes the agents' column their id, if it holds codes and one of the free columns holds titles.</summary>
    public static ColumnMap Add(AgentRows rows, ColumnMap map, MarketSide? side, IEnumerable<int> free)
    {
        if (map.Key is not [int key] || key < 0)
        {
            return map;
        }

        Heading own = rows.Head.HeadingOf(key);
        bool holdsCodes = NameDetection.HeadsIds(own) || NameDetection.Sample(rows, [key]).All(IsCode);
        return holdsCodes && new TitleDetection(rows, own, side == MarketSide.Left).Find([.. free.Except(map.Used)]) is { } title
            ? map.With(ColumnRole.Id, key).With(ColumnRole.Name, title)
            : map;
    }

    private static bool IsCode(string text)
    {
        bool isAsciiWord = text.All(character => character is not ' ' and < '\u0080');
        return text.Contains('@') || (isAsciiWord && (text.Any(char.IsDigit) || !text.Any(char.IsLower)));
    }

    private static bool IsTitleWord(string word) => TitleWords.Contains(word) || NameDetection.IsNameWord(word);

    /// <summary>People are rather called by a name, and places by a title.</summary>
    private int[]? Find(int[] free)
    {
        IEnumerable<int[]> candidates = free
            .Where(cell => HeadsTitles(_rows.Head.HeadingOf(cell)))
            .OrderByDescending(cell => IsHeadedName(cell) == _isLeft)
            .Select(cell => new[] { cell });
        int[] own = [.. free.Where(cell => _rows.Head.HeadingOf(cell).Words.All(IsAboutAgent))];
        if (NameDetection.FirstAndLast(_rows, own) is { } both)
        {
            candidates = candidates.Prepend(both);
        }

        return candidates.FirstOrDefault(HoldsTitles);
    }

    private bool HeadsTitles(Heading heading)
    {
        string[] words = heading.Words;
        bool saysNothingElse = words.All(word => IsTitleWord(word) || Fillers.Contains(word) || IsOwnNoun(word));
        return words.Length > 0 && saysNothingElse && (words.Any(IsTitleWord) || _isLeft || words.All(_idHeading.Has));
    }

    /// <summary>Whether a word fits <c>Your first name</c>, and so not <c>Parent first name</c>.</summary>
    private bool IsAboutAgent(string word) =>
        NameDetection.IsNameWord(word) || NameDetection.IsPartWord(word) || Fillers.Contains(word) || IsOwnNoun(word);

    /// <summary>'Project title' belongs to 'Project code' and to a project's 'id', but not to a student's.</summary>
    private bool IsOwnNoun(string word) => Nouns.IsKnown(word) && (_idHeading.Words.Any(Nouns.IsKnown)
        ? _idHeading.Has(word)
        : Nouns.IsApplicant(word) == _isLeft && !SeatDetection.IsGroupWord(word));

    private bool HoldsTitles(int[] cells)
    {
        bool areSalutations = !IsHeadedName(cells[0]) && NameDetection.IsRepetitive(_rows, cells);
        string[] texts = [.. NameDetection.Sample(_rows, cells)];
        bool areNumbers = texts.All(text => NumberCell.IsNumber(text.AsSpan()));
        bool areAddresses = 2 * texts.Count(text => text.Contains('@')) > texts.Length;
        return NameDetection.IsFilled(_rows, cells) && !areSalutations && !areNumbers && !areAddresses;
    }

    private bool IsHeadedName(int cell) => _rows.Head.HeadingOf(cell).Words.Any(NameDetection.IsNameWord);
}
