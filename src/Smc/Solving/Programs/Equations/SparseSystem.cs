namespace Smc.Solving.Programs.Equations;

/// <summary>
/// Solves a square system of equations exactly. The bases of a matching program are nearly triangular, so elimination in
/// rationals is usually enough. In a large market a block of interlocking cycles can remain, in which the fractions grow to
/// thousands of digits. Once a pivot is long, the system is therefore solved by <see cref="Lifting"/> instead.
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

        // If lifting failed, the matrix is singular modulo its prime, and only elimination can tell whether it truly is.
        factors.Run();
        return factors.IsComplete ? factors.Solve(constants) : null;
    }

    private static bool IsLong(Rational pivot) =>
        Math.Min(pivot.Numerator.GetBitLength(), pivot.Denominator.GetBitLength()) > LongPivotBits;
}
