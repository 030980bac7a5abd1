using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving;

/// <summary>
/// Floating point that errs in a known direction, as in interval arithmetic. Every bound that is not computed in rationals
/// goes through it.
/// </summary>
/// <remarks>
/// .NET cannot set the rounding mode. So <see cref="Up"/> and <see cref="Down"/> widen a result by the most that its
/// roundings can have moved it, and the sums and products find their own rounding error and step to the next double if they
/// need to.
/// </remarks>
internal static class Outward
{
    // Twice the most by which one rounding can move a number, as a part of it.
    private const double Ulp = 1.0 / (1L << 52);

    // With valuations from 1e-30 to 1e31, no product with a multiplier in this range underflows or overflows.
    private const double LeastMultiplier = 1e-100;
    private const double GreatestMultiplier = 1e100;

    /// <summary>
    /// A number no less than the true value of a non-negative result that was computed in this many operations. The
    /// operations may add, multiply and divide non-negative numbers, and may subtract only numbers that are exact.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Up(double result, int operations) => result * (1 + ((operations + 1.0) * Ulp));

    /// <summary>A number no more than the true value of a result that meets the conditions of <see cref="Up"/>.</summary>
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
    public static double Sum(IEnumerable<double> summands) => summands.Aggregate(0.0, Sum);

    /// <summary>The product of numbers of any sign, rounded up.</summary>
    public static double Product(double first, double second)
    {
        double product = first * second;
        return Math.FusedMultiplyAdd(first, second, -product) > 0 ? Math.BitIncrement(product) : product;
    }

    /// <summary>
    /// A dual value made safe to compute with: 0 if it is negative, not a number, or of extreme size. That costs no rigour,
    /// since any non-negative multipliers give a valid bound.
    /// </summary>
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
    /// <remarks>It subtracts from 0, because negating would turn 0 into −0.</remarks>
    public static double Below(Rational number) => 0 - Above(-number);

    /// <summary>The least decimal of so many significant digits that is no less than the number.</summary>
    public static Rational DecimalAbove(Rational number, int digits) => -DecimalBelow(-number, digits);

    /// <summary>The greatest decimal of so many significant digits that is no more than the number.</summary>
    public static Rational DecimalBelow(Rational number, int digits)
    {
        if (number.IsZero)
        {
            return number;
        }

        // The lengths of the numerator and the denominator give the place of the first digit, or the place before it.
        Rational size = Rational.Abs(number);
        int first = size.Numerator.ToString(CultureInfo.InvariantCulture).Length
            - size.Denominator.ToString(CultureInfo.InvariantCulture).Length;
        if (size < PowerOfTen(first))
        {
            first--;
        }

        Rational step = PowerOfTen(first - digits + 1);
        return (number / step).Floor() * step;

        static Rational PowerOfTen(int exponent) =>
            new(BigInteger.Pow(10, Math.Max(exponent, 0)), BigInteger.Pow(10, Math.Max(-exponent, 0)));
    }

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
