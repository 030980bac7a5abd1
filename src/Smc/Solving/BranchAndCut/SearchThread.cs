using Smc.Core;
using Smc.Solving.Programs;
using Smc.Solving.Rotas;

namespace Smc.Solving.BranchAndCut;

/// <summary>What one solve of the relaxation shows about a region.</summary>
/// <param name="Bound">No answer in the region is worth more.</param>
/// <param name="Guide">Who is content at the relaxation's weights.</param>
/// <param name="Blocking">The pairs that block those weights, in floating point.</param>
/// <param name="IsSettled">Whether solving again would give the same answer: nothing was added or narrowed.</param>
internal sealed record Evaluation(double Bound, Guide Guide, List<int> Blocking, bool IsSettled);

/// <summary>
/// One thread's share of the search, with programs of its own. It publishes what it finds at once, but learns of the
/// other threads only between rounds, so that what it does never depends on timing.
/// </summary>
internal sealed class SearchThread(Problem problem, Candidate best, Incumbent incumbent) : IWorker, IDisposable
{
    // Another pass of the guided dive is worth making while the last one closed this part of the gap.
    private const double WorthwhileGain = 0.01;

    // A dive that ends below the best value by less than this part of the gap may still pass it on its next pass.
    private const double NearMiss = 0.2;

    // A point on a dive's way is worth making exact if it closes this part of the gap.
    private const double BankedGain = 0.2;

    private ThresholdProgram? _thresholds;
    private ThresholdProgram? _cautious;
    private GoalPromises? _promises;
    private RotaSearch? _rotas;
    private long _turn;

    public Problem Problem => problem;

    public Relaxation Relaxation { get; } = new(problem);

    public ThresholdProgram Thresholds => _thresholds ??= new(problem);

    public Branching Branching { get; } = new();

    /// <summary>What its annealing starts from: the assignment's prices, and a seed of its own.</summary>
    public (double[] Prices, ulong Seed) Annealing { get; init; }

    /// <summary>The best answer that this thread knows of.</summary>
    public Candidate Best { get; private set; } = best;

    public double Cutoff => Best.Cutoff;

    /// <summary>Where a solve may stop. It leaves out the allowed gap, so that stopping loosens no reported bound.</summary>
    public double SolveCutoff => Cutoff * (1 - (2 * Tolerances.LeastGap)) / (1 + problem.RelativeGap);

    /// <summary>What its programs have cost, in the relaxation's pivots. GLOP's cost about two.</summary>
    public long Work => Relaxation.Matchings.Work + (2 * (_thresholds?.Matchings.Work ?? 0));

    /// <summary>A bound on everything that this thread has given up as not above its cutoff.</summary>
    public double Discarded { get; private set; }

    public void BeginRound(long turn) => (_turn, Best) = (turn, incumbent.Current.Best);

    public void Discard(double bound) => Discarded = Math.Max(Discarded, bound);

    /// <summary>Returns whether the weights answer the question.</summary>
    public bool Offer(StabilityCheck check)
    {
        using Counters.Phase timing = problem.Counters.Time("verifying");
        Candidate? candidate = incumbent.Offer(check, _turn);
        Best = candidate?.Value > Best.Value ? candidate : Best;
        return candidate is not null;
    }

    /// <summary>Solves the relaxation once, then adds the columns and rows that it lacks. Null if the back end fails.</summary>
    /// <param name="region">A region that is not empty.</param>
    /// <param name="narrows">Whether to cut from it the thresholds that cannot lead above the cutoff.</param>
    public Evaluation? Evaluate(Region region, bool narrows = true)
    {
        if (Price(region) is not { } pricing)
        {
            return null;
        }

        using Counters.Phase timing = problem.Counters.Time("finding cuts");
        Guide guide = Guide.Of(problem, Relaxation);
        if (pricing.Bound <= Cutoff)
        {
            return new Evaluation(pricing.Bound, guide, Blocking: [], IsSettled: true);
        }

        (int size, int changes) = (Relaxation.Size, region.Changes);
        List<int> blocking = guide.BlockingPairs(problem);
        Cut[] cuts =
        [
            .. StopLossCuts.Violated(problem, Relaxation, LeastSeats()),
            .. PairCuts.Violated(problem, Relaxation),
            .. SeatCuts.Violated(problem, Relaxation),
        ];
        Relaxation.Add(pricing.Attractive, guide.WorstOf(problem, blocking.Where(pair => !Relaxation.HasCover(pair))), cuts);
        Discard(narrows ? pricing.Narrow(region, Cutoff) : 0);
        return new Evaluation(pricing.Bound, guide, blocking, Relaxation.Size == size && region.Changes == changes);
    }

    /// <summary>Dives with a solved relaxation as the guide: see <see cref="Guide.Trusting"/>.</summary>
    public void DiveFrom(Relaxation solved, double trust, double bound)
    {
        if (problem.Question.Periods is { } periods)
        {
            Offer(new StabilityCheck(problem.Market, NearestPeriods(solved.Matchings, periods)));
            return;
        }

        Improve(solved.Matchings.Support, Guide.Trusting(problem, solved, trust), bound);
    }

    /// <summary>
    /// Dives from a guide, whose pairs are given. If floating point misleads the dive, it is made again with caution.
    /// </summary>
    public void Improve(IEnumerable<int> pairs, Guide guide, double bound)
    {
        // A dive ends at any fractions, which whole periods do not allow.
        if (problem.Question.Periods is not null || bound <= Cutoff)
        {
            return;
        }

        Thresholds.AddPairs(pairs);
        if (!Improve(Thresholds, guide, bound))
        {
            _cautious ??= new ThresholdProgram(problem, isCautious: true);
            _cautious.AddPairs(Thresholds.Pairs);
            Improve(_cautious, guide, bound);
        }
    }

    /// <summary>
    /// Anneals for one more epoch, unless that would pass a total of moves or nothing can be gained.
    /// Returns whether it did.
    /// </summary>
    public bool Anneal(double bound, long mostMoves)
    {
        if (bound <= Cutoff)
        {
            return false;
        }

        _rotas ??= RotaSearch.From(problem, Best.Check.Weights, Annealing.Prices, Annealing.Seed);
        if (_rotas is null || _rotas.MovesAfterNextEpoch > mostMoves)
        {
            return false;
        }

        _rotas.Anneal(check => !Offer(check) || bound > Cutoff);
        return true;
    }

    public void Dispose()
    {
        _thresholds?.Dispose();
        Relaxation.Dispose();
        _cautious?.Dispose();
    }

    /// <summary>Solves the relaxation to its optimum, or until its multipliers prove a bound below the cutoff.</summary>
    private LagrangianBound? Price(Region region)
    {
        for (double stop = SolveCutoff; Relaxation.Solve(region, stop);)
        {
            LagrangianBound pricing = new(problem, Relaxation, region);
            if (pricing.Bound <= Cutoff || !Relaxation.IsCutOff)
            {
                return pricing;
            }

            Relaxation.Add(pricing.Attractive, covers: [], cuts: []);
            stop = pricing.Attractive.Length > 0 ? stop : double.NegativeInfinity;
        }

        return null;
    }

    private double[] LeastSeats()
    {
        if (_promises is null || (!problem.Question.Objective.IsAdditive && _promises.Best != Best))
        {
            // Cuts that ask for more than the best answer gives discard that answer and its equals.
            _promises = new GoalPromises(problem.Question, Best);
            Discard(problem.Question.Objective.IsAdditive ? 0 : Outward.Above(Best.Value));
        }

        return _promises.LeastSeats;
    }

    private Weights NearestPeriods(MatchingProgram solved, int periods) => new(solved.Columns.Select(column =>
    {
        Rational nearest = new((long)Math.Round(column.Value * periods), periods);
        return new PairWeight(column.Left, problem.Market.Rights[column.Pair], nearest);
    }));

    /// <summary>
    /// Repeats the dive, each time from its last result, while that nears the bound. Returns false if it goes astray.
    /// </summary>
    private bool Improve(ThresholdProgram program, Guide guide, double bound)
    {
        double previous = 0;
        Bank bank = new(value => value - Best.Estimate > BankedGain * (bound - Best.Estimate), Offer);
        for (int pass = 0; ; pass++)
        {
            GuidedDive dive = new(problem, program, guide, isRelative: pass % 2 == 1);
            if (dive.Run(floor: Best.Estimate - (NearMiss * (bound - Best.Estimate)), bank) is not var (value, end))
            {
                return previous > 0 || !dive.HasFailed;
            }

            guide = end;
            if (value > Best.Estimate * (1 + Tolerances.LeastGap))
            {
                if (dive.Certify() is not { } check || !Offer(check))
                {
                    return false;
                }

                guide = Guide.Of(problem, check);
            }

            if (bound <= Math.Max(Cutoff, value) || value - previous <= WorthwhileGain * (bound - previous))
            {
                return true;
            }

            previous = value;
        }
    }
}
