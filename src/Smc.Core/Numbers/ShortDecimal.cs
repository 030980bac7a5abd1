using System.Numerics;

namespace Smc.Core;

/// <summary>
/// Numbers of the form digits / 10^decimals, with at most 12 digits and 22 decimals. Nearly every valuation is one, and
/// machine arithmetic on them is exact.
/// </summary>
internal static class ShortDecimal
{
    public const long DigitsBound = 1_000_000_000_000;
    public const int MostDecimals = 22;

    /// <summary>The least positive double whose 12 digits fit in the decimals.</summary>
    public const double Smallest = 1e-11;

    /// <summary>The least double that rounds to 13 digits.</summary>
    public const double TooLarge = DigitsBound - 0.5;

    /// <summary>The powers of ten that a double holds exactly, so that digits / Powers[decimals] is correctly rounded.</summary>
    public static readonly double[] Powers =
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];

    private const double Log2Of5 = 2.321928094887362;

    /// <summary>
    /// A double from <see cref="Smallest"/> to below <see cref="TooLarge"/> as it prints, rounded half up to 12 digits.
    /// </summary>
    /// <remarks>
    /// The point halfway between two results has 13 digits, so its nearest double prints as that point. Rounding to a double
    /// keeps order, so a number prints as at least that point exactly when it is at least that double.
    /// </remarks>
    public static Rational Round(double value)
    {
        // The binary exponent settles the decimal one to within 1: 1233 / 4096 is just below log10(2).
        int decimals = Math.Min(MostDecimals, 11 - ((Log2(value) * 1233) >> 12));
        decimals -= value * Powers[decimals] >= DigitsBound ? 1 : 0;
        double power = Powers[decimals];
        long below = (long)(value * power);
        return Of(value >= (below + 0.5) / power ? below + 1 : below, decimals);
    }

    /// <summary>The fraction digits / 10^decimals, for any digits of 0 or more, without a greatest common divisor.</summary>
    public static Rational Of(long digits, int decimals)
    {
        if (digits == 0 || decimals == 0)
        {
            return digits;
        }

        int twos = Math.Min(decimals, Log2(digits & -digits));
        int fives = 0;
        for (digits >>= twos; fives < decimals && digits % 5 == 0; digits /= 5)
        {
            fives++;
        }

        return Rational.InLowestTerms(digits, Denominators.Of(decimals - twos, decimals - fives));
    }

    /// <summary>Whether a number is a short decimal of 0 or more, and if so its nearest double.</summary>
    public static bool TryGetDouble(in Rational value, out double nearest)
    {
        nearest = 0;
        if (value.Sign < 0 || value.Numerator >= DigitsBound)
        {
            return false;
        }

        nearest = (long)value.Numerator;
        if (value.IsInteger)
        {
            return true;
        }

        // A denominator that divides 10^22 is exact in a double, and shows its twos and fives there.
        BigInteger denominator = value.Denominator;
        double divisor = denominator <= long.MaxValue ? (long)denominator : (double)denominator;
        long mantissa = BitConverter.DoubleToInt64Bits(divisor) | (1L << 52);
        int oddBits = 53 - Log2(mantissa & -mantissa);
        int twos = Log2(divisor) + 1 - oddBits;
        int fives = (int)(oddBits / Log2Of5);
        int decimals = Math.Max(twos, fives);
        nearest /= divisor;
        return decimals <= MostDecimals
            && denominator == Denominators.Of(twos, fives)
            && nearest * Powers[decimals] < TooLarge;
    }

    private static int Log2(double value) => (int)(BitConverter.DoubleToInt64Bits(value) >> 52) - 1023;

    /// <summary>The divisors of 10^22, made once so that no number allocates its own.</summary>
    private static class Denominators
    {
        private const int Count = MostDecimals + 1;

        private static readonly BigInteger[] All = Make();

        public static BigInteger Of(int twos, int fives) => All[(fives * Count) + twos];

        private static BigInteger[] Make()
        {
            BigInteger[] all = new BigInteger[Count * Count];
            for (int index = 0; index < all.Length; index++)
            {
                all[index] = index % Count == 0 ? BigInteger.Pow(5, index / Count) : all[index - 1] * 2;
            }

            return all;
        }
    }
}
