using Smc.Core;

namespace Smc.Solving.PaperMethods;

/// <summary>
/// The inputs on which the back end is given the paper's models as they stand, and SCIP's bound is taken. Its tolerances
/// are absolute, near 1e-7, and a cut-off or a presolve step that trips over one can lose a whole matching.
/// </summary>
internal static class BackendRange
{
    private const double Smallest = 1e-2;
    private const double Largest = 1e4;

    // No demand, which is a valuation times a capacity, may span more steps than this.
    private const int MostSteps = 100_000;

    /// <summary>
    /// Whether valuations and demands are all of modest size, and are multiples of one step that is not too fine.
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
