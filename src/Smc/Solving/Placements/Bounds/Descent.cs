namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// Lowers one node's bound by running the <see cref="SubgradientMethod"/> an epoch at a time. It keeps the best multipliers, and
/// adapts the step size and the momentum by comparing each epoch's <see cref="Progress"/> with its <see cref="Noise"/>.
/// </summary>
internal sealed class Descent(Relaxation relaxation, Multipliers start, double stepSize, SubproblemSolver solver)
{
    // Steps shrink when an epoch's progress is below the first of these shares of its noise, and grow when it is above the
    // second.
    private const double SlowProgress = 0.1;
    private const double FastProgress = 0.4;

    // The number of steps for which a slope is remembered grows a little with each epoch, between these limits.
    private const int FirstMemory = 24;
    private const int LongestMemory = 100;

    // A descent that still makes progress after its first few epochs is following a long, thin valley, where far more momentum
    // helps. Each such epoch adds a share of its length to the memory, and each shrinking of the steps keeps only a share of what
    // has been added.
    private const int EpochsBeforeValley = 3;
    private const double AddedShare = 0.8;
    private const double KeptShare = 0.7;

    private SubgradientMethod _method = new(relaxation, start.Copy(), Multipliers.Zero(relaxation), solver);
    private double _stepSize = stepSize;
    private double _addedMemory;
    private double _bestBound = double.PositiveInfinity;
    private double _lastBound = double.PositiveInfinity;

    // The first epoch has none to be compared with, and one that follows a shrinking lowers the bound through that alone. The
    // progress of either says nothing about the step size.
    private bool _canJudgeProgress;

    public Relaxation Relaxation { get; private set; } = relaxation;

    /// <summary>The mean multipliers of the epoch with the lowest bound, or at first those that it started from.</summary>
    public Multipliers Best { get; private set; } = start;

    /// <summary>The latest epoch. After <see cref="Restrict"/>, it still belongs to the earlier relaxation.</summary>
    public Epoch? Epoch { get; private set; }

    public int EpochCount { get; private set; }

    /// <summary>How far the latest epoch's bound is below that of the epoch before.</summary>
    public double Progress { get; private set; }

    /// <summary>
    /// How far the values at the latest epoch's steps were, on average, above the bound at their mean. It measures how much the
    /// steps oscillate, and so about how much lower smaller steps would bring the bound.
    /// </summary>
    public double Noise { get; private set; }

    /// <summary>The latest epoch's noise, divided by its step size.</summary>
    public double NoisePerStep { get; private set; }

    /// <summary>Takes an epoch's steps, and pauses after each. <see cref="ConcludeEpoch"/> must follow.</summary>
    public IEnumerable<Pause> RunEpoch(int length)
    {
        int memory = Math.Min(FirstMemory + (2 * EpochCount), LongestMemory) + (int)_addedMemory;
        Epoch = _method.BeginEpoch(length, memory);
        EpochCount++;
        for (int step = 0; step < length; step++)
        {
            _method.Step(_stepSize);
            yield return default;
        }
    }

    /// <summary>Returns the certificate of the latest epoch's mean multipliers, and sets the next epoch's step size.</summary>
    public Certificate ConcludeEpoch()
    {
        Certificate certificate = new(Relaxation, Epoch!.Mean, solver);
        Progress = _lastBound - certificate.Bound;
        _lastBound = certificate.Bound;
        Noise = Math.Max(0, Epoch.MeanValue - certificate.Bound);
        NoisePerStep = Noise / _stepSize;
        if (certificate.Bound < _bestBound)
        {
            Best = Epoch.Mean;
            _bestBound = certificate.Bound;
        }

        AdaptStepSize();
        return certificate;
    }

    /// <summary>Goes on in the relaxation of a smaller domain, keeping its multipliers and their velocity.</summary>
    public void Restrict(Relaxation smaller)
    {
        RelaxedPair[] old = Relaxation.Pairs;
        Multipliers velocity = _method.Velocity.Restrict(old, smaller, isDirection: true);
        _method = new SubgradientMethod(smaller, _method.Multipliers.Restrict(old, smaller), velocity, solver);
        Best = Best.Restrict(old, smaller);
        Relaxation = smaller;
    }

    private void AdaptStepSize()
    {
        // The progress is NaN if both bounds were infinite, and that counts as slow.
        bool isSlow = !(Progress >= SlowProgress * Noise);
        // The prices of side constraints each move many profits at once, and overshoot with more momentum.
        if (!isSlow && EpochCount > EpochsBeforeValley && Relaxation.Constraints.Length == 0)
        {
            _addedMemory += AddedShare * Epoch!.Length;
        }

        if (!_canJudgeProgress)
        {
            _canJudgeProgress = true;
        }
        else if (isSlow)
        {
            _stepSize *= 0.5;
            _addedMemory *= KeptShare;
            _canJudgeProgress = false;
        }
        else if (Progress > FastProgress * Noise)
        {
            _stepSize *= 1.5;
        }
    }
}
