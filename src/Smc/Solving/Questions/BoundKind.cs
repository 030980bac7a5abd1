namespace Smc;

/// <summary>What a solution's bounds rest on.</summary>
public enum BoundKind
{
    /// <summary>
    /// Smc's own arithmetic, exact or rounded outwards. The bound holds for any input, whatever the back end answers.
    /// </summary>
    Rigorous = 0,

    /// <summary>
    /// The word of a solver in OR-Tools, which Smc takes only for inputs that are well within that solver's tolerances.
    /// </summary>
    Backend = 1,
}
