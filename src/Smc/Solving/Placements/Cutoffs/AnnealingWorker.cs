using Smc.Solving.Placements.Strict;

namespace Smc.Solving.Placements.Cutoffs;

/// <summary>
/// The worker that looks for good placements and proves nothing. It runs a <see cref="CutoffSearch"/> from the incumbent again
/// and again, in passes that grow longer and that start hot and warm in turn. With single seats, it tries other ways to break the
/// ties between those passes.
/// </summary>
internal sealed class AnnealingWorker(PlacementModel model, SearchSpace space, WorkerIncumbent incumbent, Deadline deadline)
    : PlacementWorker(incumbent, deadline)
{
    // The temperatures, as multiples of the weights' spread. A hot pass can get far from the incumbent, and a warm one searches
    // near it. Both end cold.
    private const double Hot = 0.5;
    private const double Warm = 0.1;
    private const double Cold = 0.01;

    private const double FirstMovesPerHolder = 10;
    private const double GrowthPerPass = 1.4;

    // Annealing on ties gets as much work as the last pass had while it is close to the incumbent, and otherwise this share.
    private const double ShareWhenBehind = 0.1;

    // If propagation leaves more pairs than this, the ties are far too many to be reversed one at a time.
    private const int MostPairsToAnnealTies = 1_000_000;

    private readonly SplitMix _random = new(4);
    private TieSearch[] _tieSearches = [];
    private CutoffSearch? _search;

    public override long Work => (_search?.Work ?? 0) + (_tieSearches is [var left, var right] ? left.Work + right.Work : 0);

    protected override string Phase => "cutoff search";

    protected override IEnumerable<Pause> Steps()
    {
        _search = new CutoffSearch(model, space, Incumbent, seed: 1, Deadline);
        bool hasSingleSeats = StrictLists.HasSingleSeats(model.Lists);

        // With no cutoff to move and no price to adapt, every pass would repeat the first.
        bool passesDiffer = space.Movable.Length > 0 || model.Constraints.Count > 0;
        double moves = FirstMovesPerHolder * space.Movable.Length;
        long lastPassWork = 0;
        for (int pass = 0; pass == 0 || passesDiffer; pass++)
        {
            foreach (Pause pause in hasSingleSeats && pass > 0 ? AnnealTies(lastPassWork) : [])
            {
                yield return pause;
            }

            // With single seats, breaking all the ties anew gets as much work as the last pass had.
            int[] start = model.Lists.PairsOf(Incumbent.Best.Matching);
            long endOfTieBreaking = Work + Math.Max(lastPassWork, 1);
            while (hasSingleSeats && Work < endOfTieBreaking)
            {
                start = _search.BreakTies(PrioritiesFavouring(start));
                yield return default;
            }

            // The first pass starts from the lowest cutoffs. The incumbent is then often Gale-Shapley's, whose cutoffs are high,
            // and none of those can be lowered unless others are lowered with it.
            long workBefore = Work;
            _search.Restart(pass == 0 ? new int[model.Lists.Holders.Count] : model.Lists.CutoffsOf(start));
            foreach (Pause pause in _search.Anneal((long)moves, pass % 2 == 0 ? Hot : Warm, Cold).Concat(_search.MeetDemands()))
            {
                yield return pause;
            }

            Publish();
            lastPassWork = Work - workBefore;
            moves *= GrowthPerPass;
            yield return default;
        }
    }

    protected override void Publish()
    {
        _search?.Publish();
        foreach (TieSearch side in _tieSearches)
        {
            side.Publish(Incumbent);
        }
    }

    /// <summary>Anneals on ties with each side proposing in turn, because either side's matchings may be far better.</summary>
    private IEnumerable<Pause> AnnealTies(long lastPassWork)
    {
        // Deferred acceptance knows nothing of floors or minimums.
        int[] pairs = space.PossiblePairs;
        if (_tieSearches.Length == 0 && !model.HasFloors && model.PerMinimum == 0 && pairs.Length <= MostPairsToAnnealTies)
        {
            _tieSearches = [new(model, pairs, leftProposes: true, Deadline), new(model, pairs, leftProposes: false, Deadline)];
        }

        foreach (TieSearch side in _tieSearches)
        {
            double share = side.IsCloseTo(Incumbent.Best.Value) ? 1 : ShareWhenBehind;
            foreach (Pause pause in side.Anneal((long)(share * lastPassWork)))
            {
                yield return pause;
            }
        }

        Publish();
    }

    /// <summary>Random priorities under which these pairs win their ties, so that their matching stays stable.</summary>
    private double[] PrioritiesFavouring(int[] pairs)
    {
        double[] priorities = new double[model.Weights.Length];
        for (int pair = 0; pair < priorities.Length; pair++)
        {
            priorities[pair] = _random.Fraction();
        }

        foreach (int pair in pairs)
        {
            priorities[pair] = 1;
        }

        return priorities;
    }
}
