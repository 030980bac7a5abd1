using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Smc.Solving;

/// <summary>
/// Helpers for arrays that are processed with SIMD vectors. Each array is padded to a whole number of vectors. No sum runs across
/// the lanes of a vector, so the processor's vector width never changes a result.
/// </summary>
internal static class Dense
{
    /// <summary>A number of smaller magnitude is taken to be a rounding error, and so 0.</summary>
    public const double Negligible = 1e-14;

    /// <summary>The first <paramref name="length"/> numbers, and the padding that completes their last vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<double>> Vectors(this double[] numbers, int length) =>
        MemoryMarshal.Cast<double, Vector<double>>(numbers.AsSpan(0, Padded(length)));

    /// <summary>Makes room for a length and its padding, and keeps the contents.</summary>
    public static void Reserve<T>(ref T[] array, int length)
    {
        if (array.Length < Padded(length))
        {
            Array.Resize(ref array, Padded(length + (length / 2)));
        }
    }

    /// <summary>Makes room for a length and its padding, and sets them to 0.</summary>
    public static void Reset<T>(ref T[] array, int length)
    {
        Reserve(ref array, length);
        Array.Clear(array, 0, Padded(length));
    }

    /// <summary>Subtracts a multiple of the source from the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Subtract(double[] target, double factor, double[] source, int length)
    {
        Span<Vector<double>> targets = target.Vectors(length);
        ReadOnlySpan<Vector<double>> sources = source.Vectors(length)[..targets.Length];
        Vector<double> factors = new(factor);
        for (int index = 0; index < targets.Length; index++)
        {
            targets[index] -= factors * sources[index];
        }
    }

    /// <summary>The larger number in each lane. <see cref="Vector.Max"/> is slower, because it looks for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Larger(Vector<double> first, Vector<double> second) =>
        Vector.ConditionalSelect(Vector.GreaterThan(first, second), first, second);

    /// <summary>A length rounded up to a whole number of vectors.</summary>
    public static int Padded(int length) => (length + Vector<double>.Count - 1) & -Vector<double>.Count;
}
