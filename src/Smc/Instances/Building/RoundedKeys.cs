using System.Numerics;
using System.Runtime.CompilerServices;
using Smc.Core;
using Smc.Solving;

namespace Smc;

/// <summary>Rounds doubles as <see cref="ShortDecimal.Round"/> does, several at a time and straight to their keys.</summary>
internal static class RoundedKeys
{
    /// <summary>
    /// Writes each value's key on <see cref="ValueScale.ShortDecimals"/>, or NaN where the caller must see to it.
    /// </summary>
    /// <returns>Whether there is no NaN.</returns>
    /// <remarks>Both arrays are padded to a whole number of vectors.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Write(double[] values, double[] keys)
    {
        Vector<long> allKnown = Vector<long>.AllBitsSet;
        for (int index = 0; index < values.Length; index += Vector<double>.Count)
        {
            Vector<double> value = new(values, index);
            Vector<double> power = Vector<double>.One;
            power = Raised(power, 1e16, value);
            power = Raised(power, 1e8, value);
            power = Raised(power, 1e4, value);
            power = Raised(power, 1e2, value);
            power = Raised(power, 1e1, value);

            Vector<double> below = Vector.Floor(value * power);
            Vector<long> roundsUp = Vector.GreaterThanOrEqual(value, (below + new Vector<double>(0.5)) / power);
            Vector<double> key = (below + (Vector.AsVectorDouble(roundsUp) & Vector<double>.One)) / power;

            // A negative number, like a tiny one, never reaches 12 digits and so raises its power past the last exact one.
            Vector<long> isShort = Vector.LessThanOrEqual(power, new Vector<double>(1e22))
                & Vector.LessThan(value, new Vector<double>(ShortDecimal.TooLarge));
            Vector<long> isKnown = isShort | Vector.Equals(value, Vector<double>.Zero);
            Vector.ConditionalSelect(isKnown, key, new Vector<double>(double.NaN)).CopyTo(keys, index);
            allKnown &= isKnown;
        }

        return allKnown == Vector<long>.AllBitsSet;
    }

    /// <summary>A row of zeros, padded for <see cref="Write"/>.</summary>
    public static double[] NewRow(int length) => new double[Dense.Padded(length)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Raised(Vector<double> power, double factor, Vector<double> value)
    {
        Vector<double> raised = power * factor;
        Vector<long> fits = Vector.LessThan(value * raised, new Vector<double>(ShortDecimal.DigitsBound));
        return Vector.ConditionalSelect(fits, raised, power);
    }
}
