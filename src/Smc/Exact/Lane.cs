using Smc.Certification;
using Smc.Core;
using Smc.Solving;

namespace Smc.Exact;

/// <summary>What one solve of the relaxation shows about a region.</summary>
/// <param name="Bound">No stable matching in the region has more welfare.</param>
/// <param name="Content">For each agent, the highest key that does not tempt it at the relaxation's weights.</param>
/// <param name="Blocking">The pairs that block those weights, in floating point.</param>
/// <param name="IsSettled">Whether solving again would give the same answer: nothing was added or narrowed.</param>
internal sealed record Evaluation(double Bound, double[] Content, List<int> Blocking, bool IsSettled);

/// <summary>
/// One thread's share of the search, with programs of its own. It publishes what it finds at once, but learns of the
/// other lanes only between rounds, so that what it does never depends on timing.
/// </summary>
internal sealed class Lane(Problem problem, Incumbent incumbent) : IDisposable
{
    // Another pass of the guided dive is worth making while the last one closed this part of the gap.
    private const double WorthwhileGain = 0.01;

    // A dive that ends below the best welfare by less than this part of the gap may still pass it on its next pass.
    private const double NearMiss = 0.2;

    private ThresholdProgram? _cautious;

    public Problem Problem => problem;

    public Relaxation Relaxation { get; } = new(problem);

    public ThresholdProgram Thresholds { get; } = problem.CreateThresholdProgram();

    public Branching Branching { get; } = new();

    /// <summary>The best welfare that this lane knows of.</summary>
    public double Welfare { get; private set; }

    public double Cutoff => incumbent.CutoffAbove(Welfare);

    /// <summary>A bound on the welfare of everything that this lane has given up as not above its cutoff.</summary>
    public double Discarded { get; private set; }

    private long Turn { get; set; }

    public void BeginRound(long turn) => (Turn, Welfare) = (turn, incumbent.Welfare);

    public void Discard(double bound) => Discarded = Math.Max(Discarded, bound);

    public void Offer(StabilityCheck check) => Welfare = incumbent.Offer(check, Turn) ? Math.Max(Welfare, check.Welfare.ToDouble()) : Welfare;

    /// <summary>Solves the relaxation once, then adds the columns and rows that it lacks. Null if the back end fails.</summary>
    /// <param name="region">A region that is not empty. Thresholds that cannot lead above the cutoff are cut from it.</param>
    public Evaluation? Evaluate(Region region)
    {
        if (!Relaxation.Solve(region))
        {
            return null;
        }

        Pricing pricing = new(problem, Relaxation, region);
        double[] utilities = Relaxation.Utilities();
        double[] content = RoughStability.ContentKeys(problem, Relaxation);
        if (pricing.Bound <= Cutoff)
        {
            return new Evaluation(pricing.Bound, content, Blocking: [], IsSettled: true);
        }

        (int size, int changes) = (Relaxation.Size, region.Changes);
        List<int> blocking = RoughStability.BlockingPairs(problem, content);
        Cut[] cuts = [.. Separation.StopLosses(problem, Relaxation), .. Separation.PairCuts(problem, Relaxation)];
        Array.ForEach(Separation.Covers(problem, Relaxation, blocking, utilities), Relaxation.AddCover);
        Array.ForEach(cuts, Relaxation.AddCut);
        Array.ForEach(pricing.Attractive, Relaxation.AddColumn);
        Discard(pricing.Narrow(region, Cutoff));
        return new Evaluation(pricing.Bound, content, blocking, Relaxation.Size == size && region.Changes == changes);
    }

    /// <summary>
    /// Dives with a solved relaxation as the guide. Each agent is taken to be content with what its weights give it, and
    /// with any threshold that it is granted for a share of at least <paramref name="trust"/>.
    /// </summary>
    public void DiveFrom(Relaxation solved, double trust, double bound)
    {
        Thresholds.AddPairs(solved.Columns.Where(column => column.Value > 0).Select(column => column.Pair));
        Improve(RoughStability.ContentKeys(problem, solved, trust), bound);
    }

    /// <summary>Dives from a guide. If floating point misleads the dive, it is made again with caution.</summary>
    public void Improve(double[] guide, double bound)
    {
        if (!Improve(Thresholds, guide, bound))
        {
            _cautious ??= problem.CreateThresholdProgram(isCautious: true);
            _cautious.AddPairs(Thresholds.Pairs);
            Improve(_cautious, guide, bound);
        }
    }

    public void Dispose()
    {
        Thresholds.Dispose();
        Relaxation.Dispose();
        _cautious?.Dispose();
    }

    /// <summary>Repeats the dive, each time from its last result, while that nears the bound. Returns false if it goes astray.</summary>
    private bool Improve(ThresholdProgram program, double[] guide, double bound)
    {
        double previous = 0;
        for (int pass = 0; ; pass++)
        {
            GuidedDive dive = new(problem, program, isRelative: pass % 2 == 1);
            if (dive.Run(guide, floor: Welfare - (NearMiss * (bound - Welfare))) is not var (welfare, content))
            {
                return previous > 0 || !dive.HasFailed;
            }

            guide = content;
            if (welfare > Welfare * (1 + Incumbent.Noise))
            {
                if (dive.Certify(guide) is not { } check)
                {
                    return false;
                }

                Offer(check);
                guide = check.ContentKeys(check.SeatUtilities(SeatRule.Average), problem.Epsilon);
            }

            if (bound <= incumbent.CutoffAbove(welfare) || welfare - previous <= WorthwhileGain * (bound - previous))
            {
                return true;
            }

            previous = welfare;
        }
    }
}
