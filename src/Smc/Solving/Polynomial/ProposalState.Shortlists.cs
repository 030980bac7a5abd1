using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

// How proposers get their lists. A list holds a proposer's best choices among the receivers who would accept it, with none
// left out between them.
internal sealed partial class Proposals
{
    // A right agent's first list aims at this many choices. Its bar is guessed from a sample that should hold a few of them.
    private const int FirstColumnLength = 32;
    private const int SampledChoices = 4;
    private const int FewChoices = 16;

    // Reading down a column misses the cache at every step, and costs about this many times more a pair than a pass does.
    private const int ColumnCost = 32;

    private long _columnBudget;
    private int _passes;
    private bool _isSampling;

    /// <summary>
    /// Gives right agents new lists a column at a time, until that has cost as much as a pass over all the rows.
    /// </summary>
    public void ShortlistColumns(List<int> stuck)
    {
        _columnBudget -= (long)stuck.Count * _market.LeftCount * ColumnCost;
        if (_columnBudget >= 0)
        {
            foreach (int agent in stuck)
            {
                ReadColumn(agent);
                TakeList(agent);
            }

            return;
        }

        // A pass also serves those who will soon be stuck, and those whose lists have fallen behind, so that O(log n) passes
        // complete every list.
        List<int> served = [];
        for (int agent = Proposers.From; agent < Proposers.To; agent++)
        {
            _bars[agent] = double.PositiveInfinity;
            ref readonly Proposer proposer = ref _state[agent];
            bool isRunningOut = proposer.ChoiceCount < FewChoices || 2 * proposer.Lists < _passes;
            if (proposer.IsStuck || (!proposer.HasListedAll && isRunningOut))
            {
                _bars[agent] = 0;
                served.Add(agent);
            }
        }

        // A bar near the final one spares most of the pairs that would enter a list only to be pushed out again.
        _isSampling = true;
        ReadRows(step: (FirstColumnLength << (_passes / 2)) / SampledChoices);
        foreach (int agent in served)
        {
            _state[agent].Guess = _bars[agent] = Math.Max(0, _next.Floors[agent]);
            _next.Take(agent);
        }

        _isSampling = false;
        ReadRows(step: 1);
        served.ForEach(TakeList);
        _columnBudget = _passes == 0 ? 0 : _market.PairCount;
        _passes++;
    }

    private void ReadRows(int step)
    {
        for (int left = 0; left < _market.LeftCount; left += step)
        {
            ReadRow(left);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadRow(int left)
    {
        _deadline.ThrowIfPassed();
        int end = _market.FirstPair[left + 1];
        for (int pair = _market.FirstPair[left]; (pair = PairScan.NextAtLeast(_market, _bars, left, pair)) < end; pair++)
        {
            Consider(left, pair);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadColumn(int agent)
    {
        _deadline.ThrowIfPassed();
        _bars[agent] = 0;
        for (int left = 0; left < _market.LeftCount; left++)
        {
            int pair = PairScan.Find(_market, left, agent - _market.LeftCount);
            if (pair >= 0 && _market.RightKeys[pair].Estimate >= _bars[agent] && _market.LeftKeys[pair].Estimate >= _bars[left])
            {
                Consider(left, pair);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Consider(int left, int pair)
    {
        int right = PairScan.RightAgentOf(_market, left, pair);
        int proposer = _leftProposes ? left : right;
        Rank rank = RankOf(pair, _leftProposes);
        if (rank.IsBelow(_state[proposer].Last) && _held.Admits(_leftProposes ? right : left, RankOf(pair, !_leftProposes)))
        {
            _next.Offer(proposer, rank);
            if (_next.IsFull(proposer))
            {
                // Pairs come in their listed order, so a later one that merely ties is worse.
                _bars[proposer] = _tieBreak == TieBreak.FirstListed
                    ? Math.BitIncrement(_next.Floors[proposer])
                    : _next.Floors[proposer];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeList(int agent)
    {
        ref Proposer proposer = ref _state[agent];
        proposer.HasListedAll = !_next.IsFull(agent) && proposer.Guess == 0;
        ArraySegment<Rank> choices = _next.Take(agent);
        proposer.Choices = choices.Array!;
        proposer.ChoiceCount = choices.Count;
        for (int place = 0; place < choices.Count; place++)
        {
            proposer.Choices[place] = proposer.Choices[place].Reversed();
        }

        RankHeap.Arrange(proposer.Choices, choices.Count);
        proposer.Guess = 0;
        proposer.IsStuck = false;
        proposer.Lists++;
        _bars[agent] = 0;
    }

    /// <summary>A list covers the free seats, with spare choices that double from one list to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LengthOf(int agent)
    {
        long spare = _leftProposes ? (1L << _state[agent].Lists) / 2 : (2L * FirstColumnLength) << _state[agent].Lists;
        return _isSampling ? SampledChoices : (int)Math.Min(_state[agent].FreeSeats + spare, Limits.AgentsPerSide + 1);
    }
}
