using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Strict;

/// <summary>An entry on an agent's list, and where the same pair stands on its partner's.</summary>
internal readonly record struct Entry(int Pair, int Agent, int Twin);

/// <summary>
/// Each agent's list of some pairs, best first, with ties broken. With single seats and no groups, a matching that is stable for
/// these lists is not blocked by any of those pairs.
/// </summary>
internal sealed class StrictLists
{
    /// <summary>Of two pairs that an agent values equally, it prefers the one with the higher priority.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StrictLists(Ladders ladders, int[] pairs, double[] priorities)
    {
        int[] places = new int[ladders.Market.PairCount];
        Array.ForEach(pairs, pair => places[pair] = -1);
        (First, Entries) = (new int[ladders.First.Length], new Entry[2 * pairs.Length]);
        (int[] order, double[] keys) = (new int[Entries.Length], new double[Entries.Length]);
        for (int agent = 0, end = 0; agent < ladders.Holders.Count; First[++agent] = end)
        {
            for (int index = ladders.First[agent], tie = end; index < ladders.First[agent + 1]; index++)
            {
                ref readonly Rung rung = ref ladders.Rungs[index];
                if (places[rung.Pair] != 0)
                {
                    (order[end], keys[end++]) = (rung.Pair, -priorities[rung.Pair]);
                }

                if (index + 1 == ladders.First[agent + 1] || ladders.Rungs[index + 1].Level < rung.Level)
                {
                    if (end - tie > 1)
                    {
                        Array.Sort(keys, order, tie, end - tie);
                    }

                    tie = end;
                }
            }

            for (int place = First[agent]; place < end; place++)
            {
                // Until its right agent comes, a pair's place holds one more than its entry on the left.
                int twin = places[order[place]] - 1;
                Entries[place] = new Entry(order[place], agent, twin);
                places[order[place]] = place + 1;
                if (twin >= 0)
                {
                    Entries[twin] = Entries[twin] with { Twin = place };
                }
            }
        }
    }

    /// <summary>The entries of agent a are First[a] up to, but not including, First[a + 1].</summary>
    public int[] First { get; }

    public Entry[] Entries { get; }

    /// <summary>Whether every agent has one seat and none is in a group.</summary>
    public static bool Suit(Ladders ladders) =>
        !ladders.Market.HasGroups && Array.TrueForAll(ladders.Holders.Seats, seats => seats == 1);

    /// <summary>
    /// Whether the lists suit, and there is no tie to break among a domain's possible pairs, or without one among all pairs:
    /// each agent would leave an idle seat for any of them, and
    /// each for the one above it. Then every answer is stable for their lists.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AreExact(Ladders ladders, Domain? domain)
    {
        for (int index = 0, above = -1; index < ladders.Rungs.Length; index++)
        {
            ref readonly Rung rung = ref ladders.Rungs[index];
            if (domain?.StateOf(rung.Pair) != PairState.Excluded)
            {
                if (rung.Need == 0 || (above >= ladders.First[rung.Holder] && ladders.Rungs[above].Need <= rung.Level))
                {
                    return false;
                }

                above = index;
            }
        }

        return Suit(ladders);
    }
}
