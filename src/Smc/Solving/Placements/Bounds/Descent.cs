namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// Lowers one node's bound by running the <see cref="SubgradientMethod"/> an epoch at a time. It keeps the best multipliers, and
/// leaves the step size to a <see cref="StepControl"/>.
/// </summary>
internal sealed class Descent(Relaxation relaxation, Multipliers start, double stepSize, SubproblemSolver solver)
{
    // A descent that still makes progress after its first few epochs is following a long, thin valley, where far more momentum
    // helps. Each such epoch adds a share of its length to the memory, and each shrinking of the steps keeps only a share of what
    // has been added.
    private const int EpochsBeforeValley = 3;
    private const double AddedShare = 0.8;
    private const double KeptShare = 0.7;

    private SubgradientMethod _method = new(relaxation, start.Copy(), Multipliers.Zero(relaxation), solver);
    private double _addedMemory;
    private double _bestBound = double.PositiveInfinity;

    /// <summary>The step size, and the count, progress and noise of the epochs that have been concluded.</summary>
    public StepControl Control { get; } = new(stepSize);

    public Relaxation Relaxation { get; private set; } = relaxation;

    /// <summary>The mean multipliers of the epoch with the lowest bound, or at first those that it started from.</summary>
    public Multipliers Best { get; private set; } = start;

    /// <summary>The latest epoch. After <see cref="Restrict"/>, it still belongs to the earlier relaxation.</summary>
    public Epoch? Epoch { get; private set; }

    /// <summary>The latest epoch's noise, divided by its step size.</summary>
    public double NoisePerStep { get; private set; }

    /// <summary>Takes an epoch's steps, and pauses after each. <see cref="ConcludeEpoch"/> must follow.</summary>
    public IEnumerable<Pause> RunEpoch(int length)
    {
        Epoch = _method.BeginEpoch(length, Control.Memory + (int)_addedMemory);
        for (int step = 0; step < length; step++)
        {
            _method.Step(Control.StepSize);
            yield return default;
        }
    }

    /// <summary>Returns the certificate of the latest epoch's mean multipliers, and sets the next epoch's step size.</summary>
    public Certificate ConcludeEpoch()
    {
        Certificate certificate = new(Relaxation, Epoch!.Mean, solver);
        double usedStepSize = Control.StepSize;
        Control.Record(certificate.Bound, Epoch.MeanValue);
        NoisePerStep = Control.Noise / usedStepSize;
        if (certificate.Bound < _bestBound)
        {
            Best = Epoch.Mean;
            _bestBound = certificate.Bound;
        }

        AdaptMemory(hasShrunk: Control.StepSize < usedStepSize);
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

    private void AdaptMemory(bool hasShrunk)
    {
        // The prices of side constraints each move many profits at once, and overshoot with more momentum.
        if (!Control.IsSlow && Control.EpochCount > EpochsBeforeValley && Relaxation.Constraints.Length == 0)
        {
            _addedMemory += AddedShare * Epoch!.Length;
        }

        if (hasShrunk)
        {
            _addedMemory *= KeptShare;
        }
    }
}
