namespace Smc.Solving.Backend;

/// <summary>A linear program with what branch and bound asks of it: to stop early, to go back, and to look ahead.</summary>
internal interface ITreeProgram : IProgram
{
    /// <summary>A solve ends with <see cref="ProgramStatus.CutOff"/> once the optimum is known to be below this.</summary>
    double Cutoff { set; }

    /// <summary>The basis at which the last solve ended.</summary>
    SavedBasis Save();

    /// <summary>Makes the next solve start from a basis. One that is singular is mended.</summary>
    void Resume(SavedBasis basis);

    /// <summary>
    /// How far the objective falls in a few pivots under narrower bounds, and how many it took. The program must be as its
    /// last solve left it, at an optimum, and is so again afterwards.
    /// </summary>
    (double Loss, long Pivots) Probe(IEnumerable<Bounds> variables, IEnumerable<Bounds> rows);
}

/// <summary>A basis of a linear program.</summary>
/// <param name="Basic">Its variables.</param>
/// <param name="Weights">For each of them, a figure that spares the next solve some work.</param>
/// <param name="Tight">The rows whose slacks are not in it.</param>
internal sealed record SavedBasis(int[] Basic, float[] Weights, int[] Tight);

/// <summary>The bounds of a variable or a row.</summary>
internal readonly record struct Bounds(int Index, double Lower, double Upper);
