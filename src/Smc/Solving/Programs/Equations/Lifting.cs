using System.Numerics;

namespace Smc.Solving.Programs.Equations;

/// <summary>
/// Solves a square system A x = b exactly by p-adic lifting. One elimination modulo a prime p gives x a digit at a time in
/// base p, and the fractions are then reconstructed from the digits. No long number is touched before that.
/// </summary>
/// <remarks>
/// <para>
/// Invariant. If the k digits found so far make the vector y, then b = A y + p^k r, where r is the vector of residuals. The next
/// digit solves A d = r modulo p. A solution is returned only after it has been checked against the equations.
/// </para>
/// <para>Cost. Each digit takes one solve with the factors modulo p. The number of digits grows with the length of x.</para>
/// <para>
/// Source. Dixon, "Exact solution of linear equations using p-adic expansions", 1982. The fractions are found as in Monagan,
/// "Maximal quotient rational reconstruction: an almost optimal algorithm for rational reconstruction", 2004.
/// </para>
/// </remarks>
internal sealed class Lifting
{
    private readonly (int Row, int Column, BigInteger Value)[] _entries;
    private readonly BigInteger[] _constants;
    private readonly Deadline _deadline;

    // For each digit, lowest first, its value in each unknown.
    private readonly List<Residue[]> _digits = [];
    private readonly Dictionary<int, BigInteger> _powers = [];

    /// <summary>Scales each equation to whole numbers.</summary>
    private Lifting((int Row, int Column, Rational Value)[] entries, Rational[] constants, Deadline deadline)
    {
        BigInteger[] scales = Array.ConvertAll(constants, constant => constant.Denominator);
        foreach ((int row, _, Rational value) in entries)
        {
            scales[row] *= value.Denominator / BigInteger.GreatestCommonDivisor(scales[row], value.Denominator);
        }

        _entries = Array.ConvertAll(entries, entry => (entry.Row, entry.Column, (entry.Value * scales[entry.Row]).Numerator));
        _constants = [.. constants.Select((constant, row) => (constant * scales[row]).Numerator)];
        _deadline = deadline;
    }

    /// <summary>
    /// A fraction is accepted only if it is shorter than the digits by this many bits. The margin grows with the number of
    /// digits, so a fraction that fits by chance is not accepted for long.
    /// </summary>
    private int SpareBits => _digits.Count * Residue.Bits / 8;

    /// <summary>The x with A x = <paramref name="constants"/>, or null if the prime divides the determinant.</summary>
    public static Rational[]? Solve(
        IEnumerable<(int Row, int Column, Rational Value)> entries, Rational[] constants, Deadline deadline)
    {
        return new Lifting([.. entries], constants, deadline).Solve();
    }

    /// <summary>
    /// The denominator of a short fraction that is congruent to a number, or null if there is none. Such a fraction shows itself
    /// by a huge quotient in the extended Euclidean algorithm.
    /// </summary>
    private BigInteger? DenominatorOf(BigInteger number, BigInteger modulus)
    {
        (BigInteger dividend, BigInteger remainder) = (modulus, BigInteger.Abs(number));
        (BigInteger previousDenominator, BigInteger denominator) = (0, 1);
        while (!remainder.IsZero)
        {
            (BigInteger quotient, BigInteger next) = BigInteger.DivRem(dividend, remainder);
            if (quotient.GetBitLength() > SpareBits)
            {
                return denominator;
            }

            (dividend, remainder) = (remainder, next);
            (previousDenominator, denominator) = (denominator, previousDenominator + (quotient * denominator));
        }

        return null;
    }

    private static BigInteger NearestToZero(BigInteger number, BigInteger modulus)
    {
        BigInteger remainder = number % modulus;
        return BigInteger.Abs(remainder) > modulus >> 1 ? remainder - (remainder.Sign * modulus) : remainder;
    }

    private Rational[]? Solve()
    {
        Factorisation<Residue> factors =
            new(_entries.Select(entry => (entry.Row, entry.Column, Residue.Of(entry.Value))), _constants.Length, _deadline);
        if (!factors.Run().IsComplete)
        {
            return null;
        }

        BigInteger[] residuals = [.. _constants];
        while (true)
        {
            for (int more = 4 + (_digits.Count / 4); more > 0; more--)
            {
                AddDigit(factors, residuals);
            }

            if (Reconstruct() is var (numerators, denominator) && Solves(numerators, denominator))
            {
                return Array.ConvertAll(numerators, numerator => InLowestTerms(numerator, denominator));
            }
        }
    }

    private void AddDigit(Factorisation<Residue> factors, BigInteger[] residuals)
    {
        Residue[] digit = factors.Solve(Array.ConvertAll(residuals, Residue.Of));
        _digits.Add(digit);
        foreach ((int row, int column, BigInteger value) in _entries)
        {
            residuals[row] -= value * digit[column].Value;
        }

        for (int row = 0; row < residuals.Length; row++)
        {
            residuals[row] /= Residue.Prime;
        }
    }

    /// <summary>
    /// The unknowns over a common denominator, or null if there are too few digits. Most unknowns share their denominator, so
    /// only the first few need <see cref="DenominatorOf"/>.
    /// </summary>
    private (BigInteger[] Numerators, BigInteger Denominator)? Reconstruct()
    {
        BigInteger modulus = Power(_digits.Count);
        BigInteger common = 1;
        (BigInteger Numerator, BigInteger Denominator)[] unknowns = new (BigInteger, BigInteger)[_constants.Length];
        for (int unknown = 0; unknown < unknowns.Length; unknown++)
        {
            _deadline.ThrowIfPassed();
            BigInteger numerator = NearestToZero(Join(unknown, 0, _digits.Count) * common, modulus);
            if (numerator.GetBitLength() > modulus.GetBitLength() - SpareBits)
            {
                if (DenominatorOf(numerator, modulus) is not { } factor)
                {
                    return null;
                }

                numerator = NearestToZero(numerator * factor, modulus);
                common *= factor;
            }

            unknowns[unknown] = (numerator, common);
        }

        return (Array.ConvertAll(unknowns, unknown => unknown.Numerator * (common / unknown.Denominator)), common);
    }

    private bool Solves(BigInteger[] numerators, BigInteger denominator)
    {
        BigInteger[] residuals = Array.ConvertAll(_constants, constant => constant * denominator);
        foreach ((int row, int column, BigInteger value) in _entries)
        {
            residuals[row] -= value * numerators[column];
        }

        return Array.TrueForAll(residuals, residual => residual.IsZero);
    }

    /// <summary>The number that some consecutive digits of an unknown make.</summary>
    private BigInteger Join(int unknown, int first, int count)
    {
        int half = count / 2;
        return count == 1
            ? _digits[first][unknown].Value
            : Join(unknown, first, half) + (Join(unknown, first + half, count - half) * Power(half));
    }

    private BigInteger Power(int exponent)
    {
        if (!_powers.TryGetValue(exponent, out BigInteger power))
        {
            power = BigInteger.Pow(Residue.Prime, exponent);
            _powers[exponent] = power;
        }

        return power;
    }

    private Rational InLowestTerms(BigInteger numerator, BigInteger denominator)
    {
        _deadline.ThrowIfPassed();
        return new Rational(numerator, denominator);
    }
}
