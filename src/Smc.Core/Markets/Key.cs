namespace Smc.Core;

/// <summary>
/// Stands for a valuation. Two keys of one <see cref="ValueScale"/> compare exactly as their valuations do, but their
/// difference means nothing, so keys have no arithmetic. The default is the key of 0.
/// </summary>
/// <param name="Estimate">
/// The valuation in floating point, in the keys' order. It may steer a search. A bound starts from the scale's
/// exact value or from an enclosure of it.
/// </param>
internal readonly record struct Key(double Estimate) : IComparable<Key>
{
    public static Key Zero => default;

    /// <summary>A key above every valuation.</summary>
    public static Key Infinity => new(double.PositiveInfinity);

    public bool IsPositive => Estimate > 0;

    public static bool operator <(Key left, Key right) => left.Estimate < right.Estimate;

    public static bool operator <=(Key left, Key right) => left.Estimate <= right.Estimate;

    public static bool operator >(Key left, Key right) => left.Estimate > right.Estimate;

    public static bool operator >=(Key left, Key right) => left.Estimate >= right.Estimate;

    public static Key Max(Key left, Key right) => left >= right ? left : right;

    public static Key Min(Key left, Key right) => left <= right ? left : right;

    public bool Equals(Key other) => Estimate == other.Estimate;

    public override int GetHashCode() => Estimate.GetHashCode();

    public int CompareTo(Key other) => Estimate.CompareTo(other.Estimate);
}
