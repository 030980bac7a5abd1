using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements;

// The four ways to tighten a domain. Each draws its immediate consequences and queues the rest for Propagate, which must follow.
// One that contradicts the domain marks it as failed, and all four then do nothing until Propagate has reported the failure.
internal sealed partial class Domain
{
    /// <summary>Requires a holder's cutoff to be at least a level, and excludes its pairs below that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RaiseMinCutoff(int holder, int level)
    {
        int old = MinCutoff(holder);
        _hasFailed |= level > MaxCutoff(holder);
        if (level <= old || _hasFailed)
        {
            return;
        }

        int first = _lists.FirstAtLevel(holder, level);
        Debug.Assert(first >= _lists.First[holder], "No cutoff is above the top of the holder's list.");
        Write(MinCutoffCell(holder), level);
        Enqueue(holder);
        for (int index = first; index < _lists.First[holder + 1] && _entries[index].Level >= old; index++)
        {
            if (_entries[index].Level < level)
            {
                Exclude(_entries[index].Pair);
            }
        }
    }

    /// <summary>Requires a holder's cutoff to be at most a level.</summary>
    public void LowerMaxCutoff(int holder, int level)
    {
        _hasFailed |= level < MinCutoff(holder);
        if (level < MaxCutoff(holder) && !_hasFailed)
        {
            Write(MaxCutoffCell(holder), level);
            Enqueue(holder);
        }
    }

    /// <summary>Requires a pair not to be matched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Exclude(int pair)
    {
        _hasFailed |= StateOf(pair) == PairState.Matched;
        if (StateOf(pair) != PairState.Free || _hasFailed)
        {
            return;
        }

        Work += 4;
        Write(_firstPairCell + pair, (int)PairState.Excluded);
        foreach (int index in _lists.EntriesOf(pair))
        {
            // Losing a pair below its fallback cutoff does not change the best that a holder can do.
            ref readonly ListEntry entry = ref _entries[index];
            if (entry.Level >= FallbackCutoff(entry.Holder) || _leastUtilities[entry.Holder] > 0)
            {
                Enqueue(entry.Holder);
            }
        }

        if (CanBlock(pair))
        {
            _newlyExcluded.Push(pair);
        }
    }

    /// <summary>Requires a pair to be matched.</summary>
    public void Match(int pair)
    {
        _hasFailed |= StateOf(pair) == PairState.Excluded;
        if (StateOf(pair) != PairState.Free || _hasFailed)
        {
            return;
        }

        Write(_firstPairCell + pair, (int)PairState.Matched);
        foreach (int index in _lists.EntriesOf(pair))
        {
            int holder = _entries[index].Holder;
            Write(MatchedCountCell(holder), MatchedCount(holder) + 1);
            _hasFailed |= MatchedCount(holder) > _seats[holder];
            LowerMaxCutoff(holder, _entries[index].Level);
            Enqueue(holder);
        }

        // Each member of the group that the left agent could move to must be satisfied without it.
        foreach (int move in _lists.GroupMovesFrom(pair))
        {
            RaiseMinCutoff(_entries[move].Holder, _entries[move].SatisfiedAt);
        }
    }
}
