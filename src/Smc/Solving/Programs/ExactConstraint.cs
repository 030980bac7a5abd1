using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>
/// A sum over all of one agent's pairs in an <see cref="ExactConstraint"/>. Each pair's weight has the coefficient
/// PerValue × min(valuation, Cap) + PerPair.
/// </summary>
/// <param name="Agent">The agent.</param>
/// <param name="PerValue">0 or more.</param>
/// <param name="PerPair">0 or 1.</param>
internal sealed record AgentSum(int Agent, Rational PerValue, int PerPair = 0)
{
    public Key Cap { get; init; } = Key.Infinity;

    /// <summary>If this is set, the capped valuations are rounded down by it.</summary>
    public CoarseRounding? Rounding { get; init; }

    /// <summary><see cref="PerValue"/>, rounded up.</summary>
    public double Slope { get; } = Outward.Above(PerValue);

    /// <summary>The exact coefficient of a pair whose valuation has this key.</summary>
    public Rational Coefficient(ValueScale scale, Key key)
    {
        Rational value = scale.ValueOf(Key.Min(key, Cap));
        return (PerValue * (Rounding?.RoundDown(value) ?? value)) + PerPair;
    }

    /// <summary><see cref="Coefficient"/> in floating point.</summary>
    public double Estimate(Key key)
    {
        double value = Key.Min(key, Cap).Estimate;
        return (Slope * (Rounding?.RoundDown(value) ?? value)) + PerPair;
    }
}

/// <summary>
/// A linear inequality in rationals: some sums over agents' pairs, plus multiples of single variables, add up to at least a lower
/// bound. The floating-point program and the exact program are both written from it.
/// </summary>
internal sealed record ExactConstraint(AgentSum[] Sums, Rational LowerBound)
{
    /// <summary>The single variables. Variable v is the weight of pair v, or else auxiliary variable v − PairCount.</summary>
    public (int Variable, int Coefficient)[] Variables { get; init; } = [];

    public static ExactConstraint AtLeast(int variable, Rational least) => new([], least) { Variables = [(variable, 1)] };

    public static ExactConstraint AtMost(int variable, Rational most) => new([], -most) { Variables = [(variable, -1)] };

    /// <summary>A row of OPT-Thresh: the agent's utility a seat is at least 1 − ε times the valuation with this key.</summary>
    /// <remarks>
    /// For a single quantile, this is the row for the worst seat that <see cref="QuantileRange"/> describes. For a range it is a
    /// relaxation, which caps valuations at the highest quantile and subtracts the lowest. For the full range it is the row for
    /// the average seat.
    /// </remarks>
    public static ExactConstraint Threshold(Question question, int agent, Key key, QuantileRange quantiles, bool isCoarse = false)
    {
        Market market = question.Market;
        Rational required = market.Scale.ValueOf(key) * (1 - question.Epsilon);
        Rational ofOtherSeat = key.IsPositive ? Rational.Max(required, market.Scale.ValueOf(quantiles.Least)) : 0;
        CoarseRounding? rounding = isCoarse && key.IsPositive ? new CoarseRounding(required) : null;
        AgentSum utility = new(agent, 1) { Cap = quantiles.Most, Rounding = rounding };
        return new ExactConstraint([utility], required + (ofOtherSeat * (market.Capacity(agent) - 1)));
    }
}
