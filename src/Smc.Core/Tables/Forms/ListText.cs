namespace Smc.Core;

/// <summary>
/// Reads lists that are written out as text: <c>A; (B, C); D</c>, <c>["A", "B"]</c>, <c>A &gt; B = C</c>, <c>1. A, 2.
/// B</c>.
/// </summary>
/// <param name="isName">Whether a text is known to be one name, whatever separators it holds.</param>
internal sealed class ListText(Func<string, bool> isName)
{
    /// <summary>The separator of a list that has only one entry.</summary>
    public const char None = '\0';

    /// <summary>What stands between cells that were joined into one text.</summary>
    public const char CellBreak = '\u001F';

    // A comma is often part of a name, so it separates only where nothing else does.
    private static readonly char[] Separators = [CellBreak, '\n', '\t', ';', '|', '>', ','];

    /// <summary>Whether the lists number their entries.</summary>
    public bool NumbersEntries { get; init; }

    /// <summary>The mark that separates a text's entries, or <see cref="None"/>. Spaces are left to the caller.</summary>
    public static char SeparatorOf(ReadOnlySpan<char> text)
    {
        foreach (char separator in Separators)
        {
            if (text.IndexOf(separator) >= 0 && Brackets.EndOfItem(text, separator) < text.Length)
            {
                return separator;
            }
        }

        return None;
    }

    /// <summary>A text's entries, with each tie as one.</summary>
    public static IEnumerable<string> Split(string text, char separator)
    {
        for (ReadOnlyMemory<char> rest = Trim(text.AsMemory()); !rest.IsEmpty;)
        {
            if (Take(ref rest, separator) is { IsEmpty: false } item)
            {
                yield return Unquote(item).ToString();
            }
        }
    }

    public static ReadOnlyMemory<char> Trim(ReadOnlyMemory<char> text)
    {
        ReadOnlySpan<char> span = text.Span;
        (int start, int end) = (0, span.Length);
        while (start < end && TableRow.IsBlank(span[start]))
        {
            start++;
        }

        while (end > start && TableRow.IsBlank(span[end - 1]))
        {
            end--;
        }

        return text[start..end];
    }

    /// <summary>Adds a whole list, a rank for each entry.</summary>
    public void ReadList(ReadOnlyMemory<char> text, char separator, CellPlace place, ListBuilder list)
    {
        int number = 1;
        text = Trim(text[ReadKnownStart(text.Span, separator, list, ref number)..]);
        for (; !text.IsEmpty; number++)
        {
            ReadOnlyMemory<char> item = Take(ref text, separator);
            if (separator == '>' && item.Span.IndexOfAny('=', '~') is > 0 and int sign)
            {
                ReadTie(item, item.Span[sign], place, list);
            }
            else
            {
                ReadEntry(NumbersEntries ? WithoutNumber(item, number) : item, place, list);
            }

            list.Advance();
        }
    }

    /// <summary>Adds one name, or a tie in brackets, at the current rank.</summary>
    public void ReadEntry(ReadOnlyMemory<char> item, CellPlace place, ListBuilder list)
    {
        ReadOnlySpan<char> text = item.Span;
        if (text.IsEmpty || list.TryAddKnown(text))
        {
            return;
        }

        if (Brackets.Enclose(text) && !isName(text.ToString()))
        {
            ReadOnlyMemory<char> tie = Trim(item[1..^1]);
            char separator = SeparatorOf(tie.Span);
            ReadTie(tie, separator != None || isName(tie.ToString()) ? separator : ' ', place, list);
        }
        else if (Brackets.Balance(text) != 0 && !isName(text.ToString()))
        {
            string quoted = UserText.Quote(text.ToString().Replace(CellBreak, ','));
            list.Table.Error(place, $"The brackets in {quoted} do not match. Write a tie as (A, B).", ProblemKind.BadRanking);
        }
        else
        {
            list.Add(Unquote(item), place);
        }
    }

    /// <summary>Adds the entries up to the first that is not simply a name seen before. Returns where that one starts.</summary>
    private static int ReadKnownStart(ReadOnlySpan<char> text, char separator, ListBuilder list, ref int number)
    {
        ReadOnlySpan<char> rest = text;
        while (rest.IndexOf(separator) is > 0 and int end && list.TryAddKnown(rest[..end].Trim(' ')))
        {
            list.Advance();
            number++;
            rest = rest[(end + 1)..];
        }

        return text.Length - rest.Length;
    }

    private static void ReadTie(ReadOnlyMemory<char> tie, char separator, CellPlace place, ListBuilder list)
    {
        while (!tie.IsEmpty)
        {
            ReadOnlyMemory<char> item = Take(ref tie, separator);
            if (Brackets.Enclose(item.Span))
            {
                list.Table.Error(
                    place, $"The tie {UserText.Quote(item.ToString())} is inside another tie.", ProblemKind.BadRanking);
                return;
            }

            list.Add(Unquote(item), place);
        }
    }

    private static ReadOnlyMemory<char> Take(ref ReadOnlyMemory<char> rest, char separator)
    {
        int end = Brackets.EndOfItem(rest.Span, separator);
        ReadOnlyMemory<char> item = Trim(rest[..end]);
        rest = Trim(rest[Math.Min(end + 1, rest.Length)..]);
        return item;
    }

    private static ReadOnlyMemory<char> Unquote(ReadOnlyMemory<char> item) =>
        item.Span is ['\'', _, .., '\''] or ['"', _, .., '"'] ? Trim(item[1..^1]) : item;

    /// <summary>Drops the <c>2. </c> of the second entry.</summary>
    private static ReadOnlyMemory<char> WithoutNumber(ReadOnlyMemory<char> item, int number)
    {
        string digits = FormattableString.Invariant($"{number}");
        bool isNumbered = item.Span.StartsWith(digits.AsSpan()) && item.Span[digits.Length..] is ['.' or ')', ' ', _, ..];
        return isNumbered ? Trim(item[(digits.Length + 1)..]) : item;
    }
}
