using Smc.Core;

namespace Smc;

// The facts besides valuations and seats. An instance never changes, so each With or Add method returns a new one.
// A With method replaces what was set before, and an Add method keeps it.
public sealed partial class Instance<TLeft, TRight>
{
    /// <summary>The pairs that are together full time in every matching.</summary>
    public IReadOnlyList<Pair<TLeft, TRight>> Pinned => field ??= Typed(Market.Terms.Pinned);

    /// <summary>The pairs that are never together, and that cannot block.</summary>
    public IReadOnlyList<Pair<TLeft, TRight>> Forbidden => field ??= Typed(Market.Terms.Forbidden);

    /// <summary>The names of the groups of right agents.</summary>
    public IReadOnlyList<string> RightGroups => field ??= [.. Market.Terms.Groups?.Names ?? []];

    /// <summary>What a left agent is called, such as <c>student</c>, if that is known.</summary>
    public string? LeftSideName => Market.Terms.Left.Noun;

    /// <summary>What a right agent is called, such as <c>centre</c>, if that is known.</summary>
    public string? RightSideName => Market.Terms.Right.Noun;

    /// <summary>The least load that is wanted for a left agent.</summary>
    public int LeftMinimum(TLeft left) => Market.Terms.MinimumOf(LeftAgents.IndexOf(left));

    /// <summary>The least load that is wanted for a right agent.</summary>
    public int RightMinimum(TRight right) => Market.Terms.MinimumOf(Market.AgentOfRight(RightAgents.IndexOf(right)));

    /// <summary>A right agent's group, or null if it is in none.</summary>
    public string? RightGroup(TRight right)
    {
        int index = RightAgents.IndexOf(right);
        return Market.Terms.Groups is { } groups && groups.OfRight[index] != Groups.None
            ? groups.Names[groups.OfRight[index]]
            : null;
    }

    /// <summary>The most that a group's members may hold together.</summary>
    /// <exception cref="ArgumentException">It is not one of the <see cref="RightGroups"/>.</exception>
    public int GroupCapacity(string group)
    {
        ArgumentNullException.ThrowIfNull(group);
        return Market.Terms.Groups is { } groups && Array.IndexOf(groups.Names, group) is >= 0 and int index
            ? groups.Capacities[index]
            : throw new ArgumentException($"{UserText.Quote(group)} is not one of the groups.", nameof(group));
    }

    /// <summary>
    /// The same instance with only these pairs pinned. They replace all earlier pins, including those of a declaration or a
    /// file; <see cref="AddPinned"/> keeps them. A pinned pair is together full time. It takes a seat from both of its agents,
    /// which neither can give up, and stability is that of the remaining seats. Set the capacities first.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// An agent is unknown, a pair is forbidden, or the pins need more seats than there are.
    /// </exception>
    public Instance<TLeft, TRight> WithPinned(params IEnumerable<(TLeft Left, TRight Right)> pairs) =>
        With(Market.Terms with { Pinned = Indexed(pairs) });

    /// <summary>
    /// A new instance with these pairs pinned as well as those that are already <see cref="Pinned"/>. A pinned pair is together
    /// full time, and takes a seat from both of its agents. A pair that is given again counts once. Set the capacities first.
    /// </summary>
    /// <inheritdoc cref="WithPinned" path="/exception"/>
    public Instance<TLeft, TRight> AddPinned(params IEnumerable<(TLeft Left, TRight Right)> pairs) =>
        With(Market.Terms with { Pinned = Market.Terms.Pinned.Union(Indexed(pairs)) });

    /// <summary>
    /// The same instance with only these pairs forbidden. They replace all earlier <see cref="Forbidden"/> pairs, including those
    /// of a declaration or a file; <see cref="AddForbidden"/> keeps them. A forbidden pair is never together, and cannot block.
    /// </summary>
    /// <exception cref="ArgumentException">An agent is unknown, or a pair is pinned.</exception>
    public Instance<TLeft, TRight> WithForbidden(params IEnumerable<(TLeft Left, TRight Right)> pairs) =>
        With(Market.Terms with { Forbidden = Indexed(pairs) });

    /// <summary>
    /// A new instance with these pairs forbidden as well as those that are already <see cref="Forbidden"/>. A forbidden pair is
    /// never together, and cannot block. A pair that is given again counts once.
    /// </summary>
    /// <inheritdoc cref="WithForbidden" path="/exception"/>
    public Instance<TLeft, TRight> AddForbidden(params IEnumerable<(TLeft Left, TRight Right)> pairs) =>
        With(Market.Terms with { Forbidden = Market.Terms.Forbidden.Union(Indexed(pairs)) });

    /// <summary>
    /// The same instance with a least load for each left agent. A search makes the total shortfall as small as stability
    /// allows, before any goal. Set the capacities first.
    /// </summary>
    /// <exception cref="ArgumentException">A minimum is negative, or above the agent's capacity.</exception>
    public Instance<TLeft, TRight> WithLeftMinimums(Func<TLeft, int> minimum)
    {
        ArgumentNullException.ThrowIfNull(minimum);
        int[] minimums = [.. LeftAgents.Counts("minimum", left => minimum(left)), .. Right.Select(RightMinimum)];
        return With(Market.Terms with { Minimums = minimums });
    }

    /// <summary>The same instance with a least load for each right agent, as for <see cref="WithLeftMinimums"/>.</summary>
    /// <inheritdoc cref="WithLeftMinimums" path="/exception"/>
    public Instance<TLeft, TRight> WithRightMinimums(Func<TRight, int> minimum)
    {
        ArgumentNullException.ThrowIfNull(minimum);
        int[] minimums = [.. Left.Select(LeftMinimum), .. RightAgents.Counts("minimum", right => minimum(right))];
        return With(Market.Terms with { Minimums = minimums });
    }

    /// <summary>
    /// The same instance with groups of right agents that share a capacity, such as each supervisor's projects. Groups are for
    /// whole placements with single seats on the left.
    /// </summary>
    /// <typeparam name="TGroup">What tells groups apart. A group's name is its <see cref="object.ToString"/>.</typeparam>
    /// <param name="group">A right agent's group, or null for none.</param>
    /// <param name="capacity">The most that a group's members may hold together.</param>
    /// <exception cref="ArgumentException">
    /// A capacity is negative or below the group's pins, or a left agent has several seats.
    /// </exception>
    public Instance<TLeft, TRight> WithRightGroups<TGroup>(Func<TRight, TGroup?> group, Func<TGroup, int> capacity)
        where TGroup : notnull
    {
        ArgumentNullException.ThrowIfNull(group);
        ArgumentNullException.ThrowIfNull(capacity);
        TGroup?[] keys = [.. Right.Select(group)];
        Agents<TGroup> all = new(keys.OfType<TGroup>().Distinct(), nameof(group));
        Groups groups = new(
            [.. Enumerable.Range(0, all.Count).Select(all.NameAt)],
            all.Counts("capacity", key => capacity(key)),
            [.. keys.Select(key => key is null ? Groups.None : all.IndexOf(key))]);
        return With(Market.Terms with { Groups = groups.Count == 0 ? null : groups });
    }

    /// <summary>
    /// The same instance with a word for one agent of each side,
    /// such as <c>student</c> and <c>centre</c>, for its messages.
    /// </summary>
    /// <param name="left">A singular noun, or null for none.</param>
    /// <param name="right">A singular noun, or null for none.</param>
    public Instance<TLeft, TRight> WithSideNames(string? left, string? right)
    {
        Terms terms = Market.Terms with
        {
            Left = Market.Terms.Left with { Noun = left },
            Right = Market.Terms.Right with { Noun = right },
        };
        return new(LeftAgents, RightAgents, Market.WithTerms(terms), MarketModels);
    }

    /// <summary>An agent's quoted name, numbering the left side first.</summary>
    internal string QuoteAgent(int agent) =>
        agent < Left.Count ? LeftAgents.QuoteAt(agent) : RightAgents.QuoteAt(agent - Left.Count);

    private Instance<TLeft, TRight> With(Terms terms) => With(Market.WithTerms(terms));

    private Instance<TLeft, TRight> With(Market market) =>
        TermRules.Conflicts(market, QuoteAgent).FirstOrDefault() is { } conflict
            ? throw new ArgumentException(conflict.Sentence + ".")
            : new(LeftAgents, RightAgents, market);

    private PairSet Indexed(IEnumerable<(TLeft Left, TRight Right)> pairs)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        return new PairSet(pairs.Select(pair => new AgentPair(LeftAgents.IndexOf(pair.Left), RightAgents.IndexOf(pair.Right))));
    }

    private IReadOnlyList<Pair<TLeft, TRight>> Typed(PairSet pairs) =>
        [.. pairs.Select(pair => new Pair<TLeft, TRight>(Left[pair.Left], Right[pair.Right]))];
}
