using System.ComponentModel;

namespace Smc.CompilerServices;

/// <summary>
/// Tells the analyzer, in this project or another, which of the terms that some methods refuse a generated member's
/// instance has. It is for generated code only.
/// </summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KnownTermsAttribute : Attribute
{
    /// <summary>Whether some agent has a minimum.</summary>
    public bool Minimums { get; set; }

    /// <summary>Whether there are groups.</summary>
    public bool Groups { get; set; }

    /// <summary>Whether an agent on each side has several seats.</summary>
    public bool SeatsOnBothSides { get; set; }
}
