using System.ComponentModel;

namespace Smc.CompilerServices;

/// <summary>
/// Tells the analyzer, in this project or another, the class of the valuations that a generated member solves. It is for
/// generated code only.
/// </summary>
/// <param name="valuationClass">The class, without the pairs of agents of capacity 0.</param>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KnownValuationsAttribute(ValuationClass valuationClass) : Attribute
{
    /// <summary>The class of the valuations.</summary>
    public ValuationClass ValuationClass { get; } = valuationClass;
}
