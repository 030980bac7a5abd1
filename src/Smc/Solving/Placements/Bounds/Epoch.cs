using System.Diagnostics;

namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// A run of steps of the <see cref="SubgradientMethod"/>, and their means. The mean multipliers give the next bound. The mean of
/// the holders' choices approaches a fractional solution of the relaxation, which guides branching and rounding.
/// </summary>
internal sealed class Epoch(Relaxation relaxation, int length)
{
    // Each subproblem's cutoff at every step. They are sorted at the last step.
    private readonly int[] _cutoffs = new int[relaxation.Subproblems.Length * length];
    private int _stepCount;

    public Relaxation Relaxation => relaxation;

    /// <summary>The number of steps.</summary>
    public int Length => length;

    public Multipliers Mean { get; } = Multipliers.Zero(relaxation);

    /// <summary>For each pair of the relaxation, how often its holders took it, from 0 to 1.</summary>
    public double[] Fractions { get; } = new double[relaxation.Pairs.Length];

    /// <summary>The mean of the relaxation's values at the steps.</summary>
    public double MeanValue { get; private set; }

    /// <summary>Records a step's value, and the cutoff that each subproblem chose in it.</summary>
    public void AddStep(double value, int[] cutoffs)
    {
        Debug.Assert(_stepCount < length, "An epoch takes no more steps than its length.");
        MeanValue += value / length;
        for (int subproblem = 0; subproblem < cutoffs.Length; subproblem++)
        {
            _cutoffs[(subproblem * length) + _stepCount] = cutoffs[subproblem];
        }

        _stepCount++;
        if (_stepCount == length)
        {
            for (int subproblem = 0; subproblem < cutoffs.Length; subproblem++)
            {
                _cutoffs.AsSpan(subproblem * length, length).Sort();
            }
        }
    }

    /// <summary>The cutoffs that a subproblem chose, lowest first.</summary>
    public ReadOnlySpan<int> SortedCutoffsOf(int subproblem)
    {
        Debug.Assert(_stepCount == length, "The cutoffs are sorted only once the epoch is over.");
        return _cutoffs.AsSpan(subproblem * length, length);
    }

    /// <summary>
    /// One cutoff for each holder. An institution gets the given quantile of the cutoffs that it chose, and an applicant gets the
    /// same quantile counted from the top.
    /// </summary>
    /// <remarks>
    /// With strict preferences this turns a fractional stable matching into a whole one (Teo and Sethuraman, "The Geometry of
    /// Fractional Stable Matchings and Its Applications", 1998). With ties it is only a heuristic.
    /// </remarks>
    public int[] RoundCutoffs(double quantile, Domain domain)
    {
        PreferenceLists lists = relaxation.Model.Lists;
        int[] cutoffs = [.. Enumerable.Range(0, lists.Holders.Count).Select(domain.MinCutoff)];
        int rank = Math.Min(length - 1, (int)(quantile * length));
        for (int subproblem = 0; subproblem < relaxation.Subproblems.Length; subproblem++)
        {
            int holder = relaxation.Subproblems[subproblem].Holder;
            int chosen = SortedCutoffsOf(subproblem)[lists.Holders.IsApplicant(holder) ? length - 1 - rank : rank];
            cutoffs[holder] = Math.Max(cutoffs[holder], chosen);
        }

        return cutoffs;
    }
}
