using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements;

// The four ways to narrow a domain, each with what follows from it at once. Propagate must come after them.
internal sealed partial class Domain
{
    /// <summary>Requires a cutoff of at least this level, which must be one of the holder's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Raise(int holder, int level)
    {
        int old = Lowest(holder);
        _hasFailed |= level > Highest(holder);
        if (level <= old || _hasFailed)
        {
            return;
        }

        Write(LowestCell(holder), level);
        Enqueue(holder);
        for (int rung = _ladders.RungAt(holder, level); rung < _ladders.First[holder + 1] && _rungs[rung].Level >= old; rung++)
        {
            if (_rungs[rung].Level < level)
            {
                Exclude(_rungs[rung].Pair);
            }
        }
    }

    /// <summary>Requires a cutoff of at most this level.</summary>
    public void Lower(int holder, int level)
    {
        _hasFailed |= level < Lowest(holder);
        if (level < Highest(holder) && !_hasFailed)
        {
            Write(HighestCell(holder), level);
            Enqueue(holder);
        }
    }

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
        foreach (int index in _ladders.RungsOf(pair))
        {
            ref readonly Rung rung = ref _rungs[index];
            if (rung.Level >= _cells[SpareCell(rung.Holder)] || _leastUtilities[rung.Holder] > 0)
            {
                Enqueue(rung.Holder);
            }
        }

        if (CanBlock(pair))
        {
            _excluded.Push(pair);
        }
    }

    public void Match(int pair)
    {
        _hasFailed |= StateOf(pair) == PairState.Excluded;
        if (StateOf(pair) != PairState.Free || _hasFailed)
        {
            return;
        }

        Write(_firstPairCell + pair, (int)PairState.Matched);
        foreach (int rung in _ladders.RungsOf(pair))
        {
            int holder = _rungs[rung].Holder;
            Write(TakenCell(holder), Taken(holder) + 1);
            _hasFailed |= Taken(holder) > _seats[holder];
            Lower(holder, _rungs[rung].Level);
            Enqueue(holder);
        }

        foreach (int better in _ladders.MovesFrom(pair))
        {
            Raise(_rungs[better].Holder, _rungs[better].Need);
        }
    }
}
