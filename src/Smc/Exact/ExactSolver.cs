using Smc.Algorithms;
using Smc.Certification;
using Smc.Core;
using Smc.Solving;

namespace Smc.Exact;

/// <summary>Sends a market down the fastest route to an optimal stable or ε-stable fractional matching.</summary>
internal static class ExactSolver
{
    public static void Run(Problem problem, Incumbent incumbent)
    {
        ValuationProfile profile = problem.Market.Profile;
        if (profile.Is(ValuationClass.Binary))
        {
            // It has the maximum welfare, so no ε can improve on it.
            incumbent.Offer(PolynomialMatchings.Binary(problem.Market, problem.Deadline));
            incumbent.Tighten(0);
        }
        else if (profile.Is(ValuationClass.Ternary | ValuationClass.Symmetric) && problem.Epsilon.IsZero)
        {
            // The paper's Lemma 1: some optimum is integral.
            IntegralSearch.Run(problem, incumbent);
        }
        else
        {
            new ComponentSearch(problem, incumbent).Run();
        }
    }
}
