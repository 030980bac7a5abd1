using Smc.Core;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// One worker's view of the shared <see cref="Incumbent"/>. The worker's own answers are published at once, but it sees other
/// workers' answers only when a round begins, so what it prunes never depends on timing.
/// </summary>
internal sealed class LocalIncumbent(Incumbent shared, Candidate best, Counters counters)
{
    private long _turn;

    /// <summary>The best answer that the worker knows of.</summary>
    public Candidate Best { get; private set; } = best;

    /// <summary>A node whose bound is no higher than this is pruned. It is the best value plus the allowed gap.</summary>
    public double ObjectiveCutoff => Best.ObjectiveCutoff;

    /// <summary>
    /// No answer that the worker has pruned is worth more than this. A pruned answer may be better than the best one by less
    /// than the allowed gap, so the bound that the search reports must never fall below this one.
    /// </summary>
    public double PrunedBound { get; private set; }

    /// <summary>Adopts the shared best answer at the start of a round.</summary>
    /// <param name="turn">The worker's turn, by which the shared incumbent chooses between answers of equal value.</param>
    public void CatchUp(long turn)
    {
        _turn = turn;
        Best = shared.Current.Best;
    }

    /// <summary>Records that some answers, none worth more than this bound, will not be searched.</summary>
    public void RecordPruned(double bound) => PrunedBound = Math.Max(PrunedBound, bound);

    /// <summary>Verifies a matching and keeps it if it is better. Returns whether it answers the question.</summary>
    public bool Offer(StabilityCheck check)
    {
        using Counters.Phase timing = counters.Time("verifying");
        Candidate? candidate = shared.Offer(check, _turn);
        if (candidate is not null && candidate.Value > Best.Value)
        {
            Best = candidate;
        }

        return candidate is not null;
    }
}
