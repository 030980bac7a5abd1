using Smc.Solving.Polynomial;

namespace Smc.Solving.Placements.Cutoffs;

/// <summary>What a <see cref="CutoffSearch"/> may choose from: the pairs of a domain, and each holder's useful cutoffs.</summary>
internal sealed class SearchSpace
{
    // A flow among more pairs than this would take too long and too much memory.
    private const int MostFlowPairs = 1_000_000;

    // The typical weight and the spread are estimated from about this many pairs.
    private const int SampleSize = 1000;

    private const int PairsPerPoll = 4096;

    /// <summary>The search space of a domain as it is now. Later changes to the domain do not affect it.</summary>
    /// <param name="model">The model.</param>
    /// <param name="domain">The domain.</param>
    /// <param name="kept">Pairs that the flow may use even in a huge market, unless the domain excludes them.</param>
    /// <param name="deadline">The deadline.</param>
    public SearchSpace(PlacementModel model, Domain domain, int[] kept, Deadline deadline)
    {
        int holderCount = model.Lists.Holders.Count;
        PossiblePairs = domain.PairsThatAre(state => state != PairState.Excluded);
        FlowPairs = PossiblePairs.Length <= MostFlowPairs
            ? PossiblePairs
            : [.. HeaviestPairs(model, deadline).Union(kept.Where(pair => domain.StateOf(pair) != PairState.Excluded)).Order()];
        Cutoffs = [.. Enumerable.Range(0, holderCount).Select(holder => UsefulCutoffs(holder, model.Lists, domain, deadline))];
        Movable = [.. Enumerable.Range(0, holderCount).Where(holder => Cutoffs[holder].Length > 1)];

        // Both figures are medians, because one huge valuation says nothing about the rest.
        int stride = 1 + (FlowPairs.Length / SampleSize);
        double[] weights = model.PricedObjective(model.EvenPrices()).Weights;
        double[] sample = [.. FlowPairs.Where((_, index) => index % stride == 0).Select(pair => weights[pair])];
        TypicalWeight = PositiveMedian(sample) ?? 1;
        Spread = PositiveMedian(sample.Select(weight => Math.Abs(weight - TypicalWeight))) ?? TypicalWeight;
    }

    /// <summary>The pairs that the domain has not excluded.</summary>
    public int[] PossiblePairs { get; }

    /// <summary>The pairs that a flow may match: all possible ones, or in a huge market each holder's heaviest.</summary>
    public int[] FlowPairs { get; }

    /// <summary>
    /// For each holder, in rising order, its lowest cutoff and each higher one that keeps one more pair from blocking.
    /// </summary>
    public int[][] Cutoffs { get; }

    /// <summary>The holders that have more than one cutoff to choose from.</summary>
    public int[] Movable { get; }

    /// <summary>What a pair typically weighs. It is never 0.</summary>
    public double TypicalWeight { get; }

    /// <summary>By how much the pairs' weights typically differ. It is never 0.</summary>
    public double Spread { get; }

    /// <summary>The position of <see cref="RoundDown"/>'s result among the holder's <see cref="Cutoffs"/>.</summary>
    public int PositionOf(int holder, int cutoff)
    {
        int position = Array.BinarySearch(Cutoffs[holder], cutoff);
        return position >= 0 ? position : Math.Max(0, ~position - 1);
    }

    /// <summary>The highest of a holder's cutoffs that is no higher than this one, or its lowest if all are higher.</summary>
    public int RoundDown(int holder, int cutoff) => Cutoffs[holder][PositionOf(holder, cutoff)];

    private static double? PositiveMedian(IEnumerable<double> numbers)
    {
        double[] sorted = [.. numbers.Where(number => number > 0).Order()];
        return sorted.Length > 0 ? sorted[sorted.Length / 2] : null;
    }

    private static int[] UsefulCutoffs(int holder, PreferenceLists lists, Domain domain, Deadline deadline)
    {
        deadline.ThrowIfPassed();

        // The institutions' cutoffs decide the cutoff of an applicant with one seat, so it has nothing to choose.
        if (lists.Holders.IsApplicant(holder) && lists.Holders.Seats[holder] == 1)
        {
            return [domain.MinCutoff(holder)];
        }

        List<int> cutoffs = [domain.MinCutoff(holder)];
        for (int index = lists.First[holder + 1] - 1; index >= lists.First[holder]; index--)
        {
            ListEntry entry = lists.Entries[index];
            bool isNew = entry.SatisfiedAt > cutoffs[^1] && entry.SatisfiedAt <= domain.MaxCutoff(holder);
            if (isNew && (lists.HasGroupMoves || domain.CanBlock(entry.Pair)))
            {
                cutoffs.Add(entry.SatisfiedAt);
            }
        }

        return [.. cutoffs];
    }

    /// <summary>Each holder's heaviest pairs: enough to fill its seats, and an equal share of further ones.</summary>
    private IEnumerable<int> HeaviestPairs(PlacementModel model, Deadline deadline)
    {
        Holders holders = model.Lists.Holders;
        Shortlists shortlists = new(holders.Count, holder => holders.Seats[holder] + (MostFlowPairs / 4 / holders.Count));
        foreach (int pair in PossiblePairs)
        {
            if (pair % PairsPerPoll == 0)
            {
                deadline.ThrowIfPassed();
            }

            foreach (int index in model.Lists.EntriesOf(pair))
            {
                shortlists.Offer(model.Lists.Entries[index].Holder, Rank.Scattered(model.Weights[pair], pair));
            }
        }

        return shortlists.Pairs();
    }
}
