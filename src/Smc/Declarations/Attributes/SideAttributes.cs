using System.Diagnostics;

namespace Smc;

/// <summary>
/// Marks the left side of a class that has <see cref="SmcInstanceAttribute"/>: a nested enum whose members are the agents,
/// or a property or field that holds the application's own objects.
/// </summary>
[AttributeUsage(AttributeTargets.Enum | AttributeTargets.Property | AttributeTargets.Field, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class LeftAttribute : Attribute;

/// <summary>
/// Marks the right side of a class that has <see cref="SmcInstanceAttribute"/>: a nested enum whose members are the agents,
/// or a property or field that holds the application's own objects.
/// </summary>
[AttributeUsage(AttributeTargets.Enum | AttributeTargets.Property | AttributeTargets.Field, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class RightAttribute : Attribute;
