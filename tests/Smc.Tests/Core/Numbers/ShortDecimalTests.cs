using System.Globalization;
using System.Numerics;
using Smc.CompilerServices;
using Smc.Core;

namespace Smc.Tests.Numbers;

/// <summary>
/// The quick ways from a double to a valuation, against the rule itself: print it, then round the digits half up.
/// </summary>
public class ShortDecimalTests
{
    [Fact]
    public void A_double_and_its_text_are_rounded_as_they_print()
    {
        foreach (double value in AwkwardDoubles(count: 8000))
        {
            Rational expected = AsPrinted(value);
            Assert.Equal((value, expected, -expected), (value, (Rational)value, (Rational)(-value)));
            Assert.Equal(expected, Rational.Parse(value.ToString("R", CultureInfo.InvariantCulture)));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_dense_form_holds_the_same_rounded_values(bool onlyShort)
    {
        const int LeftCount = 70, RightCount = 101;
        double[] pool = [.. AwkwardDoubles(count: 2000).Where(value => !onlyShort || value is >= 1e-11 and < 999_999_999_999.5)];
        Random random = new(2);
        double[,] left = new double[LeftCount, RightCount];
        double[,] right = new double[RightCount, LeftCount];
        List<ValuedPair<int, int>> expected = [];
        for (int cell = 0; cell < left.Length; cell++)
        {
            (int i, int j) = Math.DivRem(cell, RightCount);
            left[i, j] = random.Next(5) == 0 ? 0 : pool[random.Next(pool.Length)];
            right[j, i] = random.Next(5) == 0 ? -0.0 : pool[random.Next(pool.Length)];
            expected.Add(new(i, j, AsPrinted(left[i, j]), AsPrinted(Math.Abs(right[j, i]))));
        }

        expected.RemoveAll(pair => pair.LeftValue.IsZero && pair.RightValue.IsZero);
        (int[] lefts, int[] rights) = ([.. Enumerable.Range(0, LeftCount)], [.. Enumerable.Range(0, RightCount)]);
        Instance<int, int>[] forms =
        [
            Instance.FromMatrices(left, right),
            Instance.FromFunctions(lefts, rights, (i, j) => left[i, j], (j, i) => right[j, i]),
            Instance.FromDoubles(lefts, rights, (i, j) => left[i, j], (j, i) => right[j, i]),
            GeneratedInstance.FromDoubles(lefts, rights, (i, j) => left[i, j], (j, i) => right[j, i]),
        ];

        Assert.All(forms, instance =>
        {
            Assert.Equal(expected, instance.Pairs);
            Assert.Equal(onlyShort, instance.Market.Scale == ValueScale.ShortDecimals);
            Assert.Equal(forms[1].Market.LeftKeys, instance.Market.LeftKeys);
        });
    }

    [Theory]
    [InlineData(-0.25, ", -0.25, is negative")]
    [InlineData(double.NaN, " is not valid: NaN")]
    [InlineData(double.NegativeInfinity, " is not valid: -Infinity")]
    [InlineData(double.PositiveInfinity, " is not valid: Infinity")]
    [InlineData(1e-40, ", 1E-40, has an exponent beyond")]
    public void A_bad_double_is_refused_with_its_agents(double value, string cause)
    {
        double[,] left = new double[40, 9];
        double[,] right = new double[9, 40];
        right[8, 37] = value;

        ArgumentException error = Assert.Throws<ArgumentException>(() => Instance.FromMatrices(left, right));

        Assert.StartsWith("The valuation of '37' by '8'" + cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Matrices_that_are_shared_between_threads_give_what_functions_do()
    {
        const int LeftCount = 1031, RightCount = 1021;
        Random random = new(4);
        (int[,] left, int[,] right) = (new int[LeftCount, RightCount], new int[RightCount, LeftCount]);
        for (int cell = 0; cell < left.Length; cell++)
        {
            (int i, int j) = Math.DivRem(cell, RightCount);
            (left[i, j], right[j, i]) = (random.Next(4), random.Next(4));
        }

        Market actual = Instance.FromMatrices(left, right).Market;
        Market expected = Instance.FromFunctions(
            Enumerable.Range(0, LeftCount), Enumerable.Range(0, RightCount), (i, j) => left[i, j], (j, i) => right[j, i]).Market;

        Assert.True(expected.FirstPair.SequenceEqual(actual.FirstPair) && expected.Rights.SequenceEqual(actual.Rights));
        Assert.True(expected.LeftKeys.SequenceEqual(actual.LeftKeys) && expected.RightKeys.SequenceEqual(actual.RightKeys));
    }

    [Fact]
    public void Matrices_without_rows_or_columns_have_no_pairs()
    {
        Assert.Equal("0 × 3 agents, 0 pairs", Instance.FromMatrices(new double[0, 3], new double[3, 0]).ToString());
        Assert.Equal("3 × 0 agents, 0 pairs", Instance.FromMatrices(new int[3, 0], new int[0, 3]).ToString());
    }

    [Fact]
    public void The_grain_is_the_greatest_common_divisor_wherever_the_finest_value_stands()
    {
        Random random = new(3);
        for (int trial = 0; trial < 300; trial++)
        {
            Rational step = new(random.Next(1, 60), BigInteger.Pow(10, random.Next(4)));
            Rational[] values = [.. Enumerable.Range(0, random.Next(1, 50)).Select(_ => step * random.Next(20))];
            values[random.Next(values.Length)] = new(random.Next(1, 500), BigInteger.Pow(10, random.Next(6)));
            Market market = Instance.FromPairs(values.Select((value, index) => (0, index, value, step * 4))).Market;

            Assert.Equal(values.Aggregate(step * 4, Grain.Common), market.Grain);
        }
    }

    /// <summary>Doubles of every size, and the neighbours of each power of ten and of the points where rounding turns.</summary>
    private static IEnumerable<double> AwkwardDoubles(int count)
    {
        Random random = new(1);
        IEnumerable<string> edges =
            Enumerable.Range(-14, 30).SelectMany(power => new[] { $"1e{power}", $"9.999999999995e{power}" });
        IEnumerable<string> others = Enumerable.Range(0, count).SelectMany(_ => new[]
        {
            $"{random.NextInt64(100_000_000_000, 1_000_000_000_000)}5e{random.Next(-25, 2)}",
            $"{random.NextInt64()}e{random.Next(-32, -5)}",
            $"{random.Next(1, 2000)}e{random.Next(-14, 9)}",
        });
        return edges.Concat(others)
            .Select(text => double.Parse(text, CultureInfo.InvariantCulture))
            .SelectMany(value => new[] { Math.BitDecrement(value), value, Math.BitIncrement(value) });
    }

    private static Rational AsPrinted(double value)
    {
        string[] parts = value.ToString("R", CultureInfo.InvariantCulture).Split('E');
        string[] halves = parts[0].Split('.');
        BigInteger digits = BigInteger.Parse(string.Concat(halves), CultureInfo.InvariantCulture);
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        int decimals = (halves.Length > 1 ? halves[1].Length : 0) - exponent;
        int dropped = Math.Max(0, Math.Min(decimals, $"{digits}".Length - 12));
        BigInteger unit = BigInteger.Pow(10, dropped);
        BigInteger rounded = ((2 * digits) + unit) / (2 * unit) * unit;
        return new Rational(rounded * BigInteger.Pow(10, Math.Max(0, -decimals)), BigInteger.Pow(10, Math.Max(0, decimals)));
    }
}
