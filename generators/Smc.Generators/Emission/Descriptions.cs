using Smc.Core;
using static Smc.Core.Prose;
using static Smc.Generators.Emission.SourceWriter;

namespace Smc.Generators.Emission;

/// <summary>What the doc comments say about an instance, so that hovering over a member tells it.</summary>
internal static class Descriptions
{
    private const string DefaultMethod = "The default method, <see cref=\"global::Smc.Method.Exact\"/>, solves it ";

    public static string Summary(Market market)
    {
        ValuationProfile profile = market.Profile;
        string kind = profile.Is(ValuationClass.Binary) ? "binary"
            : profile.Is(ValuationClass.Ternary) ? $"ternary (0, 1 or {profile.Largest})"
            : "general";
        string terms = TermsOf(market).OfType<string>().ToList() is { Count: > 0 } all ? ", with " + string.Join(", ", all) : "";
        return $"An instance of {Count(market.LeftCount, "left agent")}, {Count(market.RightCount, "right agent")} "
            + $"and {Count(market.PairCount, "valued pair")}{terms}. "
            + $"Its valuations are {kind}{(profile.Is(ValuationClass.Symmetric) ? " and symmetric" : "")}.";
    }

    public static string Route(Market market, Market usable)
    {
        if (QuestionRules.Refusal(new Settings(Method.Exact), market, Vocabulary.Library) is { } refusal)
        {
            return Xml(refusal);
        }

        bool isPlain = PaperModels.Refusal(market) is null;
        if (isPlain && usable.Profile.Is(ValuationClass.Binary))
        {
            return DefaultMethod + "in polynomial time, by the algorithm for binary valuations.";
        }

        return DefaultMethod + (isPlain && usable.Profile.Is(ValuationClass.Ternary | ValuationClass.Symmetric)
            ? "by a search over integral matchings, since one of them is optimal when ε is 0."
            : "by a search over fractional matchings. The problem is NP-hard, so a large instance may reach the time limit.");
    }

    public static string Models(Market? market, Market? usable)
    {
        string when = market is not null && DataEmitter.StoresModels(market, usable!)
            ? "as computed at build time"
            : "built on first use";
        return market is not null && PaperModels.Refusal(market) is { } refusal
            ? Xml(refusal)
            : $"The programs OPT-Stab and OPT-Thresh, {when}. Each exports to LP and MPS.";
    }

    public static string Plan(StabilityCheck? check, bool isFeasible)
    {
        if (check is null)
        {
            return "";
        }

        string verdict = !isFeasible ? "not feasible"
            : !check.IsStable(0) ? "feasible but not stable"
            : check.BlockingPairs(0, SeatRule.Worst).Count() is > 0 and int blocking
                ? $"feasible and stable by the average seat only ({Count(blocking, "pair")} would block by the worst seat)"
            : "feasible and stable";
        return $" It is {verdict}, with welfare {check.Welfare}.";
    }

    private static string?[] TermsOf(Market market) =>
    [
        market.Terms.Left.Kind == PreferenceKind.Ranks || market.Terms.Right.Kind == PreferenceKind.Ranks ? "rankings" : null,
        market.HasCapacities ? "capacities" : null,
        market.Terms.Minimums is null ? null : "minimums",
        market.Terms.Groups is { } groups ? Count(groups.Count, "group") : null,
        market.Terms.Pinned.Count > 0 ? Count(market.Terms.Pinned.Count, "pinned pair") : null,
        market.Terms.Forbidden.Count > 0 ? Count(market.Terms.Forbidden.Count, "forbidden pair") : null,
    ];
}
