using System.Text.Json;
using Smc.Results.Explanations;

namespace Smc.Tool.Output;

/// <summary>How a result is written.</summary>
internal enum Format
{
    Table,
    Json,
    Csv,
}

/// <summary>Wording that the command line and every format share.</summary>
internal static class Words
{
    /// <summary>A member as the command line and JSON spell it: <c>time-limit</c> for <c>TimeLimit</c>.</summary>
    public static string Of<T>(T member)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());

    public static string Size(Instance<string, string> instance) =>
        FormattableString.Invariant(
            $"{instance.Left.Count:N0} left and {instance.Right.Count:N0} right agents, {Figures.Count(instance.PairCount, "pair")}");

    /// <summary>How near to stable a matching with this least ε is.</summary>
    public static string Nearness(Rational leastEpsilon) => leastEpsilon.IsZero ? "stable"
        : leastEpsilon == 1 ? "not stable at any ε below 1"
        : $"not stable; the least ε at which it is stable is {Figures.Share(leastEpsilon)}";

    public static string Signed(Rational change) => change.Sign switch
    {
        0 => "0",
        > 0 => "+" + Figures.Rounded(change.ToDouble(), digits: 4),
        _ => Figures.Rounded(change.ToDouble(), digits: 4),
    };
}
