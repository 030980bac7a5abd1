using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements;

// With strict preferences these rules are deferred acceptance from both sides at once.
internal sealed partial class Domain
{
    private readonly Queue<int> _queue = [];
    private readonly bool[] _isQueued;
    private readonly Stack<int> _excluded = [];
    private readonly double[] _leastUtilities;
    private readonly int[] _insistingAt;
    private bool _hasFailed;

    /// <summary>
    /// Draws the consequences of every narrowing. If it returns false there is no placement left, and the caller must undo.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Propagate()
    {
        const int RevisionsPerPoll = 256;
        for (int revisions = 1; _excluded.Count + _queue.Count > 0; revisions++)
        {
            while (_excluded.TryPop(out int pair))
            {
                KeepFromBlocking(pair);
            }

            if (_queue.TryDequeue(out int holder))
            {
                _isQueued[holder] = false;
                Revise(holder);
            }

            if (revisions % RevisionsPerPoll == 0)
            {
                _deadline.ThrowIfPassed();
            }
        }

        (bool holds, _hasFailed) = (!_hasFailed, false);
        return holds;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enqueue(int holder)
    {
        if (!_isQueued[holder])
        {
            _isQueued[holder] = true;
            _queue.Enqueue(holder);
        }
    }

    private void Revise(int holder)
    {
        if (_hasFailed)
        {
            return;
        }

        int oldSpare = _cells[SpareCell(holder)];
        CountSeats(holder);
        PassOnDemands(holder, oldSpare);
        HeedInsisting(holder);
        if (_leastUtilities[holder] > 0 && _seats[holder] > 1)
        {
            KeepUtility(holder);
        }
    }

    /// <summary>A cutoff is no higher than the worst of the best pairs that could fill the seats.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountSeats(int holder)
    {
        (int first, int end, int seats) = (_ladders.First[holder], _ladders.First[holder + 1], _seats[holder]);
        (int possible, int last, int spare, int index) = (0, 0, 0, first);
        for (; index < end && possible <= seats; index++)
        {
            ref readonly Rung rung = ref _rungs[index];
            if (StateOf(rung.Pair) == PairState.Free && (Taken(holder) == seats || (seats == 1 && rung.Level > Highest(holder))))
            {
                Exclude(rung.Pair);
            }
            else if (StateOf(rung.Pair) != PairState.Excluded)
            {
                possible++;
                last = possible == seats ? rung.Level : last;
                spare = possible > seats ? rung.Level : 0;
            }
        }

        Work += 8 + (3 * (index - first));
        Lower(holder, last);
        if (Math.Min(spare, Highest(holder)) < _cells[SpareCell(holder)])
        {
            Write(SpareCell(holder), Math.Min(spare, Highest(holder)));
        }

        if (Taken(holder) == seats)
        {
            Raise(holder, last);
        }
        else if (possible == seats && Lowest(holder) > 0)
        {
            for (index = first; index < end; index++)
            {
                if (StateOf(_rungs[index].Pair) == PairState.Free)
                {
                    Match(_rungs[index].Pair);
                }
            }
        }
    }

    /// <summary>Looks at the pairs that the holder cannot do without, which their other holders must answer for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PassOnDemands(int holder, int oldSpare)
    {
        int spare = _cells[SpareCell(holder)];
        for (int index = _ladders.First[holder]; index < _ladders.First[holder + 1] && _rungs[index].Need > spare; index++)
        {
            ref readonly Rung rung = ref _rungs[index];
            PairState state = StateOf(rung.Pair);
            if (state == PairState.Excluded ? rung.Need > Highest(holder) : state == PairState.Free && rung.Need <= oldSpare)
            {
                KeepFromBlocking(rung.Pair);
            }

            if (_ladders.HasMoves && rung.Need > Highest(holder) && _ladders.Holders.GroupOf(holder) >= 0)
            {
                ExcludeMovesTo(index);
            }
        }
    }

    /// <summary>A pair that is not matched needs a holder that is content without it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepFromBlocking(int pair)
    {
        Work += 4;
        if (_hasFailed || !CanBlock(pair))
        {
            return;
        }

        (int count, int able, bool isFree) = (0, -1, StateOf(pair) == PairState.Free);
        foreach (int rung in _ladders.RungsOf(pair))
        {
            if (CanDoWithout(rung))
            {
                (count, able) = (count + 1, rung);
                if (isFree)
                {
                    Enqueue(_rungs[rung].Holder);
                }
            }
        }

        if (count == 0)
        {
            Match(pair);
        }
        else if (count == 1 && !isFree)
        {
            Raise(_rungs[able].Holder, _rungs[able].Need);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanDoWithout(int index)
    {
        ref readonly Rung rung = ref _rungs[index];
        return rung.Need <= _cells[StateOf(rung.Pair) == PairState.Excluded ? HighestCell(rung.Holder) : SpareCell(rung.Holder)];
    }
}
