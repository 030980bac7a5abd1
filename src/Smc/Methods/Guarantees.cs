using Smc.Core;

namespace Smc.Methods;

/// <summary>The sentence in which a solution says what is known about it.</summary>
internal static class Guarantees
{
    public const string MaxWelfare = "No matching has more welfare. Stability is not promised.";

    public const string Binary = "Stable, and no matching, stable or not, has more welfare.";

    public const string HalfStable = "1/2-stable, with at least the welfare of every stable fractional matching.";

    public static string OfSearch(Method method, Rational epsilon, SolveStatus status)
    {
        string stable = epsilon.IsZero ? "stable" : $"{epsilon}-stable";
        string kind = $"{stable} {(method == Method.BestIntegral ? "integral" : "fractional")} matching";
        return Capitalise(stable) + status switch
        {
            SolveStatus.Optimal => $", and optimal: no {kind} has more welfare, to within the gap.",
            SolveStatus.TimeLimit => $". Time ran out, so a better {kind} may exist, up to the bound.",
            _ => $". The back end could not complete the proof, so a better {kind} may exist, up to the bound.",
        };
    }

    public static string OfProposing(Method method) =>
        $"Stable and integral, and the best such matching for every {(method == Method.LeftProposing ? "left" : "right")} agent "
        + "once ties are broken in listed order.";

    public static string OfApproximation(ValuationProfile profile)
    {
        (Rational factor, string formula) = profile.Is(ValuationClass.Ternary)
            ? (Rational.Max(2, profile.Largest), "max(2, α)")
            : (1 + (profile.Largest / profile.Smallest), "1 + σmax/σmin");
        return $"Stable and integral, and within a factor {formula} = {factor} of the maximum welfare.";
    }

    public static string OfMix(Rational epsilon) =>
        epsilon.IsZero ? "Stable and integral." : $"{epsilon}-stable, with at least {epsilon} of the maximum welfare.";

    private static string Capitalise(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
