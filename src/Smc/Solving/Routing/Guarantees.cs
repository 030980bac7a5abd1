using System.Globalization;
using Smc.Core;

namespace Smc.Solving.Routing;

/// <summary>
/// The sentences in which a solution says what is known about it, and the phrases that reports also use. Each is written from
/// the facts of an <see cref="Outcome"/>.
/// </summary>
internal static class Guarantees
{
    /// <summary>What follows "stable" for <see cref="StabilityKind.AverageSeatOnly"/>.</summary>
    public const string ByAverageSeatOnly = "by the average seat only";

    /// <summary>What follows a claim of optimality that the bound does not prove exactly.</summary>
    public const string WithinGap = "to within the gap";

    private const string NotPromised = "Stability is not promised";

    /// <summary>What is known about an outcome's welfare and goals.</summary>
    /// <param name="outcome">The facts.</param>
    /// <param name="agentOf">The noun for one agent of a side.</param>
    /// <param name="wasInterrupted">Whether the user stopped the search, which the search itself cannot know.</param>
    public static string Of(Outcome outcome, Func<MarketSide, string> agentOf, bool wasInterrupted)
    {
        bool meetsBound = outcome.Welfare.Value == outcome.Welfare.Bound;
        return outcome switch
        {
            { Method: Method.LeftProposing } => OfProposing(agentOf(MarketSide.Left), outcome.IsSeeded),

            // A group may fill one member's seat at the cost of another's, so the result is best for it and not for each member.
            { Method: Method.RightProposing } =>
                OfProposing(outcome.Question.Market.HasGroups ? "group" : agentOf(MarketSide.Right), outcome.IsSeeded),
            { Method: Method.Approximate } => OfApproximation(outcome.Profile!, outcome.Welfare),
            { Method: Method.EpsilonMix } => OfMix(outcome.Question.Epsilon, outcome.Welfare),
            { Method: Method.Binary } when meetsBound => "Stable, and no matching, stable or not, has more welfare.",
            { Method: Method.MaxWelfare, Status: SolveStatus.Optimal, Achievements.Count: 1 } =>
                $"No matching has more welfare{(meetsBound ? "" : $", {WithinGap}")}. {NotPromised}.",
            { Method: Method.HalfStable, Status: SolveStatus.Approximate } =>
                "1/2-stable, with at least the welfare of every stable fractional matching.",
            _ => OfSearch(outcome, agentOf, wasInterrupted),
        };
    }

    /// <summary>Which pairs a guarantee ranges over, if not all. It is empty, or starts with a space.</summary>
    public static string Scope(Outcome outcome) =>
        outcome.IsMutualOnly ? " Only pairs that both agents value were considered." : "";

    /// <summary>The library's noun for one agent of a side.</summary>
    public static string AgentOf(MarketSide side) => side == MarketSide.Left ? "left agent" : "right agent";

    /// <summary>What must be added to any sentence that calls a matching stable. It is empty, or starts with a space.</summary>
    public static string Caveat(StabilityVerdict verdict, Vocabulary words) => verdict.Kind == StabilityKind.AverageSeatOnly
        ? $" It is stable {ByAverageSeatOnly}: {BlockByWorstSeat(verdict, "D")}, which {words.Of(SeatRule.Worst)} rules out."
        : "";

    /// <summary>Such as <c>stable</c> or <c>1/2-stable</c>.</summary>
    public static string Stable(Rational epsilon) => epsilon.IsZero ? "stable" : $"{epsilon}-stable";

    /// <summary>Such as <c>1 pair blocks</c>. The format is that of the number.</summary>
    public static string Block(int pairs, string format = "N0") =>
        pairs.ToString(format, CultureInfo.InvariantCulture) + (pairs == 1 ? " pair blocks" : " pairs block");

    /// <summary>Such as <c>2 pairs block by the worst seat</c>. The format is that of the number.</summary>
    public static string BlockByWorstSeat(StabilityVerdict verdict, string format = "N0") =>
        $"{Block(verdict.WorstSeatBlockingPairs, format)} by the worst seat";

    private static string OfSearch(Outcome outcome, Func<MarketSide, string> agentOf, bool wasInterrupted)
    {
        Question question = outcome.Question;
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
        if (outcome.Status != SolveStatus.Optimal)
        {
            string ending = outcome.Status == SolveStatus.Approximate ? "The search ended without a proof"
                : wasInterrupted ? "The search was interrupted"
                : outcome.IsInterim ? "The search had not ended"
                : "Time ran out";
            return $"{opening}. {ending}, so a better {kind} may exist, up to the bound.";
        }

        string better = outcome.Achievements.Count == 1
            ? "has more welfare"
            : $"is better for {string.Join(", then ", outcome.Achievements.Select(reached => Phrase(reached.Goal, agentOf)))}";
        bool mayFallShortByLess = outcome.Minimums is { } met && !outcome.IsTight(met);
        return $"{opening}{(question.NeedsStability ? ", and optimal" : ". Optimal")}: no {kind} {better}, {WithinGap}."
            + (mayFallShortByLess ? " The gap leaves room for a smaller shortfall." : "");
    }

    private static string OfProposing(string proposer, bool isSeeded) =>
        $"Stable and integral, and the best such matching for every {proposer} "
        + $"once ties are broken in {(isSeeded ? "the seed's" : "listed")} order.";

    private static string OfApproximation(ValuationProfile profile, Achievement welfare)
    {
        (Rational factor, string formula) = profile.Is(ValuationClass.Ternary)
            ? (Rational.Max(2, profile.Largest), "max(2, α)")
            : (1 + (profile.Largest / profile.Smallest), "1 + σmax/σmin");
        return $"Stable and integral, and within a factor {formula} = {factor} of {MaximumWelfare(welfare, 1 / factor)}.";
    }

    private static string OfMix(Rational epsilon, Achievement welfare) => epsilon.IsZero
        ? "Stable and integral."
        : $"{Stable(epsilon)}, with at least {epsilon} of {MaximumWelfare(welfare, epsilon)}.";

    /// <summary>
    /// The paper's theorems promise a share of the maximum welfare if assignments are solved exactly. They are solved in floating
    /// point, so the share is claimed outright only if the bound confirms it.
    /// </summary>
    private static string MaximumWelfare(Achievement welfare, Rational share) =>
        welfare.Value >= share * welfare.Bound ? "the maximum welfare" : "the maximum welfare, but for rounding";

    private static string Phrase(Goal? goal, Func<MarketSide, string> agentOf) => goal switch
    {
        null => "the minimums",
        Goal.Placed => "the number placed",
        Goal.LeftWelfare => "the left side's welfare",
        Goal.RightWelfare => "the right side's welfare",
        Goal.WorstLeft => $"the worst-off {agentOf(MarketSide.Left)}",
        Goal.WorstRight => $"the worst-off {agentOf(MarketSide.Right)}",
        _ => "welfare",
    };

    private static string Capitalise(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
