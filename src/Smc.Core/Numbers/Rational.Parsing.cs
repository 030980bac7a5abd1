#if NET
using System.Globalization;
using System.Numerics;
using Smc.Core;

namespace Smc;

// Parse(string, IFormatProvider) is explicit, because a public one would make CA1305 warn at every call of Parse(string).
public readonly partial struct Rational : ISpanParsable<Rational>, ISpanFormattable
{
    /// <summary>Reads a number as <see cref="Parse(string)"/> does, but with a culture's decimal separator.</summary>
    /// <param name="s">The text, without group separators.</param>
    /// <param name="provider">The culture, or null for the invariant one.</param>
    /// <exception cref="FormatException">The text is not a number.</exception>
    public static Rational Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        Read(s, provider, out Rational value) is { } problem ? throw Malformed(s, problem) : value;

    /// <summary>Reads a number with a culture's decimal separator, and returns whether it could.</summary>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) =>
        Read(s, provider, out result) is null;

    /// <inheritdoc cref="TryParse(ReadOnlySpan{char}, IFormatProvider?, out Rational)"/>
    public static bool TryParse(string? s, IFormatProvider? provider, out Rational result) =>
        TryParse(s.AsSpan(), provider, out result);

    static Rational IParsable<Rational>.Parse(string s, IFormatProvider? provider) =>
        Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan(), provider);

    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) =>
        Read(s ?? throw new ArgumentNullException(nameof(s)), style, provider, out Rational value) is { } problem
            ? throw Malformed(s, problem)
            : value;

    static Rational INumberBase<Rational>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        Read(s.ToString(), style, provider, out Rational value) is { } problem ? throw Malformed(s, problem) : value;

    static bool INumberBase<Rational>.TryParse(string? s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        Read(s ?? "", style, provider, out result) is null;

    static bool INumberBase<Rational>.TryParse(
        ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        Read(s.ToString(), style, provider, out result) is null;

    /// <summary>Writes what <see cref="ToString(string?, IFormatProvider?)"/> returns, if it fits.</summary>
    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    private static NumberFormatInfo FormatOf(IFormatProvider? provider) =>
        NumberFormatInfo.GetInstance(provider ?? CultureInfo.InvariantCulture);

    private static string? Read(ReadOnlySpan<char> text, IFormatProvider? provider, out Rational value)
    {
        string separator = FormatOf(provider).NumberDecimalSeparator;
        if (separator != ".")
        {
            // Where the decimal separator is a comma, 1.234 is above a thousand.
            if (text.Contains('.'))
            {
                value = default;
                return $"has a point, but the culture's decimal separator is {UserText.Quote(separator)}";
            }

            text = text.ToString().Replace(separator, ".", StringComparison.Ordinal);
        }

        return NumberText.Read(text, Limits.Exponent, out value);
    }

    private static string? Read(string text, NumberStyles style, IFormatProvider? provider, out Rational value)
    {
        NumberFormatInfo format = FormatOf(provider);
        if (!Array.TrueForAll(text.Split('/'), part => double.TryParse(part, style, format, out _)))
        {
            value = default;
            return $"is not a number in the style {style}";
        }

        bool hasGroups = style.HasFlag(NumberStyles.AllowThousands) && format.NumberGroupSeparator.Length > 0;
        string plain = hasGroups ? text.Replace(format.NumberGroupSeparator, "", StringComparison.Ordinal) : text;
        return Read(plain, format, out value);
    }
}
#endif
