using static System.FormattableString;

namespace Smc.Core;

/// <summary>A method with the settings that it is asked to take, as they were given.</summary>
internal sealed record Settings(Method Method, int? Periods = null, SeatRule? Seats = null, bool HasGoals = false);

/// <summary>
/// Which method takes which settings and terms, for build time and run time alike. A check returns null when all is well,
/// or else sentences that name a method that can.
/// </summary>
internal static partial class QuestionRules
{
    public const int MostPeriods = 10_000;

    public static string? CheckPeriods(int periods) =>
        periods is >= 1 and <= MostPeriods ? null : Invariant($"is not from 1 to {MostPeriods:N0}");

    /// <summary>Why the method cannot take the settings, whatever the instance.</summary>
    public static string? Refusal(Settings asked, Vocabulary words)
    {
        (string method, string exact) = (words.Of(asked.Method), words.Of(Method.Exact));
        bool takesAll = asked.Method is Method.Exact or Method.MaxWelfare;
        if (asked.Periods is { } periods && !takesAll && !(periods == 1 && IsWhole(asked.Method)))
        {
            return $"{method} cannot divide time into {words.Periods}. Use {exact}.";
        }

        if (asked.Seats == SeatRule.Worst && !takesAll && !IsWhole(asked.Method))
        {
            return $"{method} judges by the average seat, so it cannot take {words.Of(SeatRule.Worst)}. Use {exact}.";
        }

        if (asked is { Seats: SeatRule.Average, Method: Method.BestIntegral })
        {
            return $"{method} judges by the worst seat. For {words.Of(SeatRule.Average)}, use {exact} with {words.OnePeriod}.";
        }

        return asked.HasGoals && !SeeksGoals(asked.Method)
            ? $"{method} cannot take {words.Goals}. Use {GoalSeekers(words)}."
            : null;
    }

    /// <summary>Why the method cannot take the settings, or this market.</summary>
    public static string? Refusal(Settings asked, Market market, Vocabulary words)
    {
        if (Refusal(asked, words) is { } refusal)
        {
            return refusal;
        }

        string method = words.Of(asked.Method);
        bool proposes = asked.Method is Method.LeftProposing or Method.RightProposing;
        if (market.Terms.Minimums is not null && !SeeksGoals(asked.Method))
        {
            return $"{method} cannot work towards minimums. Use {GoalSeekers(words)}.";
        }

        if (market.HasSeatsOnBothSides && !proposes && !SeeksGoals(asked.Method))
        {
            return $"{method} cannot take seats on both sides. Use {GoalSeekers(words)}.";
        }

        if (market.HasGroups && !(PeriodsOf(asked, market) == 1 && (proposes || SeeksGoals(asked.Method))))
        {
            string what = asked.Periods > 1
                ? $"{method} cannot take them with {words.Periods} above 1"
                : $"{method} cannot take them";
            return $"Groups are for whole placements, so {what}. "
                + $"Use {words.Of(Method.BestIntegral)} or {words.Of(Method.LeftProposing)}.";
        }

        string cause = market.HasSeatsOnBothSides ? "seats on both sides" : "groups";
        return asked.Seats == SeatRule.Average && RuleFor(SeatRule.Average, market) == SeatRule.Worst
            ? $"With {cause} only the worst seat applies. Use {words.Of(SeatRule.Worst)}, or leave it unset."
            : null;
    }

    /// <summary>Whether the method always gives an integral matching that is stable by the worst seat.</summary>
    public static bool IsWhole(Method method) =>
        method is Method.BestIntegral or Method.LeftProposing or Method.RightProposing or Method.Binary or Method.Approximate;

    private static bool SeeksGoals(Method method) => method is Method.Exact or Method.BestIntegral or Method.MaxWelfare;

    private static string GoalSeekers(Vocabulary words) =>
        $"{words.Of(Method.Exact)}, {words.Of(Method.BestIntegral)} or {words.Of(Method.MaxWelfare)}";
}
