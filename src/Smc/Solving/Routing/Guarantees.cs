using Smc.Core;

namespace Smc.Solving.Routing;

/// <summary>The sentence in which a solution says what is known about it.</summary>
internal static class Guarantees
{
    public const string Binary = "Stable, and no matching, stable or not, has more welfare.";

    public const string HalfStable = "1/2-stable, with at least the welfare of every stable fractional matching.";

    private const string NotPromised = "Stability is not promised";

    public static string OfMaxWelfare(bool isExact) =>
        $"No matching has more welfare{(isExact ? "" : ", to within the gap")}. {NotPromised}.";

    /// <summary>For a search of the minimums, which are a null goal, and of the goals.</summary>
    public static string OfSearch(Question question, Goal?[] goals, SolveStatus status)
    {
        string stable = question.Epsilon.IsZero ? "stable" : $"{question.Epsilon}-stable";
        string shape = question.Periods switch
        {
            null => "fractional matching",
            1 => "integral matching",
            int periods => FormattableString.Invariant($"rota of {periods} periods"),
        };
        bool namesRule = question.Periods != 1 && question.Seats == SeatRule.Worst && question.Market.HasCapacities;
        string opening = question.NeedsStability ? Capitalise(stable) + (namesRule ? " by the worst seat" : "") : NotPromised;
        string kind = !question.NeedsStability ? shape : namesRule ? $"such {shape}" : $"{stable} {shape}";
        string better = goals is [Goal.Welfare]
            ? "has more welfare"
            : $"is better for {string.Join(", then ", goals.Select(Phrase))}";
        return opening + status switch
        {
            SolveStatus.Optimal =>
                $"{(question.NeedsStability ? ", and optimal" : ". Optimal")}: no {kind} {better}, to within the gap.",
            SolveStatus.TimeLimit => $". Time ran out, so a better {kind} may exist, up to the bound.",
            _ => $". The back end could not complete the proof, so a better {kind} may exist, up to the bound.",
        };
    }

    public static string OfProposing(MarketSide side, bool isSeeded) =>
        $"Stable and integral, and the best such matching for every {(side == MarketSide.Left ? "left" : "right")} agent "
        + $"once ties are broken in {(isSeeded ? "the seed's" : "listed")} order.";

    public static string OfApproximation(ValuationProfile profile)
    {
        (Rational factor, string formula) = profile.Is(ValuationClass.Ternary)
            ? (Rational.Max(2, profile.Largest), "max(2, α)")
            : (1 + (profile.Largest / profile.Smallest), "1 + σmax/σmin");
        return $"Stable and integral, and within a factor {formula} = {factor} of the maximum welfare.";
    }

    public static string OfMix(Rational epsilon) =>
        epsilon.IsZero ? "Stable and integral." : $"{epsilon}-stable, with at least {epsilon} of the maximum welfare.";

    /// <summary>What must be said of a matching that is stable by the average seat only.</summary>
    public static string OfAverageSeatOnly(int pairs, Vocabulary words) => FormattableString.Invariant(
        $"It is stable by the average seat only: {pairs} {(pairs == 1 ? "pair blocks" : "pairs block")} by the worst seat, ")
        + $"which {words.Of(SeatRule.Worst)} rules out.";

    private static string Phrase(Goal? goal) => goal switch
    {
        null => "the minimums",
        Goal.Placed => "the number placed",
        Goal.LeftWelfare => "the left side's welfare",
        Goal.RightWelfare => "the right side's welfare",
        Goal.WorstLeft => "the worst-off left agent",
        Goal.WorstRight => "the worst-off right agent",
        _ => "welfare",
    };

    private static string Capitalise(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
