namespace Smc.Solving.BranchAndCut;

/// <summary>
/// Reliability branching. A split's pseudo-costs are what each of its sides has cost the objective before, for each unit
/// of distance. The most promising splits are probed until their pseudo-costs can be relied on.
/// </summary>
internal sealed class Branching
{
    // The first guess, from a split's stake, counts as this many observations.
    private const double GuessWeight = 0.5;

    // A side that seems to cost nothing still counts for this part of the usual rate, so that the other side decides.
    private const double LeastRate = 1e-4;
    private const double LeastDistance = 0.05;
    private const double LeastLoss = 1e-6;

    private const int ReliableObservations = 12;

    // The search for a split ends after this many in a row that are no better.
    private const int Patience = 8;

    private readonly Dictionary<(Split Split, bool Up), Mean> _rates = [];
    private readonly Dictionary<(Type Kind, bool Up), Mean> _usualRates = [];
    private readonly List<(SplitCandidate Split, bool Up, double Loss)> _unshared = [];

    /// <summary>Teaches each thread what the others have learnt since the last time.</summary>
    public static void Share(Branching[] threads)
    {
        foreach (Branching teacher in threads)
        {
            foreach (Branching pupil in threads.Where(thread => thread != teacher))
            {
                teacher._unshared.ForEach(lesson => pupil.Record(lesson.Split, lesson.Up, lesson.Loss));
            }

            teacher._unshared.Clear();
        }
    }

    public void Learn(SplitCandidate split, bool up, double loss)
    {
        Record(split, up, loss);
        _unshared.Add((split, up, loss));
    }

    /// <summary>The split that promises to lower the objective most on both sides.</summary>
    /// <param name="splits">At least one.</param>
    /// <param name="gap">A loss that would close a side.</param>
    /// <param name="probe">A closer look at what a side loses, if there is one.</param>
    public SplitCandidate Choose(List<SplitCandidate> splits, double gap, Func<Split, bool, double?> probe)
    {
        Dictionary<Type, double> meanStakes = splits
            .GroupBy(split => split.Split.GetType())
            .ToDictionary(kind => kind.Key, kind => kind.Average(split => split.Stake) + double.Epsilon);
        SplitCandidate[] ranked = [.. splits.OrderByDescending(split => Expected(split, up: true) * Expected(split, up: false))];
        (int best, double bestScore) = (0, -1);
        for (int rank = 0; rank < ranked.Length && rank <= best + Patience && bestScore < gap * gap; rank++)
        {
            double score = Probed(ranked[rank], up: true) * Probed(ranked[rank], up: false);
            (best, bestScore) = score > bestScore ? (rank, score) : (best, bestScore);
        }

        return ranked[best];

        double Probed(SplitCandidate split, bool up)
        {
            bool isReliable = _rates.GetValueOrDefault((split.Split, up)).Count >= ReliableObservations;
            if (isReliable || probe(split.Split, up) is not { } loss)
            {
                return Expected(split, up);
            }

            Learn(split, up, Math.Min(gap, loss));
            return Math.Min(gap, Math.Max(LeastLoss * gap, loss));
        }

        double Expected(SplitCandidate split, bool up)
        {
            Type kind = split.Split.GetType();
            double usualRate = _usualRates.TryGetValue((kind, up), out Mean usual) ? usual.Sum / usual.Count : 1;
            Mean rate = _rates.GetValueOrDefault((split.Split, up));
            double guess = usualRate * split.Stake / meanStakes[kind];
            double expected = (rate.Sum + (GuessWeight * guess)) / (rate.Count + GuessWeight);
            return Math.Min(gap, Math.Max(LeastRate * usualRate, expected * split.Distance(up)));
        }
    }

    private void Record(SplitCandidate split, bool up, double loss)
    {
        double rate = Math.Max(0, loss) / Math.Max(LeastDistance, split.Distance(up));
        _rates[(split.Split, up)] = _rates.GetValueOrDefault((split.Split, up)).With(rate);
        _usualRates[(split.Split.GetType(), up)] = _usualRates.GetValueOrDefault((split.Split.GetType(), up)).With(rate);
    }

    private readonly record struct Mean(double Sum, int Count)
    {
        public Mean With(double value) => new(Sum + value, Count + 1);
    }
}
