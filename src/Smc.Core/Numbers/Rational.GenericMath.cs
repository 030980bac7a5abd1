#if NET
using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Smc;

public readonly partial struct Rational : INumber<Rational>, ISignedNumber<Rational>
{
    static Rational IAdditiveIdentity<Rational, Rational>.AdditiveIdentity => Zero;

    static Rational IMultiplicativeIdentity<Rational, Rational>.MultiplicativeIdentity => One;

    static Rational ISignedNumber<Rational>.NegativeOne => -1;

    static int INumberBase<Rational>.Radix => 2;

    private BigInteger Truncated => Numerator / Denominator;

    /// <summary>The number itself.</summary>
    public static Rational operator +(Rational value) => value;

    /// <summary>The number plus 1.</summary>
    public static Rational operator ++(Rational value) => value + One;

    /// <summary>The number minus 1.</summary>
    public static Rational operator --(Rational value) => value - One;

    /// <summary>The exact remainder, which has the sign of <paramref name="left"/>.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="right"/> is zero.</exception>
    public static Rational operator %(Rational left, Rational right) => left - (right * (left / right).Truncated);

    static bool INumberBase<Rational>.IsCanonical(Rational value) => true;

    static bool INumberBase<Rational>.IsComplexNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsEvenInteger(Rational value) => value.IsInteger && value.Numerator.IsEven;

    static bool INumberBase<Rational>.IsFinite(Rational value) => true;

    static bool INumberBase<Rational>.IsImaginaryNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsInteger(Rational value) => value.IsInteger;

    static bool INumberBase<Rational>.IsNaN(Rational value) => false;

    static bool INumberBase<Rational>.IsNegative(Rational value) => value.Sign < 0;

    static bool INumberBase<Rational>.IsNegativeInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsNormal(Rational value) => !value.IsZero;

    static bool INumberBase<Rational>.IsOddInteger(Rational value) => value.IsInteger && !value.Numerator.IsEven;

    static bool INumberBase<Rational>.IsPositive(Rational value) => value.Sign >= 0;

    static bool INumberBase<Rational>.IsPositiveInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsRealNumber(Rational value) => true;

    static bool INumberBase<Rational>.IsSubnormal(Rational value) => false;

    static bool INumberBase<Rational>.IsZero(Rational value) => value.IsZero;

    static Rational INumberBase<Rational>.MaxMagnitude(Rational x, Rational y) => ByMagnitude(x, y).Larger;

    static Rational INumberBase<Rational>.MaxMagnitudeNumber(Rational x, Rational y) => ByMagnitude(x, y).Larger;

    static Rational INumberBase<Rational>.MinMagnitude(Rational x, Rational y) => ByMagnitude(x, y).Smaller;

    static Rational INumberBase<Rational>.MinMagnitudeNumber(Rational x, Rational y) => ByMagnitude(x, y).Smaller;

    static bool INumberBase<Rational>.TryConvertFromChecked<TOther>(TOther value, out Rational result) =>
        TryConvert(value, out result);

    static bool INumberBase<Rational>.TryConvertFromSaturating<TOther>(TOther value, out Rational result) =>
        TryConvert(TOther.IsNaN(value) ? TOther.Zero : value, out result);

    static bool INumberBase<Rational>.TryConvertFromTruncating<TOther>(TOther value, out Rational result) =>
        TryConvert(TOther.IsNaN(value) ? TOther.Zero : value, out result);

    static bool INumberBase<Rational>.TryConvertToChecked<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result)
    {
        result = typeof(TOther) == typeof(decimal) ? TOther.CreateChecked(value.ToDecimal())
            : HoldsFractions<TOther>() ? TOther.CreateChecked(value.ToDouble())
            : TOther.CreateChecked(value.Truncated);
        return true;
    }

    static bool INumberBase<Rational>.TryConvertToSaturating<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result)
    {
        result = HoldsFractions<TOther>() ? Nearest<TOther>(value) : TOther.CreateSaturating(value.Truncated);
        return true;
    }

    static bool INumberBase<Rational>.TryConvertToTruncating<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result)
    {
        result = HoldsFractions<TOther>() ? Nearest<TOther>(value) : TOther.CreateTruncating(value.Truncated);
        return true;
    }

    private static (Rational Smaller, Rational Larger) ByMagnitude(Rational x, Rational y) =>
        (Abs(x), x).CompareTo((Abs(y), y)) <= 0 ? (x, y) : (y, x);

    private static bool HoldsFractions<T>()
        where T : INumberBase<T> => !T.IsZero(T.One / (T.One + T.One));

    private static T Nearest<T>(Rational value)
        where T : INumberBase<T> => typeof(T) == typeof(decimal)
        ? T.CreateSaturating(Max(decimal.MinValue, Min(value, decimal.MaxValue)).ToDecimal())
        : T.CreateSaturating(value.ToDouble());

    /// <summary>Gives what the implicit conversions give.</summary>
    private static bool TryConvert<T>(T value, out Rational result)
        where T : INumberBase<T>
    {
        Rational? converted = value switch
        {
            _ when !T.IsFinite(value) => throw new OverflowException("A Rational cannot hold a number that is not finite."),
            double number => (Rational)number,
            float number => (Rational)number,
            Half number => (Rational)(float)number,
            decimal number => (Rational)number,
            _ when T.IsInteger(value) => (Rational)BigInteger.CreateChecked(value),
            _ => null,
        };
        result = converted.GetValueOrDefault();
        return converted.HasValue;
    }
}
#endif
