using System.Runtime.CompilerServices;
using Smc.Core;
using Smc.Solving;

namespace Smc.Algorithms;

/// <summary>The state of deferred acceptance: the proposals that each receiver holds, and each proposer's next few choices.</summary>
internal sealed class Courtship
{
    // A right agent's first list aims at this many choices. Its bar is guessed from a sample that should hold a few of them.
    private const int FirstColumnLength = 32;
    private const int SampledChoices = 4;
    private const int FewChoices = 16;

    // Reading down a column misses the cache at every step, and costs about this many times more a pair than a pass does.
    private const int ColumnCost = 32;

    private readonly Market _market;
    private readonly bool _leftProposes;
    private readonly TieBreak _tieBreak;
    private readonly Deadline _deadline;
    private readonly Shortlists _held;
    private readonly Shortlists _next;
    private readonly Proposer[] _state;

    // For each agent, a key below which a pair is of no use to it: it would neither shortlist nor accept the pair.
    private readonly double[] _bars;
    private long _columnBudget;
    private int _passes;
    private bool _isSampling;

    public Courtship(Market market, Side proposers, TieBreak tieBreak, Deadline deadline)
    {
        _market = market;
        _leftProposes = proposers == Side.Left;
        _tieBreak = tieBreak;
        _deadline = deadline;
        _state = new Proposer[market.AgentCount];
        _bars = new double[market.AgentCount];
        _held = new Shortlists(market.AgentCount, market.Capacity);
        _next = new Shortlists(market.AgentCount, LengthOf, Math.Min(2 * FirstColumnLength, 4 + (market.PairCount / (market.RightCount + 1))));
        Proposers = _leftProposes ? (0, market.LeftCount) : (market.LeftCount, market.AgentCount);
        for (int agent = Proposers.From; agent < Proposers.To; agent++)
        {
            _state[agent].FreeSeats = market.Capacity(agent);
            _state[agent].Last = new Rank(double.PositiveInfinity, 0, -1);
        }
    }

    public (int From, int To) Proposers { get; }

    public IEnumerable<int> HeldPairs => _held.Pairs();

    /// <summary>Whether a proposer has a free seat and a choice. A left agent renews its list at once, and a right agent joins the stuck.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HasProposal(int agent, List<int> stuck)
    {
        ref Proposer proposer = ref _state[agent];
        if (proposer.FreeSeats > 0 && proposer.ChoiceCount == 0 && !proposer.HasListedAll && !proposer.IsStuck)
        {
            if (_leftProposes)
            {
                ReadRow(agent);
                TakeList(agent);
            }
            else
            {
                proposer.IsStuck = true;
                stuck.Add(agent);
            }
        }

        return proposer.FreeSeats > 0 && proposer.ChoiceCount > 0;
    }

    /// <summary>Makes an agent's next proposal, and returns the proposer who is refused as a result, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Propose(int agent)
    {
        ref Proposer proposer = ref _state[agent];
        proposer.Last = proposer.Choices[0].Reversed();
        proposer.ChoiceCount--;
        RankHeap.Sink(proposer.Choices, proposer.ChoiceCount, 0, proposer.Choices[proposer.ChoiceCount]);
        int receiver = _leftProposes ? PairScan.RightAgentOf(_market, agent, proposer.Last.Pair) : PairScan.LeftOf(_market, proposer.Last.Pair);
        int dropped = _held.Offer(receiver, RankOf(proposer.Last.Pair, byLeft: !_leftProposes));
        _bars[receiver] = _held.Floors[receiver];
        proposer.FreeSeats--;
        if (dropped < 0)
        {
            return -1;
        }

        int refused = _leftProposes ? PairScan.LeftOf(_market, dropped) : PairScan.RightAgentOf(_market, receiver, dropped);
        _state[refused].FreeSeats++;
        return refused;
    }

    /// <summary>Gives right agents new lists a column at a time, until that has cost as much as a pass over all the rows.</summary>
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

        // A pass also serves those who will soon be stuck, and those whose lists have fallen behind, so that O(log n) passes complete every list.
        List<int> served = [];
        for (int agent = Proposers.From; agent < Proposers.To; agent++)
        {
            _bars[agent] = double.PositiveInfinity;
            if (_state[agent].IsStuck || (!_state[agent].HasListedAll && (_state[agent].ChoiceCount < FewChoices || 2 * _state[agent].Lists < _passes)))
            {
                _bars[agent] = 0;
                served.Add(agent);
            }
        }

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
            if (pair >= 0 && _market.RightKeys[pair] >= _bars[agent] && _market.LeftKeys[pair] >= _bars[left])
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
                _bars[proposer] = _tieBreak == TieBreak.FirstListed ? Math.BitIncrement(_next.Floors[proposer]) : _next.Floors[proposer];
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Rank RankOf(int pair, bool byLeft) => new(
        (byLeft ? _market.LeftKeys : _market.RightKeys)[pair], _tieBreak == TieBreak.MostWelfare ? (byLeft ? _market.RightKeys : _market.LeftKeys)[pair] : 0, pair);

    private struct Proposer
    {
        public Rank Last;

        /// <summary>A heap of reversed ranks, so that the best comes first.</summary>
        public Rank[] Choices;
        public int ChoiceCount;

        /// <summary>The key below which the list now being made leaves pairs out, even if it has room for them.</summary>
        public double Guess;
        public int FreeSeats;
        public int Lists;
        public bool HasListedAll;
        public bool IsStuck;
    }
}
