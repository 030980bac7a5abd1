using Smc.Core;

namespace Smc;

public static partial class Instance
{
    /// <summary>
    /// An instance of ranked lists, best first. With n agents on the other side, position i is worth n + 1 − i, so every first
    /// choice is worth n however short the list. A partner who is not listed is worth 0, but may still be matched.
    /// To rule unlisted partners out, use the overload that takes lists of tiers, with one partner in each tier:
    /// <c>student => student.Choices.Select(choice => new[] { choice })</c>.
    /// </summary>
    /// <remarks>
    /// <see cref="SolveOptions.MutualOnly"/> also keeps agents from unlisted partners, but only in the solve that sets it.
    /// To place each agent full time, solve with <see cref="SolveOptions.WholePlacements"/>.
    /// </remarks>
    /// <param name="left">The left agents.</param>
    /// <param name="right">The right agents.</param>
    /// <param name="leftRanking">A left agent's list of right agents.</param>
    /// <param name="rightRanking">A right agent's list of left agents.</param>
    /// <exception cref="ArgumentException">
    /// A list is null, or names a partner twice or one who is not on the other side.
    /// </exception>
    public static Instance<TLeft, TRight> FromRankings<TLeft, TRight>(
        IEnumerable<TLeft> left,
        IEnumerable<TRight> right,
        Func<TLeft, IEnumerable<TRight>> leftRanking,
        Func<TRight, IEnumerable<TLeft>> rightRanking)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(leftRanking);
        ArgumentNullException.ThrowIfNull(rightRanking);
        (Agents<TLeft> lefts, Agents<TRight> rights) = (new(left, nameof(left)), new(right, nameof(right)));
        Choice[][] rightLists =
            ListsOf(rights, lefts, agent => rightRanking(agent)?.Select((partner, index) => (partner, index + 1)));
        Choice[][] leftLists =
            ListsOf(lefts, rights, agent => leftRanking(agent)?.Select((partner, index) => (partner, index + 1)));
        return Join(
            lefts, rights, Preferences.Ranked(leftLists, rights.Count).AcceptingUnlisted(),
            Preferences.Ranked(rightLists, lefts.Count).AcceptingUnlisted());
    }

    /// <summary>
    /// An instance of rankings with ties: each is a list of tiers, best first, whose partners share a position. As in a rank
    /// file, a partner who is not listed is unacceptable, so that pair is never matched.
    /// </summary>
    /// <param name="left">The left agents.</param>
    /// <param name="right">The right agents.</param>
    /// <param name="leftRanking">A left agent's tiers of right agents.</param>
    /// <param name="rightRanking">A right agent's tiers of left agents.</param>
    /// <param name="rankValues">What positions are worth, as in <see cref="InputOptions.RankValues"/>.</param>
    /// <param name="unlistedLast">Who accepts the partners that they did not list, tied in last place.</param>
    /// <exception cref="ArgumentException">
    /// A list is null, or names a partner twice or one who is not on the other side.
    /// </exception>
    public static Instance<TLeft, TRight> FromRankings<TLeft, TRight>(
        IEnumerable<TLeft> left,
        IEnumerable<TRight> right,
        Func<TLeft, IEnumerable<IEnumerable<TRight>>> leftRanking,
        Func<TRight, IEnumerable<IEnumerable<TLeft>>> rightRanking,
        IReadOnlyList<Rational>? rankValues = null,
        MarketSides unlistedLast = MarketSides.None)
        where TLeft : notnull
        where TRight : notnull
    {
        ArgumentNullException.ThrowIfNull(leftRanking);
        ArgumentNullException.ThrowIfNull(rightRanking);
        InputOptions options = new() { RankValues = rankValues, UnlistedLast = unlistedLast };
        (Agents<TLeft> lefts, Agents<TRight> rights) = (new(left, nameof(left)), new(right, nameof(right)));
        Choice[][] leftLists = ListsOf(lefts, rights, agent => leftRanking(agent) is { } tiers ? Ranked(tiers) : null);
        Choice[][] rightLists = ListsOf(rights, lefts, agent => rightRanking(agent) is { } tiers ? Ranked(tiers) : null);
        return Join(
            lefts,
            rights,
            Preferences.Ranked(leftLists, rights.Count, options.RankValues, options.IsUnlistedLast(MarketSide.Left)),
            Preferences.Ranked(rightLists, lefts.Count, options.RankValues, options.IsUnlistedLast(MarketSide.Right)));
    }

    /// <summary>Each partner with its position. An empty tier takes none.</summary>
    internal static IEnumerable<(T Partner, int Rank)> Ranked<T>(IEnumerable<IEnumerable<T>> tiers) => tiers
        .Select(tier => tier?.ToList() ?? [])
        .Where(tier => tier.Count > 0)
        .SelectMany((tier, index) => tier.Select(partner => (partner, index + 1)));

    internal static Instance<TLeft, TRight> Join<TLeft, TRight>(
        Agents<TLeft> lefts, Agents<TRight> rights, Preferences left, Preferences right)
        where TLeft : notnull
        where TRight : notnull => new(lefts, rights, PreferenceJoin.Build(lefts.Count, rights.Count, left, right)
            ?? throw new ArgumentException($"The instance {MarketRules.CheckPairCount(long.MaxValue)}."));

    internal static Choice[][] ListsOf<TAgent, TPartner>(
        Agents<TAgent> agents, Agents<TPartner> partners, Func<TAgent, IEnumerable<(TPartner Partner, int Rank)>?> rankingOf)
        where TAgent : notnull
        where TPartner : notnull
    {
        return [.. Enumerable.Range(0, agents.Count).Select(ListOf)];

        Choice[] ListOf(int agent)
        {
            List<Choice> choices = [];
            HashSet<int> listed = [];
            foreach ((TPartner partner, int rank) in rankingOf(agents[agent]) ?? throw Refuse(agent, "is null."))
            {
                int index;
                try
                {
                    index = partners.IndexOf(partner);
                }
                catch (ArgumentException exception)
                {
                    throw Refuse(agent, $"is not valid at position {rank}: {exception.Message}", exception);
                }

                choices.Add(
                    listed.Add(index) ? new Choice(index, rank) : throw Refuse(agent, $"lists {partners.QuoteAt(index)} twice."));
            }

            return [.. choices];
        }

        ArgumentException Refuse(int agent, string problem, Exception? cause = null) =>
            new($"The ranking by {agents.QuoteAt(agent)} {problem}", cause);
    }
}
