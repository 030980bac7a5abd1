using Smc.Core;

namespace Smc.CompilerServices;

/// <summary>
/// The valuation, of <paramref name="Partner"/> by <paramref name="Agent"/>, that shows an <c>Expect</c> to be wrong.
/// </summary>
/// <param name="Agent">Numbered across both sides.</param>
/// <param name="Partner">Numbered across both sides.</param>
/// <param name="Sentence">What was expected and what was found, without a full stop.</param>
internal sealed record Contradiction(int Agent, int Partner, string Sentence);

/// <summary>Explains why a market is not of an expected class, at build time and at run time.</summary>
internal static class Expectation
{
    public const ValuationClass AllClasses = ValuationClass.Binary | ValuationClass.Ternary | ValuationClass.Symmetric;

    /// <summary>Null if the market is as expected. <paramref name="quote"/> names an agent.</summary>
    public static Contradiction? FindContradiction(Market market, ValuationClass expected, Func<int, string> quote)
    {
        ValuationClass lacking = expected & ~market.Profile.Class;
        Rational? alpha = null;
        for (int pair = 0; lacking != 0 && pair < market.PairCount; pair++)
        {
            (int left, int right) = (market.LeftOf(pair), market.RightAgentOf(pair));
            if ((Check(left, right, pair) ?? Check(right, left, pair)) is { } found)
            {
                return found;
            }
        }

        return null;

        Contradiction? Check(int agent, int partner, int pair)
        {
            Rational value = market.ValueTo(agent, pair);
            bool isOther = !value.IsZero && value != 1;
            alpha ??= value > 1 ? value : default(Rational?);
            (string Class, string Reason)? fault =
                lacking.HasFlag(ValuationClass.Binary) && isOther ? ("binary", "which is neither 0 nor 1")
                : lacking.HasFlag(ValuationClass.Ternary) && isOther && value < 1 ? ("ternary", "which is between 0 and 1")
                : lacking.HasFlag(ValuationClass.Ternary) && isOther
                    && value != alpha ? ("ternary", $"and another valuation above 1 is {alpha}")
                : lacking.HasFlag(ValuationClass.Symmetric) && !value.IsZero && value != market.ValueTo(partner, pair)
                    ? ("symmetric", $"and is valued at {market.ValueTo(partner, pair)} in return")
                : null;
            return fault is var (name, reason)
                ? new(
                    agent,
                    partner,
                    $"The valuations are expected to be {name}, but {quote(agent)} values {quote(partner)} at {value}, {reason}")
                : null;
        }
    }
}
