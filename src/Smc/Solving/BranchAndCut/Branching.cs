namespace Smc.Solving.BranchAndCut;

/// <summary>
/// Chooses splits by pseudo-costs:
/// what each side of the same split has cost the objective before, for each unit of distance.
/// </summary>
internal sealed class Branching
{
    // The first guess, from a split's stake, counts as this many observations.
    private const double GuessWeight = 0.5;

    // A side that seems to cost nothing still counts for this part of the usual rate, so that the other side decides.
    private const double LeastRate = 1e-4;
    private const double LeastDistance = 0.05;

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
    public SplitCandidate Choose(List<SplitCandidate> splits)
    {
        Dictionary<Type, double> meanStakes = splits
            .GroupBy(split => split.Split.GetType())
            .ToDictionary(kind => kind.Key, kind => kind.Average(split => split.Stake) + double.Epsilon);
        return splits.MaxBy(split => Loss(split, up: true) * Loss(split, up: false));

        double Loss(SplitCandidate split, bool up)
        {
            Type kind = split.Split.GetType();
            double usualRate = _usualRates.TryGetValue((kind, up), out Mean usual) ? usual.Sum / usual.Count : 1;
            Mean rate = _rates.GetValueOrDefault((split.Split, up));
            double guess = usualRate * split.Stake / meanStakes[kind];
            double expected = (rate.Sum + (GuessWeight * guess)) / (rate.Count + GuessWeight);
            return Math.Max(LeastRate * usualRate, expected * split.Distance(up));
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
