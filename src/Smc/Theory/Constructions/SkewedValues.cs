using Smc.Solving;

namespace Smc.Theory.Constructions;

/// <summary>Draws min(1000, 1 + ⌊exp(2 + 1.2 z)⌋) for a standard normal z, by inverting its distribution.</summary>
internal static class SkewedValues
{
    private const int Largest = 1000;
    private const int Buckets = 4096;

    // Platforms differ in the last bit of Math.Log and Math.Exp. Rounding to 24 bits hides that.
    private const double Grid = 1 << 24;

    // AtMost[k] is the chance of a value of at most k. Start[b] is the least value that a fraction in bucket b can give.
    private static readonly double[] AtMost = [0, .. Enumerable.Range(1, Largest - 1)
        .Select(k => Math.Round(Normal((Math.Log(k) - 2) / 1.2) * Grid) / Grid), 1];
    private static readonly int[] Start = [.. Enumerable.Range(0, Buckets)
        .Select(bucket => Array.FindIndex(AtMost, chance => chance > (double)bucket / Buckets))];

    public static int Next(SplitMix random)
    {
        double fraction = random.Fraction();
        int value = Start[(int)(fraction * Buckets)];
        while (AtMost[value] <= fraction)
        {
            value++;
        }

        return value;
    }

    /// <summary>The standard normal distribution function, by the series 1/2 + φ(z) · (z + z³/3 + z⁵/15 + …).</summary>
    private static double Normal(double z)
    {
        double sum = 0;
        double term = z;
        for (int odd = 3; odd < 200; odd += 2)
        {
            sum += term;
            term *= z * z / odd;
        }

        return 0.5 + (sum * Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI));
    }
}
