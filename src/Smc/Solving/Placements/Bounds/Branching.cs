namespace Smc.Solving.Placements.Bounds;

/// <summary>
/// Chooses where to split a domain: among the holders' divided choices, where both sides upset the relaxation most.
/// </summary>
internal sealed class Branching(Target target, Domain domain)
{
    // How many of the most doubtful splits are tried out.
    private const int Candidates = 16;

    // A choice that was made less often than this is the steps' noise.
    private const double Rare = 0.12;

    private readonly double[] _shares = new double[target.Weights.Length];

    /// <summary>
    /// A pair that outweighs the best answer gives a better one or is impossible. Until then it drowns all others.
    /// </summary>
    public bool IsOutlier(int pair, double enough) => target.Weights[pair] > enough && enough > 0;

    /// <summary>The likelier side of the split. The domain must have a free pair.</summary>
    public Decision Choose(Epoch epoch, double enough)
    {
        OpenPair[] pairs = epoch.Subproblem.Pairs;
        for (int index = 0; index < pairs.Length; index++)
        {
            _shares[pairs[index].Pair] = epoch.Shares[index];
        }

        int[] free = [.. pairs.Select(pair => pair.Pair).Where(pair => domain.StateOf(pair) == PairState.Free)];

        int heaviest = free.MaxBy(pair => target.Weights[pair]);
        if (IsOutlier(heaviest, enough))
        {
            return Decision.OfPair(heaviest, holds: true);
        }

        List<(Decision Decision, double Doubt)> splits = [.. CutoffSplits(epoch)];
        if (splits.Count == 0)
        {
            // If no pair is in doubt either, matching one that was always taken gets further than excluding one that never was.
            splits.AddRange(
                from pair in free
                let share = _shares[pair]
                select (Decision.OfPair(pair, holds: share >= 0.5), Math.Min(share, 1.01 - share)));
        }

        return splits.OrderByDescending(split => split.Doubt).Take(Candidates)
            .MaxBy(split => (0.1 + Upset(split.Decision)) * (0.1 + Upset(split.Decision.Opposite))).Decision;
    }

    private IEnumerable<(Decision Decision, double Doubt)> CutoffSplits(Epoch epoch)
    {
        for (int chooser = 0; chooser < epoch.Subproblem.Choosers.Length; chooser++)
        {
            int holder = epoch.Subproblem.Choosers[chooser].Holder;
            ReadOnlySpan<int> cutoffs = epoch.CutoffsOf(chooser);
            (int level, double below) = (0, 0);
            for (int step = 1; step < cutoffs.Length; step++)
            {
                bool isInRange = cutoffs[step] > domain.Lowest(holder) && cutoffs[step] <= domain.Highest(holder);
                bool splits = isInRange && cutoffs[step] > cutoffs[step - 1];
                double part = (double)step / cutoffs.Length;
                (level, below) = splits && Math.Abs(part - 0.5) < Math.Abs(below - 0.5) ? (cutoffs[step], part) : (level, below);
            }

            if (Math.Min(below, 1 - below) >= Rare)
            {
                yield return (Decision.OfCutoff(holder, level, holds: below < 0.5), Math.Min(below, 1 - below));
            }
        }
    }

    /// <summary>How much of the relaxation's fractional matching a decision rules out, with all that follows from it.</summary>
    private double Upset(Decision decision)
    {
        int mark = domain.Mark;
        double upset = decision.Apply(domain) ? 0 : _shares.Length;
        for (int edit = mark; edit < domain.Mark; edit++)
        {
            if (domain.PairEditedAt(edit) is >= 0 and int pair)
            {
                upset += domain.StateOf(pair) == PairState.Matched ? 1 - _shares[pair] : _shares[pair];
            }
        }

        domain.Undo(mark);
        return upset;
    }
}
