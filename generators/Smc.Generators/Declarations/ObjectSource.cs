namespace Smc.Generators.Declarations;

/// <summary>An instance of the application's own objects, which is built at run time.</summary>
/// <param name="LeftAgents">The member that holds the left agents, as C#.</param>
/// <param name="RightAgents">The member that holds the right agents, as C#.</param>
/// <param name="LeftValuation">Null only in a declaration with errors.</param>
/// <param name="RightValuation">Null only in a declaration with errors.</param>
/// <param name="LeftCapacity">Null if each left agent has one seat.</param>
/// <param name="RightCapacity">Null if each right agent has one seat.</param>
internal sealed record ObjectSource(
    string LeftAgents,
    string RightAgents,
    MethodCall? LeftValuation,
    MethodCall? RightValuation,
    MethodCall? LeftCapacity,
    MethodCall? RightCapacity) : InstanceSource;

/// <summary>How to call one of the user's methods.</summary>
/// <param name="Method">The qualified name, as C#.</param>
/// <param name="ArgumentCasts">For each argument, the type to cast it to so that no overload is preferred, or null.</param>
/// <param name="ResultCast">The type to cast the result to, or null.</param>
internal sealed record MethodCall(string Method, EquatableArray<string?> ArgumentCasts, string? ResultCast);
