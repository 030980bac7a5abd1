using System.Globalization;
using System.Text;

namespace Smc.Core;

/// <summary>Numbers as spreadsheets and people write them, rewritten as <see cref="NumberText"/> reads them.</summary>
internal static class NumberCell
{
    /// <summary>What <see cref="DecimalSeparatorOf"/> gives for a number that reads the same either way.</summary>
    public const char Any = '\0';

    /// <summary>What <see cref="DecimalSeparatorOf"/> gives for <c>1,234</c> and <c>1.234</c>.</summary>
    public const char Ambiguous = '?';

    private static readonly string[] NoValue = ["NA", "N/A", "#N/A", "n.a.", "null", "none", "-", "--", "–", "—", "−"];

    /// <summary>Whether the cell is empty or says that there is no value.</summary>
    public static bool IsMissing(ReadOnlySpan<char> text)
    {
        foreach (string word in NoValue)
        {
            if (text.Equals(word.AsSpan(), StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return text.IsEmpty;
    }

    /// <summary>Whether the cell is a number under either convention, whatever its sign and size.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text) =>
        Rewrite(text, DecimalSeparatorOf(text) == ',' ? ',' : '.', out _) is { } plain
        && (double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            ? plain.Any(char.IsDigit)
            : IsFraction(plain));

    /// <summary>
    /// The decimal separator that the cell implies: a point, a comma, <see cref="Any"/> or <see cref="Ambiguous"/>.
    /// </summary>
    public static char DecimalSeparatorOf(ReadOnlySpan<char> text)
    {
        int last = text.LastIndexOfAny('.', ',');
        if (last < 0)
        {
            return Any;
        }

        char mark = text[last];
        if (text[..last].IndexOf(mark) >= 0)
        {
            return mark == '.' ? ',' : '.';
        }

        text = Undress(text, out _);
        text = text[0] is '+' or '-' ? text[1..] : text;
        bool hasThreeDecimals = text.Length is >= 5 and <= 7 && text[^4] == mark && AreDigits(text[^3..]);
        return hasThreeDecimals && text[0] != '0' && AreDigits(text[..^4]) ? Ambiguous : mark;
    }

    /// <summary>
    /// The number with a decimal point and without grouping, currency or percent sign; null if its digits are grouped
    /// wrongly.
    /// </summary>
    public static string? Rewrite(ReadOnlySpan<char> text, char decimalSeparator, out bool isPercentage)
    {
        text = Undress(text, out isPercentage);
        if (text.IndexOf('/') >= 0)
        {
            return text.ToString();
        }

        int wholeLength = text.IndexOfAny(decimalSeparator, 'e', 'E') is >= 0 and int end ? end : text.Length;
        StringBuilder plain = new(text.Length);
        int groups = 0;
        int digits = 0;
        foreach (char character in text[..wholeLength])
        {
            if (character is not ('.' or ',' or ' ' or '\'' or '’' or '\u00A0' or '\u202F' or '\u2009'))
            {
                digits += char.IsDigit(character) ? 1 : 0;
                plain.Append(character == '\u2212' ? '-' : character);
            }
            else if (groups++ == 0 ? digits is >= 1 and <= 3 && text[0] != '0' : digits is 2 or 3)
            {
                // Inner groups have two digits in India.
                digits = 0;
            }
            else
            {
                return null;
            }
        }

        return groups > 0 && digits != 3
            ? null
            : plain.Append(text[wholeLength..].ToString().Replace(decimalSeparator, '.')).ToString();
    }

    public static bool AreDigits(ReadOnlySpan<char> text) => !text.IsEmpty && text.TrimStart("0123456789".AsSpan()).IsEmpty;

    private static bool IsFraction(string text) =>
        text.Split('/') is { Length: 2 } parts && AreDigits(parts[0].AsSpan().TrimStart('-').Trim())
            && AreDigits(parts[1].AsSpan().Trim());

    /// <summary>
    /// The number without the apostrophe that keeps it text in a spreadsheet, and without a currency or percent sign.
    /// </summary>
    private static ReadOnlySpan<char> Undress(ReadOnlySpan<char> text, out bool isPercentage)
    {
        isPercentage = text.Length > 1 && text[^1] == '%';
        text = text.Length > 1 && (isPercentage || IsCurrency(text[^1])) ? text[..^1].TrimEnd() : text;
        return text.Length > 1 && (text[0] == '\'' || IsCurrency(text[0])) ? text[1..].TrimStart() : text;

        static bool IsCurrency(char character) => char.GetUnicodeCategory(character) == UnicodeCategory.CurrencySymbol;
    }
}
