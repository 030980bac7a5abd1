using System.Runtime.Serialization;
using Smc.Core;

namespace Smc;

/// <summary>
/// A fractional matching of an instance: the share of time, or the probability, that each pair is together.
/// Every answer is exact.
/// </summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed partial class Matching<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    internal Matching(Instance<TLeft, TRight> instance, Weights weights)
    {
        Instance = instance;
        Weights = weights;
    }

    /// <summary>
    /// The instance that is matched. Serialisers are told to pass over it, because it holds everyone's valuations.
    /// </summary>
    [IgnoreDataMember]
    public Instance<TLeft, TRight> Instance { get; }

    /// <summary>The pairs with positive weight, in the order of the left agents and then of the right agents.</summary>
    public IReadOnlyList<WeightedPair<TLeft, TRight>> Pairs => field ??= [.. Weights.Entries.Select(entry =>
        new WeightedPair<TLeft, TRight>(Instance.Left[entry.Left], Instance.Right[entry.Right], entry.Weight))];

    /// <summary>The sum of all agents' utilities.</summary>
    public Rational Welfare => Check.Welfare;

    /// <summary>Whether every weight is 0 or 1.</summary>
    public bool IsIntegral => Weights.IsIntegral;

    /// <summary>
    /// Whether it keeps to every capacity, has each pinned pair full time, and has no pair that is forbidden, unacceptable or
    /// above a weight of 1. A solver's matching always does.
    /// </summary>
    public bool IsFeasible => Check.IsFeasible;

    /// <summary>The left agents whose load is below their minimum, each with what it lacks.</summary>
    public IReadOnlyList<AgentShortfall<TLeft>> LeftShortfalls => field ??= Shortfalls(Instance.Left, LeftAgent);

    /// <summary>The right agents whose load is below their minimum, each with what it lacks.</summary>
    public IReadOnlyList<AgentShortfall<TRight>> RightShortfalls => field ??= Shortfalls(Instance.Right, RightAgent);

    internal Weights Weights { get; }

    /// <summary>The rule that a solve judged it by, which a rota made of it is judged by too.</summary>
    internal SeatRule Seats { get; init; }

    /// <summary>The order of the agents that a solve's seed gave, in which a lottery or a rota is made of it.</summary>
    internal int[]? Order { get; init; }

    internal StabilityCheck Check => field ??= new StabilityCheck(Instance.Market, Weights);

    // These are built on first use, so that asking for every agent's partners takes one pass over the pairs and not one each.
    private ILookup<int, TRight> PartnersByLeft =>
        field ??= Weights.Entries.ToLookup(entry => entry.Left, entry => Instance.Right[entry.Right]);

    private ILookup<int, TLeft> PartnersByRight =>
        field ??= Weights.Entries.ToLookup(entry => entry.Right, entry => Instance.Left[entry.Left]);

    /// <summary>The weight of a pair.</summary>
    public Rational this[TLeft left, TRight right] => Weights[LeftAgent(left), Instance.RightAgents.IndexOf(right)];

    /// <summary>A left agent's weights times its valuations, over all of its seats.</summary>
    public Rational LeftUtility(TLeft left) => Check.Utility(LeftAgent(left));

    /// <summary>A right agent's weights times its valuations, over all of its seats.</summary>
    public Rational RightUtility(TRight right) => Check.Utility(RightAgent(right));

    /// <summary>The sum of a left agent's weights. The rest of its capacity is unmatched.</summary>
    public Rational LeftLoad(TLeft left) => Check.Load(LeftAgent(left));

    /// <summary>The sum of a right agent's weights. The rest of its capacity is unmatched.</summary>
    public Rational RightLoad(TRight right) => Check.Load(RightAgent(right));

    /// <summary>
    /// The right agents with whom a left agent has positive weight, in the order of the right side. The list is empty if the
    /// agent is unmatched. The matching's indexer gives the weight of each pair.
    /// </summary>
    /// <exception cref="ArgumentException">The agent is not on the left side.</exception>
    public IReadOnlyList<TRight> PartnersOfLeft(TLeft left) => [.. PartnersByLeft[Instance.LeftAgents.IndexOf(left)]];

    /// <summary>
    /// The left agents with whom a right agent has positive weight, in the order of the left side. The list is empty if the
    /// agent is unmatched. The matching's indexer gives the weight of each pair.
    /// </summary>
    /// <exception cref="ArgumentException">The agent is not on the right side.</exception>
    public IReadOnlyList<TLeft> PartnersOfRight(TRight right) => [.. PartnersByRight[Instance.RightAgents.IndexOf(right)]];

    /// <summary>Whether the matching is feasible and has no <see cref="BlockingPairs"/>.</summary>
    /// <inheritdoc cref="BlockingPairs" path="/param"/>
    /// <inheritdoc cref="BlockingPairs" path="/exception"/>
    public bool IsStable(Rational epsilon = default, SeatRule rule = QuestionRules.DefaultSeats) =>
        Check.IsStable(Valid(epsilon), Valid(rule));

    /// <summary>The pairs whose agents both get less than 1 − ε times what the pair is worth to them.</summary>
    /// <param name="epsilon">At least 0 and less than 1.</param>
    /// <param name="rule">
    /// How an agent with several seats judges. With seats on both sides, or groups, it is always the worst seat.
    /// </param>
    /// <exception cref="NotSupportedException">The instance has groups, and a weight is fractional.</exception>
    public IReadOnlyList<BlockingPair<TLeft, TRight>> BlockingPairs(
        Rational epsilon = default, SeatRule rule = QuestionRules.DefaultSeats)
    {
        Market market = Instance.Market;
        Rational[] seats = Check.SeatUtilities(Valid(rule));
        return [.. Check.BlockingPairs(Valid(epsilon), rule).Select(pair =>
        {
            (int left, int right) = (market.LeftOf(pair), market.RightAgentOf(pair));
            return new BlockingPair<TLeft, TRight>(
                Instance.Left[left],
                Instance.Right[market.Rights[pair]],
                seats[left],
                market.ValueTo(left, pair),
                Check.RightSeat(seats, left, market.Rights[pair])!.Value,
                market.ValueTo(right, pair));
        })];
    }

    /// <summary>
    /// The least ε at which no pair blocks:
    /// 0 for a stable matching, and 1 if two agents who value each other both get nothing.
    /// </summary>
    /// <inheritdoc cref="BlockingPairs" path="/param[@name='rule']"/>
    /// <inheritdoc cref="BlockingPairs" path="/exception"/>
    public Rational LeastEpsilon(SeatRule rule = QuestionRules.DefaultSeats) => Check.LeastEpsilon(Valid(rule));

    /// <summary>The number of pairs and the welfare.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Weights.Entries.Count} pairs, welfare {Welfare.ToDouble():G10}");

    private static Rational Valid(Rational epsilon) =>
        MarketRules.CheckEpsilon(epsilon) is { } problem
            ? throw new ArgumentOutOfRangeException(nameof(epsilon), $"Epsilon is {epsilon}, which {problem}.")
            : epsilon;

    private SeatRule Valid(SeatRule rule)
    {
        if (Instance.Market.HasGroups && Weights.Entries.Any(entry => !entry.Weight.IsInteger))
        {
            throw new NotSupportedException(
                "Groups are for whole placements, so stability is not defined for a fractional matching.");
        }

        return Enum.IsDefined(rule)
            ? QuestionRules.RuleFor(rule, Instance.Market)
            : throw new ArgumentOutOfRangeException(nameof(rule));
    }

    private IReadOnlyList<AgentShortfall<T>> Shortfalls<T>(IEnumerable<T> side, Func<T, int> numberOf) => [.. side
        .Select(agent => new AgentShortfall<T>(agent, Check.Shortfall(numberOf(agent))))
        .Where(agent => agent.Lack.Sign > 0)];

    private int LeftAgent(TLeft left) => Instance.LeftAgents.IndexOf(left);

    private int RightAgent(TRight right) => Instance.Market.AgentOfRight(Instance.RightAgents.IndexOf(right));
}
