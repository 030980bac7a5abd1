using System.Numerics;
using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving;

/// <summary>
/// Floating point that errs in a known direction. Every bound that is not computed in rationals goes through it.
/// </summary>
internal static class Outward
{
    // Twice the most by which one rounding can move a number, as a part of it.
    private const double Ulp = 1.0 / (1L << 52);

    // With valuations from 1e-30 to 1e31, no product with a multiplier in this range underflows or overflows.
    private const double LeastMultiplier = 1e-100;
    private const double GreatestMultiplier = 1e100;

    /// <summary>
    /// No less than the true value of a non-negative result of this many operations. They may add, multiply and divide
    /// non-negative numbers, and subtract only numbers that are exact.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Up(double result, int operations) => result * (1 + ((operations + 1.0) * Ulp));

    /// <summary>No more than the true value of such a result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Down(double result, int operations) => result * (1 - ((operations + 1.0) * Ulp));

    /// <summary>
    /// The sum of numbers of any sign, rounded up. Knuth's two-sum gives the rounding error, so an exact sum stays exact.
    /// </summary>
    public static double Sum(double first, double second)
    {
        double sum = first + second;
        double rest = sum - first;
        double error = (first - (sum - rest)) + (second - rest);
        return error > 0 ? Math.BitIncrement(sum) : sum;
    }

    /// <inheritdoc cref="Sum(double, double)"/>
    public static double Sum(IEnumerable<double> terms) => terms.Aggregate(0.0, Sum);

    /// <summary>The product of numbers of any sign, rounded up.</summary>
    public static double Product(double first, double second)
    {
        double product = first * second;
        return Math.FusedMultiplyAdd(first, second, -product) > 0 ? Math.BitIncrement(product) : product;
    }

    /// <summary>A back end's multiplier made safe to compute with. Any non-negative multipliers give a valid bound.</summary>
    public static double Multiplier(double dual) => dual is >= LeastMultiplier and <= GreatestMultiplier ? dual : 0;

    /// <summary>No less than the valuation with this key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Above(this ValueScale scale, Key key) =>
        scale.IsExact(key) ? key.Estimate : Up(key.Estimate * (1 + scale.RelativeError), 2);

    /// <summary>No more than the valuation with this key.</summary>
    public static double Below(this ValueScale scale, Key key) =>
        scale.IsExact(key) ? key.Estimate : Down(key.Estimate * (1 - scale.RelativeError), 2);

    /// <summary>The least double that is no less than the number.</summary>
    public static double Above(Rational number)
    {
        double nearest = number.ToDouble();
        return double.IsFinite(nearest) && Exactly(nearest) < number ? Math.BitIncrement(nearest) : nearest;
    }

    /// <summary>The greatest double that is no more than the number.</summary>
    public static double Below(Rational number) => 0 - Above(-number);

    /// <summary>The fraction that a finite double is. The implicit conversion would round it to 12 digits.</summary>
    public static Rational Exactly(double number)
    {
        if (number == Math.Floor(number))
        {
            return new BigInteger(number);
        }

        int shift = 52 - Math.ILogB(number);
        return new Rational(new BigInteger(Math.ScaleB(number, shift)), BigInteger.One << shift);
    }
}
