namespace Smc.Exact;

/// <summary>Chooses splits by pseudo-costs: what each side of the same split has cost the objective before, for each unit of distance.</summary>
internal sealed class Branching
{
    // The first guess, from a split's stake, counts as this many observations.
    private const double GuessWeight = 0.5;

    private readonly Dictionary<(int Agent, double Key, bool Up), Mean> _rates = [];
    private readonly Mean[] _usualRates = new Mean[2];
    private readonly List<(Split Split, bool Up, double Loss)> _unshared = [];

    /// <summary>Teaches each lane what the others have learnt since the last time.</summary>
    public static void Share(Branching[] lanes)
    {
        foreach (Branching teacher in lanes)
        {
            foreach (Branching pupil in lanes.Where(lane => lane != teacher))
            {
                teacher._unshared.ForEach(lesson => pupil.Record(lesson.Split, lesson.Up, lesson.Loss));
            }

            teacher._unshared.Clear();
        }
    }

    public void Learn(Split split, bool up, double loss)
    {
        Record(split, up, loss);
        _unshared.Add((split, up, loss));
    }

    /// <summary>The split that promises to lower the objective most on both sides.</summary>
    public Split Choose(List<Split> splits)
    {
        double meanStake = splits.Average(split => split.Stake) + double.Epsilon;
        return splits.MaxBy(split => Loss(split, up: true) * Loss(split, up: false));

        double Loss(Split split, bool up)
        {
            Mean usual = _usualRates[up ? 1 : 0];
            double usualRate = usual.Count == 0 ? 1 : usual.Sum / usual.Count;
            Mean rate = _rates.GetValueOrDefault((split.Agent, split.Key, up));
            double guess = usualRate * split.Stake / meanStake;
            return Math.Max(1e-4 * usualRate, (rate.Sum + (GuessWeight * guess)) / (rate.Count + GuessWeight) * split.Distance(up));
        }
    }

    private void Record(Split split, bool up, double loss)
    {
        double rate = Math.Max(0, loss) / Math.Max(0.05, split.Distance(up));
        _rates[(split.Agent, split.Key, up)] = _rates.GetValueOrDefault((split.Agent, split.Key, up)).With(rate);
        _usualRates[up ? 1 : 0] = _usualRates[up ? 1 : 0].With(rate);
    }

    private readonly record struct Mean(double Sum, int Count)
    {
        public Mean With(double value) => new(Sum + value, Count + 1);
    }
}
