using System.Globalization;
using System.Numerics;
using Smc.Core;

namespace Smc;

public readonly partial struct Rational
{
    private const long LargestExactDouble = 1L << 53;

    /// <summary>The integer, exactly.</summary>
    public static implicit operator Rational(int value) => (BigInteger)value;

    /// <summary>The integer, exactly.</summary>
#if NET
    [CLSCompliant(false)]
#endif
    public static implicit operator Rational(uint value) => (BigInteger)value;

    /// <summary>The integer, exactly.</summary>
    public static implicit operator Rational(long value) => (BigInteger)value;

    /// <summary>The integer, exactly.</summary>
#if NET
    [CLSCompliant(false)]
#endif
    public static implicit operator Rational(ulong value) => (BigInteger)value;

    /// <summary>The integer, exactly.</summary>
    public static implicit operator Rational(BigInteger value) => new((value, BigInteger.One));

    /// <summary>The number as it prints, rounded as <see cref="Parse(string)"/> rounds: <c>0.1</c> is 1/10.</summary>
    /// <exception cref="NotFiniteNumberException"><paramref name="value"/> is NaN or infinite.</exception>
    public static implicit operator Rational(double value)
    {
        double magnitude = Math.Abs(value);
        if (magnitude < LargestExactDouble && value == (long)value)
        {
            return (long)value;
        }

        if (magnitude is >= ShortDecimal.Smallest and < ShortDecimal.TooLarge)
        {
            return value > 0 ? ShortDecimal.Round(magnitude) : -ShortDecimal.Round(magnitude);
        }

        return FromPrinted(value.ToString("R", CultureInfo.InvariantCulture));
    }

    /// <summary>The number as it prints: <c>0.1f</c> is 1/10.</summary>
    /// <exception cref="NotFiniteNumberException"><paramref name="value"/> is NaN or infinite.</exception>
    public static implicit operator Rational(float value) =>
        FromPrinted(value.ToString("R", CultureInfo.InvariantCulture));

    /// <summary>The number, rounded as <see cref="Parse(string)"/> rounds.</summary>
    public static implicit operator Rational(decimal value) => FromPrinted(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>The nearest <see cref="double"/>.</summary>
    public static explicit operator double(Rational value) => value.ToDouble();

    /// <summary>
    /// Reads an integer (<c>12</c>), a fraction (<c>1/3</c>) or a decimal (<c>0.25</c>, <c>2.5e-3</c>), whatever the
    /// culture. Integers and fractions are exact. A decimal is rounded to 12 significant digits, but never within its
    /// integer part, which removes the noise that floating point leaves: <c>0.6799999999999999</c> is 17/25.
    /// </summary>
    /// <exception cref="FormatException">The text is none of these, or its exponent is beyond ±30.</exception>
    public static Rational Parse(string text)
    {
        ReadOnlySpan<char> span = (text ?? throw new ArgumentNullException(nameof(text))).AsSpan();
        return NumberText.Read(span, Limits.Exponent, out Rational value) is { } problem ? throw Malformed(span, problem) : value;
    }

    /// <summary>Reads a number as <see cref="Parse(string)"/> does, and returns whether it could.</summary>
    public static bool TryParse(string? text, out Rational value) =>
        NumberText.Read(text.AsSpan(), Limits.Exponent, out value) is null;

    /// <summary>The nearest <see cref="double"/>.</summary>
    public double ToDouble()
    {
        BigInteger magnitude = BigInteger.Abs(Numerator);
        if (IsZero || (magnitude <= LargestExactDouble && _denominator <= LargestExactDouble))
        {
            return (double)(long)Numerator / (long)Denominator;
        }

        // A quotient of about 60 bits, made odd when inexact, rounds to 53 bits as the true value would.
        int shift = 60 - (int)Math.Floor(BigInteger.Log(magnitude, 2) - BigInteger.Log(Denominator, 2));
        BigInteger dividend = magnitude << Math.Max(shift, 0);
        BigInteger quotient = BigInteger.DivRem(dividend, Denominator << Math.Max(-shift, 0), out BigInteger remainder);
        double rounded = (long)quotient | (remainder.IsZero ? 0L : 1L);
        return Sign * rounded * Math.Pow(2, -(shift / 2)) * Math.Pow(2, (shift / 2) - shift);
    }

    private static FormatException Malformed(ReadOnlySpan<char> text, string problem) =>
        new($"{UserText.Quote(text.ToString())} {problem}.");

    private static Rational FromPrinted(string text) =>
        NumberText.Read(text.AsSpan(), maxExponent: 400, out Rational value) is null
            ? value
            : throw new NotFiniteNumberException($"{text} is not a finite number.");
}
