using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements;

// The rules that count a holder's pairs.
internal sealed partial class Domain
{
    /// <summary>
    /// A pair <em>insists</em> if its other holders cannot do without it: it is matched, or this holder's cutoff meets its
    /// need. If as many insist as there are seats, the cutoff meets the least of their needs either way.
    /// </summary>
    /// <remarks>
    /// A left agent's insisting can be met by a right agent or by its group. Either way the agent holds nothing below the need,
    /// and the group is full at the need or holds as many such pairs as insist, up to each member's seats.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HeedInsisting(int holder)
    {
        (int first, int end) = (_ladders.First[holder], _ladders.First[holder + 1]);
        (bool isGroup, bool isMember) = (_ladders.Holders.IsGroup(holder), _ladders.Holders.GroupOf(holder) >= 0);
        (int insisting, int wanting, int index) = (0, 0, first);
        for (; index < end && _rungs[index].Need > Lowest(holder); index++)
        {
            ref readonly Rung rung = ref _rungs[index];
            PairState state = StateOf(rung.Pair);
            if (state == PairState.Excluded)
            {
                continue;
            }

            int other = rung.Next;
            int third = _rungs[other].Next;
            bool isMatched = state == PairState.Matched;
            bool insists = isGroup
                ? (isMatched || !CanDoWithout(other)) && ++_insistingAt[_rungs[third].Holder] <= _seats[_rungs[third].Holder]
                : isMatched || (!CanDoWithout(other) && (third == index || !CanDoWithout(third)));
            if (insists && ++insisting == _seats[holder])
            {
                Raise(holder, rung.Need);
            }

            if (isMember && (isMatched || !CanDoWithout(third)) && ++wanting == _seats[holder])
            {
                ExcludeBelow(index);
            }
        }

        Work += 3 * (index - first);
        while (isGroup && --index >= first)
        {
            _insistingAt[_ladders.Market.RightAgentOf(_rungs[index].Pair)] = 0;
        }
    }

    private void ExcludeBelow(int index)
    {
        for (int lower = index + 1; lower < _ladders.First[_rungs[index].Holder + 1]; lower++)
        {
            if (_rungs[lower].Level < _rungs[index].Need)
            {
                Exclude(_rungs[lower].Pair);
            }
        }
    }

    /// <summary>Excludes a left agent's places from which it would move to a rung whose holder cannot refuse it.</summary>
    private void ExcludeMovesTo(int rung)
    {
        int left = _rungs[_ladders.LeftRungs[_rungs[rung].Pair]].Holder;
        for (int pair = _ladders.Market.FirstPair[left]; pair < _ladders.Market.FirstPair[left + 1]; pair++)
        {
            Work++;
            if (StateOf(pair) != PairState.Excluded && _ladders.MovesFrom(pair).Contains(rung))
            {
                Exclude(pair);
            }
        }
    }

    /// <summary>
    /// An agent that must have some utility has no use for a last seat that, with the best others, falls short of it.
    /// </summary>
    private void KeepUtility(int agent)
    {
        (int first, int end) = (_ladders.First[agent], _ladders.First[agent + 1]);
        (double others, int open, int level) = (0, _seats[agent] - Taken(agent), int.MaxValue);
        for (int rung = first; rung < end; rung++)
        {
            PairState state = StateOf(_rungs[rung].Pair);
            if (state == PairState.Matched || (state == PairState.Free && --open > 0))
            {
                others = Outward.Sum(others, WorthOf(rung));
                level = _rungs[rung].Level;
            }
        }

        Work += 8 * (end - first);
        if (others >= _leastUtilities[agent])
        {
            return;
        }

        bool canReach = false;
        open = _seats[agent] - Taken(agent);
        for (int rung = first; rung < end; rung++)
        {
            if (StateOf(_rungs[rung].Pair) != PairState.Free || --open > 0)
            {
                continue;
            }

            if (Outward.Sum(others, WorthOf(rung)) < _leastUtilities[agent])
            {
                Exclude(_rungs[rung].Pair);
            }
            else
            {
                (canReach, level) = (true, Math.Min(level, _rungs[rung].Level));
            }
        }

        _hasFailed |= !canReach;
        Raise(agent, level);

        double WorthOf(int rung) => _ladders.Market.Scale.Above(_ladders.KeyOf(rung));
    }
}
