using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Cutoffs;

// From cutoffs to the arcs of the flow.
internal sealed partial class CutoffFlow
{
    /// <summary>
    /// The rungs of the wide holders that would leave their worst seat for a narrow agent, and whom it cannot ignore.
    /// </summary>
    public void ListTempted(int agent, List<int> rungs)
    {
        int lowest = Math.Max(_demands[agent].Cutoff, _demands[agent].Chosen + 1);
        for (int index = _ladders.First[agent]; index < _ladders.First[agent + 1] && _rungs[index].Need >= lowest; index++)
        {
            bool isTempted = OthersAreTempted(index) && !IsMatched(_rungs[index].Pair);
            for (int other = _rungs[index].Next; isTempted && other != index; other = _rungs[other].Next)
            {
                rungs.Add(other);
            }
        }
    }

    /// <summary>Brings a holder's seats, and a narrow agent's cutoff and pairs, up to date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(int holder, bool everyArc)
    {
        Demand old = _demands[holder];
        bool isNarrow = _holders.IsNarrow(holder);
        (int cutoff, int forced) = isNarrow ? DemandsOn(holder) : (old.Chosen, 0);
        double penalty = _penalties[holder];
        double owed = penalty * (forced + (cutoff > 0 ? _holders.Seats[holder] : 0));
        _oldDemands.Add((holder, old));
        _demands[holder] = new Demand(old.Chosen, cutoff, forced, owed);
        _owed += owed - old.Owed;
        _network.RewardSeats(holder, cutoff > 0 ? penalty : 0, _profits.PerMinimum);
        if (!isNarrow || (!everyArc && cutoff == old.Cutoff))
        {
            return;
        }

        (int low, int high) = everyArc ? (0, int.MaxValue) : (Math.Min(cutoff, old.Cutoff), Math.Max(cutoff, old.Cutoff));
        for (int index = _ladders.First[holder]; index < _ladders.First[holder + 1] && _rungs[index].Level >= low; index++)
        {
            if (_rungs[index].Need <= high)
            {
                SetArc(index);
            }
        }
    }

    /// <summary>
    /// A narrow agent takes the best pairs that tempt their other holders, until so many do that it must fill every seat as
    /// well as with the last of them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Cutoff, int Forced) DemandsOn(int agent)
    {
        (int cutoff, int count, int forced, int previous) = (_demands[agent].Chosen, 0, 0, -1);
        int index = _ladders.First[agent];
        for (; index < _ladders.First[agent + 1] && _rungs[index].Need > cutoff; index++)
        {
            if (OthersAreTempted(index))
            {
                forced = _rungs[index].Need == previous ? forced : count;
                previous = _rungs[index].Need;
                cutoff = ++count == _holders.Seats[agent] || _arcs[_rungs[index].Pair] < 0 ? previous : cutoff;
            }
        }

        Work += 8 + (2 * (index - _ladders.First[agent]));
        return (cutoff, cutoff == previous ? forced : count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetArc(int narrow)
    {
        ref readonly Rung own = ref _rungs[narrow];
        if (_arcs[own.Pair] is not (>= 0 and int arc))
        {
            return;
        }

        bool isOpen = own.Level >= _demands[own.Holder].Cutoff;
        for (int other = own.Next; other != narrow; other = _rungs[other].Next)
        {
            isOpen &= _rungs[other].Level >= _demands[_rungs[other].Holder].Cutoff;
        }

        foreach (int better in _ladders.MovesFrom(own.Pair))
        {
            isOpen &= _rungs[better].Need <= _demands[_rungs[better].Holder].Cutoff;
        }

        Work += 4;
        _network.Flow.Set(arc, isOpen ? 1 : 0, _profits.Weights[own.Pair] + (IsForced(narrow) ? _penalties[own.Holder] : 0));
    }

    private void Review(int holder)
    {
        Demand demand = _demands[holder];
        bool isUnmet = demand.Cutoff > 0 && _network.Load(holder) < _holders.Seats[holder];
        for (int index = _ladders.First[holder], forced = demand.Forced; forced > 0 && !isUnmet; index++)
        {
            forced -= IsForced(index) ? 1 : 0;
            isUnmet = IsForced(index) && !IsMatched(_rungs[index].Pair);
        }

        if (isUnmet)
        {
            Unmet.Add(holder);
        }
        else
        {
            Unmet.Remove(holder);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsForced(int narrow)
    {
        ref readonly Demand demand = ref _demands[_rungs[narrow].Holder];
        return demand.Forced > 0 && _rungs[narrow].Need > demand.Cutoff && OthersAreTempted(narrow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool OthersAreTempted(int narrow)
    {
        for (int other = _rungs[narrow].Next; other != narrow; other = _rungs[other].Next)
        {
            if (_rungs[other].Need <= _demands[_rungs[other].Holder].Cutoff)
            {
                return false;
            }
        }

        return true;
    }

    private bool IsMatched(int pair) => _arcs[pair] >= 0 && _network.Flow.Flow(_arcs[pair]) > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NarrowRungOf(int pair) =>
        _holders.LeftIsNarrow ? _ladders.LeftRungs[pair] : _rungs[_ladders.LeftRungs[pair]].Next;
}
