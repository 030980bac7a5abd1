using System.Numerics;
using static Smc.Core.ShortDecimal;

namespace Smc.Core;

/// <summary>
/// Lets a market keep each valuation in one <see cref="double"/>, its <see cref="Key"/>, without losing exactness. A key is
/// as close to its value as floating point allows, and two keys compare exactly as their values do.
/// </summary>
/// <remarks>
/// A <see cref="ShortDecimal"/> can be recovered from its nearest double, so a market of them needs no table. Any other
/// market lists its distinct values beside their keys.
/// </remarks>
internal sealed class ValueScale
{
    // Rounding to the nearest double moves a number by at most half of this part of it.
    private const double Ulp = 1.0 / (1L << 52);

    private readonly Rational[]? _values;
    private readonly double[] _keys = [];

    /// <summary>The scale of these values and of 0.</summary>
    public ValueScale(IEnumerable<Rational> values)
    {
        _values = [.. values.Append(Rational.Zero).Distinct()];
        Array.Sort(_values);
        _keys = new double[_values.Length];
        for (int i = 1; i < _keys.Length; i++)
        {
            double justAbovePrevious = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(_keys[i - 1]) + 1);
            double nearest = _values[i].ToDouble();
            _keys[i] = Math.Max(nearest, justAbovePrevious);
            RelativeError = Math.Max(RelativeError, Ulp + (2 * (_keys[i] - nearest) / nearest));
        }
    }

    private ValueScale()
    {
    }

    /// <summary>The scale of all short decimals.</summary>
    public static ValueScale ShortDecimals { get; } = new();

    /// <summary>
    /// No key's estimate is further from its value than this part of the estimate. Values that share their nearest double
    /// get the doubles after it, so it can be far more than one rounding.
    /// </summary>
    public double RelativeError { get; } = Ulp;

    /// <summary>Its values in order, or null for <see cref="ShortDecimals"/>.</summary>
    public IReadOnlyList<Rational>? ListedValues => _values;

    /// <summary>Whether a key's estimate is known to be its value.</summary>
    public bool IsExact(Key key) => !key.IsPositive || (_values is null && key.Estimate == (long)key.Estimate);

    /// <summary>The estimate of the key of a non-negative value on <see cref="ShortDecimals"/>, if it is one.</summary>
    public static bool TryGetShortDecimalKey(Rational value, out double key) => TryGetDouble(value, out key);

    /// <summary>The value that a key stands for.</summary>
    public Rational ValueOf(Key key) => ValueOf(key.Estimate);

    /// <summary>
    /// The key of the largest value on this scale that does not exceed a non-negative <paramref name="bound"/>. So a
    /// valuation exceeds the bound exactly when its key exceeds the result.
    /// </summary>
    public Key KeyAtMost(Rational bound) => new(EstimateAtMost(bound));

    private Rational ValueOf(double key)
    {
        if (_values is not null)
        {
            return _values[Array.BinarySearch(_keys, key)];
        }

        if (key == (long)key)
        {
            return (long)key;
        }

        int decimals = MostDecimals;
        while (key * Powers[decimals] >= DigitsBound)
        {
            decimals--;
        }

        return ShortDecimal.Of((long)Math.Round(key * Powers[decimals]), decimals);
    }

    private double EstimateAtMost(Rational bound)
    {
        if (_values is not null)
        {
            int index = Array.BinarySearch(_values, bound);
            return _keys[index >= 0 ? index : ~index - 1];
        }

        if (bound.IsInteger || bound >= DigitsBound)
        {
            return (long)BigInteger.Min(bound.Floor(), DigitsBound);
        }

        int decimals = MostDecimals;
        BigInteger digits = bound.Numerator * BigInteger.Pow(10, decimals) / bound.Denominator;
        for (; digits >= DigitsBound; decimals--)
        {
            digits /= 10;
        }

        return (long)digits / Powers[decimals];
    }
}
