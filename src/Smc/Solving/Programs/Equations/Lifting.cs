using System.Numerics;

namespace Smc.Solving.Programs.Equations;

/// <summary>
/// Dixon's method for a square system: one elimination modulo a prime gives the solution a digit at a time in that base, and
/// its fractions are recovered from the digits. No long number is touched until then.
/// </summary>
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
    /// Digits are taken for a fraction only if they leave this many bits to spare. That grows with the digits, so no accident
    /// lasts, and the solution is checked all the same.
    /// </summary>
    private int SpareBits => _digits.Count * Residue.Bits / 8;

    /// <summary>The x with A x = <paramref name="constants"/>, or null if the prime divides the determinant.</summary>
    public static Rational[]? Solve(
        IEnumerable<(int Row, int Column, Rational Value)> entries, Rational[] constants, Deadline deadline)
    {
        return new Lifting([.. entries], constants, deadline).Solve();
    }

    /// <summary>
    /// The denominator of the short fraction that a number stands for, if there is one. Euclid's algorithm shows it by a
    /// huge quotient (Monagan).
    /// </summary>
    private BigInteger? DenominatorOf(BigInteger number, BigInteger modulus)
    {
        (BigInteger before, BigInteger rest) = (modulus, BigInteger.Abs(number));
        (BigInteger earlier, BigInteger denominator) = (0, 1);
        while (!rest.IsZero)
        {
            (BigInteger quotient, BigInteger next) = BigInteger.DivRem(before, rest);
            if (quotient.GetBitLength() > SpareBits)
            {
                return denominator;
            }

            (before, rest, earlier, denominator) = (rest, next, denominator, earlier + (quotient * denominator));
        }

        return null;
    }

    private static BigInteger NearestToZero(BigInteger number, BigInteger modulus)
    {
        BigInteger rest = number % modulus;
        return BigInteger.Abs(rest) > modulus >> 1 ? rest - (rest.Sign * modulus) : rest;
    }

    private Rational[]? Solve()
    {
        Factorisation<Residue> factors =
            new(_entries.Select(entry => (entry.Row, entry.Column, Residue.Of(entry.Value))), _constants.Length, _deadline);
        if (!factors.Run().IsComplete)
        {
            return null;
        }

        BigInteger[] rests = [.. _constants];
        while (true)
        {
            for (int more = 4 + (_digits.Count / 4); more > 0; more--)
            {
                AddDigit(factors, rests);
            }

            if (Recover() is var (numerators, denominator) && Solves(numerators, denominator))
            {
                return Array.ConvertAll(numerators, numerator => InLowestTerms(numerator, denominator));
            }
        }
    }

    private void AddDigit(Factorisation<Residue> factors, BigInteger[] rests)
    {
        Residue[] digit = factors.Solve(Array.ConvertAll(rests, Residue.Of));
        _digits.Add(digit);
        foreach ((int row, int column, BigInteger value) in _entries)
        {
            rests[row] -= value * digit[column].Value;
        }

        for (int row = 0; row < rests.Length; row++)
        {
            rests[row] /= Residue.Prime;
        }
    }

    /// <summary>The unknowns over one denominator, which the first few of them settle. Null if the digits are too few.</summary>
    private (BigInteger[] Numerators, BigInteger Denominator)? Recover()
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

                (numerator, common) = (NearestToZero(numerator * factor, modulus), common * factor);
            }

            unknowns[unknown] = (numerator, common);
        }

        return (Array.ConvertAll(unknowns, unknown => unknown.Numerator * (common / unknown.Denominator)), common);
    }

    private bool Solves(BigInteger[] numerators, BigInteger denominator)
    {
        BigInteger[] rests = Array.ConvertAll(_constants, constant => constant * denominator);
        foreach ((int row, int column, BigInteger value) in _entries)
        {
            rests[row] -= value * numerators[column];
        }

        return Array.TrueForAll(rests, rest => rest.IsZero);
    }

    /// <summary>The number that a run of an unknown's digits makes.</summary>
    private BigInteger Join(int unknown, int first, int count)
    {
        int half = count / 2;
        return count == 1
            ? _digits[first][unknown].Value
            : Join(unknown, first, half) + (Join(unknown, first + half, count - half) * Power(half));
    }

    private BigInteger Power(int exponent) =>
        _powers.TryGetValue(exponent, out BigInteger power) ? power : _powers[exponent] = BigInteger.Pow(Residue.Prime, exponent);

    private Rational InLowestTerms(BigInteger numerator, BigInteger denominator)
    {
        _deadline.ThrowIfPassed();
        return new Rational(numerator, denominator);
    }
}
