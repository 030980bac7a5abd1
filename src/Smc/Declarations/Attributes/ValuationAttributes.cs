using System.Diagnostics;

namespace Smc;

/// <summary>What this agent gets from each agent of the other side, in the order in which that side is declared.</summary>
/// <param name="values">Each is 0 or more: an integer, a floating-point constant or a string such as <c>"1/3"</c>.</param>
[AttributeUsage(AttributeTargets.Field)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
[CLSCompliant(false)]
public sealed class ValuationsAttribute(params object[] values) : Attribute
{
    /// <summary>The valuations as they were written.</summary>
    public IReadOnlyList<object> Values { get; } = values;
}

/// <summary>What this agent gets from one agent of the other side. A partner that is not named is worth 0.</summary>
/// <param name="partner">
/// A member of the other side's enum. Inside a generic type, where C# does not allow that, its <c>nameof</c>.
/// </param>
/// <param name="value">0 or more: an integer, a floating-point constant or a string such as <c>"1/3"</c>.</param>
[AttributeUsage(AttributeTargets.Field, AllowMultiple = true)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class ValuationAttribute(object partner, object value) : Attribute
{
    /// <summary>The agent that is valued.</summary>
    public object Partner { get; } = partner;

    /// <summary>The valuation as it was written.</summary>
    public object Value { get; } = value;
}

/// <summary>
/// Marks the method that says what a left agent gets from a right agent. It takes the left agent first, and returns any
/// type of number or a <see cref="Rational"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class LeftValuationAttribute : Attribute;

/// <summary>
/// Marks the method that says what a right agent gets from a left agent. It takes the right agent first, and returns any
/// type of number or a <see cref="Rational"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class RightValuationAttribute : Attribute;
