using Smc.Core;
using Smc.Solving.Programs;
using Smc.Solving.Rotas;

namespace Smc.Solving.BranchAndCut;

/// <summary>
/// A worker's ways of finding better answers: <see cref="GuidedDive"/> when weights may be any fractions, and rounding and
/// annealing (<see cref="RotaSearch"/>, <see cref="ChainSearch"/>) when they must be whole periods. Whatever they find is offered
/// to the incumbent.
/// </summary>
/// <remarks>
/// Each method is given a bound on all answers, and does nothing more once the incumbent is near enough to it. The
/// <em>gap</em> here is the distance from the best value to that bound.
/// </remarks>
/// <param name="problem">The problem.</param>
/// <param name="incumbent">The worker's view of the best answer.</param>
/// <param name="prices">Each agent's dual price in the maximum-welfare assignment, by which annealing is steered.</param>
/// <param name="seed">The seed of the annealing.</param>
internal sealed class PrimalHeuristics(Problem problem, LocalIncumbent incumbent, double[] prices, ulong seed) : IDisposable
{
    // A dive is repeated while it closes this share of the distance from the previous dive's value to the bound. Annealing has
    // stalled after StalledEpochs in a row that each closed less than this share of the gap.
    private const double WorthwhileProgress = 0.01;
    private const int StalledEpochs = 3;

    // A dive that ends below the best value by less than this share of the gap may still pass it when it is repeated.
    private const double NearMiss = 0.2;

    // A matching that a dive passes on its way is worth making exact if it closes this share of the gap.
    private const double EarlyOfferProgress = 0.2;

    // In the tree, annealing may make this many moves for each solve of the relaxation, or the chains this many steps for each
    // solve and agent. Either costs about a quarter of a solve.
    private const int MovesPerSolve = 2;
    private const double StepsPerSolveAndAgent = 200;

    // A pivot of GLOP, which solves the threshold program, takes about as long as this many pivots of the relaxation.
    private const int WorkPerThresholdPivot = 2;

    private ThresholdProgram? _program;
    private ThresholdProgram? _coarseProgram;
    private RotaSearch? _annealing;
    private long? _chainStepsBeforeTree;

    /// <summary>The search by ejection chains, once a decomposition has been solved to guide it.</summary>
    public ChainSearch? Chains { get; set; }

    /// <summary>The worker's OPT-Thresh. It is made on first use, and keeps its columns from one dive to the next.</summary>
    public ThresholdProgram ThresholdProgram => _program ??= new(problem);

    /// <summary>What <see cref="ThresholdProgram"/> has cost so far, in pivots of the relaxation.</summary>
    public long Work => WorkPerThresholdPivot * (_program?.Matchings.Work ?? 0);

    /// <summary>The heuristics that a worker runs now and then in the tree, just after it has solved a node.</summary>
    public void RunInTree(Relaxation solved, double bound)
    {
        RoundOrDive(solved, leastShare: 0.5, bound);
        if (problem.Question.Periods is null)
        {
            return;
        }

        // With single seats each kind of annealing does better on some markets, so every other worker keeps to the first kind.
        _chainStepsBeforeTree ??= Chains?.Steps;
        if (_chainStepsBeforeTree is { } before && (seed % 2 == 0 || problem.Market.HasCapacities))
        {
            RunChains(bound, mostSteps: before + (StepsPerSolveAndAgent * solved.Solves * problem.Market.AgentCount));
        }
        else
        {
            AnnealOneEpoch(bound, mostMoves: MovesPerSolve * solved.Solves);
        }
    }

    /// <summary>
    /// Looks for an answer near a solved relaxation. With periods it rounds the weights. Otherwise it dives, guided by
    /// <see cref="StabilityEstimate.WithRoundedLevels"/> at <paramref name="leastShare"/>.
    /// </summary>
    public void RoundOrDive(Relaxation solved, double leastShare, double bound)
    {
        if (problem.Question.Periods is { } periods)
        {
            incumbent.Offer(new StabilityCheck(problem.Market, RoundToPeriods(solved.Matchings, periods)));
            return;
        }

        Dive(solved.Matchings.Support, StabilityEstimate.WithRoundedLevels(problem, solved, leastShare), bound);
    }

    /// <summary>
    /// Dives towards a guide, after giving <paramref name="pairs"/> columns. If floating point misleads the dive, it is made
    /// again with <see cref="CoarseRounding"/>.
    /// </summary>
    public void Dive(IEnumerable<int> pairs, StabilityEstimate guide, double bound)
    {
        // A dive may end at any fractions, which whole periods do not allow.
        if (problem.Question.Periods is not null || bound <= incumbent.ObjectiveCutoff)
        {
            return;
        }

        ThresholdProgram.AddPairs(pairs);
        bool hasSucceeded = DiveRepeatedly(ThresholdProgram, guide, bound);
        if (!hasSucceeded)
        {
            _coarseProgram ??= new ThresholdProgram(problem, isCoarse: true);
            _coarseProgram.AddPairs(ThresholdProgram.Pairs);
            DiveRepeatedly(_coarseProgram, guide, bound);
        }
    }

    /// <summary>
    /// Makes one quick dive from the best answer, in which each agent with several seats keeps its threshold. Those thresholds
    /// settle most covers, so it takes only a few solves. With periods or single seats, it does nothing.
    /// </summary>
    public void Polish(double bound)
    {
        Market market = problem.Market;
        if (problem.Question.Periods is not null || !market.HasCapacities || bound <= incumbent.ObjectiveCutoff)
        {
            return;
        }

        StabilityCheck best = incumbent.Best.Check;
        Key[] kept = [.. best.Thresholds(best.SeatUtilities(problem.Question.Seats), problem.Epsilon)
            .Select((threshold, agent) => market.Capacity(agent) > 1 ? threshold : Key.Zero)];
        ThresholdProgram.AddPairs(best.Weights.Entries.Select(entry => market.Find(entry.Left, entry.Right)));
        StabilityEstimate guide = StabilityEstimate.Of(problem, best) with { StartingThresholds = kept };
        DiveRepeatedly(ThresholdProgram, guide, bound, mostDives: 1);
    }

    /// <summary>Anneals until that stalls, or for a number of epochs. It does nothing once the chains have taken over.</summary>
    public void Anneal(double bound, int mostEpochs)
    {
        // The moves are limited by the market's size: a small one has few rotas to try, and the tree will soon take over.
        long mostMoves = (long)problem.Market.AgentCount * problem.Market.AgentCount / 4;
        int stalled = 0;
        for (int epoch = 0; Chains is null && epoch < mostEpochs && stalled < StalledEpochs; epoch++)
        {
            double before = incumbent.Best.Estimate;
            if (!AnnealOneEpoch(bound, mostMoves))
            {
                return;
            }

            bool hasProgressed = incumbent.Best.Estimate - before > WorthwhileProgress * (bound - before);
            stalled = hasProgressed ? 0 : stalled + 1;
        }
    }

    /// <summary>
    /// Runs one more epoch of the <see cref="Chains"/>, and returns whether it did. It does not if the gap is met, if the best
    /// answer's periods are too fine, or if the steps of all epochs would then exceed <paramref name="mostSteps"/>.
    /// </summary>
    public bool RunChains(double bound, double mostSteps) =>
        Chains is not null
        && bound > incumbent.ObjectiveCutoff
        && Chains.Steps + Chains.NextSteps <= mostSteps
        && Chains.Anneal(incumbent.Best.Check.Weights, check => OfferAndGoOn(check, bound));

    /// <inheritdoc cref="ChainSearch.Repair" path="/summary"/>
    public void RepairByChains(IEnumerable<(int Pair, double Weight)> weights, long steps, double bound) =>
        Chains?.Repair(weights, steps, check => OfferAndGoOn(check, bound));

    /// <summary>Drops the chains, and makes the next annealing start from the best answer.</summary>
    public void StartAnnealingAfresh()
    {
        Chains = null;
        _annealing = null;
    }

    public void Dispose()
    {
        _program?.Dispose();
        _coarseProgram?.Dispose();
    }

    /// <summary>
    /// Anneals for one more epoch, and returns whether it did. It does not if the gap is met, if the best answer is not in
    /// whole periods, or if the moves of all its epochs would then exceed <paramref name="mostMoves"/>.
    /// </summary>
    private bool AnnealOneEpoch(double bound, long mostMoves)
    {
        if (bound <= incumbent.ObjectiveCutoff)
        {
            return false;
        }

        _annealing ??= RotaSearch.From(problem, incumbent.Best.Check.Weights, prices, seed);
        if (_annealing is null || _annealing.MovesAfterNextEpoch > mostMoves)
        {
            return false;
        }

        _annealing.Anneal(check => OfferAndGoOn(check, bound));
        return true;
    }

    /// <summary>Offers a rota, and returns whether the gap is still open.</summary>
    private bool OfferAndGoOn(StabilityCheck check, double bound)
    {
        bool isAnswer = incumbent.Offer(check);
        return !isAnswer || bound > incumbent.ObjectiveCutoff;
    }

    private Weights RoundToPeriods(MatchingProgram solved, int periods) => new(solved.Columns.Select(column =>
    {
        Rational nearest = new((long)Math.Round(column.Value * periods), periods);
        return new PairWeight(column.Left, problem.Market.Rights[column.Pair], nearest);
    }));

    /// <summary>
    /// Dives again and again, each time guided by the last result, while that brings the value nearer to the bound.
    /// Returns false if the first dive fails, or if a result cannot be made into an exact answer.
    /// </summary>
    private bool DiveRepeatedly(ThresholdProgram program, StabilityEstimate guide, double bound, int mostDives = int.MaxValue)
    {
        double previousValue = 0;
        EarlyOffers earlyOffers = new(value => value - incumbent.Best.Estimate > EarlyOfferProgress * Gap(), incumbent.Offer);
        for (int pass = 0; ; pass++)
        {
            GuidedDive dive = new(problem, program, guide, usesRelativeEffort: pass % 2 == 1);
            double valueToBeat = incumbent.Best.Estimate - (NearMiss * Gap());
            if (dive.Run(valueToBeat, earlyOffers) is not var (value, end))
            {
                return previousValue > 0 || !dive.HasFailed;
            }

            guide = end;
            if (value > incumbent.Best.Estimate * (1 + Tolerances.LeastGap))
            {
                if (dive.MakeExact() is not { } check)
                {
                    return false;
                }

                if (!incumbent.Offer(check))
                {
                    return false;
                }

                guide = StabilityEstimate.Of(problem, check);
            }

            bool hasReachedBound = bound <= Math.Max(incumbent.ObjectiveCutoff, value);
            bool hasStalled = value - previousValue <= WorthwhileProgress * (bound - previousValue);
            if (hasReachedBound || hasStalled || pass + 1 == mostDives)
            {
                return true;
            }

            previousValue = value;
        }

        double Gap() => bound - incumbent.Best.Estimate;
    }
}
