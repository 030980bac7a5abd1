using Smc.Core;

namespace Smc.Solving;

/// <summary>
/// What a search maximises: a <see cref="Goal"/>, stated on the agents' numbers. It is a non-negative, concave function of
/// the weights, and is evaluated exactly.
/// </summary>
internal abstract record Objective
{
    /// <summary>Whether its value in a market is the sum of its values in the connected parts.</summary>
    public virtual bool IsAdditive => true;

    public static Objective Of(Goal goal, Market market) => goal switch
    {
        Goal.Welfare => Total.Welfare,
        Goal.Placed => new Total(0, 0, 1),
        Goal.LeftWelfare => new Total(1, 0, 0),
        Goal.RightWelfare => new Total(0, 1, 0),
        Goal.WorstLeft => LeastUtility.Of(market, MarketSide.Left),
        Goal.WorstRight => LeastUtility.Of(market, MarketSide.Right),
        _ => throw new ArgumentOutOfRangeException(nameof(goal)),
    };

    /// <summary>Its value for the matching that has been checked.</summary>
    public abstract Rational ValueOf(StabilityCheck check);

    /// <summary>
    /// A number of which its value is a multiple when every weight is a multiple of 1 / <paramref name="periods"/>, or 0.
    /// </summary>
    public abstract Rational GrainOf(Market market, int periods);

    /// <summary>The same objective over the agents of a submarket.</summary>
    public virtual Objective Within(Submarket part) => this;

    /// <summary>
    /// The objective for what is left of a market once its pinned pairs have taken their seats. Its value there differs from
    /// this one's by a constant.
    /// </summary>
    public virtual Objective AfterPins(Market market) => this;
}

/// <summary>A linear objective: the sum over the pairs of weight times coefficient. Each parameter is 0 or 1.</summary>
/// <param name="PerLeftValue">Whether a pair's coefficient includes the left agent's valuation.</param>
/// <param name="PerRightValue">Whether it includes the right agent's valuation.</param>
/// <param name="PerPair">Whether it includes 1 for the pair itself, which counts the placements.</param>
internal sealed record Total(int PerLeftValue, int PerRightValue, int PerPair) : Objective
{
    public static Total Welfare { get; } = new(1, 1, 0);

    public static Total Nothing { get; } = new(0, 0, 0);

    /// <summary>The factor by which an agent's valuations count.</summary>
    public int PerValueOf(Market market, int agent) => agent < market.LeftCount ? PerLeftValue : PerRightValue;

    /// <summary>A pair's exact coefficient.</summary>
    public Rational Of(Market market, int pair) =>
        (PerLeftValue * market.Scale.ValueOf(market.LeftKeys[pair]))
        + (PerRightValue * market.Scale.ValueOf(market.RightKeys[pair]))
        + PerPair;

    /// <summary>A pair's coefficient in floating point.</summary>
    public double Estimate(Market market, int pair) =>
        (PerLeftValue * market.LeftKeys[pair].Estimate) + (PerRightValue * market.RightKeys[pair].Estimate) + PerPair;

    public override Rational ValueOf(StabilityCheck check) => this == Welfare
        ? check.Welfare
        : check.Weights.Entries.Aggregate(Rational.Zero, (sum, entry) => sum + (entry.Weight * WorthOf(check.Market, entry)));

    public override Rational GrainOf(Market market, int periods)
    {
        bool countsValues = PerLeftValue + PerRightValue > 0;
        return countsValues && market.Grain.IsZero ? 0 : Grain.Common(countsValues ? market.Grain : 0, PerPair) / periods;
    }

    /// <summary>The coefficient of a weight's pair. A pair that the market does not store is worth 0 to both agents.</summary>
    private Rational WorthOf(Market market, PairWeight entry) =>
        market.Find(entry.Left, entry.Right) is >= 0 and int pair ? Of(market, pair) : PerPair;
}

/// <summary>How much of the market's minimums is met: their sum less the total shortfall.</summary>
internal sealed record MinimumsMet : Objective
{
    public override Rational ValueOf(StabilityCheck check) => Enumerable.Range(0, check.Market.AgentCount)
        .Aggregate(Rational.Zero, (sum, agent) => sum + Rational.Min(check.Load(agent), check.Market.Terms.MinimumOf(agent)));

    public override Rational GrainOf(Market market, int periods) => new(1, periods);
}
