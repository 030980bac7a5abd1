namespace Smc.Solving;

/// <summary>
/// Every tolerance of the searches. Each decides only where effort goes: a wrong one can slow a search, but no verdict
/// and no bound depends on any of them.
/// </summary>
internal static class Tolerances
{
    /// <summary>
    /// The smallest relative gap that a search aims for. A bound that is rounded outwards is too loose to prove a smaller one.
    /// </summary>
    public const double LeastGap = 1e-9;

    /// <summary>
    /// A row that is violated by less than this, in its own units, counts as met. The back end's own rounding is as large, so
    /// adding such a row as a cut would change nothing.
    /// </summary>
    public const double Feasibility = 1e-7;

    /// <summary>A pair whose reduced cost is less than this part of the objective's unit is not worth a column.</summary>
    public const double ReducedCost = 1e-9;

    /// <summary>The integrality tolerance: a variable this close to a whole number is not worth branching on.</summary>
    public const double Integrality = 1e-6;

    /// <summary>
    /// A utility that is short of what stability needs by less than this part counts as enough. If the exact check then finds
    /// that it is not, the search raises the agent's threshold.
    /// </summary>
    public const double Utility = 1e-11;

    /// <summary>
    /// A sum of a few valuations that is short by less than this part is taken to tie, as 0.1 + 0.2 does with 0.3.
    /// </summary>
    public const double Rounding = 1e-14;

    /// <summary>An optional cut that is violated by less than this would move the bound too little to pay for its row.</summary>
    public const double Violation = 1e-3;

    /// <summary>
    /// A cut is not made if it rises over less than this part of the agent's range of valuations, because its coefficients
    /// would be huge.
    /// </summary>
    public const double Depth = 1e-3;

    /// <summary>
    /// A smaller coefficient is what rounding outwards left of 0. The back end is not given it, though bounds count it.
    /// </summary>
    public const double Coefficient = 1e-12;

    /// <summary>
    /// Work on the root node ends once a solve moves its bound by less than this part. Any rows and columns that are still
    /// missing are added in the tree.
    /// </summary>
    public const double RootStall = 2e-5;

    /// <summary>
    /// An assignment adds no more candidate pairs once the missing ones could raise its bound by only this part.
    /// </summary>
    public const double Assignment = 1e-13;
}
