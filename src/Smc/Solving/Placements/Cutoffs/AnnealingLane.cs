using Smc.Solving.Placements.Strict;

namespace Smc.Solving.Placements.Cutoffs;

/// <summary>Anneals from the best placement known, in passes that grow longer, and are hot and warm in turn.</summary>
internal sealed class AnnealingLane(Target target, Choices choices, Scorecard card, Deadline deadline) : Lane(card, deadline)
{
    // A hot pass can leave the best placement's valley, and a warm one searches it.
    private const double Hot = 0.5;
    private const double Warm = 0.1;
    private const double Cold = 0.01;

    private const double FirstMovesPerHolder = 10;
    private const double Growth = 1.4;

    private readonly SplitMix _random = new(4);
    private CutoffSearch? _search;

    public override long Work => _search?.Work ?? 0;

    protected override string Phase => "cutoff search";

    protected override IEnumerable<Pause> Steps()
    {
        _search = new CutoffSearch(target, choices, Card, seed: 1, Deadline);
        double moves = FirstMovesPerHolder * choices.Movable.Length;
        long lastWork = 0;
        for (int pass = 0; pass == 0 || choices.Movable.Length + target.Requirements.Count > 0; pass++, moves *= Growth)
        {
            // With single seats, other ways to break the ties get as much work as the last pass had.
            int[] start = target.Ladders.PairsOf(Card.Standard.Matching);
            for (long end = Work + Math.Max(lastWork, 1); Work < end && StrictLists.Suit(target.Ladders);)
            {
                start = _search.BreakTies(Favouring(start));
                yield return default;
            }

            // The first pass comes down from the best matching of all. Gale-Shapley's high cutoffs hold each other up.
            long before = Work;
            _search.Restart(pass == 0 ? new int[target.Ladders.Holders.Count] : target.Ladders.CutoffsOf(start));
            foreach (Pause pause in _search.Anneal((long)moves, pass % 2 == 0 ? Hot : Warm, Cold).Concat(_search.MeetDemands()))
            {
                yield return pause;
            }

            Publish();
            lastWork = Work - before;
            yield return default;
        }
    }

    protected override void Publish() => _search?.Publish();

    /// <summary>Random priorities under which these pairs win their ties, so that their matching stays stable.</summary>
    private double[] Favouring(int[] pairs)
    {
        double[] priorities = Array.ConvertAll(target.Weights, _ => _random.Fraction());
        Array.ForEach(pairs, pair => priorities[pair] = 1);
        return priorities;
    }
}
