namespace Smc.Solving.Placements.Bounds;

/// <summary>How long a <see cref="Descent"/> goes on before the search branches instead.</summary>
/// <param name="StepsPerEpoch">The number of subgradient steps between one bound and the next.</param>
/// <param name="MostEpochs">The most epochs that it may take.</param>
/// <param name="EpochsOfProgress">For how many more epochs the latest epoch's progress is expected to last.</param>
/// <param name="LeastShareOfGap">It ends once it is expected to close less than this share of the gap.</param>
internal sealed record DescentLimits(int StepsPerEpoch, int MostEpochs, double EpochsOfProgress, double LeastShareOfGap)
{
    /// <summary>The root node gets most, because its bound is reported and what it rules out is gone for every node.</summary>
    public static DescentLimits AtRoot { get; } =
        new(StepsPerEpoch: 50, MostEpochs: 80, EpochsOfProgress: 200, LeastShareOfGap: 0.2);

    /// <summary>Any other node goes on only while it can expect to be pruned soon.</summary>
    public static DescentLimits BelowRoot { get; } =
        new(StepsPerEpoch: 30, MostEpochs: 8, EpochsOfProgress: 4, LeastShareOfGap: 1);

    /// <summary>
    /// A max-min model's gap is wide and its prices are slow to settle, so a smaller gain is worth going on for.
    /// </summary>
    public static DescentLimits BelowMaxMinRoot { get; } = BelowRoot with { LeastShareOfGap = 0.3 };

    /// <summary>Whether a descent should end, given how far its node's bound is above the objective cutoff.</summary>
    public bool AreReached(Descent descent, double gap)
    {
        StepControl control = descent.Control;
        double expectedFall = control.Noise + (EpochsOfProgress * Math.Abs(control.Progress));
        return control.EpochCount >= MostEpochs || (control.EpochCount > 1 && expectedFall < LeastShareOfGap * gap);
    }
}
