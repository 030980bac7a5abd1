using System.Diagnostics;

namespace Smc;

/// <summary>
/// Places this left agent with a partner in a plan of your own. The build checks in exact arithmetic that the plan is
/// feasible and stable, and the class exposes it as <c>Assigned</c>.
/// </summary>
/// <param name="partner">
/// A member of the right side's enum. Inside a generic type, where C# does not allow that, its <c>nameof</c>.
/// </param>
/// <param name="weight">
/// The pair's share of time: an integer, a floating-point constant or a string such as <c>"1/3"</c>. With groups it is 0 or 1.
/// </param>
[AttributeUsage(AttributeTargets.Field, AllowMultiple = true)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class AssignedAttribute(object partner, object weight) : Attribute
{
    /// <summary>Places this left agent with a partner full time.</summary>
    /// <param name="partner">A member of the right side's enum.</param>
    public AssignedAttribute(object partner)
        : this(partner, 1)
    {
    }

    /// <summary>The right agent.</summary>
    public object Partner { get; } = partner;

    /// <summary>The weight as it was written.</summary>
    public object Weight { get; } = weight;
}
