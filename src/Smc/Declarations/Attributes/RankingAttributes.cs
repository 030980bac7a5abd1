using System.Diagnostics;

namespace Smc;

/// <summary>
/// This agent's partners, best first. With n agents on the other side, position i is worth n + 1 − i. A partner who is
/// not listed is unacceptable, unless <see cref="SmcInstanceAttribute.UnlistedLast"/> is set.
/// </summary>
/// <param name="partners">
/// Members of the other side's enum. Partners who are tied stand in an array, as in <c>[Ranking(Team.Search, new[] { Team.Data,
/// Team.Mobile })]</c>. Inside a generic type, where C# does not allow an enum's member here, each is its <c>nameof</c>.
/// </param>
[AttributeUsage(AttributeTargets.Field)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
[CLSCompliant(false)]
public sealed class RankingAttribute(params object[] partners) : Attribute
{
    /// <summary>The partners as they were written.</summary>
    public IReadOnlyList<object> Partners { get; } = partners;
}

/// <summary>
/// Marks the method that takes a left agent and returns its right agents, best first. For ties it returns a list of
/// lists, one for each position. The list means what a <see cref="RankingAttribute"/> does.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class LeftRankingAttribute : Attribute;

/// <summary>
/// Marks the method that takes a right agent and returns its left agents, best first. For ties it returns a list of
/// lists, one for each position. The list means what a <see cref="RankingAttribute"/> does.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[Conditional(SmcInstanceAttribute.KeepSymbol)]
public sealed class RightRankingAttribute : Attribute;
