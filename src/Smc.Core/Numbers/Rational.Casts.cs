#if NET
using System.Numerics;

namespace Smc;

// With only the cast to double, C# finds the way to every narrower type by itself. Beside a cast to decimal it finds two
// ways and refuses both, so each is spelled out here, with the meaning that it has through double.
public readonly partial struct Rational
{
    private const int MostDecimalPlaces = 28;

    /// <summary>
    /// The nearest <see cref="decimal"/>, without trailing zeros. It is exact if a decimal can hold the number.
    /// </summary>
    /// <exception cref="OverflowException">The number is beyond the range of a decimal.</exception>
    public static explicit operator decimal(Rational value) => value.ToDecimal();

    /// <summary>The nearest <see cref="double"/>, cast to a <see cref="float"/>.</summary>
    public static explicit operator float(Rational value) => (float)value.ToDouble();

    /// <summary>The nearest <see cref="double"/>, cast to an integer, which drops its fraction.</summary>
    public static explicit operator long(Rational value) => (long)value.ToDouble();

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator checked long(Rational value) => checked((long)value.ToDouble());

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    [CLSCompliant(false)]
    public static explicit operator ulong(Rational value) => (ulong)value.ToDouble();

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    [CLSCompliant(false)]
    public static explicit operator checked ulong(Rational value) => checked((ulong)value.ToDouble());

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator int(Rational value) => (int)value.ToDouble();

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator checked int(Rational value) => checked((int)value.ToDouble());

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    [CLSCompliant(false)]
    public static explicit operator uint(Rational value) => (uint)value.ToDouble();

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    [CLSCompliant(false)]
    public static explicit operator checked uint(Rational value) => checked((uint)value.ToDouble());

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator short(Rational value) => (short)value.ToDouble();

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator checked short(Rational value) => checked((short)value.ToDouble());

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    [CLSCompliant(false)]
    public static explicit operator ushort(Rational value) => (ushort)value.ToDouble();

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    [CLSCompliant(false)]
    public static explicit operator checked ushort(Rational value) => checked((ushort)value.ToDouble());

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    [CLSCompliant(false)]
    public static explicit operator sbyte(Rational value) => (sbyte)value.ToDouble();

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    [CLSCompliant(false)]
    public static explicit operator checked sbyte(Rational value) => checked((sbyte)value.ToDouble());

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator byte(Rational value) => (byte)value.ToDouble();

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator checked byte(Rational value) => checked((byte)value.ToDouble());

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator char(Rational value) => (char)value.ToDouble();

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator checked char(Rational value) => checked((char)value.ToDouble());

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator nint(Rational value) => (nint)value.ToDouble();

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    public static explicit operator checked nint(Rational value) => checked((nint)value.ToDouble());

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    [CLSCompliant(false)]
    public static explicit operator nuint(Rational value) => (nuint)value.ToDouble();

    /// <inheritdoc cref="explicit operator long(Rational)"/>
    [CLSCompliant(false)]
    public static explicit operator checked nuint(Rational value) => checked((nuint)value.ToDouble());

    /// <inheritdoc cref="explicit operator decimal(Rational)"/>
    public decimal ToDecimal()
    {
        int places = MostDecimalPlaces;
        BigInteger digits = RoundedDigits(places);
        while (places > 0 && (digits > (BigInteger)decimal.MaxValue || (digits % 10).IsZero))
        {
            digits = RoundedDigits(--places);
        }

        int[] bits = decimal.GetBits((decimal)digits);
        return new decimal(bits[0], bits[1], bits[2], isNegative: Sign < 0 && !digits.IsZero, (byte)places);
    }

    /// <summary>The magnitude times a power of ten, rounded half to even.</summary>
    private BigInteger RoundedDigits(int places)
    {
        BigInteger scaled = BigInteger.Abs(Numerator) * BigInteger.Pow(10, places);
        (BigInteger digits, BigInteger remainder) = BigInteger.DivRem(scaled, Denominator);
        int againstHalf = (remainder * 2).CompareTo(Denominator);
        return againstHalf > 0 || (againstHalf == 0 && !digits.IsEven) ? digits + 1 : digits;
    }
}
#endif
