using Smc.Core;

namespace Smc.Solving.PaperMethods;

/// <summary>
/// The range of inputs on which the paper's models are given to the back end unscaled, and on which SCIP's bound is trusted. The
/// back end's tolerances are absolute and near 1e-7. Outside this range they can make it prune or presolve away the optimum.
/// </summary>
internal static class BackendRange
{
    private const double Smallest = 1e-2;
    private const double Largest = 1e4;

    // The largest valuation times the largest capacity may be at most this many steps.
    private const int MostSteps = 100_000;

    /// <summary>
    /// Whether all valuations are of modest size, and they and their multiples by 1 − ε are multiples of a step that is not
    /// too fine.
    /// </summary>
    public static bool Holds(Problem problem)
    {
        Market market = problem.Market;
        Rational step = market.Grain / problem.Epsilon.Denominator;
        int seats = Enumerable.Range(0, market.AgentCount).Select(market.Capacity).DefaultIfEmpty().Max();
        bool isModest = market.Profile.Smallest.ToDouble() >= Smallest && market.Profile.Largest.ToDouble() <= Largest;
        return isModest && market.Profile.Largest * seats <= step * MostSteps;
    }
}
