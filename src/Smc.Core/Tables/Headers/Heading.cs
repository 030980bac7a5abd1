using System.Text;

namespace Smc.Core;

/// <summary>A header cell as lower-case words, and what kind of column those words announce.</summary>
internal sealed class Heading
{
    // Enough for any question. The rest of a longer cell is not looked at.
    private const int LongestText = 2_000;

    private static readonly HashSet<string> TimeWords = Set(
        "timestamp time date zeitstempel horodateur horodatage tijdstempel temporal heure hora fecha datum startzeit");

    private static readonly HashSet<string> MailWords = Set("email mail username courriel correo");

    private static readonly HashSet<string> AgentWords =
        Set("id no nr number code name names surname title submitted respondent index rank unnamed");

    private static readonly HashSet<string> CommentWords = Set(
        "why reason reasons comment comments note notes remark remarks explain explanation justify justification motivation "
        + "describe description feedback anything rationale kommentar commentaire comentario comentarios");

    private static readonly HashSet<string> ClericalWords = Set(
        "id no nr number code name names first last given family full sur surname forename your e address of the s "
        + "submitted by at start completion end modified recorded response respondent status ip duration progress "
        + "finished phone title type item total totals sum average mean points score quiz year age gpa cgpa grade "
        + "grades mark marks semester class section gender rank count index row unnamed matriculation registration roll "
        + "list");

    public Heading(string text)
    {
        Text = text;
        Words = WordsOf(text.Length > LongestText ? text[..LongestText] : text);
        int open = text is [.., ']'] ? Brackets.OpenerOfLast(text.AsSpan()) : -1;
        if (open >= 0 && text[(open + 1)..^1].Trim() is { Length: > 0 } option)
        {
            (Question, Option) = (text[..open].Trim(), option);
        }
    }

    /// <summary>The heading of a column that has none.</summary>
    public static Heading None { get; } = new("");

    public string Text { get; }

    public string[] Words { get; }

    /// <summary>The part before the brackets of <c>Question [Option]</c>, as Google Forms heads a grid.</summary>
    public string? Question { get; }

    public string? Option { get; }

    public string Quoted => UserText.Quote(Text);

    public bool IsTime => Has(TimeWords) && Words.Length <= 4;

    public bool IsMail => Has(MailWords);

    public bool IsComment => Has(CommentWords);

    /// <summary>
    /// Whether every word is one that records use about a person or a response, so that it is hardly a partner's name.
    /// </summary>
    public bool IsClerical =>
        Words.Length > 0 && (Array.TrueForAll(Words, IsClericalWord) || IsQuizColumn || Words is ["duration", "in", _]);

    /// <summary>Whether it is what stands over names or responses. 'Max' and 'Mark' are clerical, but may be people.</summary>
    public bool HeadsAgents =>
        IsClerical && (IsTime || IsMail || Words.Any(word => Nouns.IsKnown(word) || AgentWords.Contains(word)));

    /// <summary>Microsoft Forms adds two of these for every question of a quiz.</summary>
    public bool IsQuizColumn =>
        Text.StartsWith("Points - ", StringComparison.Ordinal) || Text.StartsWith("Feedback - ", StringComparison.Ordinal);

    public static Heading[] Of(TableRow row) =>
        [.. Enumerable.Range(0, row.Width).Select(cell => new Heading(row[cell].ToString()))];

    public static HashSet<string> Set(string words) => [.. words.Split(' ')];

    /// <summary>Splits at anything but letters and digits, between a letter and a digit, and inside <c>StudentID</c>.</summary>
    public static string[] WordsOf(string text)
    {
        List<string> words = [];
        StringBuilder word = new();
        char previous = ' ';
        foreach (char character in Composition.Of(text) + " ")
        {
            bool isBreak = !char.IsLetterOrDigit(character)
                || char.IsDigit(character) != char.IsDigit(previous)
                || (char.IsUpper(character) && char.IsLower(previous));
            if (isBreak && word.Length > 0)
            {
                words.Add(word.ToString());
                word.Clear();
            }

            if (char.IsLetterOrDigit(character))
            {
                word.Append(char.ToLowerInvariant(character));
            }

            previous = character;
        }

        return [.. words];
    }

    public bool Has(HashSet<string> words) => Array.Exists(Words, words.Contains);

    public bool Has(string word) => Array.IndexOf(Words, word) >= 0;

    /// <summary>Whether a user who typed <paramref name="header"/> meant this one.</summary>
    public bool Is(string header) => ListShape.KeyOf(Text) == ListShape.KeyOf(header);

    /// <summary>Whether it has these words in a row.</summary>
    public bool Holds(string text) =>
        WordsOf(text) is { Length: > 0 } words && $" {string.Join(" ", Words)} ".Contains($" {string.Join(" ", words)} ");

    private static bool IsClericalWord(string word) =>
        ClericalWords.Contains(word) || TimeWords.Contains(word) || MailWords.Contains(word)
        || CommentWords.Contains(word) || Nouns.IsKnown(word) || SeatDetection.IsSeatWord(word);
}
