namespace Smc.Solving;

/// <summary>
/// The SplitMix64 generator of Steele, Lea and Flood, "Fast splittable pseudorandom number generators", 2014. It is used because
/// <see cref="Random"/> does not promise the same numbers in every release of .NET.
/// </summary>
internal sealed class SplitMix(ulong state)
{
    public ulong Next()
    {
        state += 0x9E3779B97F4A7C15;
        ulong bits = state;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A whole number that is at least 0 and less than the bound.</summary>
    public int Below(int bound) => (int)Math.BigMul(Next(), (ulong)bound, out _);

    /// <summary>A number that is at least 0 and less than 1. It has 32 bits, so sums of its small multiples are exact.</summary>
    public double Fraction() => (long)(Next() >> 32) / 4294967296.0;
}
