using System.Numerics;
using Smc.Core;

namespace Smc.Solving;

/// <summary>The values that a question's optimum can take, as far as they let a bound be rounded down.</summary>
internal sealed class Granularity(Question question)
{
    // Beyond this many pairs, or this determinant, no bound in floating point comes near enough to a value.
    private const int MostPairs = 100;
    private static readonly BigInteger LargestDeterminant = BigInteger.One << 50;

    /// <summary>A number of which every answer's value is a multiple, or 0.</summary>
    public Rational Step { get; } = question.Periods is { } periods ? question.Objective.GrainOf(question.Market, periods) : 0;

    public static Rational RoundDown(Rational bound, Rational step) => step.IsZero ? bound : (bound / step).Floor() * step;

    /// <summary>The best that the optimum can be, given a bound on it and the value of an answer.</summary>
    public Rational Sharpen(Rational bound, Rational value) =>
        question.Periods is not null ? RoundDown(bound, Step) : bound > value && bound < value + LeastGain(value) ? value : bound;

    /// <summary>
    /// The least by which the most welfare can exceed a value, or 0 if that is too small to matter. The optimum is a vertex
    /// of OPT-Thresh. In grains, its rows are those of a matching, which are totally unimodular, and one of whole numbers
    /// for each agent. So no basis has a determinant above the product of those rows' sums.
    /// </summary>
    private Rational LeastGain(Rational value)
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
