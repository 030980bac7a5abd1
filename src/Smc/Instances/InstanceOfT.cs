using Smc.Core;
using Smc.Solving.PaperMethods;

namespace Smc;

/// <summary>
/// Two sides of agents and their valuations of each other.
/// It is immutable, and any number of threads may solve it at once.
/// </summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
public sealed partial class Instance<TLeft, TRight>
    where TLeft : notnull
    where TRight : notnull
{
    private readonly Lazy<Market> _usable;

    /// <summary>
    /// An instance. Its <paramref name="models"/>, if given, are those of <c>market.Usable(mutualOnly: false)</c>.
    /// </summary>
    internal Instance(Agents<TLeft> left, Agents<TRight> right, Market market, MarketModels? models = null)
    {
        LeftAgents = left;
        RightAgents = right;
        Market = market;
        _usable = new(() => market.Usable(mutualOnly: false));
        MarketModels = models
            ?? new MarketModels(() => PaperModels.OptStab(UsableMarket), () => PaperModels.OptThresh(UsableMarket));
        LeftValuations = new((agent, partner) => market.LeftValue(left.IndexOf(agent), right.IndexOf(partner)));
        RightValuations = new((agent, partner) => market.RightValue(left.IndexOf(partner), right.IndexOf(agent)));
    }

    /// <summary>The left agents, in the order given.</summary>
    public IReadOnlyList<TLeft> Left => LeftAgents.Items;

    /// <summary>The right agents, in the order given.</summary>
    public IReadOnlyList<TRight> Right => RightAgents.Items;

    /// <summary>What each left agent gets from each right agent.</summary>
    public ValuationMatrix<TLeft, TRight> LeftValuations { get; }

    /// <summary>What each right agent gets from each left agent.</summary>
    public ValuationMatrix<TRight, TLeft> RightValuations { get; }

    /// <summary>The number of <see cref="Pairs"/>.</summary>
    public int PairCount => Market.PairCount;

    /// <summary>
    /// The pairs that are worth something to at least one of their agents, forbidden ones included.
    /// No solver gives weight to any other, unless it is pinned.
    /// </summary>
    public IEnumerable<ValuedPair<TLeft, TRight>> Pairs =>
        Enumerable.Range(0, PairCount).Select(pair => new ValuedPair<TLeft, TRight>(
            Left[Market.LeftOf(pair)],
            Right[Market.Rights[pair]],
            Market.Scale.ValueOf(Market.LeftKeys[pair]),
            Market.Scale.ValueOf(Market.RightKeys[pair])));

    /// <summary>The special kinds that the valuations belong to.</summary>
    public ValuationClass ValuationClass => Market.Profile.Class;

    internal Agents<TLeft> LeftAgents { get; }

    internal Agents<TRight> RightAgents { get; }

    internal Market Market { get; }

    /// <summary>The market that <see cref="MarketModels"/> describes.</summary>
    internal Market UsableMarket => _usable.Value;

    internal MarketModels MarketModels { get; }

    /// <summary>The number of seats that a left agent has.</summary>
    public int LeftCapacity(TLeft left) => Market.Capacity(LeftAgents.IndexOf(left));

    /// <summary>The number of seats that a right agent has.</summary>
    public int RightCapacity(TRight right) => Market.Capacity(Market.AgentOfRight(RightAgents.IndexOf(right)));

    /// <summary>
    /// A left agent's name for display: its <see cref="object.ToString"/>, unless the instance was given names.
    /// </summary>
    public string LeftName(TLeft left) => LeftAgents.NameAt(LeftAgents.IndexOf(left));

    /// <summary>
    /// A right agent's name for display: its <see cref="object.ToString"/>, unless the instance was given names.
    /// </summary>
    public string RightName(TRight right) => RightAgents.NameAt(RightAgents.IndexOf(right));

    /// <summary>The same instance with these display names, which also take the place of any titles.</summary>
    public Instance<TLeft, TRight> WithNames(Func<TLeft, string> leftName, Func<TRight, string> rightName)
    {
        ArgumentNullException.ThrowIfNull(leftName);
        ArgumentNullException.ThrowIfNull(rightName);
        Agents<TLeft> left = LeftAgents.WithoutTitles().WithNames(leftName);
        Agents<TRight> right = RightAgents.WithoutTitles().WithNames(rightName);
        return new(left, right, Market, MarketModels);
    }

    /// <summary>The same instance with this many identical seats, 0 or more, for each left agent.</summary>
    /// <exception cref="ArgumentException">A capacity is negative, or too small for a minimum or the pins.</exception>
    public Instance<TLeft, TRight> WithLeftCapacities(Func<TLeft, int> capacity)
    {
        ArgumentNullException.ThrowIfNull(capacity);
        return With(Market.WithCapacities(LeftAgents.Counts("capacity", left => capacity(left)), Market.RightCapacities));
    }

    /// <summary>The same instance with this many identical seats, 0 or more, for each right agent.</summary>
    /// <exception cref="ArgumentException">A capacity is negative, or too small for a minimum or the pins.</exception>
    public Instance<TLeft, TRight> WithRightCapacities(Func<TRight, int> capacity)
    {
        ArgumentNullException.ThrowIfNull(capacity);
        return With(Market.WithCapacities(Market.LeftCapacities, RightAgents.Counts("capacity", right => capacity(right))));
    }

    /// <summary>A matching with these weights, to be checked or explained. It need not be feasible or stable.</summary>
    /// <exception cref="ArgumentException">An agent is unknown, a weight is negative, or a pair is given twice.</exception>
    public Matching<TLeft, TRight> CreateMatching(IEnumerable<(TLeft Left, TRight Right, Rational Weight)> weights)
    {
        ArgumentNullException.ThrowIfNull(weights);
        Dictionary<(int, int), PairWeight> entries = [];
        foreach ((TLeft left, TRight right, Rational weight) in weights)
        {
            PairWeight entry = new(LeftAgents.IndexOf(left), RightAgents.IndexOf(right), weight);
            if (weight.Sign < 0 || !entries.TryAdd((entry.Left, entry.Right), entry))
            {
                string problem = weight.Sign < 0 ? "is negative" : "is given twice";
                throw new ArgumentException(
                    $"The weight of {LeftAgents.QuoteAt(entry.Left)} with {RightAgents.QuoteAt(entry.Right)} {problem}.",
                    nameof(weights));
            }
        }

        return new Matching<TLeft, TRight>(this, new Weights(entries.Values));
    }

    /// <summary>The instance's size, such as <c>3 × 3 agents, 9 pairs</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Left.Count} × {Right.Count} agents, {PairCount} pairs");
}
