namespace Smc.Generators.Declarations;

/// <summary>An instance of the application's own objects, which is built at run time.</summary>
/// <param name="Left">The members that describe the left side.</param>
/// <param name="Right">The members that describe the right side.</param>
/// <param name="Ranks">What any rankings are worth.</param>
/// <param name="Pinned">The members that give pinned pairs.</param>
/// <param name="Forbidden">The members that give forbidden pairs.</param>
/// <param name="Groups">Null if there are none.</param>
internal sealed record ObjectSource(
    ObjectSide Left,
    ObjectSide Right,
    RankOptions Ranks,
    EquatableArray<PairSource> Pinned,
    EquatableArray<PairSource> Forbidden,
    GroupMethods? Groups) : InstanceSource;

/// <summary>The members that describe one side.</summary>
/// <param name="Agents">The member that holds the agents, as C#.</param>
/// <param name="Preference">Null if the side values everyone at 1, or in a declaration with errors.</param>
/// <param name="Capacity">Null if each agent has one seat.</param>
/// <param name="Minimum">Null if no agent has a minimum.</param>
internal sealed record ObjectSide(string Agents, PreferenceMethod? Preference, MethodCall? Capacity, MethodCall? Minimum);

/// <summary>The method that gives a side's preferences.</summary>
internal sealed record PreferenceMethod(MethodCall Call, PreferenceShape Shape, bool ReturnsDouble = false);

/// <summary>What a <see cref="PreferenceMethod"/> returns.</summary>
internal enum PreferenceShape
{
    /// <summary>A number for one partner.</summary>
    Value,

    /// <summary>Partners, best first.</summary>
    List,

    /// <summary>Lists of tied partners, best first.</summary>
    Tiers,
}

/// <summary>A member that gives pairs: either a collection of them, as C#, or a method that tests one.</summary>
internal sealed record PairSource(string? Collection, MethodCall? Test);

/// <summary>The methods that give a right agent's group and a group's capacity.</summary>
/// <param name="Type">The type of a group, as C#.</param>
/// <param name="GroupOf">Takes a right agent.</param>
/// <param name="Capacity">Takes a group.</param>
internal sealed record GroupMethods(string Type, MethodCall GroupOf, MethodCall Capacity);

/// <summary>How to call one of the user's methods.</summary>
/// <param name="Method">The qualified name, as C#.</param>
/// <param name="ArgumentCasts">For each argument, the type to cast it to so that no overload is preferred, or null.</param>
/// <param name="ResultCast">The type to cast the result to, or null.</param>
internal sealed record MethodCall(string Method, EquatableArray<string?> ArgumentCasts, string? ResultCast);
