namespace Smc.Solving.Placements.Cutoffs;

/// <summary>Anneals from the best placement known, in passes that grow longer, and at temperatures that suit in turn.</summary>
internal sealed class AnnealingLane(Target target, Choices choices, Scorecard card, Deadline deadline) : Lane(card, deadline)
{
    private const double Hot = 1;
    private const double Cold = 0.03;
    private const double Cool = 0.2;

    private CutoffSearch? _search;

    public override long Work => _search?.Work ?? 0;

    protected override string Phase => "cutoff search";

    protected override IEnumerable<Pause> Steps()
    {
        _search = new CutoffSearch(target, choices, Card, seed: 1, Deadline);
        double moves = 10 * choices.Movable.Length;
        for (int pass = 0; pass == 0 || choices.Movable.Length + target.Requirements.Count > 0; pass++, moves *= 1.4)
        {
            _search.Restart(target.Ladders.CutoffsOf(Card.Standard.Matching));
            double hot = pass % 2 == 0 ? Hot : Hot * Cool;
            foreach (Pause pause in _search.Anneal((long)Math.Min(moves, 1e12), hot, Cold).Concat(_search.MeetDemands()))
            {
                yield return pause;
            }

            Publish();
            yield return default;
        }
    }

    protected override void Publish() => _search?.Publish();
}
