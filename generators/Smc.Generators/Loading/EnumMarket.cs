using Smc.Core;
using Smc.Generators.Declarations;

namespace Smc.Generators.Loading;

/// <summary>Makes a market of what two enums declare.</summary>
internal static class EnumMarket
{
    /// <summary>The market, whose terms are not yet checked, or null if it has too many pairs to embed.</summary>
    public static Market? Build(EnumSource source)
    {
        (EquatableArray<EnumAgent> left, EquatableArray<EnumAgent> right) = (source.Left.Agents, source.Right.Agents);
        PairSet pinned = new(source.Terms.Pinned);
        Market? market = PreferenceJoin.Build(
            left.Count,
            right.Count,
            PreferencesOf(source.Left, right.Count, source.Ranks, MarketSide.Left),
            PreferencesOf(source.Right, left.Count, source.Ranks, MarketSide.Right),
            Limits.EmbeddedPairs,
            pinned);
        return market?.WithCapacities(left.Select(agent => agent.Capacity), right.Select(agent => agent.Capacity))
            .WithTerms(market.Terms with
            {
                Pinned = pinned,
                Forbidden = new PairSet(source.Terms.Forbidden),
                Minimums = [.. left.Concat(right).Select(agent => agent.Minimum)],
                Groups = source.Terms.Groups.Count == 0 ? null : GroupsOf(source.Terms.Groups, right.Count),
            });
    }

    private static Preferences PreferencesOf(DeclaredSide declared, int partnerCount, RankOptions ranks, MarketSide side) =>
        declared.Kind switch
        {
            PreferenceKind.Values => Preferences.Valued([.. declared.Values.Select(row => row.ToArray())]),
            PreferenceKind.Ranks =>
                Preferences.Ranked(
                    [.. declared.Rankings.Select(list => list.ToArray())],
                    partnerCount,
                    ranks.Values,
                    ranks.AcceptsUnlisted(side)),
            _ => Preferences.Indifferent,
        };

    private static Groups GroupsOf(EquatableArray<DeclaredGroup> groups, int rightCount)
    {
        int[] ofRight = [.. Enumerable.Repeat(Groups.None, rightCount)];
        for (int group = 0; group < groups.Count; group++)
        {
            foreach (int member in groups[group].Members)
            {
                ofRight[member] = group;
            }
        }

        return new Groups([.. groups.Select(group => group.Name)], [.. groups.Select(group => group.Capacity)], ofRight);
    }
}
