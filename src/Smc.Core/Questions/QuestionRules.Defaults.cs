namespace Smc.Core;

// What a question means where the user has left part of it unstated. Released programs and scripts rely on each of these
// defaults, so they stay as they are even where they differ from one another.
internal static partial class QuestionRules
{
    /// <summary>The seat rule that is asked for when nothing suggests another.</summary>
    public const SeatRule DefaultSeats = SeatRule.Average;

    /// <summary>
    /// The seat rule that applies in a market when one is asked for. With seats on both sides, or with groups, only the worst
    /// seat is defined.
    /// </summary>
    public static SeatRule RuleFor(SeatRule asked, Market market) =>
        market.HasSeatsOnBothSides || market.HasGroups ? SeatRule.Worst : asked;

    /// <summary>
    /// The seat rule by which a solve's result is verified. A method for whole placements always uses the worst seat, and so
    /// does a rota unless another rule is asked for.
    /// </summary>
    public static SeatRule SeatsOf(Settings asked, Market market) => IsWhole(asked.Method)
        ? SeatRule.Worst
        : RuleFor(asked.Seats ?? (asked.Periods is null ? DefaultSeats : SeatRule.Worst), market);

    /// <summary>
    /// The number of periods that a solve's result has, or null for any fractions. Groups are defined only for whole
    /// placements, so with groups <see cref="Method.MaxWelfare"/> has one period too.
    /// </summary>
    public static int? PeriodsOf(Settings asked, Market market) =>
        asked.Periods ?? (IsWhole(asked.Method) || (asked.Method == Method.MaxWelfare && market.HasGroups) ? 1 : null);

    /// <summary>The ε to which a method works. It is the one asked for, except that the half-stable method has its own.</summary>
    public static Rational EpsilonOf(Method method, Rational asked) => method == Method.HalfStable ? new Rational(1, 2) : asked;

    /// <summary>The seat rule by which <c>smc check</c> judges a plan. Ranks without values call for the worst seat.</summary>
    /// <param name="stated">The rule that the user asked for or, failing that, the one recorded with the plan, if any.</param>
    /// <param name="market">The plan's market.</param>
    public static SeatRule SeatsToCheckBy(SeatRule? stated, Market market) =>
        RuleFor(stated ?? (HasOnlyRanks(market) ? SeatRule.Worst : DefaultSeats), market);

    /// <summary>
    /// The seat rule whose figures <c>smc solve</c> gives for <c>--explain</c> and <c>--draw</c>. Unless a rule is asked for, it
    /// is the solve's own for a rota or for ranks without values, and otherwise the default whatever the method.
    /// </summary>
    public static SeatRule SeatsToExplainBy(Settings asked, Market market) =>
        asked.Seats ?? (asked.Periods is not null || HasOnlyRanks(market) ? SeatsOf(asked, market) : DefaultSeats);

    /// <summary>Whether a side gave ranks, and nobody said what each rank is worth.</summary>
    public static bool HasOnlyRanks(Market market) => (market.Terms.Left.Ranks ?? market.Terms.Right.Ranks) is { Values: null };
}
