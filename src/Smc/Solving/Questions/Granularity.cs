using System.Numerics;
using Smc.Core;

namespace Smc.Solving;

/// <summary>Rounds a bound down, by what is known of the values that a question's optimum can take.</summary>
/// <remarks>
/// The market's <em>grain</em> is the largest number of which every valuation is a whole multiple. With K periods, welfare is
/// a multiple of grain / K. With any fractions there is no such step, but in a small market the optimum's denominator is
/// bounded, so it cannot lie just above a known value.
/// </remarks>
internal sealed class Granularity(Question question)
{
    // Beyond this many pairs, or this determinant, the least improvement is too small for a floating-point bound to rule out.
    private const int MostPairs = 100;
    private static readonly BigInteger LargestDeterminant = BigInteger.One << 50;

    /// <summary>A number of which every answer's value is a multiple, or 0.</summary>
    public Rational Step { get; } = question.Periods is { } periods ? question.Objective.GrainOf(question.Market, periods) : 0;

    /// <summary>The greatest multiple of the step that is at most the bound, or the bound itself if the step is 0.</summary>
    public static Rational RoundDown(Rational bound, Rational step) => step.IsZero ? bound : (bound / step).Floor() * step;

    /// <summary>The best that the optimum can be, given a bound on it and the value of an answer.</summary>
    public Rational Sharpen(Rational bound, Rational value)
    {
        if (question.Periods is not null)
        {
            return RoundDown(bound, Step);
        }

        bool leavesNoRoom = bound > value && bound < value + LeastImprovement(value);
        return leavesNoRoom ? value : bound;
    }

    /// <summary>
    /// The least by which the optimal welfare can exceed a value if it exceeds it at all, or 0 if nothing useful is known.
    /// </summary>
    /// <remarks>
    /// The optimum is at a vertex of the paper's linear program OPT-Thresh. Measured in grains, that program has the rows of
    /// a matching, which are totally unimodular, and one row of whole numbers for each agent. So no basis has a determinant
    /// above the product of the agents' row sums, and that product times the denominator of ε bounds the optimum's
    /// denominator. Two different fractions with denominators a and b differ by at least 1 / (a · b).
    /// </remarks>
    private Rational LeastImprovement(Rational value)
    {
        Market market = question.Market;
        if (!question.IsPlainWelfare || market.PairCount > MostPairs || market.Grain.IsZero)
        {
            return 0;
        }

        Incidence incidence = new(market);
        BigInteger denominator = question.Epsilon.Denominator;
        for (int agent = 0; agent < market.AgentCount && denominator <= LargestDeterminant; agent++)
        {
            Rational sum = incidence.PairsOf(agent)
                .Aggregate(Rational.Zero, (total, pair) => total + market.ValueTo(agent, pair));
            denominator *= BigInteger.Max(1, (sum / market.Grain).Numerator);
        }

        return denominator > LargestDeterminant ? 0 : market.Grain / (denominator * (value / market.Grain).Denominator);
    }
}
