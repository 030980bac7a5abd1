using System.Numerics;
using Smc.Core;

namespace Smc.Tests.Markets;

public class ValueScaleTests
{
    private static readonly Rational Hair = new(1, BigInteger.Pow(10, 60));

    [Fact]
    public void A_short_decimal_is_recovered_from_its_key_and_bounds_fall_on_the_right_side_of_it()
    {
        Random random = new(1);
        long[] edges = [1, 9, 10, 99_999_999_999, 100_000_000_000, 100_000_000_001, 999_999_999_999];
        foreach (long digits in edges.Concat(Enumerable.Range(0, 200).Select(trial => random.NextInt64(1, (long)Math.Pow(10, 1 + (trial % 12))))))
        {
            for (int decimals = 0; decimals <= 22; decimals++)
            {
                Rational value = new(digits, BigInteger.Pow(10, decimals));
                Assert.True(ValueScale.TryGetShortDecimalKey(value, out double estimate));
                Key key = new(estimate);

                Assert.Equal(value.ToDouble(), estimate);
                Assert.Equal(value, ValueScale.ShortDecimals.ValueOf(key));
                Assert.Equal((key, key), (ValueScale.ShortDecimals.KeyAtMost(value), ValueScale.ShortDecimals.KeyAtMost(value + Hair)));
                Assert.True(ValueScale.ShortDecimals.KeyAtMost(value - Hair) < key);
            }
        }
    }

    [Theory]
    [InlineData("1/3")]
    [InlineData("7/30")]
    [InlineData("1000000000000")]
    [InlineData("1000000000001/10")]
    [InlineData("999999999999/2")]
    [InlineData("1/1048576")]
    [InlineData("1/8388608")]
    [InlineData("1e-23")]
    public void Any_other_number_has_no_short_key(string text) => Assert.False(ValueScale.TryGetShortDecimalKey(Rational.Parse(text), out _));

    [Fact]
    public void A_bound_beyond_every_short_decimal_contents_them_all()
    {
        Assert.True(ValueScale.ShortDecimals.KeyAtMost(1e30).Estimate >= 999_999_999_999);
        Assert.True(ValueScale.ShortDecimals.KeyAtMost(new Rational(BigInteger.Pow(10, 30), 7)).Estimate >= 999_999_999_999);
        Assert.Equal((Key.Zero, Key.Zero), (ValueScale.ShortDecimals.KeyAtMost(0), ValueScale.ShortDecimals.KeyAtMost(Hair)));
    }

    [Fact]
    public void A_table_tells_apart_values_that_no_double_can()
    {
        Rational[] values = [0, Hair, new(1, 3), .. Enumerable.Range(0, 20).Select(step => 1 + (2 * step * Hair)), 1e25];
        ValueScale scale = new([.. Enumerable.Reverse(values), .. values]);
        Key[] keys = [.. values.Select(scale.KeyAtMost)];

        Assert.Equal(keys.Distinct().Order(), keys);
        Assert.Equal(values, keys.Select(scale.ValueOf));
        Assert.Equal(keys, values.Select(value => scale.KeyAtMost(value + (Hair / 2))));
        Assert.Equal(keys[..^1], values[1..].Select(value => scale.KeyAtMost(value - (Hair / 2))));
        Assert.All(values.Zip(keys), pair => Assert.Equal(pair.First.ToDouble(), pair.Second.Estimate, pair.Second.Estimate * scale.RelativeError));
    }
}
