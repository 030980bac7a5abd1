using Smc.Core;
using Smc.Generators.Declarations;

namespace Smc.Generators.Loading;

/// <summary>An instance that is known at build time, whether from enums or from files.</summary>
/// <param name="LeftNames">The left agents' display names. After an error, those that could be read.</param>
/// <param name="RightNames">The right agents' display names. After an error, those that could be read.</param>
/// <param name="Market">Null after an error.</param>
/// <param name="Plan">The <c>Assigned</c> weights, if there are any.</param>
internal sealed record KnownInstance(IReadOnlyList<string> LeftNames, IReadOnlyList<string> RightNames, Market? Market, Weights? Plan = null)
{
    // The runtime refuses to load a type with more than 65,535 fields.
    private const int MostEnumMembers = 65_000;

    public static KnownInstance Empty { get; } = new([], [], null);

    /// <summary>Why the instance cannot be embedded, as the rest of a sentence, or null if it can.</summary>
    public string? SizeProblem =>
        Market?.PairCount > Limits.EmbeddedPairs ? FormattableString.Invariant($"has more than {Limits.EmbeddedPairs:N0} pairs")
        : Math.Max(LeftNames.Count, RightNames.Count) > MostEnumMembers
            ? FormattableString.Invariant($"has more than {MostEnumMembers:N0} agents on a side")
        : null;

    public static KnownInstance Of(EnumSource source)
    {
        MarketBuilder builder = new(source.Pairs.Count);
        foreach (DeclaredPair pair in source.Pairs)
        {
            builder.Add(pair.Left, pair.Right, pair.LeftValue, pair.RightValue);
        }

        Market market = builder.Build(source.Left.Count, source.Right.Count)
            .WithCapacities(source.Left.Select(agent => agent.Capacity), source.Right.Select(agent => agent.Capacity));
        return new(
            [.. source.Left.Select(agent => agent.Name)],
            [.. source.Right.Select(agent => agent.Name)],
            market,
            source.Plan is { } plan ? new(plan) : null);
    }

    public static KnownInstance Of(TableResult tables) =>
        new([.. tables.Left.Select(label => label.Name)], [.. tables.Right.Select(label => label.Name)], tables.Market);

    /// <summary>The name of an agent that is numbered across both sides, for a message.</summary>
    public string Quote(int agent) => UserText.Quote(agent < LeftNames.Count ? LeftNames[agent] : RightNames[agent - LeftNames.Count]);
}
