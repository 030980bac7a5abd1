using System.Numerics;
using static System.FormattableString;

namespace Smc.Core;

/// <summary>
/// What makes an instance valid, for build time and run time alike. A check returns null when all is well, or else the
/// rest of a sentence whose subject, which names the place, is the caller's.
/// </summary>
internal static class MarketRules
{
    private static readonly Rational Smallest = new(1, BigInteger.Pow(10, Limits.Exponent));
    private static readonly Rational TooLarge = BigInteger.Pow(10, Limits.Exponent + 1);

    public static string? ReadValuation(ReadOnlySpan<char> text, out Rational value)
    {
        value = default;
        return text.Length > Limits.NumberLength
            ? Invariant($"is longer than the limit of {Limits.NumberLength} characters a number")
            : NumberText.Read(text, Limits.Exponent, out value) ?? CheckValuation(value);
    }

    public static string? CheckValuation(Rational value)
    {
        if (value.Sign < 0)
        {
            return "is negative; a valuation is 0 or more";
        }

        bool isOrdinary = value.Numerator <= long.MaxValue && value.Denominator <= long.MaxValue;
        return isOrdinary || (value >= Smallest && value < TooLarge)
            ? null
            : Invariant($"has an exponent beyond the limit of ±{Limits.Exponent}");
    }

    public static string? CheckCapacity(Rational capacity) => capacity.IsInteger && capacity.Sign >= 0 && capacity <= int.MaxValue
        ? null
        : Invariant($"is not a whole number from 0 to {int.MaxValue}");

    public static string? CheckAgentCount(long count) =>
        count <= Limits.AgentsPerSide ? null : Invariant($"has more than the limit of {Limits.AgentsPerSide:N0} agents a side");

    public static string? CheckPairCount(long count) =>
        count <= Limits.Pairs ? null : Invariant($"has more than the limit of {Limits.Pairs:N0} pairs");

    public static string? CheckNameLength(int length) =>
        length <= Limits.NameLength ? null : Invariant($"is longer than the limit of {Limits.NameLength:N0} characters a name");

    public static string? CheckEpsilon(Rational epsilon) =>
        epsilon.Sign >= 0 && epsilon < 1 ? null : "is not at least 0 and less than 1";

    public static bool HaveCapacitiesOnBothSides(IEnumerable<int> left, IEnumerable<int> right) =>
        left.Any(capacity => capacity > 1) && right.Any(capacity => capacity > 1);
}
