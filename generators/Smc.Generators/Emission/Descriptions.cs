using Smc.Core;
using Smc.Generators.Loading;
using static Smc.Generators.Emission.SourceWriter;

namespace Smc.Generators.Emission;

/// <summary>What the doc comments say about an instance, so that hovering over a member tells it.</summary>
internal static class Descriptions
{
    public static string Summary(Market market)
    {
        ValuationProfile profile = market.Profile;
        string kind = profile.Is(ValuationClass.Binary) ? "binary"
            : profile.Is(ValuationClass.Ternary) ? $"ternary (0, 1 or {profile.Largest})"
            : "general";
        return $"An instance of {Count(market.LeftCount, "left agent")}, {Count(market.RightCount, "right agent")} "
            + $"and {Count(market.PairCount, "valued pair")}{(market.HasCapacities ? ", with capacities" : "")}. "
            + $"Its valuations are {kind}{(profile.Is(ValuationClass.Symmetric) ? " and symmetric" : "")}.";
    }

    public static string Route(Market usable) => "The default method, <see cref=\"global::Smc.Method.Exact\"/>, solves it " + (
        usable.Profile.Is(ValuationClass.Binary) ? "in polynomial time, by the algorithm for binary valuations."
        : usable.Profile.Is(ValuationClass.Ternary | ValuationClass.Symmetric)
            ? "by a search over integral matchings, since one of them is optimal when ε is 0."
        : "by a search over fractional matchings. The problem is NP-hard, so a large instance may reach the time limit.");

    public static string Models(Market? usable) => usable is not null && DataEmitter.StoresModels(usable)
        ? "as computed at build time"
        : "built on first use";

    public static string Plan(KnownInstance known)
    {
        if (known is not { Market: { } market, Plan: { } plan })
        {
            return "";
        }

        StabilityCheck check = new(market, plan);
        string verdict = !check.IsFeasible ? "not feasible" : check.IsStable(0) ? "feasible and stable" : "feasible but not stable";
        return $" It is {verdict}, with welfare {check.Welfare}.";
    }
}
