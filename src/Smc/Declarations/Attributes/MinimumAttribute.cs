using System.Diagnostics;

namespace Smc;

/// <summary>
/// Says how many of an agent's seats should be filled. A solve first makes the total shortfall as small as stability
/// allows.
/// </summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Method, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class MinimumAttribute : Attribute
{
    /// <summary>Marks a method that takes an agent and returns its minimum.</summary>
    public MinimumAttribute()
    {
    }

    /// <summary>Gives this member of a side's enum its minimum.</summary>
    /// <param name="minimum">From 0 to the agent's capacity.</param>
    public MinimumAttribute(int minimum) => Minimum = minimum;

    /// <summary>The minimum, or null on a method.</summary>
    public int? Minimum { get; }
}
