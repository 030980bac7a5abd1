using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements;

// The propagation rules: what stability and the number of seats imply, given what a domain already knows. A domain is
// the set of placements that a node of the search still allows. ε is the tolerance: a pair blocks only if each of its agents
// gets, from its worst seat, less than 1 − ε times what the pair is worth to it.
//
// Definitions. A holder is an agent, or a group of right agents (its members) that share a capacity. A pair takes a seat of each
// of its two or three holders. Each holder has a list of entries, one for each of its pairs, best first. An entry's level is its
// rank from the bottom of the list. A holder's cutoff is the level of its worst partner, or 0 if it has an empty seat. The holder
// is satisfied without a pair if its cutoff is at least the entry's SatisfiedAt, which for ε = 0 is the entry's own level, and
// otherwise it wants the pair. In a stable placement, each pair is matched or has a holder that is satisfied without it.
//
// The domain knows each pair as free, matched or excluded, and calls it possible unless it is excluded. It keeps each cutoff
// between a MinCutoff and a MaxCutoff. A holder's fallback cutoff is the highest that it can have if it misses one of the best
// possible pairs that would fill its seats. A holder needs a pair if it cannot be satisfied without it. A pair is a proposal to
// a holder if it is matched, or is free and needed by all its other holders.
//
// The three main rules are:
//   1. CountSeats. A cutoff is no higher than it would be if the holder got its best possible pairs.
//   2. KeepFromBlocking. A pair that all its holders need is matched. If an excluded pair is needed by all but one of its
//      holders, that one must be satisfied without it.
//   3. CountProposals. A holder with a proposal for each seat ends up satisfied without the worst of those proposals.
//
// Example. Hospital H has two seats, and ranks Ann, Bob, Cy and Di in that order, at levels 4, 3, 2 and 1. Ann likes H and
// another hospital equally. The other three list only H, so they need it.
//   By rule 1, H's cutoff is at most 3, with Ann and Bob. Its fallback cutoff is 2, with Cy in place of one of them.
//   By rule 2, Bob is matched to H, because H's fallback cutoff is below his level and so each needs the other.
//   By rule 3, the proposals of Bob and Cy raise H's cutoff to at least 2, which excludes Di.
// Ann and Cy stay free, and indeed either of them can have the second seat in a stable placement.
//
// No rule removes a stable placement. Applying them all to a holder takes a few passes over its list, or over the top of it.
// With strict preferences they amount to deferred acceptance from both sides at once: see Gent, Irving, Manlove, Prosser and
// Smith, "A Constraint Programming Approach to the Stable Marriage Problem" (2001).
internal sealed partial class Domain
{
    // How many proposals to a group CountProposals has met at each member. Between its calls, all are 0.
    private readonly int[] _proposalsAtMember;

    /// <summary>Rule 1: bounds a holder's cutoff by its best possible pairs, and settles pairs if it has no choice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountSeats(int holder)
    {
        int first = _lists.First[holder];
        int end = _lists.First[holder + 1];
        int seats = _seats[holder];
        int possible = 0;

        // The levels of the possible pair that would fill the last seat, and of the one after it. Each is 0 if there is none.
        int lastSeatLevel = 0;
        int runnerUpLevel = 0;
        int index = first;
        for (; index < end && possible <= seats; index++)
        {
            // A full holder can take no other pair. With one seat, a pair's level would be the cutoff, so it must be in range.
            ref readonly ListEntry entry = ref _entries[index];
            PairState state = StateOf(entry.Pair);
            if (state == PairState.Free && (MatchedCount(holder) == seats || (seats == 1 && entry.Level > MaxCutoff(holder))))
            {
                Exclude(entry.Pair);
            }
            else if (state != PairState.Excluded)
            {
                possible++;
                lastSeatLevel = possible == seats ? entry.Level : lastSeatLevel;
                runnerUpLevel = possible > seats ? entry.Level : 0;
            }
        }

        Work += 8 + (3 * (index - first));
        LowerMaxCutoff(holder, lastSeatLevel);
        int fallback = Math.Min(runnerUpLevel, MaxCutoff(holder));
        if (fallback < FallbackCutoff(holder))
        {
            Write(FallbackCell(holder), fallback);
        }

        if (MatchedCount(holder) == seats)
        {
            RaiseMinCutoff(holder, lastSeatLevel);
        }
        else if (possible == seats && MinCutoff(holder) > 0)
        {
            // The holder must be full, and has only just enough pairs.
            for (index = first; index < end; index++)
            {
                if (StateOf(_entries[index].Pair) == PairState.Free)
                {
                    Match(_entries[index].Pair);
                }
            }
        }
    }

    /// <summary>
    /// Applies rule 2 to the excluded pairs that a holder needs, and to the free pairs that it has come to need since its
    /// fallback cutoff was <paramref name="oldFallback"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckNeededPairs(int holder, int oldFallback)
    {
        int fallback = FallbackCutoff(holder);
        int end = _lists.First[holder + 1];
        for (int index = _lists.First[holder]; index < end && _entries[index].SatisfiedAt > fallback; index++)
        {
            ref readonly ListEntry entry = ref _entries[index];
            PairState state = StateOf(entry.Pair);
            if ((state == PairState.Excluded && entry.SatisfiedAt > MaxCutoff(holder))
                || (state == PairState.Free && entry.SatisfiedAt <= oldFallback))
            {
                KeepFromBlocking(entry.Pair);
            }

            if (_lists.HasGroupMoves && entry.SatisfiedAt > MaxCutoff(holder) && _lists.Holders.GroupOf(holder) >= 0)
            {
                ExcludeGroupMovesTo(index);
            }
        }
    }

    /// <summary>Rule 2: a pair must be matched, or have a holder that is satisfied without it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepFromBlocking(int pair)
    {
        Work += 4;
        if (_hasFailed || !CanBlock(pair))
        {
            return;
        }

        bool isFree = StateOf(pair) == PairState.Free;
        int satisfiableCount = 0;
        int satisfiable = -1;
        foreach (int index in _lists.EntriesOf(pair))
        {
            if (!IsNeeded(index))
            {
                satisfiableCount++;
                satisfiable = index;
                if (isFree)
                {
                    // The pair may have become a proposal to this holder.
                    Enqueue(_entries[index].Holder);
                }
            }
        }

        if (satisfiableCount == 0)
        {
            // If the pair is excluded, this makes the domain fail.
            Match(pair);
        }
        else if (satisfiableCount == 1 && !isFree)
        {
            RaiseMinCutoff(_entries[satisfiable].Holder, _entries[satisfiable].SatisfiedAt);
        }
    }

    /// <summary>Rule 3: finds a holder's best proposals, one for each seat, and raises its lowest cutoff by them.</summary>
    /// <remarks>
    /// <para>
    /// Either all those proposals are matched, and fill the holder's seats, or one is not, and then only this holder can keep it
    /// from blocking. In both cases the cutoff is at least the last proposal's SatisfiedAt.
    /// </para>
    /// <para>
    /// A pair with a group has three holders. If its left agent needs it, either the member or the group may be the one that is
    /// satisfied without it, so it may be a proposal to neither. Two more forms of the rule therefore count the pairs that are
    /// matched or that their left agents need, whatever the third holder does.
    /// </para>
    /// <para>
    /// A group counts those pairs as proposals, but no more of them at a member than the member has seats. Either the group is
    /// satisfied without one of them, or it wants them all. In the second case each member holds all its counted pairs, or is
    /// full and satisfied without one of them. The members then fill the group with pairs that are good enough after all.
    /// </para>
    /// <para>
    /// A member that has such a pair for each seat can hold nothing below the last one's SatisfiedAt. If it did, one of the
    /// counted pairs would have no seat, and the member and its group would both want it, so it would block. This excludes pairs
    /// but does not raise the member's cutoff, because a full group may leave the member with an empty seat.
    /// </para>
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountProposals(int holder)
    {
        int first = _lists.First[holder];
        int end = _lists.First[holder + 1];
        bool isGroup = _lists.Holders.IsGroup(holder);
        bool isMember = _lists.Holders.GroupOf(holder) >= 0;
        int proposals = 0;
        int neededByLeft = 0;
        int index = first;
        for (; index < end && _entries[index].SatisfiedAt > MinCutoff(holder); index++)
        {
            ref readonly ListEntry entry = ref _entries[index];
            PairState state = StateOf(entry.Pair);
            if (state == PairState.Excluded)
            {
                continue;
            }

            // A pair's entries form a cycle: left agent, right agent, group. With no group, 'third' is this entry again.
            int second = entry.Next;
            int third = _entries[second].Next;
            bool isMatched = state == PairState.Matched;
            bool isProposal = false;
            if (!isGroup)
            {
                isProposal = isMatched || (IsNeeded(second) && (third == index || IsNeeded(third)));
            }
            else if (isMatched || IsNeeded(second))
            {
                int member = _entries[third].Holder;
                _proposalsAtMember[member]++;
                isProposal = _proposalsAtMember[member] <= _seats[member];
            }

            if (isProposal)
            {
                proposals++;
                if (proposals == _seats[holder])
                {
                    RaiseMinCutoff(holder, entry.SatisfiedAt);
                }
            }

            if (isMember && (isMatched || IsNeeded(third)))
            {
                neededByLeft++;
                if (neededByLeft == _seats[holder])
                {
                    ExcludeDisplacedBy(index);
                }
            }
        }

        Work += 3 * (index - first);
        for (int counted = first; isGroup && counted < index; counted++)
        {
            _proposalsAtMember[_lists.Market.RightAgentOf(_entries[counted].Pair)] = 0;
        }
    }

    /// <summary>Whether the holder of this entry needs its pair, which is free or excluded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNeeded(int index)
    {
        // MaxCutoff already allows for missing the excluded pairs. Missing a free pair leaves at most the fallback cutoff.
        ref readonly ListEntry entry = ref _entries[index];
        int cell = StateOf(entry.Pair) == PairState.Excluded ? MaxCutoffCell(entry.Holder) : FallbackCell(entry.Holder);
        return entry.SatisfiedAt > _cells[cell];
    }

    /// <summary>Excludes the pairs that the holder of this entry would give up for the entry's pair.</summary>
    private void ExcludeDisplacedBy(int index)
    {
        for (int lower = index + 1; lower < _lists.First[_entries[index].Holder + 1]; lower++)
        {
            if (_entries[lower].Level < _entries[index].SatisfiedAt)
            {
                Exclude(_entries[lower].Pair);
            }
        }
    }

    /// <summary>
    /// Takes the entry of a member that is sure to want a left agent, and excludes that agent's pairs with other members of the
    /// group from which it could move there. The group would not resist the move, so none of those pairs is stable.
    /// </summary>
    private void ExcludeGroupMovesTo(int index)
    {
        int left = _entries[_lists.LeftEntries[_entries[index].Pair]].Holder;
        Debug.Assert(left != _entries[index].Holder, "A move is named by the entry of the member, not of the left agent.");
        for (int pair = _lists.Market.FirstPair[left]; pair < _lists.Market.FirstPair[left + 1]; pair++)
        {
            Work++;
            if (StateOf(pair) != PairState.Excluded && _lists.GroupMovesFrom(pair).Contains(index))
            {
                Exclude(pair);
            }
        }
    }
}
