using System.Globalization;
using System.Numerics;

namespace Smc;

/// <summary>An exact fraction of any size, always in lowest terms. The default value is zero.</summary>
public readonly partial struct Rational : IEquatable<Rational>, IComparable<Rational>, IComparable, IFormattable
{
    // Zero stands for 1, so that default(Rational) is 0/1.
    private readonly BigInteger _denominator;

    /// <summary>Creates <paramref name="numerator"/> / <paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="denominator"/> is zero.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException("A fraction's denominator cannot be zero.");
        }

        BigInteger divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        this = new Rational((numerator / divisor, denominator / divisor));
    }

    private Rational((BigInteger Numerator, BigInteger Denominator) lowestTerms)
    {
        Numerator = lowestTerms.Numerator;
        _denominator = lowestTerms.Denominator.IsOne ? default : lowestTerms.Denominator;
    }

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => 1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, which is positive.</summary>
    public BigInteger Denominator => IsInteger ? BigInteger.One : _denominator;

    /// <summary>-1, 0 or 1, as the number is negative, zero or positive.</summary>
    public int Sign => Numerator.Sign;

    /// <summary>Whether the number is 0.</summary>
    public bool IsZero => Numerator.IsZero;

    /// <summary>Whether the number is whole.</summary>
    public bool IsInteger => _denominator.IsZero;

    /// <summary>The smaller of two numbers.</summary>
    public static Rational Min(Rational left, Rational right) => left <= right ? left : right;

    /// <summary>The larger of two numbers.</summary>
    public static Rational Max(Rational left, Rational right) => left >= right ? left : right;

    /// <summary>The magnitude of a number.</summary>
    public static Rational Abs(Rational value) => value.Sign < 0 ? -value : value;

    /// <summary>The largest integer that does not exceed this number.</summary>
    public BigInteger Floor()
    {
        BigInteger quotient = BigInteger.DivRem(Numerator, Denominator, out BigInteger remainder);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    /// <inheritdoc/>
    public int CompareTo(Rational other) => _denominator == other._denominator
        ? Numerator.CompareTo(other.Numerator)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public int CompareTo(object? obj) => obj switch
    {
        null => 1,
        Rational other => CompareTo(other),
        _ => throw new ArgumentException("A Rational can be compared only with another Rational.", nameof(obj)),
    };

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && _denominator == other._denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Numerator, _denominator).GetHashCode();

    /// <summary>
    /// The exact value in any culture, such as <c>15/2</c> or <c>-3</c>. <see cref="Parse(string)"/> reads it back.
    /// </summary>
    public override string ToString()
    {
        string numerator = Numerator.ToString(CultureInfo.InvariantCulture);
        return IsInteger ? numerator : numerator + "/" + _denominator.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// With a numeric format such as <c>P0</c> or <c>0.##</c>, the nearest <see cref="double"/> in that format. With none, the
    /// exact value.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        string.IsNullOrEmpty(format) ? ToString() : ToDouble().ToString(format, formatProvider);

    /// <summary>A fraction whose caller knows that it is in lowest terms, with a positive denominator.</summary>
    internal static Rational InLowestTerms(BigInteger numerator, BigInteger denominator) => new((numerator, denominator));
}
