namespace Smc.Solving.Placements.Bounds;

/// <summary>How long a descent goes on before its domain is split.</summary>
/// <param name="Steps">The steps of an epoch.</param>
/// <param name="MostEpochs">The most epochs.</param>
/// <param name="Foresight">For how many more epochs the latest progress is expected to last.</param>
/// <param name="PartOfGap">It ends once less than this part of the gap is expected to close.</param>
internal sealed record Effort(int Steps, int MostEpochs, double Foresight, double PartOfGap)
{
    /// <summary>The root's bound is the one that is reported, and what it rules out is gone for every branch.</summary>
    public static Effort Root { get; } = new(50, 80, 200, 0.2);

    public static Effort Branch { get; } = new(30, 8, 4, 1);

    public bool IsSpent(Descent descent, double gap) => descent.Epochs >= MostEpochs
        || (descent.Epochs > 1 && descent.Noise + (Foresight * Math.Abs(descent.Progress)) < PartOfGap * gap);
}
