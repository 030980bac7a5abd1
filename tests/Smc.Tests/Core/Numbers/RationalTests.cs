using System.Numerics;

namespace Smc.Tests.Numbers;

public class RationalTests
{
    [Fact]
    public void Arithmetic_is_the_schoolbooks_and_stays_in_lowest_terms()
    {
        Random random = new(1);
        for (int trial = 0; trial < 3000; trial++)
        {
            (BigInteger a, BigInteger b, BigInteger c, BigInteger d) = (Whole(random), NonZero(random), Whole(random), NonZero(random));
            (Rational x, Rational y) = (new(a, b), new(c, d));

            AssertIs(a, b, x);
            AssertIs(-a, b, -x);
            AssertIs(BigInteger.Abs(a), BigInteger.Abs(b), Rational.Abs(x));
            AssertIs((a * d) + (c * b), b * d, x + y);
            AssertIs((a * d) - (c * b), b * d, x - y);
            AssertIs(a * c, b * d, x * y);
            AssertIs(c * b, d * (a.IsZero ? b : a), y / (a.IsZero ? 1 : x));
            Assert.True(x.Floor() <= x && x < x.Floor() + 1);
            Assert.Equal(x, Rational.Parse(x.ToString()));
        }
    }

    [Fact]
    public void Every_comparison_agrees_with_the_sign_of_the_difference()
    {
        Random random = new(2);
        for (int trial = 0; trial < 3000; trial++)
        {
            (BigInteger a, BigInteger b, BigInteger c, BigInteger d) = (Whole(random), NonZero(random), Whole(random), NonZero(random));
            (Rational x, Rational y, int sign) = (new(a, b), new(c, d), (((a * d) - (c * b)) * b * d).Sign);

            Assert.Equal((sign < 0, sign <= 0, sign == 0, sign != 0, sign >= 0, sign > 0), (x < y, x <= y, x == y, x != y, x >= y, x > y));
            Assert.Equal((sign, sign, sign == 0), (Math.Sign(x.CompareTo(y)), Math.Sign(x.CompareTo((object)y)), x.Equals((object)y)));
            Assert.Equal(sign < 0 ? (x, y) : (y, x), (Rational.Min(x, y), Rational.Max(x, y)));
            Assert.True(sign != 0 || x.GetHashCode() == y.GetHashCode());
        }
    }

    [Fact]
    public void The_default_is_zero_and_other_types_are_not_rationals()
    {
        AssertIs(0, 1, default);
        AssertIs(0, 1, Rational.Zero);
        AssertIs(1, 1, Rational.One);
        Assert.False(Rational.One.Equals((object)1));
        Assert.Equal(1, Rational.Zero.CompareTo(null));
        Assert.Throws<ArgumentException>(() => Rational.One.CompareTo("1"));
    }

    [Fact]
    public void Nothing_divides_by_zero()
    {
        Assert.Throws<DivideByZeroException>(() => new Rational(1, 0));
        Assert.Throws<DivideByZeroException>(() => Rational.One / 0);
    }

    // Half the numbers are tiny, so that equal values, zeros and shared factors are common.
    private static BigInteger Whole(Random random) => random.Next(2) == 0
        ? random.Next(-4, 5)
        : Enumerable.Range(0, random.Next(1, 40)).Aggregate((BigInteger)random.Next(-9, 10), (product, _) => product * random.Next(2, 30));

    private static BigInteger NonZero(Random random) => Whole(random) is { IsZero: false } value ? value : 1;

    private static void AssertIs(BigInteger numerator, BigInteger denominator, Rational actual)
    {
        Assert.Equal(numerator * actual.Denominator, actual.Numerator * denominator);
        Assert.Equal((1, BigInteger.One), (actual.Denominator.Sign, BigInteger.GreatestCommonDivisor(actual.Numerator, actual.Denominator)));
        Assert.Equal((numerator.IsZero, (numerator % denominator).IsZero, (numerator * denominator).Sign), (actual.IsZero, actual.IsInteger, actual.Sign));
    }
}
