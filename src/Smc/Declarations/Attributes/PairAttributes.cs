using System.Diagnostics;

namespace Smc;

/// <summary>Fixes pairs at weight 1. Each takes a seat from both of its agents, which neither can give up.</summary>
/// <remarks>
/// On a member of either side's enum it names that agent's partners. For the application's own objects it takes no arguments, and
/// marks a property or field that holds <c>(left, right)</c> tuples, or a method that says whether a left and a right
/// agent are pinned.
/// </remarks>
/// <param name="partners">Members of the other side's enum. Inside a generic type, their <c>nameof</c>.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method,
    AllowMultiple = true, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
[CLSCompliant(false)]
public sealed class PinnedAttribute(params object[] partners) : Attribute
{
    /// <summary>The partners as they were written.</summary>
    public IReadOnlyList<object> Partners { get; } = partners;
}

/// <summary>Rules pairs out. They have no weight and cannot block, whatever their valuations.</summary>
/// <remarks>
/// On a member of either side's enum it names that agent's partners. For the application's own objects it takes no arguments, and
/// marks a property or field that holds <c>(left, right)</c> tuples, or a method that says whether a left and a right
/// agent are forbidden.
/// </remarks>
/// <param name="partners">Members of the other side's enum. Inside a generic type, their <c>nameof</c>.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method,
    AllowMultiple = true, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
[CLSCompliant(false)]
public sealed class ForbiddenAttribute(params object[] partners) : Attribute
{
    /// <summary>The partners as they were written.</summary>
    public IReadOnlyList<object> Partners { get; } = partners;
}
