using System.Globalization;
using System.Numerics;

namespace Smc.Tests.Numbers;

public class ConversionTests
{
    [Theory]
    [InlineData("12", "12")]
    [InlineData(" +007 ", "7")]
    [InlineData("-6/8", "-3/4")]
    [InlineData("−1 / 3", "-1/3")]
    [InlineData("-0", "0")]
    [InlineData(".5", "1/2")]
    [InlineData("5.", "5")]
    [InlineData("2.5e-3", "1/400")]
    [InlineData("2.5E+3", "2500")]
    [InlineData("1e30", "1000000000000000000000000000000")]
    [InlineData("1e-30", "1/1000000000000000000000000000000")]
    [InlineData("9999999999999999999", "9999999999999999999")]
    [InlineData("123456789012345678901/2", "123456789012345678901/2")]
    [InlineData("0.6799999999999999", "17/25")]
    [InlineData("0.123456789013", "123456789013/1000000000000")]
    [InlineData("0.1234567890125", "123456789013/1000000000000")]
    [InlineData("0.1234567890134999", "123456789013/1000000000000")]
    [InlineData("000.0001234567890134", "123456789013/1000000000000000")]
    [InlineData("0012.3456789013", "123456789013/10000000000")]
    [InlineData("1234567890123456.5", "1234567890123457")]
    [InlineData("1.2345678901234567e15", "1234567890123457")]
    [InlineData("1234567890134e-13", "123456789013/1000000000000")]
    public void Text_is_read_exactly_but_a_decimal_keeps_twelve_digits(string text, string expected)
    {
        Assert.True(Rational.TryParse(text, out Rational value));
        Assert.Equal((expected, value), (value.ToString(), Rational.Parse(text)));
    }

    [Theory]
    [InlineData("is not a number", "", " ", "-", ".", "e5", "1e", "1e+", "1e1.5", "--1", "1,5", "1.2.3",
        "1 2", "0x1", "1:", "NaN", "١", "1/", "/2", "1/-2", "1.5/2", "1/2/3")]
    [InlineData("divides by zero", "1/0", "0/000")]
    [InlineData("has an exponent beyond the limit of ±30", "1e31", "1e-31", "0e99999999999999999999")]
    public void Other_text_is_refused_with_its_cause(string cause, params string[] texts) => Assert.All(texts, text =>
    {
        Assert.False(Rational.TryParse(text, out _));
        Assert.StartsWith($"'{text}' {cause}", Assert.Throws<FormatException>(() => Rational.Parse(text)).Message, StringComparison.Ordinal);
    });

    [Fact]
    public void Null_and_numbers_that_are_not_finite_are_refused()
    {
        Assert.False(Rational.TryParse(null, out _));
        Assert.Throws<ArgumentNullException>(() => Rational.Parse(null!));
        Assert.Throws<NotFiniteNumberException>(() => (Rational)double.NaN);
        Assert.Throws<NotFiniteNumberException>(() => (Rational)double.PositiveInfinity);
        Assert.Throws<NotFiniteNumberException>(() => (Rational)float.NegativeInfinity);
    }

    [Fact]
    public void Every_type_of_number_converts_as_it_prints_in_any_culture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        Rational[] values = [int.MinValue, uint.MaxValue, long.MinValue, ulong.MaxValue, 0.1, 0.1f, -0.1m,
            0.1 + 0.2, -0.0, 1e22, 1.234567890123457e18, 9007199254740991.0];
        string printed = string.Join(' ', values);
        CultureInfo.CurrentCulture = before;

        Assert.Equal(
            "-2147483648 4294967295 -9223372036854775808 18446744073709551615 1/10 1/10 -1/10 3/10 0 "
            + "10000000000000000000000 1234567890123457000 9007199254740991",
            printed);
        Assert.Equal((double.MaxValue, double.Epsilon), ((double)(Rational)double.MaxValue, (double)(Rational)double.Epsilon));
    }

    [Fact]
    public void ToDouble_gives_the_nearest_double_even_beside_a_tie()
    {
        Random random = new(1);
        Rational two = 2;
        for (int trial = 0; trial < 2000; trial++)
        {
            (long digits, int exponent, int sign) =
                (random.NextInt64(1L << 52, 1L << 53), random.Next(-1000, 900) / (1 + (trial % 2 * 15)), (trial % 3 == 0) ? -1 : 1);
            Rational unit = sign * new Rational(BigInteger.One << Math.Max(exponent, 0), BigInteger.One << Math.Max(-exponent, 0));
            Rational tie = digits + (1 / two);
            Rational hair = new(1, BigInteger.Pow(3, random.Next(1, 80)));

            Assert.Equal(sign * Math.ScaleB(digits, exponent), (digits * unit).ToDouble());
            Assert.Equal(sign * Math.ScaleB(digits, exponent), ((tie - hair) * unit).ToDouble());
            Assert.Equal(sign * Math.ScaleB(digits + 1, exponent), ((tie + hair) * unit).ToDouble());
            Assert.Equal(sign * Math.ScaleB(digits + (digits % 2), exponent), (tie * unit).ToDouble());
        }
    }

    [Fact]
    public void ToDouble_saturates_and_does_not_round_twice()
    {
        BigInteger vast = BigInteger.Pow(10, 5000);

        Assert.Equal([0, 1.0 / 3, double.PositiveInfinity, double.NegativeInfinity, 0, 1],
            new Rational[] { 0, new(1, 3), vast, -vast, new(1, vast), new(vast + 1, vast) }
            .Select(value => value.ToDouble()));
        Assert.Equal(1801439850948198.5, new Rational((1L << 53) + 1, 5).ToDouble());
        Assert.Equal(Math.BitDecrement(Math.ScaleB(1, -53)), new Rational(1, (1L << 53) + 1).ToDouble());
    }
}
