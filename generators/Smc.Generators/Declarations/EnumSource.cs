using Smc.Core;

namespace Smc.Generators.Declarations;

/// <summary>An instance written as attributes on two enums.</summary>
/// <param name="Left">The left agents and their preferences.</param>
/// <param name="Right">The right agents and their preferences.</param>
/// <param name="Terms">The pins, forbidden pairs and groups.</param>
/// <param name="Ranks">What any rankings are worth.</param>
/// <param name="Plan">The <c>Assigned</c> weights, or null if there is no such attribute.</param>
internal sealed record EnumSource(
    DeclaredSide Left, DeclaredSide Right, DeclaredTerms Terms, RankOptions Ranks,
    EquatableArray<PairWeight>? Plan) : InstanceSource;

/// <summary>One enum. Each list has an entry for each agent, in order of declaration.</summary>
/// <param name="Agents">Its members.</param>
/// <param name="Kind">Which of the two other lists counts, if either does.</param>
/// <param name="Values">What each agent gets from the partners that it names.</param>
/// <param name="Rankings">Each agent's list.</param>
internal sealed record DeclaredSide(
    EquatableArray<EnumAgent> Agents,
    PreferenceKind Kind,
    EquatableArray<EquatableArray<(int Partner, Rational Value)>> Values,
    EquatableArray<EquatableArray<Choice>> Rankings);

/// <summary>
/// A member of a side's enum: its name, the C# that denotes it, its seats and how many of them should be filled.
/// </summary>
internal sealed record EnumAgent(string Name, string Expression, int Capacity, int Minimum);

/// <summary>The terms that concern more than one agent. They may still contradict each other.</summary>
internal sealed record DeclaredTerms(
    EquatableArray<AgentPair> Pinned, EquatableArray<AgentPair> Forbidden, EquatableArray<DeclaredGroup> Groups);

/// <summary>A group, and its members by their indices within the right side.</summary>
internal sealed record DeclaredGroup(string Name, int Capacity, EquatableArray<int> Members);
