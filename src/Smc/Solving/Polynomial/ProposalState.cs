using System.Diagnostics;
using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>
/// The state of <see cref="GaleShapley"/>: the proposals that each receiver holds, and each proposer's next few choices.
/// </summary>
internal sealed partial class ProposalState
{
    private readonly Market _market;
    private readonly bool _leftProposes;
    private readonly TieBreak _tieBreak;
    private readonly Deadline _deadline;

    // For each receiver, the proposals that it holds.
    private readonly Shortlists _held;

    // For each proposer, the shortlist that is being collected for it. It is empty between renewals.
    private readonly Shortlists _newLists;

    // Indexed by agent. The receivers' items are unused.
    private readonly Proposer[] _proposers;

    // For each agent, a key below which a pair is of no use to it: a proposer would not shortlist the pair, and a
    // receiver would not accept it.
    private readonly double[] _leastKeys;

    public ProposalState(Market market, MarketSide proposers, TieBreak tieBreak, Deadline deadline)
    {
        _market = market;
        _leftProposes = proposers == MarketSide.Left;
        _tieBreak = tieBreak;
        _deadline = deadline;
        _proposers = new Proposer[market.AgentCount];
        _leastKeys = new double[market.AgentCount];
        _held = new Shortlists(market.AgentCount, market.Capacity);
        int initialCapacity = Math.Min(2 * FirstColumnLength, 4 + (market.PairCount / (market.RightCount + 1)));
        _newLists = new Shortlists(market.AgentCount, LengthOf, initialCapacity);
        Proposers = _leftProposes ? (0, market.LeftCount) : (market.LeftCount, market.AgentCount);
        for (int agent = Proposers.From; agent < Proposers.To; agent++)
        {
            _proposers[agent].FreeSeats = market.Capacity(agent);
            _proposers[agent].LastProposal = new Rank(double.PositiveInfinity, 0, -1);
        }
    }

    /// <summary>The proposing agents: from <c>From</c> up to, but not including, <c>To</c>.</summary>
    public (int From, int To) Proposers { get; }

    public IEnumerable<int> HeldPairs => _held.Pairs();

    /// <summary>
    /// Returns whether a proposer has a free seat and a next choice. If a left agent's shortlist has run out, this renews it
    /// first. A right agent is added to <paramref name="stuck"/> instead, because right agents' lists are cheaper to renew
    /// together.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool PrepareProposal(int agent, List<int> stuck)
    {
        ref Proposer proposer = ref _proposers[agent];
        if (proposer.FreeSeats > 0 && proposer.ChoiceCount == 0 && !proposer.HasListedAll && !proposer.IsStuck)
        {
            if (_leftProposes)
            {
                ReadRow(agent);
                AdoptNewList(agent);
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
        ref Proposer proposer = ref _proposers[agent];
        Debug.Assert(proposer.FreeSeats > 0 && proposer.ChoiceCount > 0, "A proposer has a free seat and a choice.");
        Debug.Assert(proposer.Choices[0].Reversed().IsBelow(proposer.LastProposal), "A proposer goes down its preferences.");
        proposer.LastProposal = proposer.Choices[0].Reversed();
        proposer.ChoiceCount--;
        RankHeap.SiftDown(proposer.Choices, proposer.ChoiceCount, 0, proposer.Choices[proposer.ChoiceCount]);
        int receiver = _leftProposes
            ? PairScan.RightAgentOf(_market, agent, proposer.LastProposal.Pair)
            : PairScan.LeftOf(_market, proposer.LastProposal.Pair);
        int dropped = _held.Offer(receiver, RankOf(proposer.LastProposal.Pair, byLeft: !_leftProposes));
        _leastKeys[receiver] = _held.LeastScores[receiver];
        proposer.FreeSeats--;
        if (dropped < 0)
        {
            return -1;
        }

        int refused = _leftProposes ? PairScan.LeftOf(_market, dropped) : PairScan.RightAgentOf(_market, receiver, dropped);
        _proposers[refused].FreeSeats++;
        return refused;
    }

    /// <summary>How a pair's left or right agent ranks it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Rank RankOf(int pair, bool byLeft) => new(
        (byLeft ? _market.LeftKeys : _market.RightKeys)[pair].Estimate,
        _tieBreak == TieBreak.MostWelfare ? (byLeft ? _market.RightKeys : _market.LeftKeys)[pair].Estimate : 0,
        pair);

    private struct Proposer
    {
        /// <summary>The rank of its latest proposal. Only worse pairs remain to be tried.</summary>
        public Rank LastProposal;

        /// <summary>What remains of its shortlist, as a heap of reversed ranks, so that the best comes first.</summary>
        public Rank[] Choices;
        public int ChoiceCount;

        /// <summary>The key below which the list now being made leaves pairs out, even if it has room for them, or 0.</summary>
        public double GuessedLeastKey;

        public int FreeSeats;
        public int ListsMade;

        /// <summary>Whether its shortlist took in every receiver who might still accept it, so that it needs no other.</summary>
        public bool HasListedAll;

        /// <summary>Whether it is a right agent that waits for a new shortlist.</summary>
        public bool IsStuck;
    }
}
