using System.Diagnostics;

namespace Smc.Solving.Placements.Bounds;

/// <summary>Chooses the branching decision for a node.</summary>
/// <remarks>
/// <para>
/// A decision's <em>fractionality</em> is the share of an epoch's steps that fell on its less likely side. Its <em>impact</em> is
/// how much of the relaxation's fractional matching it overturns once it is propagated. The most fractional decisions are tried
/// out, and the one whose two sides have the largest product of impacts wins. Cutoffs are preferred to pairs, because one cutoff
/// settles many pairs.
/// </para>
/// <para>
/// The bound of a max-min model rests on the few agents that have high prices, so each pair's part in an impact is weighted by
/// its priced weight. Applicants' cutoffs are then preferred to institutions'. To keep an applicant low on its list raises the
/// cutoffs of several institutions together, which the relaxation would otherwise raise in turns.
/// </para>
/// </remarks>
internal sealed class Branching(PlacementModel model, Domain domain)
{
    // This is added to each impact, so that a side with none does not hide the other's.
    private const double BaseImpact = 0.1;

    // How many of the most fractional decisions are tried out. In a max-min model, few of them touch the agents that matter.
    private readonly int _mostCandidates = model.IsMaxMin ? 100 : 40;

    // A cutoff that is less fractional than this is taken to vary only through the noise of the steps.
    private readonly double _leastFractionality = model.IsMaxMin ? 0.03 : 0.12;

    // For each pair of the market, its fraction in the latest epoch that included it.
    private readonly double[] _fractions = new double[model.Weights.Length];

    // In a max-min model, each pair's priced weight in the latest epoch, as a multiple of the mean.
    private double[]? _importances;

    /// <summary>
    /// Whether a pair alone outweighs the incumbent. Such a pair is either in a better answer or in none, and until that is
    /// decided its weight drowns all others in the relaxation.
    /// </summary>
    public bool IsOutlier(int pair, double objectiveCutoff) => model.Weights[pair] > objectiveCutoff && objectiveCutoff > 0;

    /// <summary>The likelier side of the chosen decision.</summary>
    public Decision Choose(Epoch epoch, double objectiveCutoff)
    {
        RelaxedPair[] pairs = epoch.Relaxation.Pairs;
        for (int index = 0; index < pairs.Length; index++)
        {
            _fractions[pairs[index].Pair] = epoch.Fractions[index];
        }

        int[] free = [.. pairs.Select(pair => pair.Pair).Where(pair => domain.StateOf(pair) == PairState.Free)];
        Debug.Assert(free.Length > 0, "A node with no free pair is a leaf, and is not branched on.");
        int heaviest = free.MaxBy(pair => model.Weights[pair]);
        if (IsOutlier(heaviest, objectiveCutoff))
        {
            return Decision.OfPair(heaviest, holds: true);
        }

        List<(Decision Decision, double Fractionality)> candidates = [.. CutoffCandidates(epoch)];
        if (model.IsMaxMin)
        {
            double[] weights = model.PricedObjective(epoch.Mean.Prices).Weights;
            double mean = weights.Average();
            _importances = mean > 0 ? Array.ConvertAll(weights, weight => weight / mean) : null;
            var ofApplicants = candidates.FindAll(candidate => model.Lists.Holders.IsApplicant(candidate.Decision.Holder));
            candidates = ofApplicants.Count > 0 ? ofApplicants : candidates;
        }

        if (candidates.Count == 0)
        {
            // The 0.01 favours a pair that was always taken over one that never was, since matching settles more than excluding.
            candidates.AddRange(
                from pair in free
                let fraction = _fractions[pair]
                select (Decision.OfPair(pair, holds: fraction >= 0.5), Math.Min(fraction, 1.01 - fraction)));
        }

        return candidates
            .OrderByDescending(candidate => candidate.Fractionality)
            .Take(_mostCandidates)
            .Select(candidate => candidate.Decision)
            .MaxBy(decision => (BaseImpact + ProbeImpact(decision)) * (BaseImpact + ProbeImpact(decision.Opposite())));
    }

    /// <summary>For each holder whose cutoff varied in the epoch, the decision that divides those cutoffs most evenly.</summary>
    private IEnumerable<(Decision Decision, double Fractionality)> CutoffCandidates(Epoch epoch)
    {
        for (int subproblem = 0; subproblem < epoch.Relaxation.Subproblems.Length; subproblem++)
        {
            int holder = epoch.Relaxation.Subproblems[subproblem].Holder;
            ReadOnlySpan<int> cutoffs = epoch.SortedCutoffsOf(subproblem);
            int bestLevel = 0;
            double bestShareBelow = 0;
            for (int index = 1; index < cutoffs.Length; index++)
            {
                int level = cutoffs[index];
                bool isInRange = level > domain.MinCutoff(holder) && level <= domain.MaxCutoff(holder);
                bool divides = isInRange && level > cutoffs[index - 1];
                double shareBelow = (double)index / cutoffs.Length;
                if (divides && Math.Abs(shareBelow - 0.5) < Math.Abs(bestShareBelow - 0.5))
                {
                    bestLevel = level;
                    bestShareBelow = shareBelow;
                }
            }

            double fractionality = Math.Min(bestShareBelow, 1 - bestShareBelow);
            if (fractionality >= _leastFractionality)
            {
                yield return (Decision.OfCutoff(holder, bestLevel, holds: bestShareBelow < 0.5), fractionality);
            }
        }
    }

    /// <summary>Applies a decision, measures its impact and undoes it. One that leaves no placement has a huge impact.</summary>
    private double ProbeImpact(Decision decision)
    {
        int mark = domain.Mark;
        bool isConsistent = decision.Apply(domain);
        double impact = isConsistent ? 0 : _fractions.Length;
        for (int position = mark; position < domain.Mark; position++)
        {
            int pair = domain.PairChangedAt(position);
            if (pair >= 0)
            {
                double overturned = domain.StateOf(pair) == PairState.Matched ? 1 - _fractions[pair] : _fractions[pair];
                impact += overturned * (_importances?[pair] ?? 1);
            }
        }

        domain.Undo(mark);
        return impact;
    }
}
