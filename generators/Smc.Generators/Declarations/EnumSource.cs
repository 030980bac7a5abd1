using Smc.Core;

namespace Smc.Generators.Declarations;

/// <summary>An instance written as attributes on two enums.</summary>
/// <param name="Left">The left agents, in order of declaration.</param>
/// <param name="Right">The right agents, in order of declaration.</param>
/// <param name="Pairs">Each pair that one of its agents values, once.</param>
/// <param name="Plan">The <c>Assigned</c> weights, or null if there is no such attribute.</param>
internal sealed record EnumSource(
    EquatableArray<EnumAgent> Left,
    EquatableArray<EnumAgent> Right,
    EquatableArray<DeclaredPair> Pairs,
    EquatableArray<PairWeight>? Plan) : InstanceSource;

/// <summary>A member of a side's enum: its name, the C# that denotes it, and its seats.</summary>
internal sealed record EnumAgent(string Name, string Expression, int Capacity);

/// <summary>Two agents, by their indices within their sides, and what each gets from the other.</summary>
internal readonly record struct DeclaredPair(int Left, int Right, Rational LeftValue, Rational RightValue);
