namespace Smc.Generators.Declarations;

/// <summary>
/// All that the generator needs of one class. It holds no symbol, syntax or location, so it is equal from one compilation
/// to the next unless an edit matters.
/// </summary>
/// <param name="Type">The class and what contains it.</param>
/// <param name="Sides">The agents' types.</param>
/// <param name="Source">Where the agents and valuations come from.</param>
/// <param name="Expect">The class of valuations that is asserted.</param>
/// <param name="Deprecations">
/// The ids of the diagnostics that naming the user's obsolete or experimental symbols would cause.
/// </param>
/// <param name="Fault">
/// Why <paramref name="Source"/> is incomplete, or null. The members are generated all the same, so that their uses compile.
/// </param>
internal sealed record Declaration(
    TypeOutline Type, SideTypes Sides, InstanceSource Source, ValuationClass Expect, EquatableArray<string> Deprecations,
    string? Fault);

/// <summary>What it takes to add a part to a class.</summary>
/// <param name="Namespace">As C#, or null for the global namespace.</param>
/// <param name="Headers">
/// Such as <c>partial record struct Outer&lt;T&gt;</c>, from the outermost type to the class itself.
/// </param>
/// <param name="Path">The namespace and types joined by dots and plus signs, which no other type shares.</param>
/// <param name="IsStatic">Whether the class is static.</param>
internal sealed record TypeOutline(string? Namespace, EquatableArray<string> Headers, string Path, bool IsStatic);

/// <summary>The two types of agent as C#, and the widest accessibility of a member that mentions both.</summary>
internal sealed record SideTypes(string Left, string Right, string Accessibility)
{
    /// <summary>What the declaration calls a left agent, such as "student", if it says.</summary>
    public string? LeftNoun { get; init; }

    /// <summary>What the declaration calls a right agent, if it says.</summary>
    public string? RightNoun { get; init; }
}

/// <summary>One of the three forms of declaration.</summary>
internal abstract record InstanceSource;
