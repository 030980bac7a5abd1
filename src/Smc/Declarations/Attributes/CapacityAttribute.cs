using System.Diagnostics;

namespace Smc;

/// <summary>Gives an agent a number of identical seats other than 1.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Method, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class CapacityAttribute : Attribute
{
    /// <summary>Marks a method that takes an agent and returns its number of seats.</summary>
    public CapacityAttribute()
    {
    }

    /// <summary>Gives this member of a side's enum its number of seats.</summary>
    /// <param name="capacity">0 or more.</param>
    public CapacityAttribute(int capacity) => Capacity = capacity;

    /// <summary>The number of seats, or null on a method.</summary>
    public int? Capacity { get; }
}
