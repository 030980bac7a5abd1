using Smc.Solving.Placements.Cutoffs;
using Smc.Solving.Placements.Strict;

namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// Looks for stable placements near the relaxation's fractional solution. It rounds the cutoffs that the holders chose during an
/// <see cref="Epoch"/>, and gives them to a <see cref="CutoffSearch"/> of its own.
/// </summary>
internal sealed class RoundingHeuristic(
    PlacementModel model, Domain domain, SearchSpace space, WorkerIncumbent incumbent, Deadline deadline)
{
    // Polishing is a short and cool annealing, so that it stays near the rounded cutoffs.
    private const double MovesPerHolder = 2;
    private const double Hot = 0.03;
    private const double Cold = 0.005;

    private readonly SplitMix _random = new(2);
    private readonly bool _hasSingleSeats = StrictLists.HasSingleSeats(model.Lists);
    private CutoffSearch? _search;

    public long Work => _search?.Work ?? 0;

    /// <inheritdoc cref="CutoffSearch.Publish"/>
    public void Publish() => _search?.Publish();

    /// <summary>Rounds an epoch's cutoffs, and offers the best placement that they lead to.</summary>
    /// <param name="epoch">The epoch.</param>
    /// <param name="mayPolish">
    /// Whether also to work on the demands that the cutoffs leave unmet, and to anneal. The first run always does.
    /// </param>
    public IEnumerable<Pause> Run(Epoch epoch, bool mayPolish)
    {
        bool polishes = mayPolish || _search is null;
        _search ??= new CutoffSearch(model, space, incumbent, seed: 3, deadline);
        int[] cutoffs = epoch.RoundCutoffs(quantile: 0.25 + (0.5 * _random.Fraction()), domain);
        if (_hasSingleSeats)
        {
            // Breaking ties as the relaxation suggests gives a stable placement, which is the start three times in four.
            int[] stable = _search.BreakTies(PrioritiesOf(epoch));
            if (_random.Below(4) > 0)
            {
                cutoffs = model.Lists.CutoffsOf(stable);
            }
        }

        if (polishes)
        {
            _search.Restart(cutoffs);
            IEnumerable<Pause> annealing = _search.Anneal((long)(MovesPerHolder * space.Movable.Length), Hot, Cold);
            foreach (Pause pause in _search.MeetDemands().Concat(annealing).Concat(_search.MeetDemands()))
            {
                yield return pause;
            }
        }
        else
        {
            _search.JumpTo(cutoffs);
        }

        _search.Publish();
    }

    /// <summary>
    /// Priorities for breaking ties. Matched pairs come first and excluded pairs last. The free ones are ordered by how often
    /// their holders took them, with some randomness.
    /// </summary>
    private double[] PrioritiesOf(Epoch epoch)
    {
        double[] priorities = [.. Enumerable.Range(0, model.Weights.Length).Select(pair => domain.StateOf(pair) switch
        {
            PairState.Matched => 2.0,
            PairState.Excluded => -1,
            _ => 0,
        })];
        for (int index = 0; index < epoch.Fractions.Length; index++)
        {
            priorities[epoch.Relaxation.Pairs[index].Pair] += epoch.Fractions[index] * (0.7 + (0.3 * _random.Fraction()));
        }

        return priorities;
    }
}
