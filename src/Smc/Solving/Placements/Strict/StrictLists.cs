using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Strict;

/// <summary>One item of a strict preference list.</summary>
/// <param name="Pair">The pair.</param>
/// <param name="Agent">The agent whose list it is on.</param>
/// <param name="Twin">The index of the same pair's entry on the partner's list.</param>
internal readonly record struct StrictEntry(int Pair, int Agent, int Twin);

/// <summary>
/// The preference lists of a market with single seats, restricted to some pairs and with every tie broken. A matching that is
/// stable for these lists is not blocked by any of those pairs under the original lists either.
/// </summary>
internal sealed class StrictLists
{
    /// <summary>Of two pairs that an agent values equally, it prefers the one with the higher priority.</summary>
    public StrictLists(PreferenceLists lists, int[] pairs, double[] priorities, Deadline deadline)
    {
        Debug.Assert(HasSingleSeats(lists), "Strict lists are only for markets with single seats and no groups.");
        First = new int[lists.First.Length];
        Entries = new StrictEntry[2 * pairs.Length];
        LinkEntries(SortPairs(lists, pairs, priorities, deadline), lists.Market.PairCount);
    }

    /// <summary>The list of agent a runs from Entries[First[a]] up to, but not including, Entries[First[a + 1]].</summary>
    public int[] First { get; }

    public StrictEntry[] Entries { get; }

    /// <summary>Whether every agent has one seat and none is in a group.</summary>
    public static bool HasSingleSeats(PreferenceLists lists) =>
        !lists.Market.HasGroups && Array.TrueForAll(lists.Holders.Seats, seats => seats == 1);

    /// <summary>
    /// Whether seats are single and there is no tie to break, so that every answer is stable for the strict lists too. Each agent
    /// must want every pair more than an empty seat, and want it when it holds the next pair down its list.
    /// </summary>
    /// <param name="lists">The preference lists.</param>
    /// <param name="domain">A domain whose excluded pairs do not count, or null if all pairs count.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AreExact(PreferenceLists lists, Domain? domain)
    {
        int previous = -1;
        for (int index = 0; index < lists.Entries.Length; index++)
        {
            ref readonly ListEntry entry = ref lists.Entries[index];
            if (domain?.StateOf(entry.Pair) == PairState.Excluded)
            {
                continue;
            }

            bool tiesWithPrevious = previous >= lists.First[entry.Holder] && lists.Entries[previous].SatisfiedAt <= entry.Level;
            if (entry.SatisfiedAt == 0 || tiesWithPrevious)
            {
                return false;
            }

            previous = index;
        }

        return HasSingleSeats(lists);
    }

    /// <summary>Fills <see cref="First"/>, and returns the pair of each entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] SortPairs(PreferenceLists lists, int[] pairs, double[] priorities, Deadline deadline)
    {
        bool[] isIncluded = new bool[lists.Market.PairCount];
        foreach (int pair in pairs)
        {
            isIncluded[pair] = true;
        }

        int[] sorted = new int[Entries.Length];
        double[] sortKeys = new double[Entries.Length];
        int count = 0;
        for (int agent = 0; agent < lists.Holders.Count; agent++)
        {
            deadline.ThrowIfPassed();
            int startOfTie = count;
            int end = lists.First[agent + 1];
            for (int index = lists.First[agent]; index < end; index++)
            {
                ref readonly ListEntry entry = ref lists.Entries[index];
                if (isIncluded[entry.Pair])
                {
                    sorted[count] = entry.Pair;
                    sortKeys[count] = -priorities[entry.Pair];
                    count++;
                }

                bool endsTie = index + 1 == end || lists.Entries[index + 1].Level < entry.Level;
                if (endsTie)
                {
                    if (count - startOfTie > 1)
                    {
                        Array.Sort(sortKeys, sorted, startOfTie, count - startOfTie);
                    }

                    startOfTie = count;
                }
            }

            First[agent + 1] = count;
        }

        return sorted;
    }

    /// <summary>Fills <see cref="Entries"/>, linking each pair's second entry with its first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LinkEntries(int[] sorted, int pairCount)
    {
        int[] firstEntries = new int[pairCount];
        Array.Fill(firstEntries, -1);
        for (int agent = 0; agent < First.Length - 1; agent++)
        {
            for (int index = First[agent]; index < First[agent + 1]; index++)
            {
                int pair = sorted[index];
                int twin = firstEntries[pair];
                Entries[index] = new StrictEntry(pair, agent, twin);
                if (twin < 0)
                {
                    firstEntries[pair] = index;
                }
                else
                {
                    Entries[twin] = Entries[twin] with { Twin = index };
                }
            }
        }
    }
}
