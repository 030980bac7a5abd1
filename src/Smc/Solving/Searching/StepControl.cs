namespace Smc.Solving;

/// <summary>
/// Sets the step size and the memory of a subgradient method that works in epochs, by comparing each epoch's
/// <see cref="Progress"/> with its <see cref="Noise"/>.
/// </summary>
internal sealed class StepControl(double firstStepSize)
{
    // Steps shrink when an epoch's progress is below the first of these shares of its noise, and grow when it is above the
    // second.
    private const double SlowProgress = 0.1;
    private const double FastProgress = 0.4;

    // The memory grows a little with each epoch, between these limits.
    private const int FirstMemory = 24;
    private const int LongestMemory = 100;

    private double _lastBound = double.PositiveInfinity;

    // The first epoch has none to be compared with, and one that follows a shrinking lowers the bound through that alone. The
    // progress of either says nothing about the step size.
    private bool _canJudgeProgress;

    /// <summary>The step size for the next epoch.</summary>
    public double StepSize { get; private set; } = firstStepSize;

    /// <summary>For about how many steps a velocity should remember a slope in the next epoch.</summary>
    public int Memory => Math.Min(FirstMemory + (2 * EpochCount), LongestMemory);

    public int EpochCount { get; private set; }

    /// <summary>How far the latest epoch's bound is below that of the epoch before.</summary>
    public double Progress { get; private set; }

    /// <summary>
    /// How far the values at the latest epoch's steps were, on average, above the bound at their mean. It measures how much the
    /// steps oscillate, and so about how much lower smaller steps would bring the bound.
    /// </summary>
    public double Noise { get; private set; }

    /// <summary>Whether the latest progress was slow. It is NaN if both bounds were infinite, and that counts as slow.</summary>
    public bool IsSlow => !(Progress >= SlowProgress * Noise);

    /// <summary>Records an epoch's bound and the mean of the values at its steps.</summary>
    public void Record(double bound, double meanValue)
    {
        EpochCount++;
        Progress = _lastBound - bound;
        Noise = Math.Max(0, meanValue - bound);
        _lastBound = bound;
        if (!_canJudgeProgress)
        {
            _canJudgeProgress = true;
        }
        else if (IsSlow)
        {
            StepSize *= 0.5;
            _canJudgeProgress = false;
        }
        else if (Progress > FastProgress * Noise)
        {
            StepSize *= 1.5;
        }
    }
}
