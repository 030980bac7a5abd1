using System.Numerics;

namespace Smc.Core;

/// <summary>The largest number of which every valuation is a whole multiple. It lets a bound be rounded down.</summary>
internal static class Grain
{
    private const int MostDecimals = 15;
    private const double LargestSafeMultiple = 1L << 50;

    /// <summary>A market's grain, or 0 if it is too fine to be of use.</summary>
    public static Rational Of(Market market) => market.Scale.ListedValues is { } values
        ? OfListed(values)
        : Common(OfShortDecimals(market.LeftEstimates), OfShortDecimals(market.RightEstimates));

    /// <summary>The greatest common divisor of two non-negative fractions.</summary>
    public static Rational Common(Rational first, Rational second) => new(
        BigInteger.GreatestCommonDivisor(first.Numerator * second.Denominator, second.Numerator * first.Denominator),
        first.Denominator * second.Denominator);

    private static Rational Common(Rational? first, Rational? second) =>
        first is { } one && second is { } other ? Common(one, other) : 0;

    private static Rational OfListed(IReadOnlyList<Rational> values)
    {
        Rational grain = 0;
        foreach (Rational value in values)
        {
            grain = Common(grain, value);
            if (grain.Denominator > long.MaxValue)
            {
                return 0;
            }
        }

        return grain;
    }

#if NET
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization)]
#endif
    private static Rational? OfShortDecimals(ReadOnlySpan<double> estimates)
    {
        (int decimals, double power, long divisor) = (0, 1, 0);
        for (int index = 0; index < estimates.Length; index++)
        {
#if NET
            index += CountMultiples(estimates[index..^1], power, divisor);
#endif
            double estimate = estimates[index];

            // Two decimals of 15 digits or fewer never share a double, so a multiple that gives the estimate is the value.
            while (Math.Round(estimate * power) / power != estimate)
            {
                if (decimals == MostDecimals || divisor > LargestSafeMultiple)
                {
                    return null;
                }

                (decimals, power, divisor) = (decimals + 1, power * 10, divisor * 10);
            }

            if (estimate * power >= 1e15)
            {
                return null;
            }

            for (long rest = divisor == 1 ? 0 : (long)Math.Round(estimate * power); rest != 0;)
            {
                (divisor, rest) = (rest, divisor % rest);
            }
        }

        return new Rational(divisor, BigInteger.Pow(10, decimals));
    }

#if NET
    /// <summary>A number of the first estimates that are multiples of divisor / power, and so leave the grain as it is.</summary>
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization)]
    private static int CountMultiples(ReadOnlySpan<double> estimates, double power, long divisor)
    {
        double inverse = divisor == 0 ? 0 : power / divisor;
        int count = 0;
        foreach (Vector<double> estimate in System.Runtime.InteropServices.MemoryMarshal.Cast<double, Vector<double>>(estimates))
        {
            Vector<double> digits = Vector.Floor((estimate * inverse) + new Vector<double>(0.5)) * divisor;
            if (digits / power != estimate || Vector.GreaterThanOrEqualAny(digits, new Vector<double>(1e15)))
            {
                break;
            }

            count += Vector<double>.Count;
        }

        return count;
    }
#endif
}
