namespace Smc.Solving.Placements.Bounds;

/// <summary>One side of a split: a holder's cutoff is at least a level or below it, or else a pair is matched or not.</summary>
internal readonly record struct Decision(int Holder, int Level, int Pair, bool Holds)
{
    public Decision Opposite => this with { Holds = !Holds };

    public static Decision OfCutoff(int holder, int level, bool holds) => new(holder, level, -1, holds);

    public static Decision OfPair(int pair, bool holds) => new(-1, 0, pair, holds);

    /// <summary>Narrows a domain, and returns whether any placement is left.</summary>
    public bool Apply(Domain domain)
    {
        switch (Pair >= 0, Holds)
        {
            case (true, true):
                domain.Match(Pair);
                break;
            case (true, false):
                domain.Exclude(Pair);
                break;
            case (false, true):
                domain.Raise(Holder, Level);
                break;
            default:
                domain.Lower(Holder, Level - 1);
                break;
        }

        return domain.Propagate();
    }
}

/// <summary>Chooses where to split a domain: among the holders' divided choices, where both sides upset the relaxation most.</summary>
internal sealed class Branching(Target target, Domain domain)
{
    private const int Candidates = 16;

    // A choice that was made less often than this is the steps' noise.
    private const double Rare = 0.12;

    private readonly double[] _shares = new double[target.Weights.Length];

    /// <summary>The likelier side of the split. The domain must have a free pair.</summary>
    public Decision Choose(Epoch epoch, double enough)
    {
        OpenPair[] pairs = epoch.Subproblem.Pairs;
        for (int index = 0; index < pairs.Length; index++)
        {
            _shares[pairs[index].Pair] = epoch.Shares[index];
        }

        int[] free = [.. pairs.Select(pair => pair.Pair).Where(pair => domain.StateOf(pair) == PairState.Free)];

        // A pair that outweighs the best answer gives a better one or is impossible. Until then it drowns all other weights.
        int heaviest = free.MaxBy(pair => target.Weights[pair]);
        if (target.Weights[heaviest] > enough && enough > 0)
        {
            return Decision.OfPair(heaviest, holds: true);
        }

        List<(Decision Decision, double Doubt)> splits = [.. CutoffSplits(epoch)];
        if (splits.Count == 0)
        {
            splits.AddRange(free.Select(pair => (Decision.OfPair(pair, _shares[pair] >= 0.5), Math.Min(_shares[pair], 1.01 - _shares[pair]))));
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
                bool splits = cutoffs[step] > Math.Max(cutoffs[step - 1], domain.Lowest(holder)) && cutoffs[step] <= domain.Highest(holder);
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
