namespace Smc.Solving.Programs.Equations;

/// <summary>
/// Solves a square system of equations exactly. The bases of a matching program are nearly triangular, so elimination in
/// rationals usually does. In a large market a knot of cycles can remain, in which fractions grow to thousands of digits.
/// </summary>
internal static class SparseSystem
{
    private const int LongPivotBits = 256;

    /// <summary>The x with A x = <paramref name="constants"/>, or null if A is singular.</summary>
    public static Rational[]? Solve(
        IEnumerable<(int Row, int Column, Rational Value)> entries, Rational[] constants, Deadline deadline)
    {
        Factorisation<Rational> factors = new Factorisation<Rational>(entries, constants.Length, deadline).Run(IsLong);
        if (!factors.IsComplete && Lifting.Solve(entries, constants, deadline) is { } lifted)
        {
            return lifted;
        }

        return factors.Run().IsComplete ? factors.Solve(constants) : null;
    }

    private static bool IsLong(Rational pivot) =>
        Math.Min(pivot.Numerator.GetBitLength(), pivot.Denominator.GetBitLength()) > LongPivotBits;
}
