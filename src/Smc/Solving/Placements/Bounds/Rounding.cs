using Smc.Solving.Placements.Cutoffs;
using Smc.Solving.Placements.Strict;

namespace Smc.Solving.Placements.Bounds;

/// <summary>Looks for placements near the relaxation's fractional one.</summary>
internal sealed class Rounding(Target target, Domain domain, Choices choices, Scorecard card, Deadline deadline)
{
    private const double MovesPerHolder = 2;
    private const double Hot = 0.03;
    private const double Cold = 0.005;

    private readonly SplitMix _random = new(2);
    private readonly bool _hasSingleSeats = StrictLists.Suit(target.Ladders);
    private CutoffSearch? _search;

    public long Work => _search?.Work ?? 0;

    public void Publish() => _search?.Publish();

    /// <summary>
    /// Takes the holders' cutoffs from an epoch. Polishing also mends the demands that they leave unmet, and anneals.
    /// </summary>
    public IEnumerable<Pause> Round(Epoch epoch, bool mayPolish)
    {
        bool polishes = mayPolish || _search is null;
        _search ??= new CutoffSearch(target, choices, card, seed: 3, deadline);
        int[] cutoffs = epoch.Round(0.25 + (0.5 * _random.Fraction()), domain);
        if (_hasSingleSeats)
        {
            int[] stable = target.Ladders.CutoffsOf(_search.BreakTies(PrioritiesOf(epoch)));
            cutoffs = _random.Below(4) == 0 ? cutoffs : stable;
        }

        if (polishes)
        {
            _search.Restart(cutoffs);
            IEnumerable<Pause> annealing = _search.Anneal((long)(MovesPerHolder * choices.Movable.Length), Hot, Cold);
            foreach (Pause pause in _search.MeetDemands().Concat(annealing).Concat(_search.MeetDemands()))
            {
                yield return pause;
            }
        }
        else
        {
            _search.Try(cutoffs);
        }

        _search.Publish();
    }

    /// <summary>
    /// Pairs that are matched come first, and then those that the holders took most often, give or take some chance.
    /// </summary>
    private double[] PrioritiesOf(Epoch epoch)
    {
        double[] priorities = [.. Enumerable.Range(0, target.Weights.Length).Select(pair => domain.StateOf(pair) switch
        {
            PairState.Matched => 2.0,
            PairState.Excluded => -1,
            _ => 0,
        })];
        for (int index = 0; index < epoch.Shares.Length; index++)
        {
            priorities[epoch.Subproblem.Pairs[index].Pair] += epoch.Shares[index] * (0.7 + (0.3 * _random.Fraction()));
        }

        return priorities;
    }
}
