using System.Globalization;
using System.Numerics;

namespace Smc.Tests.Numbers;

public class PlatformNumberTests
{
    private static readonly NumberFormatInfo Commas = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    [Fact]
    public void Generic_code_gives_what_it_gives_for_decimal()
    {
        Random random = new(1);
        for (int trial = 0; trial < 500; trial++)
        {
            (decimal x, decimal y) = (random.Next(-40, 40) / 4m, (random.Next(-40, 40) + 0.5m) / 2);
            y = trial % 10 == 0 && x != 0 ? -x : y;

            Assert.Equal(Results(x, y), Results<Rational>(x, y));
            Assert.Equal(Facts(x), Facts<Rational>(x));
        }

        static decimal[] Results<T>(T x, T y)
            where T : INumber<T>, ISignedNumber<T> =>
        [
            .. new[]
            {
                x % y, +x * T.NegativeOne, T.MaxMagnitude(x, y), T.MinMagnitudeNumber(x, y), T.Clamp(x, -T.One, T.One),
                T.CreateChecked(T.Sign(x)), T.CreateChecked(int.CreateChecked(x)), T.CreateChecked(double.CreateChecked(y)),
                ++x + T.AdditiveIdentity, --y * T.MultiplicativeIdentity,
            }.Select(decimal.CreateChecked),
        ];

        static bool[] Facts<T>(T x)
            where T : INumber<T> =>
            [T.IsInteger(x), T.IsEvenInteger(x), T.IsOddInteger(x), T.IsNegative(x), T.IsPositive(x), T.IsZero(x), T.IsNormal(x)];
    }

    [Fact]
    public void Conversions_check_saturate_or_truncate_as_asked()
    {
        Rational vast = BigInteger.Pow(10, 40) + 1;

        Assert.Throws<OverflowException>(() => int.CreateChecked(vast));
        Assert.Throws<OverflowException>(() => decimal.CreateChecked(vast));
        Assert.Throws<OverflowException>(() => Create<Rational>(double.NaN));
        Assert.Equal((byte.MaxValue, (byte)1), (byte.CreateSaturating(vast), byte.CreateTruncating(vast)));
        Assert.Equal((decimal.MinValue, vast.Numerator), (decimal.CreateSaturating(-vast), BigInteger.CreateChecked(vast)));
        Assert.Equal(new Rational(1, 10), Create<Rational>(0.1));

        static T Create<T>(double value)
            where T : INumber<T> => T.CreateChecked(value);
    }

    [Theory]
    [InlineData("15/2", "7.5")]
    [InlineData("100", "100")]
    [InlineData("-2/3", "-0.6666666666666666666666666667")]
    [InlineData("100/3", "33.333333333333333333333333333")]
    [InlineData("-1e-30", "0")]
    [InlineData("79228162514264337593543950335", "79228162514264337593543950335")]
    public void The_cast_to_decimal_gives_the_nearest(string text, string expected) =>
        Assert.Equal(expected, ((decimal)Rational.Parse(text)).ToString(CultureInfo.InvariantCulture));

    [Fact]
    public void The_other_casts_go_through_double()
    {
        Rational value = new(15, 2);
        Rational large = (1L << 53) + 1;

        Assert.Equal(
            [7.5, 7.5, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7],
            new double[]
            {
                (double)value, (float)value, (long)value, (ulong)value, (int)value, (uint)value, (short)value, (ushort)value,
                (sbyte)value, (byte)value, (char)value, (nint)value, (nuint)value, ((int?)value).Value,
            });
        Assert.Equal(1L << 53, (long)large);
        Assert.Throws<OverflowException>(() => checked((int)large));
    }

    [Fact]
    public void Text_is_read_and_written_in_a_culture()
    {
        Rational half = new(1, 2);

        Assert.Equal([half, half, half],
            new[] { Parse<Rational>("0.5", null), Parse<Rational>("0,5", Commas), Rational.Parse("1/2", Commas) });
        Assert.Contains(
            "decimal separator is ','", Assert.Throws<FormatException>(() => Parse<Rational>("1.234", Commas)).Message);
        Assert.Equal(1234 + half, InStyle<Rational>("1.234,5", NumberStyles.Number));
        Assert.Throws<FormatException>(() => InStyle<Rational>("0,5", NumberStyles.Integer));
        Assert.Equal("1/2 0,50|  1/2", string.Create(Commas, $"{half} {half:F2}|{half,5}"));
        Assert.False(half.TryFormat(new char[2], out _, "", null));

        static T Parse<T>(string text, IFormatProvider? provider)
            where T : IParsable<T> => T.Parse(text, provider);

        static T InStyle<T>(string text, NumberStyles style)
            where T : INumber<T> => T.Parse(text, style, Commas);
    }
}
