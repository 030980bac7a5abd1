using Smc.Core;

namespace Smc.Solving.Programs;

/// <summary>
/// What each of an agent's pairs counts for in a <see cref="Demand"/>: PerValue × min(valuation, Cap) + PerPair.
/// </summary>
/// <param name="Agent">The agent.</param>
/// <param name="PerValue">0 or more.</param>
/// <param name="PerPair">0 or 1.</param>
internal sealed record AgentTerm(int Agent, Rational PerValue, int PerPair = 0)
{
    public Key Cap { get; init; } = Key.Infinity;

    /// <summary>If set, valuations are understated, so that the demand asks a little more.</summary>
    public Caution? Caution { get; init; }

    /// <summary><see cref="PerValue"/>, rounded up.</summary>
    public double Slope { get; } = Outward.Above(PerValue);

    public Rational Of(ValueScale scale, Key key)
    {
        Rational value = scale.ValueOf(Key.Min(key, Cap));
        return (PerValue * (Caution?.Understate(value) ?? value)) + PerPair;
    }

    public double Estimate(Key key)
    {
        double value = Key.Min(key, Cap).Estimate;
        return (Slope * (Caution?.Understate(value) ?? value)) + PerPair;
    }
}

/// <summary>
/// A linear condition, stated exactly: its terms, each times its weight or variable, add up to at least the level.
/// </summary>
internal sealed record Demand(AgentTerm[] Terms, Rational Level)
{
    /// <summary>Terms in single variables. Variable v is pair v, or else the extra variable v − PairCount.</summary>
    public (int Variable, int Factor)[] Variables { get; init; } = [];

    public static Demand AtLeast(int variable, Rational least) => new([], least) { Variables = [(variable, 1)] };

    public static Demand AtMost(int variable, Rational most) => new([], -most) { Variables = [(variable, -1)] };

    /// <summary>A row of OPT-Thresh: the valuation with this key does not tempt the agent.</summary>
    /// <remarks>
    /// By the worst seat, c − 1 seats are worth the pivot or more, and counting them at just the pivot leaves the worst.
    /// So the row is exact for a single pivot, and a relaxation for a range. For the full range it is the average seat's.
    /// </remarks>
    public static Demand Threshold(Question question, int agent, Key key, PivotRange pivots, bool isCautious = false)
    {
        Market market = question.Market;
        Rational seat = market.Scale.ValueOf(key) * (1 - question.Epsilon);
        Rational otherSeat = key.IsPositive ? Rational.Max(seat, market.Scale.ValueOf(pivots.Least)) : 0;
        AgentTerm term = new(agent, 1) { Cap = pivots.Most, Caution = isCautious && key.IsPositive ? new Caution(seat) : null };
        return new Demand([term], seat + (otherSeat * (market.Capacity(agent) - 1)));
    }
}

/// <summary>
/// Makes a threshold plain to floating point: each valuation is rounded down to a whole number of 128ths of it, and to at
/// most 128 times it. Near-ties and huge ranges vanish, and a partner who meets the threshold alone still does.
/// </summary>
internal sealed class Caution(Rational threshold)
{
    private const int Steps = 128;

    private readonly Rational _step = threshold / Steps;
    private readonly double _roughStep = threshold.ToDouble() / Steps;

    public Rational Understate(Rational value) => _step * Rational.Min((value / _step).Floor(), Steps * Steps);

    // Rounding up first keeps a valuation that is a whole number of steps from being rounded down to one fewer.
    public double Understate(double value) => _roughStep * Math.Min(Math.Floor(Outward.Up(value / _roughStep, 4)), Steps * Steps);
}
