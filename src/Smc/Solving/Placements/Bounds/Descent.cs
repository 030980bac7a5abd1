namespace Smc.Solving.Placements.Bounds;

/// <summary>One domain's descent, epoch by epoch: its best multipliers, and a step size that follows its progress.</summary>
internal sealed class Descent(Subproblem subproblem, Multipliers start, double stepSize, SeatChoice choice)
{
    // Steps shrink when an epoch gains less than the first part of its noise, and grow when it gains more than the second.
    private const double SlowProgress = 0.1;
    private const double FastProgress = 0.4;

    // A descent that is still going after many epochs is in a long narrow valley, which takes more momentum.
    private const int FirstMemory = 24;
    private const int LongestMemory = 100;

    private DualDescent _steps = new(subproblem, start.Copy(), Multipliers.Zero(subproblem), choice);
    private double _bestBound = double.PositiveInfinity;
    private double _lastBound = double.PositiveInfinity;
    private bool _hasJustSlowed = true;

    public Subproblem Subproblem { get; private set; } = subproblem;

    public Multipliers Best { get; private set; } = start;

    /// <summary>The latest epoch, whose subproblem may be an earlier one.</summary>
    public Epoch? Epoch { get; private set; }

    public int Epochs { get; private set; }

    public double StepSize { get; private set; } = stepSize;

    /// <summary>About what smaller steps would gain.</summary>
    public double Noise { get; private set; }

    public double NoisePerStep { get; private set; }

    /// <summary>What the latest epoch gained.</summary>
    public double Progress { get; private set; }

    public IEnumerable<Pause> Run(int length)
    {
        Epoch = _steps.Begin(length, memory: Math.Min(FirstMemory + (2 * Epochs++), LongestMemory));
        for (int step = 0; step < length; step++)
        {
            _steps.Step(StepSize);
            yield return default;
        }
    }

    /// <summary>Certifies the latest epoch's mean, and sets the next one's step size.</summary>
    public Certificate Conclude()
    {
        Certificate certificate = new(Subproblem, Epoch!.Mean, choice);
        (Progress, _lastBound) = (_lastBound - certificate.Bound, certificate.Bound);
        Noise = Math.Max(0, Epoch.MeanValue - certificate.Bound);
        NoisePerStep = Noise / StepSize;
        if (certificate.Bound < _bestBound)
        {
            (Best, _bestBound) = (Epoch.Mean, certificate.Bound);
        }

        // Smaller steps lower the next bound by themselves, which says nothing about progress.
        bool slows = !_hasJustSlowed && !(Progress >= SlowProgress * Noise);
        StepSize *= slows ? 0.5 : !_hasJustSlowed && Progress > FastProgress * Noise ? 1.5 : 1;
        _hasJustSlowed = slows;
        return certificate;
    }

    /// <summary>Goes on in a narrower subproblem.</summary>
    public void Restrict(Subproblem narrower)
    {
        OpenPair[] old = Subproblem.Pairs;
        Multipliers velocity = _steps.Velocity.Restrict(old, narrower, isPoint: false);
        _steps = new DualDescent(narrower, _steps.Point.Restrict(old, narrower), velocity, choice);
        (Subproblem, Best) = (narrower, Best.Restrict(old, narrower));
    }
}
