namespace Smc.Solving.Backend;

/// <summary>
/// A linear program with what branch and bound asks of it: an objective cutoff, warm starts from a saved basis, and strong
/// branching.
/// </summary>
internal interface ITreeProgram : IProgram
{
    /// <summary>
    /// The objective cutoff. A solve ends with <see cref="ProgramStatus.BelowObjectiveCutoff"/> once the optimum is known
    /// to be below it.
    /// </summary>
    double ObjectiveCutoff { set; }

    /// <summary>The basis at which the last solve ended.</summary>
    SavedBasis Save();

    /// <summary>Makes the next solve start from a basis. One that is singular is mended.</summary>
    void Resume(SavedBasis basis);

    /// <summary>
    /// Strong branching: how far the objective falls in a few pivots under narrower bounds, and how many pivots were made.
    /// The program must be as its last solve left it, at an optimum, and is so again afterwards.
    /// </summary>
    (double Loss, long Pivots) Probe(IEnumerable<Bounds> variables, IEnumerable<Bounds> rows);
}

/// <summary>A basis of a linear program.</summary>
/// <param name="Variables">The variables that are basic, or nonbasic at a value other than 0.</param>
/// <param name="Rows">The rows whose slacks are not basic.</param>
internal sealed record SavedBasis(BasisEntry[] Variables, BasisEntry[] Rows);

/// <summary>A variable or a row of a basis.</summary>
/// <param name="Index">Its number.</param>
/// <param name="IsBasic">Whether it is in the basis.</param>
/// <param name="WeightOrValue">Its steepest-edge weight if it is basic, and otherwise roughly its value.</param>
internal readonly record struct BasisEntry(int Index, bool IsBasic, float WeightOrValue);

/// <summary>The bounds of a variable or a row.</summary>
internal readonly record struct Bounds(int Index, double Lower, double Upper);
