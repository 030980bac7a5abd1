namespace Smc.Solving;

/// <summary>
/// Every tolerance of the searches. Each decides only where effort goes: a wrong one can slow a search, but no verdict
/// and no bound depends on any of them.
/// </summary>
internal static class Tolerances
{
    /// <summary>The smallest relative gap that a search works to. Rounding outwards leaves a bound too loose for less.</summary>
    public const double LeastGap = 1e-9;

    /// <summary>
    /// A shortfall below this, in a row's units, is the back end's own rounding,
    /// and a cut violated by less would not bind.
    /// </summary>
    public const double Feasibility = 1e-7;

    /// <summary>A pair that gains less than this part of the objective's unit is not worth a column.</summary>
    public const double Gain = 1e-9;

    /// <summary>A share or a weight this close to a whole number is not worth branching on.</summary>
    public const double Whole = 1e-6;

    /// <summary>
    /// A utility that is short by less than this part is left to the exact check, which raises a threshold if it matters.
    /// </summary>
    public const double Utility = 1e-11;

    /// <summary>
    /// A sum of a few valuations that is short by less than this part is taken to tie, as 0.1 + 0.2 does with 0.3.
    /// </summary>
    public const double Rounding = 1e-14;

    /// <summary>An optional cut that is violated by less than this would move the bound too little to pay for its row.</summary>
    public const double Violation = 1e-4;

    /// <summary>A cut that rises over less than this part of the agent's range would have huge coefficients.</summary>
    public const double Depth = 1e-3;

    /// <summary>
    /// A smaller coefficient is what rounding outwards left of 0. The back end is not given it, though bounds count it.
    /// </summary>
    public const double Coefficient = 1e-12;

    /// <summary>
    /// The root is left once a solve moves its bound by less than this part. The tree adds whatever is still missing.
    /// </summary>
    public const double RootStall = 2e-5;

    /// <summary>An assignment takes in no more pairs once they could add only this part to its bound.</summary>
    public const double Assignment = 1e-13;
}
