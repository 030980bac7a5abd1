using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements.Cutoffs;

/// <summary>What a search over cutoffs may choose from in a domain: the pairs, and each holder's cutoffs that matter.</summary>
internal sealed class Choices
{
    // A flow among more pairs than this would take too long and too much memory.
    private const int MostPairs = 1_000_000;

    /// <summary>In a huge market it offers only the pairs that are <paramref name="kept"/>, and each holder's heaviest.</summary>
    public Choices(Target target, Domain domain, int[] kept)
    {
        Ladders ladders = target.Ladders;
        Holders holders = ladders.Holders;
        Possible = domain.PairsThatAre(state => state != PairState.Excluded);
        Pairs = Possible.Length <= MostPairs
            ? Possible
            : [.. Heaviest(target).Union(kept.Where(pair => domain.StateOf(pair) != PairState.Excluded)).Order()];
        Cutoffs = [.. Enumerable.Range(0, holders.Count).Select(holder => CutoffsOf(holder, ladders, domain))];
        Movable = [.. Enumerable.Range(0, holders.Count).Where(holder => Cutoffs[holder].Length > 1)];

        // Medians, because one huge valuation says nothing about the rest.
        int stride = 1 + (Pairs.Length / 1000);
        double[] sample = [.. Pairs.Where((_, index) => index % stride == 0).Select(pair => target.Weights[pair])];
        TypicalWeight = PositiveMedian(sample) ?? 1;
        Spread = PositiveMedian(sample.Select(weight => Math.Abs(weight - TypicalWeight))) ?? TypicalWeight;
    }

    /// <summary>The pairs that the domain has not excluded.</summary>
    public int[] Possible { get; }

    /// <summary>Those of them that a flow may match.</summary>
    public int[] Pairs { get; }

    /// <summary>
    /// For each holder, in rising order, its lowest cutoff and each higher one that keeps some pair from blocking.
    /// </summary>
    public int[][] Cutoffs { get; }

    /// <summary>The holders that have more than one.</summary>
    public int[] Movable { get; }

    /// <summary>What a pair typically weighs. It is never 0.</summary>
    public double TypicalWeight { get; }

    /// <summary>By how much pairs' weights typically differ. It is never 0.</summary>
    public double Spread { get; }

    /// <summary>Where a holder's highest choice that is no higher than a cutoff stands among its choices, or else 0.</summary>
    public int PlaceOf(int holder, int cutoff) =>
        Array.BinarySearch(Cutoffs[holder], cutoff) is var place && place >= 0 ? place : Math.Max(0, ~place - 1);

    public int Nearest(int holder, int cutoff) => Cutoffs[holder][PlaceOf(holder, cutoff)];

    private static double? PositiveMedian(IEnumerable<double> numbers) =>
        numbers.Where(number => number > 0).Order().ToArray() is [_, ..] all ? all[all.Length / 2] : null;

    private static int[] CutoffsOf(int holder, Ladders ladders, Domain domain)
    {
        List<int> cutoffs = [domain.Lowest(holder)];

        // The others' cutoffs leave a narrow agent with one seat nothing to choose.
        bool hasChoice = !ladders.Holders.IsNarrow(holder) || ladders.Holders.Seats[holder] > 1;
        for (int index = ladders.First[holder + 1] - 1; hasChoice && index >= ladders.First[holder]; index--)
        {
            Rung rung = ladders.Rungs[index];
            bool isNew = rung.Need > cutoffs[^1] && rung.Need <= domain.Highest(holder);
            if (isNew && (ladders.HasMoves || domain.CanBlock(rung.Pair)))
            {
                cutoffs.Add(rung.Need);
            }
        }

        return [.. cutoffs];
    }

    private IEnumerable<int> Heaviest(Target target)
    {
        (Rung[] rungs, Holders holders) = (target.Ladders.Rungs, target.Ladders.Holders);
        Shortlists lists = new(holders.Count, holder => holders.Seats[holder] + (MostPairs / 4 / holders.Count));
        foreach (int pair in Possible)
        {
            foreach (int rung in target.Ladders.RungsOf(pair))
            {
                lists.Offer(rungs[rung].Holder, Rank.Scattered(target.Weights[pair], pair));
            }
        }

        return lists.Pairs();
    }
}
