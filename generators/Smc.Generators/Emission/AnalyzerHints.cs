using Smc.Core;
using Smc.Generators.Declarations;

namespace Smc.Generators.Emission;

/// <summary>
/// The attributes on generated members that tell the analyzers of calls what an instance has. They are attributes because the
/// call may be in another project, which sees the declaration only as metadata.
/// </summary>
internal static class AnalyzerHints
{
    private const string Services = "global::Smc.CompilerServices";

    /// <summary>The attributes for an instance that is known at build time.</summary>
    public static List<string> Of(Market market, Market usable) =>
    [
        $"[{Services}.KnownValuations({CommonMembers.Expression(usable.Profile.Class)})]",
        .. WithFlags(
            "KnownTerms",
            (nameof(Terms.Minimums), market.Terms.Minimums is not null),
            (nameof(Terms.Groups), market.HasGroups),
            ("SeatsOnBothSides", market.HasSeatsOnBothSides)),
        .. Declares(
            rankings: market.Terms.Left.Kind == PreferenceKind.Ranks || market.Terms.Right.Kind == PreferenceKind.Ranks,
            seats: market.LeftCapacities.Concat(market.RightCapacities).Any(capacity => capacity > 1),
            groups: market.HasGroups),
    ];

    /// <summary>The attributes for an instance that is built at run time, of which only the marked members are known.</summary>
    public static List<string> Of(ObjectSource source) => Declares(
        rankings: Ranks(source.Left) || Ranks(source.Right),
        seats: source.Left.Capacity is not null || source.Right.Capacity is not null,
        groups: source.Groups is not null);

    private static bool Ranks(ObjectSide side) => side.Preference?.Shape is PreferenceShape.List or PreferenceShape.Tiers;

    private static List<string> Declares(bool rankings, bool seats, bool groups) =>
        WithFlags("Declares", ("Rankings", rankings), ("Seats", seats), ("Groups", groups));

    /// <summary>One attribute with the flags that are set, or no attribute if none is.</summary>
    private static List<string> WithFlags(string attribute, params (string Name, bool IsSet)[] flags)
    {
        string arguments = string.Join(", ", flags.Where(flag => flag.IsSet).Select(flag => $"{flag.Name} = true"));
        return arguments.Length == 0 ? [] : [$"[{Services}.{attribute}({arguments})]"];
    }
}
