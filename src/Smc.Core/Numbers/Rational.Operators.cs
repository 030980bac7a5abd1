using System.Numerics;

namespace Smc;

// Common factors are cancelled before multiplying (Knuth, TAOCP 4.5.1): the exact solver's numbers run to thousands
// of digits, and a greatest common divisor costs the square of the length.
public readonly partial struct Rational
{
    /// <summary>The exact sum.</summary>
    public static Rational operator +(Rational left, Rational right)
    {
        if (left.IsInteger && right.IsInteger)
        {
            return left.Numerator + right.Numerator;
        }

        BigInteger shared = BigInteger.GreatestCommonDivisor(left.Denominator, right.Denominator);
        BigInteger leftOnly = left.Denominator / shared;
        BigInteger sum = (left.Numerator * (right.Denominator / shared)) + (right.Numerator * leftOnly);
        BigInteger divisor = BigInteger.GreatestCommonDivisor(sum, shared);
        return new Rational((sum / divisor, leftOnly * (right.Denominator / divisor)));
    }

    /// <summary>The exact difference.</summary>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <summary>The number with the opposite sign.</summary>
    public static Rational operator -(Rational value) => new((-value.Numerator, value.Denominator));

    /// <summary>The exact product.</summary>
    public static Rational operator *(Rational left, Rational right)
    {
        if (left.IsInteger && right.IsInteger)
        {
            return left.Numerator * right.Numerator;
        }

        BigInteger first = BigInteger.GreatestCommonDivisor(left.Numerator, right.Denominator);
        BigInteger second = BigInteger.GreatestCommonDivisor(right.Numerator, left.Denominator);
        return new Rational((
            left.Numerator / first * (right.Numerator / second),
            left.Denominator / second * (right.Denominator / first)));
    }

    /// <summary>The exact quotient.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="right"/> is zero.</exception>
    public static Rational operator /(Rational left, Rational right) => right.IsZero
        ? throw new DivideByZeroException()
        : left * new Rational((right.Denominator * right.Sign, BigInteger.Abs(right.Numerator)));

    /// <summary>Whether two numbers are exactly equal.</summary>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <summary>Whether two numbers differ.</summary>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <summary>Whether the first number is smaller.</summary>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <summary>Whether the first number is smaller or equal.</summary>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the first number is larger.</summary>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <summary>Whether the first number is larger or equal.</summary>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;
}
