using System.Globalization;
using System.Numerics;
using Smc.Solving;

namespace Smc.Results.Explanations;

/// <summary>
/// Exact numbers, which may have thousands of digits, as short figures for people. A figure that is rounded says so.
/// </summary>
internal static class Figures
{
    public const int Digits = 6;

    private const int MostDigits = 15;
    private const int LargestDenominator = 999;

    /// <summary>
    /// A short decimal if that is exact, or else a short fraction, or else <paramref name="about"/> and a rounded decimal.
    /// </summary>
    public static string Of(Rational value, string about = "≈", int digits = Digits)
    {
        if (value.Sign > 0 && value.ToDouble() < 1e-300)
        {
            return FormattableString.Invariant(
                $"{about}1E{Math.Round(BigInteger.Log10(value.Numerator) - BigInteger.Log10(value.Denominator))}");
        }

        string rounded = value.IsInteger ? value.ToString() : Rounded(value.ToDouble(), digits);
        return Rational.TryParse(rounded, out Rational shown) && shown == value ? rounded
            : IsShortFraction(value) ? value.ToString()
            : about + rounded;
    }

    /// <summary>A weight or a probability, for which 1/2 says more than 0.5.</summary>
    public static string Share(Rational value) => IsShortFraction(value) ? value.ToString() : Of(value, digits: 4);

    /// <summary>A fraction with its decimal, such as <c>15/2 (7.5)</c>, or the decimal alone if the fraction is long.</summary>
    public static string Both(Rational value) =>
        !value.IsInteger && IsShortFraction(value) ? $"{value} ({Rounded(value.ToDouble(), digits: 10)})" : Of(value, digits: 10);

    /// <summary>Two figures for a sentence that compares them, with enough digits to tell them apart if a double can.</summary>
    public static (string First, string Second) Compared(Rational first, Rational second)
    {
        int digits = Digits;
        while (first != second && digits < MostDigits && Rounded(first.ToDouble(), digits) == Rounded(second.ToDouble(), digits))
        {
            digits++;
        }

        return (Of(first, "about ", digits), Of(second, "about ", digits));
    }

    /// <summary>The number to so many significant digits, but with all of its integer part.</summary>
    public static string Rounded(double value, int digits = Digits) =>
        value.ToString(Math.Abs(value) >= Math.Pow(10, digits - 1) ? "F0" : $"G{digits}", CultureInfo.InvariantCulture);

    /// <summary>An upper bound, written as by <see cref="Rounded"/>. It is rounded up, so that it is still a bound.</summary>
    public static string RoundedUp(Rational bound, int digits = Digits) => bound >= BigInteger.Pow(10, digits - 1)
        ? (-(-bound).Floor()).ToString(CultureInfo.InvariantCulture)
        : Rounded(Outward.DecimalAbove(bound, digits).ToDouble(), digits);

    /// <summary>A lower bound, written as by <see cref="Rounded"/>. It is rounded down, so that it is still a bound.</summary>
    public static string RoundedDown(Rational bound) => bound >= BigInteger.Pow(10, Digits - 1)
        ? bound.Floor().ToString(CultureInfo.InvariantCulture)
        : Rounded(Outward.DecimalBelow(bound, Digits).ToDouble());

    /// <summary>A ratio as a percentage. Only 0 and 1 come out as 0% and 100%.</summary>
    public static string Percent(double ratio) => ratio switch
    {
        > 0 and < 0.0001 => "<0.01%",
        > 0.9999 and < 1 => ">99.99%",
        _ => (ratio * 100).ToString("0.##", CultureInfo.InvariantCulture) + "%",
    };

    /// <summary>
    /// A number of people or seats, in which shared time counts by its share: <c>1,200</c>, <c>4.5</c> or <c>≈2.33</c>.
    /// </summary>
    public static string Amount(Rational value) =>
        (IsExactAmount(value) ? "" : "≈") + value.ToDouble().ToString("#,0.##", CultureInfo.InvariantCulture);

    /// <summary>Whether <see cref="Amount"/> gives the number without rounding.</summary>
    public static bool IsExactAmount(Rational value) => (value * 100).IsInteger;

    private static bool IsShortFraction(Rational value) => value.Denominator <= LargestDenominator && Rational.Abs(value) < 1_000;
}
