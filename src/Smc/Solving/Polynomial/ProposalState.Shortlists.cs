using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

// How proposers get their shortlists. A shortlist holds a proposer's best untried choices among the receivers who would accept
// it, with none left out between them.
//
// The market is stored by left agent. A left agent's pairs are a row, which is quick to read whenever its list runs out. A right
// agent's pairs are a column, scattered over all the rows, so many right agents are better served by one pass over the market.
internal sealed partial class ProposalState
{
    // A right agent's first list aims at this many choices. The least key on it is guessed from a sample of the rows, which is
    // sized to hold SampledChoices of them.
    private const int FirstColumnLength = 32;
    private const int SampledChoices = 4;

    // A pass also renews any list with fewer choices left than this.
    private const int FewChoices = 16;

    // Reading down a column misses the cache at every step, and costs about this many times more a pair than a pass does.
    private const int ColumnCost = 32;

    // What may still be spent on reading columns before the next pass, counted in pairs of a pass.
    private long _columnBudget;
    private int _passes;
    private bool _isSampling;

    /// <summary>
    /// Gives the stuck right agents new shortlists. It reads their columns until that has cost as much as a pass over all the
    /// rows, and then makes such a pass.
    /// </summary>
    public void RenewRightShortlists(List<int> stuck)
    {
        _columnBudget -= (long)stuck.Count * _market.LeftCount * ColumnCost;
        if (_columnBudget < 0)
        {
            RenewInOnePass();
            return;
        }

        foreach (int agent in stuck)
        {
            ReadColumn(agent);
            AdoptNewList(agent);
        }
    }

    private void RenewInOnePass()
    {
        // A pass also serves those who will soon be stuck, and those whose lists have fallen behind, so that O(log n) passes
        // complete every list. The others get an infinite least key, which hides their pairs from the pass.
        List<int> served = [];
        for (int agent = Proposers.From; agent < Proposers.To; agent++)
        {
            _leastKeys[agent] = double.PositiveInfinity;
            ref readonly Proposer proposer = ref _proposers[agent];
            bool isRunningOut = proposer.ChoiceCount < FewChoices || 2 * proposer.ListsMade < _passes;
            if (proposer.IsStuck || (!proposer.HasListedAll && isRunningOut))
            {
                _leastKeys[agent] = 0;
                served.Add(agent);
            }
        }

        // Starting from a guess at each list's least key spares most of the pairs that would enter it only to be pushed out.
        _isSampling = true;
        ReadRows(step: (FirstColumnLength << (_passes / 2)) / SampledChoices);
        foreach (int agent in served)
        {
            double guess = Math.Max(0, _newLists.LeastScores[agent]);
            _proposers[agent].GuessedLeastKey = guess;
            _leastKeys[agent] = guess;
            _newLists.Take(agent);
        }

        _isSampling = false;
        ReadRows(step: 1);
        served.ForEach(AdoptNewList);

        // The first two renewals are always passes.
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
        int pair = PairScan.NextAtLeast(_market, _leastKeys, left, _market.FirstPair[left]);
        while (pair < end)
        {
            Consider(left, pair);
            pair = PairScan.NextAtLeast(_market, _leastKeys, left, pair + 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadColumn(int agent)
    {
        _deadline.ThrowIfPassed();
        _leastKeys[agent] = 0;
        for (int left = 0; left < _market.LeftCount; left++)
        {
            int pair = PairScan.Find(_market, left, agent - _market.LeftCount);
            if (pair >= 0
                && _market.RightKeys[pair].Estimate >= _leastKeys[agent]
                && _market.LeftKeys[pair].Estimate >= _leastKeys[left])
            {
                Consider(left, pair);
            }
        }
    }

    /// <summary>Offers a pair to its proposer's new list, if it is untried and its receiver would accept it now.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Consider(int left, int pair)
    {
        int right = PairScan.RightAgentOf(_market, left, pair);
        int proposer = _leftProposes ? left : right;
        int receiver = _leftProposes ? right : left;
        Rank rank = RankOf(pair, _leftProposes);
        if (rank.IsBelow(_proposers[proposer].LastProposal) && _held.Admits(receiver, RankOf(pair, !_leftProposes)))
        {
            _newLists.Offer(proposer, rank);
            if (_newLists.IsFull(proposer))
            {
                // Pairs come in their listed order, so a later one that merely ties is worse.
                _leastKeys[proposer] = _tieBreak == TieBreak.FirstListed
                    ? Math.BitIncrement(_newLists.LeastScores[proposer])
                    : _newLists.LeastScores[proposer];
            }
        }
    }

    /// <summary>Replaces what is left of a proposer's shortlist by the list that has just been collected for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AdoptNewList(int agent)
    {
        ref Proposer proposer = ref _proposers[agent];
        proposer.HasListedAll = !_newLists.IsFull(agent) && proposer.GuessedLeastKey == 0;
        ArraySegment<Rank> choices = _newLists.Take(agent);
        proposer.Choices = choices.Array!;
        proposer.ChoiceCount = choices.Count;
        for (int place = 0; place < choices.Count; place++)
        {
            proposer.Choices[place] = proposer.Choices[place].Reversed();
        }

        RankHeap.Heapify(proposer.Choices, choices.Count);
        proposer.GuessedLeastKey = 0;
        proposer.IsStuck = false;
        proposer.ListsMade++;
        _leastKeys[agent] = 0;
    }

    /// <summary>
    /// The most choices on a proposer's new list: one for each free seat, and spare ones that double each time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LengthOf(int agent)
    {
        int doublings = _proposers[agent].ListsMade;
        long spare = _leftProposes ? (1L << doublings) / 2 : (2L * FirstColumnLength) << doublings;
        return _isSampling ? SampledChoices : (int)Math.Min(_proposers[agent].FreeSeats + spare, Limits.AgentsPerSide + 1);
    }
}
