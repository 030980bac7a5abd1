using System.Diagnostics;
using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Placements;

// How the preference lists are made from a market's valuations. PreferenceLists.cs defines levels, cutoffs and moves.
internal sealed partial class PreferenceLists
{
    /// <summary>Sorts each holder's pairs into entries, and links the entries of each pair into a cycle.</summary>
    /// <remarks>
    /// Holders are numbered left agents first, then right agents, then groups, and are taken here from last to first. Meanwhile
    /// <see cref="LeftEntries"/> has each pair's newest entry, to which its next one is linked. The left agent's comes last.
    /// </remarks>
    private void FillEntries(Question question, Deadline deadline)
    {
        (int[] pairs, double[] sortKeys) = ListPairs();
        Array.Fill(LeftEntries, -1);
        for (int holder = Holders.Count - 1; holder >= 0; holder--)
        {
            deadline.ThrowIfPassed();
            Array.Sort(sortKeys, pairs, First[holder], Holders.Degrees[holder]);
            FillList(holder, pairs, question);
        }

        CloseCycles();
    }

    /// <summary>Every holder's pairs, unsorted, and their valuations negated so that a sort puts the best first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] Pairs, double[] SortKeys) ListPairs()
    {
        int[] pairs = new int[Entries.Length];
        double[] sortKeys = new double[Entries.Length];
        int[] next = [.. First];
        for (int pair = 0; pair < Market.PairCount; pair++)
        {
            // A market numbers its pairs by left agent, so they already stand where the left agents' lists do.
            pairs[pair] = pair;
            sortKeys[pair] = -Market.LeftKeys[pair].Estimate;
            for (int holder = Market.RightAgentOf(pair); holder >= 0; holder = Holders.GroupOf(holder))
            {
                pairs[next[holder]] = pair;
                sortKeys[next[holder]] = -Market.RightKeys[pair].Estimate;
                next[holder]++;
            }
        }

        return (pairs, sortKeys);
    }

    /// <summary>Makes one holder's entries from its sorted pairs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillList(int holder, int[] pairs, Question question)
    {
        Key[] keys = Holders.IsLeft(holder) ? Market.LeftKeys : Market.RightKeys;
        int end = First[holder + 1];
        bool hasEpsilon = !question.Epsilon.IsZero;
        Rational factor = 1 - question.Epsilon;
        double roughFactor = factor.ToDouble();
        int level = 0;

        // Where the worst tie starts whose pairs are worth at least 1 − ε times the present pair. It only moves down the list.
        int worstSatisfying = First[holder];
        for (int index = First[holder]; index < end; index++)
        {
            int pair = pairs[index];
            Key key = keys[pair];
            bool startsTie = index == First[holder] || key < keys[pairs[index - 1]];
            if (startsTie)
            {
                level = key.IsPositive ? end - index : 0;
                worstSatisfying = Math.Max(worstSatisfying, index);
            }

            if (startsTie && hasEpsilon && level > 0)
            {
                for (int lower = worstSatisfying + 1; lower < end && Satisfies(keys[pairs[lower]], key); lower++)
                {
                    if (keys[pairs[lower]] < keys[pairs[worstSatisfying]])
                    {
                        worstSatisfying = lower;
                    }
                }
            }

            int satisfiedAt = level > 0 && question.NeedsStability ? end - worstSatisfying : 0;
            Debug.Assert(satisfiedAt <= level, "A holder is satisfied without a pair once all its seats are as good.");
            Debug.Assert(index == First[holder] || level <= Entries[index - 1].Level, "Levels do not rise down a list.");
            Debug.Assert(
                index == First[holder] || satisfiedAt <= Entries[index - 1].SatisfiedAt,
                "SatisfiedAt does not rise down a list.");
            Entries[index] = new ListEntry(pair, holder, level, satisfiedAt, Next: LeftEntries[pair]);
            LeftEntries[pair] = index;
        }

        // Whether a seat is worth at least 1 − ε times a rival pair. Floating point decides only where the two differ by far
        // more than its error, and exact arithmetic decides the rest.
        bool Satisfies(Key seat, Key rival)
        {
            double wanted = roughFactor * rival.Estimate;
            bool isClear = Math.Abs(seat.Estimate - wanted) > 16 * Market.Scale.RelativeError * rival.Estimate;
            return isClear ? seat.Estimate > wanted : Market.Scale.ValueOf(seat) >= factor * Market.Scale.ValueOf(rival);
        }
    }

    /// <summary>Links each pair's entry at its last holder back to its entry at its left agent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CloseCycles()
    {
        for (int index = Market.PairCount; index < Entries.Length; index++)
        {
            if (Entries[index].Next < 0)
            {
                Entries[index] = Entries[index] with { Next = LeftEntries[Entries[index].Pair] };
            }
        }
    }

    /// <summary>Works out <see cref="GroupMovesFrom"/> for every pair.</summary>
    private int[][] ListGroupMoves(Deadline deadline)
    {
        int[][] moves = new int[Market.PairCount][];
        for (int left = 0; left < Market.LeftCount; left++)
        {
            deadline.ThrowIfPassed();
            ILookup<int, ListEntry> byGroup =
                Entries[First[left]..First[left + 1]].ToLookup(entry => Holders.GroupOf(Entries[entry.Next].Holder));
            foreach (IGrouping<int, ListEntry> group in byGroup)
            {
                foreach (ListEntry held in group)
                {
                    moves[held.Pair] = group.Key < 0 ? [] : [.. group
                        .Where(better => better.SatisfiedAt > held.Level && KeyOf(better.Next) >= KeyOf(held.Next))
                        .Select(better => better.Next)];
                }
            }
        }

        return moves;
    }
}
