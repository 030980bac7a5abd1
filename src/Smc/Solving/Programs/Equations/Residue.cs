using System.Numerics;

namespace Smc.Solving.Programs.Equations;

/// <summary>An integer modulo the prime 2^61 − 1.</summary>
internal readonly record struct Residue(ulong Value)
    : IMultiplicativeIdentity<Residue, Residue>,
        ISubtractionOperators<Residue, Residue, Residue>,
        IMultiplyOperators<Residue, Residue, Residue>,
        IDivisionOperators<Residue, Residue, Residue>
{
    public const int Bits = 61;
    public const ulong Prime = (1UL << Bits) - 1;

    public static Residue MultiplicativeIdentity => new(1);

    public static Residue Of(BigInteger number) => Reduced((ulong)((long)(number % Prime) + (long)Prime));

    public static Residue operator -(Residue left, Residue right) => Reduced(left.Value + Prime - right.Value);

    /// <summary>2^61 is congruent to 1, so the bits of the product above the 61st are added to those below.</summary>
    public static Residue operator *(Residue left, Residue right)
    {
        ulong high = Math.BigMul(left.Value, right.Value, out ulong low);
        return Reduced((low & Prime) + ((high << (64 - Bits)) | (low >> Bits)));
    }

    /// <summary>By Fermat's little theorem, the reciprocal of x is x to the power Prime − 2.</summary>
    public static Residue operator /(Residue left, Residue right)
    {
        for (ulong exponent = Prime - 2; exponent > 0; exponent >>= 1)
        {
            left = (exponent & 1) == 1 ? left * right : left;
            right *= right;
        }

        return left;
    }

    /// <summary>The residue of a value that is less than twice the prime.</summary>
    private static Residue Reduced(ulong value) => new(value >= Prime ? value - Prime : value);
}
