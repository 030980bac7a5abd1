using System.ComponentModel;

namespace Smc.CompilerServices;

/// <summary>
/// Tells the analyzer, in this project or another, that the declaration behind a generated member has features for which
/// whole placements are usually wanted. It is for generated code only.
/// </summary>
/// <remarks>
/// Unlike <see cref="KnownTermsAttribute"/>, it promises nothing about the instance: a method that gives capacities at run time
/// may give every agent one seat.
/// </remarks>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DeclaresAttribute : Attribute
{
    /// <summary>Whether a side gives rankings.</summary>
    public bool Rankings { get; set; }

    /// <summary>Whether an agent may have several seats.</summary>
    public bool Seats { get; set; }

    /// <summary>Whether right agents may be in groups.</summary>
    public bool Groups { get; set; }
}
