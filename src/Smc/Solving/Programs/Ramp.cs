using System.Runtime.CompilerServices;

namespace Smc.Solving.Programs;

/// <summary>
/// A function of a valuation that is 0 up to <see cref="From"/>, rises from there at a constant slope, and is constant again from
/// <see cref="Cap"/>. It gives the coefficients of one agent's pairs in a row.
/// </summary>
/// <remarks>
/// Its three numbers carry no rounding error. They may have been chosen near valuations, but the row is defined by the doubles
/// themselves, and is valid for any choice of them.
/// </remarks>
internal readonly record struct Ramp(double Slope, double From, double Cap = double.PositiveInfinity)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double value) => value > From ? Slope * ((value < Cap ? value : Cap) - From) : 0;
}
