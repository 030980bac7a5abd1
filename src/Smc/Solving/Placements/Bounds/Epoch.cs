namespace Smc.Solving.Placements.Bounds;

/// <summary>The means of some steps of a <see cref="DualDescent"/>. The holders' choices approach a fractional optimum.</summary>
internal sealed class Epoch(Subproblem subproblem, int length)
{
    // Each chooser's cutoff at every step, in order once the epoch is over.
    private readonly int[] _cutoffs = new int[subproblem.Choosers.Length * length];
    private int _steps;

    public Subproblem Subproblem => subproblem;

    public int Length => length;

    public Multipliers Mean { get; } = Multipliers.Zero(subproblem);

    /// <summary>How often each pair was taken, from 0 to 1.</summary>
    public double[] Shares { get; } = new double[subproblem.Pairs.Length];

    /// <summary>
    /// The mean of the relaxation's values. What it is above the value at <see cref="Mean"/> is the steps' own noise.
    /// </summary>
    public double MeanValue { get; private set; }

    public void Add(double value, int[] cutoffs)
    {
        MeanValue += value / length;
        for (int chooser = 0; chooser < cutoffs.Length; chooser++)
        {
            _cutoffs[(chooser * length) + _steps] = cutoffs[chooser];
        }

        for (int chooser = 0; _steps == length - 1 && chooser < cutoffs.Length; chooser++)
        {
            _cutoffs.AsSpan(chooser * length, length).Sort();
        }

        _steps++;
    }

    /// <summary>The cutoffs that a chooser took, lowest first.</summary>
    public ReadOnlySpan<int> CutoffsOf(int chooser) => _cutoffs.AsSpan(chooser * length, length);

    /// <summary>
    /// Every holder's cutoff at the same quantile of its own, the narrow side's from the other end. With strict preferences that
    /// turns a fractional stable matching into a whole one, and with ties it comes close.
    /// </summary>
    public int[] Round(double quantile, Domain domain)
    {
        Polynomial.Holders holders = subproblem.Target.Ladders.Holders;
        int[] cutoffs = [.. Enumerable.Range(0, holders.Count).Select(domain.Lowest)];
        int step = Math.Min(length - 1, (int)(quantile * length));
        for (int chooser = 0; chooser < subproblem.Choosers.Length; chooser++)
        {
            int holder = subproblem.Choosers[chooser].Holder;
            cutoffs[holder] = Math.Max(cutoffs[holder], CutoffsOf(chooser)[holders.IsNarrow(holder) ? length - 1 - step : step]);
        }

        return cutoffs;
    }
}
