using System.Globalization;
using System.Numerics;

namespace Smc.Core;

/// <summary>The one rule that turns text into a number, for attributes, files and the runtime API.</summary>
internal static class NumberText
{
    public const int SignificantDigits = 12;

    private const int DigitsInLong = 18;
    private const string NotANumber = "is not a number; write an integer, a decimal such as 0.25 or a fraction such as 1/3";

    /// <summary>Returns null on success, or else the rest of a sentence that starts with the text.</summary>
    public static string? Read(ReadOnlySpan<char> text, int maxExponent, out Rational value)
    {
        text = text.Trim();
        bool negative = TakeSign(ref text);
        int slash = text.IndexOf('/');
        string? problem = slash < 0
            ? ReadDecimal(text, maxExponent, out value)
            : ReadFraction(text[..slash].Trim(), text[(slash + 1)..].Trim(), out value);
        value = negative ? -value : value;
        return problem;
    }

    private static string? ReadFraction(ReadOnlySpan<char> top, ReadOnlySpan<char> bottom, out Rational value)
    {
        value = default;
        if (top.IsEmpty || bottom.IsEmpty || !AreDigits(top) || !AreDigits(bottom))
        {
            return NotANumber;
        }

        BigInteger denominator = ToInteger(bottom);
        if (denominator.IsZero)
        {
            return "divides by zero";
        }

        value = new Rational(ToInteger(top), denominator);
        return null;
    }

    private static string? ReadDecimal(ReadOnlySpan<char> text, int maxExponent, out Rational value)
    {
        value = default;
        BigInteger exponent = 0;
        int mark = text.IndexOfAny('e', 'E');
        if (mark >= 0)
        {
            ReadOnlySpan<char> power = text[(mark + 1)..];
            bool negative = TakeSign(ref power);
            if (power.IsEmpty || !AreDigits(power))
            {
                return NotANumber;
            }

            exponent = negative ? -ToInteger(power) : ToInteger(power);
            text = text[..mark];
        }

        int point = text.IndexOf('.');
        ReadOnlySpan<char> whole = point < 0 ? text : text[..point];
        ReadOnlySpan<char> fraction = point < 0 ? default : text[(point + 1)..];
        if (whole.Length + fraction.Length == 0 || !AreDigits(whole) || !AreDigits(fraction))
        {
            return NotANumber;
        }

        if (BigInteger.Abs(exponent) > maxExponent)
        {
            return FormattableString.Invariant($"has an exponent beyond the limit of ±{maxExponent}");
        }

        value = Round(whole, fraction, (int)exponent);
        return null;
    }

    /// <summary>Rounds half up to <see cref="SignificantDigits"/> digits, or to a whole number if that keeps more.</summary>
    private static Rational Round(ReadOnlySpan<char> whole, ReadOnlySpan<char> fraction, int exponent)
    {
        if (fraction.IsEmpty && exponent == 0)
        {
            return ToInteger(whole);
        }

        whole = whole.TrimStart('0');
        int significant = whole.IsEmpty ? fraction.TrimStart('0').Length : whole.Length + fraction.Length;
        int decimals = fraction.Length - exponent;
        int dropped = Math.Min(significant - SignificantDigits, decimals);
        if (significant <= DigitsInLong && decimals is >= 0 and <= ShortDecimal.MostDecimals)
        {
            int places = Math.Max(dropped, 0);
            long step = (long)ShortDecimal.Powers[places];
            return ShortDecimal.Of((Appended(Appended(0, whole), fraction) + (step / 2)) / step, decimals - places);
        }

        BigInteger digits = (ToInteger(whole) * PowerOfTen(fraction.Length)) + ToInteger(fraction);
        if (dropped > 0)
        {
            BigInteger unit = PowerOfTen(dropped);
            digits = (digits + (unit / 2)) / unit;
            decimals -= dropped;
        }

        return decimals > 0 ? new Rational(digits, PowerOfTen(decimals)) : digits * PowerOfTen(-decimals);
    }

    private static BigInteger PowerOfTen(int exponent) => BigInteger.Pow(10, exponent);

    private static bool TakeSign(ref ReadOnlySpan<char> text)
    {
        char first = text.IsEmpty ? '0' : text[0];
        bool negative = first is '-' or '\u2212';
        text = negative || first == '+' ? text[1..] : text;
        return negative;
    }

    private static bool AreDigits(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (character is < '0' or > '9')
            {
                return false;
            }
        }

        return true;
    }

    private static BigInteger ToInteger(ReadOnlySpan<char> digits) => digits.Length > DigitsInLong
        ? BigInteger.Parse(digits.ToString(), NumberStyles.None, CultureInfo.InvariantCulture)
        : Appended(0, digits);

    private static long Appended(long value, ReadOnlySpan<char> digits)
    {
        foreach (char digit in digits)
        {
            value = (value * 10) + (digit - '0');
        }

        return value;
    }
}
