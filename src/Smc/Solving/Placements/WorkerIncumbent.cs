using Smc.Core;

namespace Smc.Solving.Placements;

/// <summary>
/// One worker's view of the shared incumbent. During a round it learns only of the worker's own answers, so that what the worker
/// does cannot depend on how far another thread has got.
/// </summary>
internal sealed class WorkerIncumbent(ISharedIncumbent shared, PlacementModel model)
{
    private long _turn;

    public BestKnown Best { get; private set; } = shared.Best;

    /// <inheritdoc cref="IWorker.BeginRound"/>
    public void BeginRound(long turn)
    {
        _turn = turn;
        Best = shared.Best;
    }

    /// <summary>Offers a placement, unless floating point shows that it is no better or violates a side constraint.</summary>
    public void OfferIfBetter(int[] pairs)
    {
        (double value, int[] violated, _) = model.Evaluate(pairs);
        if (violated.Length == 0 && value > Best.Value)
        {
            Offer(pairs);
        }
    }

    /// <summary>Has a placement verified exactly, and kept if it is the best so far.</summary>
    public void Offer(int[] pairs)
    {
        BestKnown offered = shared.Offer(Weights.OfPairs(model.Lists.Market, pairs), _turn);
        if (offered.Value > Best.Value || offered.ObjectiveCutoff > Best.ObjectiveCutoff)
        {
            Best = offered;
        }
    }
}
