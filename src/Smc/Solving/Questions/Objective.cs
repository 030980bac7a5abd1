using Smc.Core;

namespace Smc.Solving;

/// <summary>A goal on indices: an exact, non-negative and concave function of the weights.</summary>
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

    public abstract Rational ValueOf(StabilityCheck check);

    /// <summary>
    /// A number of which its value is a multiple when every weight is a multiple of 1 / <paramref name="periods"/>, or 0.
    /// </summary>
    public abstract Rational GrainOf(Market market, int periods);

    /// <summary>The same objective over the agents of a submarket.</summary>
    public virtual Objective Within(Submarket part) => this;

    /// <summary>The objective for the market's open seats. The two differ by a constant.</summary>
    public virtual Objective AfterPins(Market market) => this;
}

/// <summary>The sum, over the pairs, of the weight times what the pair counts for. Each factor is 0 or 1.</summary>
/// <param name="PerLeftValue">The factor of the left agent's valuation.</param>
/// <param name="PerRightValue">The factor of the right agent's valuation.</param>
/// <param name="PerPair">What any pair counts for besides.</param>
internal sealed record Total(int PerLeftValue, int PerRightValue, int PerPair) : Objective
{
    public static Total Welfare { get; } = new(1, 1, 0);

    public static Total Nothing { get; } = new(0, 0, 0);

    public int PerValueOf(Market market, int agent) => agent < market.LeftCount ? PerLeftValue : PerRightValue;

    public Rational Of(Market market, int pair) =>
        (PerLeftValue * market.Scale.ValueOf(market.LeftKeys[pair]))
        + (PerRightValue * market.Scale.ValueOf(market.RightKeys[pair]))
        + PerPair;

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
