using System.Globalization;
using Smc.Core;

namespace Smc.Solving.Routing;

/// <summary>The sentences in which a solution says what is known about it, and the phrases that reports also use.</summary>
internal static class Guarantees
{
    public const string Binary = "Stable, and no matching, stable or not, has more welfare.";

    public const string HalfStable = "1/2-stable, with at least the welfare of every stable fractional matching.";

    /// <summary>What follows "stable" for <see cref="StabilityKind.AverageSeatOnly"/>.</summary>
    public const string ByAverageSeatOnly = "by the average seat only";

    private const string NotPromised = "Stability is not promised";
    private const string TimeRanOut = "Time ran out";

    public static string OfMaxWelfare(bool isExact) =>
        $"No matching has more welfare{(isExact ? "" : ", to within the gap")}. {NotPromised}.";

    /// <summary>For a search of the minimums, which are a null goal, and of the goals.</summary>
    public static string OfSearch(Question question, Goal?[] goals, SolveStatus status)
    {
        string stable = Stable(question.Epsilon);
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
            SolveStatus.TimeLimit => $". {TimeRanOut}, so a better {kind} may exist, up to the bound.",
            _ => $". The back end could not complete the proof, so a better {kind} may exist, up to the bound.",
        };
    }

    public static string OfProposing(MarketSide side, bool isSeeded) =>
        $"Stable and integral, and the best such matching for every {AgentOf(side)} "
        + $"once ties are broken in {(isSeeded ? "the seed's" : "listed")} order.";

    public static string OfApproximation(ValuationProfile profile)
    {
        (Rational factor, string formula) = profile.Is(ValuationClass.Ternary)
            ? (Rational.Max(2, profile.Largest), "max(2, α)")
            : (1 + (profile.Largest / profile.Smallest), "1 + σmax/σmin");
        return $"Stable and integral, and within a factor {formula} = {factor} of the maximum welfare.";
    }

    public static string OfMix(Rational epsilon) =>
        epsilon.IsZero ? "Stable and integral." : $"{Stable(epsilon)}, with at least {epsilon} of the maximum welfare.";

    /// <summary>What must be added to any sentence that calls a matching stable. It is empty, or starts with a space.</summary>
    public static string Caveat(StabilityVerdict verdict, Vocabulary words) => verdict.Kind == StabilityKind.AverageSeatOnly
        ? $" It is stable {ByAverageSeatOnly}: {BlockByWorstSeat(verdict, "D")}, which {words.Of(SeatRule.Worst)} rules out."
        : "";

    /// <summary>A guarantee with a side's own noun, such as <c>student</c>, in place of <c>left agent</c>.</summary>
    public static string WithNoun(string guarantee, MarketSide side, string noun) =>
        guarantee.Replace(AgentOf(side), noun, StringComparison.Ordinal);

    /// <summary>A guarantee for a search that the user stopped. The search itself cannot tell that from a time limit.</summary>
    public static string AsInterrupted(string guarantee) =>
        guarantee.Replace(TimeRanOut, "The search was interrupted", StringComparison.Ordinal);

    /// <summary>Such as <c>stable</c> or <c>1/2-stable</c>.</summary>
    public static string Stable(Rational epsilon) => epsilon.IsZero ? "stable" : $"{epsilon}-stable";

    /// <summary>Such as <c>1 pair blocks</c>. The format is that of the number.</summary>
    public static string Block(int pairs, string format = "N0") =>
        pairs.ToString(format, CultureInfo.InvariantCulture) + (pairs == 1 ? " pair blocks" : " pairs block");

    /// <summary>Such as <c>2 pairs block by the worst seat</c>. The format is that of the number.</summary>
    public static string BlockByWorstSeat(StabilityVerdict verdict, string format = "N0") =>
        $"{Block(verdict.WorstSeatBlockingPairs, format)} by the worst seat";

    private static string AgentOf(MarketSide side) => side == MarketSide.Left ? "left agent" : "right agent";

    private static string Phrase(Goal? goal) => goal switch
    {
        null => "the minimums",
        Goal.Placed => "the number placed",
        Goal.LeftWelfare => "the left side's welfare",
        Goal.RightWelfare => "the right side's welfare",
        Goal.WorstLeft => $"the worst-off {AgentOf(MarketSide.Left)}",
        Goal.WorstRight => $"the worst-off {AgentOf(MarketSide.Right)}",
        _ => "welfare",
    };

    private static string Capitalise(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
