using System.Runtime.CompilerServices;
using Smc.Core;

namespace Smc.Solving.Polynomial;

/// <summary>
/// The state of deferred acceptance: the proposals that each receiver holds, and each proposer's next few choices.
/// </summary>
internal sealed partial class Proposals
{
    private readonly Market _market;
    private readonly bool _leftProposes;
    private readonly TieBreak _tieBreak;
    private readonly Deadline _deadline;
    private readonly Shortlists _held;
    private readonly Shortlists _next;
    private readonly Proposer[] _state;

    // For each agent, a key below which a pair is of no use to it: it would neither shortlist nor accept the pair.
    private readonly double[] _bars;

    public Proposals(Market market, MarketSide proposers, TieBreak tieBreak, Deadline deadline)
    {
        _market = market;
        _leftProposes = proposers == MarketSide.Left;
        _tieBreak = tieBreak;
        _deadline = deadline;
        _state = new Proposer[market.AgentCount];
        _bars = new double[market.AgentCount];
        _held = new Shortlists(market.AgentCount, market.Capacity);
        int firstRoom = Math.Min(2 * FirstColumnLength, 4 + (market.PairCount / (market.RightCount + 1)));
        _next = new Shortlists(market.AgentCount, LengthOf, firstRoom);
        Proposers = _leftProposes ? (0, market.LeftCount) : (market.LeftCount, market.AgentCount);
        for (int agent = Proposers.From; agent < Proposers.To; agent++)
        {
            _state[agent].FreeSeats = market.Capacity(agent);
            _state[agent].Last = new Rank(double.PositiveInfinity, 0, -1);
        }
    }

    public (int From, int To) Proposers { get; }

    public IEnumerable<int> HeldPairs => _held.Pairs();

    /// <summary>
    /// Whether a proposer has a free seat and a choice. A left agent renews its list at once, and a right agent joins the
    /// stuck.
    /// </summary>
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
        int receiver = _leftProposes
            ? PairScan.RightAgentOf(_market, agent, proposer.Last.Pair)
            : PairScan.LeftOf(_market, proposer.Last.Pair);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Rank RankOf(int pair, bool byLeft) => new(
        (byLeft ? _market.LeftKeys : _market.RightKeys)[pair].Estimate,
        _tieBreak == TieBreak.MostWelfare ? (byLeft ? _market.RightKeys : _market.LeftKeys)[pair].Estimate : 0,
        pair);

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
